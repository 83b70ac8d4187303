// A table only grows, so an edit appends a row and marks the old one as removed. This keeps track of which rows count.
import { isMissing, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import type { Column, Table } from "@ogive/kernel/internal/table";
import { countBefore } from "../learners/series/timeline.js";
import type { Guess } from "../types.js";

export type Key = string | number | boolean;

/** What identifies a row. A key may come back from a URL or from JSON, so "3" is 3, and a date is its ISO text. */
export function toKey(value: unknown): Key | undefined {
  const key = value instanceof Date ? value.toJSON() : typeof value === "bigint" ? String(value) : value;
  if (typeof key === "string")
    return key === "" ? undefined : Number.isFinite(+key) && String(+key) === key ? +key : key;
  return Number.isFinite(key) || typeof key === "boolean" ? (key as Key) : undefined;
}

/** `what` names the key in the error. */
export function checkKey(caller: string, what: string, value: unknown): Key {
  const key = toKey(value);
  if (key !== undefined) return key;
  const fault = isMissing(value) ? "is missing" : `is ${show(value)}`;
  throw typeError("MISSING_KEY", `${caller}: ${what} ${fault}. A row's key must be text, a number or a date.`);
}

export class Roster {
  /** The table's row for each key, in the stored rows' order. An edited row keeps its place, as in any Map. */
  readonly rows = new Map<Key, number>();
  /** The rows that no longer count. */
  readonly removed = new Set<number>();
  /** The same in turn, each with how many rows the table then had, so that a model can catch up at any time. */
  readonly removals: [row: number, end: number][] = [];
  /** Each row's place among all the keys that there have been, and the places of those that are gone, ascending. */
  readonly #places: number[] = [];
  readonly #vacated: number[] = [];

  /** Refuses the rows from `start` on if one lacks a key, or repeats one that it may not replace. */
  check(caller: string, table: Table, name: string, start: number, replaces: boolean): void {
    const column = table.column(name);
    const seen = new Set<Key>();
    const what = (row: number): string => `the key ${show(name)} of row ${row - start}`;
    for (let row = start; row < table.rowCount; row++) {
      const cell = column?.get(row);
      const key = toKey(cell) ?? checkKey(caller, what(row), cell);
      const isStored = !replaces && this.rows.has(key);
      if (isStored || seen.has(key)) {
        const fault = isStored ? "is stored already. Use upsert to replace a row" : "an earlier row has too";
        throw rangeError("DUPLICATE_KEY", `${caller}: ${what(row)} is ${show(cell)}, which ${fault}.`);
      }
      seen.add(key);
    }
  }

  /** Takes in a row. Gives the row that it replaces, if any. */
  add(key: Key, row: number): number | undefined {
    const old = this.rows.get(key);
    this.#places[row] = old === undefined ? this.rows.size + this.#vacated.length : this.#places[old];
    this.rows.set(key, row);
    return old;
  }

  /** Gives up a key. Gives the row that had it, if any. */
  delete(key: Key): number | undefined {
    const row = this.rows.get(key);
    if (this.rows.delete(key))
      this.#vacated.splice(countBefore(this.#vacated, this.#places[row!]), 0, this.#places[row!]);
    return row;
  }

  /** Neighbours as users see them: by their keys, and their places among the rows that are stored now. */
  present(neighbors: Guess["neighbors"], keys: Column): Guess["neighbors"] {
    const kept = neighbors.filter(({ index }) => !this.removed.has(index));
    const total = kept.length < neighbors.length ? kept.reduce((sum, { weight }) => sum + weight, 0) : 1;
    return kept.map(({ index, weight }) => ({
      index: this.#places[index] - countBefore(this.#vacated, this.#places[index]),
      weight: weight / total,
      key: keys.get(index),
    }));
  }
}
