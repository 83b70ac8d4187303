import type { Column, Table } from "@ogive/kernel/internal/table";
import type { Steps } from "../steps.js";
import { type Census, emptyCensus, extendCensus } from "./census.js";
import { checkStrayWords } from "./strays.js";

/** Counting this many cells takes under a millisecond. */
const STEP_ROWS = 2000;

/** The census of each column of a growing table, and how much of it is in removed rows. */
export class Tally {
  #census = new Map<Column, Census>();
  #counted = 0;
  readonly #gone = new Map<Column, number>();

  /** Counts the rows that the table has gained. Stray words are refused in each column for which `blame` gives a caller. */
  *extend({ columns, rowCount }: Table, blame: (column: Column) => string | undefined): Steps<void> {
    const counts = new Map<Column, Census>();
    for (const column of columns) {
      const before = this.#census.get(column);
      const census = extendCensus(before ?? emptyCensus(), column, this.#counted, rowCount);
      const caller = blame(column);
      if (caller) checkStrayWords(caller, column, census, this.#counted, before);
      counts.set(column, census);
      if (rowCount - this.#counted > STEP_ROWS) yield;
    }
    this.#census = counts;
    this.#counted = rowCount;
  }

  remove({ columns }: Table, row: number): void {
    for (const column of columns) {
      if (!Number.isNaN(column.values[row])) this.#gone.set(column, (this.#gone.get(column) ?? 0) + 1);
    }
  }

  /** The census of a column's first `rowCount` cells, the removed ones among them. */
  censusOf(column: Column, rowCount: number): Census {
    const counted = rowCount === this.#counted && this.#census.get(column);
    return counted || extendCensus(emptyCensus(), column, 0, rowCount);
  }

  /** How many values a column has in the rows that count. */
  count(column: Column): number {
    return (this.#census.get(column)?.count ?? 0) - (this.#gone.get(column) ?? 0);
  }

  /** Whether only removed rows had the column. */
  isGone(column: Column): boolean {
    return this.count(column) === 0 && this.#gone.has(column);
  }
}
