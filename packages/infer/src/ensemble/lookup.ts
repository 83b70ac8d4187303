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

  constructor(readonly field: Field) {
    this.#levels = new Levels(field.column);
  }

  /** Some of the stored `rows` that share the value of a row of `table`. Their list may only grow. */
  find(table: Table, row: number, rows: readonly number[]): readonly number[] {
    const column = table.column(this.field.name);
    if (!column) return [];
    for (; this.#seen < rows.length; this.#seen++) {
      const code = this.#levels.adopt(this.field.column, rows[this.#seen]);
      const matches = code < 0 ? undefined : (this.#matches[code] ??= []);
      if (matches && matches.length < MAX_MATCHES) matches.push(rows[this.#seen]);
    }
    return this.#matches[this.#levels.codeAt(column, row)] ?? [];
  }
}
