import type { Table } from "@ogive/kernel/internal/table";
import { countBefore } from "../learners/series/timeline.js";
import type { Field } from "../schema/field.js";
import { Levels } from "../schema/levels.js";
import type { Steps } from "../steps.js";

const MAX_MATCHES = 32;
const STEP_ROWS = 2000;

/**
 * Finds rows by the exact value of a key, such as a country's name. No held-out row meets its own key, so learning cannot
 * discover what a match is worth.
 */
export class Lookup {
  readonly #levels: Levels;
  readonly #matches: number[][] = [];
  /** The last row that has been taken in. */
  #last = -1;

  constructor(
    readonly field: Field,
    readonly removed: ReadonlySet<number>,
  ) {
    this.#levels = new Levels(field.column);
  }

  /** Takes in those of the stored `rows`, which ascend, that are new, up to the place `end`. */
  #absorb(rows: readonly number[], end = rows.length): void {
    for (let i = countBefore(rows, this.#last + 1); i < end; i++) {
      const code = this.#levels.adopt(this.field.column, (this.#last = rows[i]));
      if (code < 0) continue;
      const matches = this.#matchesOf(code);
      // `push` would give each of many lone rows room for sixteen more.
      this.#matches[code] = matches.length < MAX_MATCHES ? matches.concat(rows[i]) : matches;
    }
  }

  /** Builds in steps what the first query would otherwise build at once. */
  *prepare(rows: readonly number[]): Steps<void> {
    for (let end = 0; end < rows.length; yield) this.#absorb(rows, (end = Math.min(rows.length, end + STEP_ROWS)));
    yield* this.#levels.loosen();
  }

  #matchesOf(code: number): number[] {
    const matches = this.#matches[code] ?? [];
    return this.removed.size > 0 ? matches.filter((row) => !this.removed.has(row)) : matches;
  }

  /** Some of the stored `rows` that share the value of a row of `table`. */
  find(table: Table, row: number, rows: readonly number[]): readonly number[] {
    const column = table.column(this.field.name);
    if (!column) return [];
    this.#absorb(rows);
    return this.#matchesOf(this.#levels.codeAt(column, row));
  }
}
