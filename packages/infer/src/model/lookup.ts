import type { Table } from "@ogive/kernel/internal/table";
import type { Field } from "../schema/field.js";
import { Levels } from "../schema/levels.js";

const MAX_MATCHES = 32;

/**
 * Finds rows by the exact value of a key, such as a country's name. No held-out row meets its own key, so learning cannot
 * discover what a match is worth.
 */
export class Lookup {
  readonly #levels: Levels;
  readonly #matches: number[][] = [];
  #seen = 0;

  /** `rows` are the stored rows to choose from. The list may grow. */
  constructor(
    readonly field: Field,
    readonly rows: readonly number[],
  ) {
    this.#levels = new Levels(field.column);
  }

  /** Some of the rows that share the value of a row of `table`. */
  find(table: Table, row: number): readonly number[] {
    const column = table.column(this.field.name);
    if (!column) return [];
    for (; this.#seen < this.rows.length; this.#seen++) {
      const code = this.#levels.adopt(this.field.column, this.rows[this.#seen]);
      const matches = code < 0 ? undefined : (this.#matches[code] ??= []);
      if (matches && matches.length < MAX_MATCHES) matches.push(this.rows[this.#seen]);
    }
    return this.#matches[this.#levels.codeAt(column, row)] ?? [];
  }
}
