import { type Column, LABEL } from "@ogive/kernel/internal/table";
import { looseKey } from "../schema/levels.js";

const exactKey = (item: unknown): unknown => (typeof item === "object" ? `\0${JSON.stringify(item)}` : item);
const roughKey = (item: unknown): unknown => looseKey(item instanceof Date ? +item : exactKey(item));

/** The items of a list field, or the values of another, each with the stored rows that have it. */
export class Items {
  readonly values: unknown[] = [];
  readonly rows: number[][] = [];
  /** How many of those rows still count. */
  readonly counts: number[] = [];
  /** Each row's items. Rows with one label share one array. */
  readonly byRow: number[][] = [];
  readonly #byLabel: number[][] = [];
  readonly #exact = new Map<unknown, number>();
  readonly #rough = new Map<unknown, number>();
  #forgotten = 0;

  constructor(readonly column: Column) {}

  /** Takes in the rows up to `end`, and the removals among them. */
  absorb(end: number, removals: readonly number[][]): this {
    const { column, byRow, counts } = this;
    const read = (row: number): number[] => [
      ...new Set([column.get(row)].flat().flatMap((item) => (item === null ? [] : this.#add(item)))),
    ];
    for (let row = byRow.length; row < end; row++) {
      byRow.push(column.tags?.[row] === LABEL ? (this.#byLabel[column.values[row]] ??= read(row)) : read(row));
      for (const item of byRow[row]) {
        this.rows[item].push(row);
        counts[item]++;
      }
    }
    for (; this.#forgotten < removals.length; this.#forgotten++) {
      for (const item of byRow[removals[this.#forgotten][0]]) counts[item]--;
    }
    return this;
  }

  #add(value: unknown): number {
    let item = this.#exact.get(exactKey(value));
    if (item === undefined) {
      this.#exact.set(exactKey(value), (item = this.values.push(value) - 1));
      this.#rough.set(roughKey(value), this.#rough.has(roughKey(value)) ? -1 : item);
      this.rows.push([]);
      this.counts.push(0);
    }
    return item;
  }

  /** A value's number, or that of the one stored value that differs only in case, spaces or type. Otherwise -1. */
  find(value: unknown): number {
    return this.#exact.get(exactKey(value)) ?? this.#rough.get(roughKey(value)) ?? -1;
  }
}
