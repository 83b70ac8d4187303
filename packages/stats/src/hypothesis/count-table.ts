import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { toList } from "../input/numbers.js";
import { sum } from "../summaries/total.js";
import { requireCount } from "./result.js";

/** Counts of two categories against each other, a row at a time, such as `[[12, 5], [7, 16]]`, or what `crossTab` gives. */
export type ContingencyTable = Iterable<Iterable<number>> | { readonly counts: Iterable<Iterable<number>> };

export interface CountTable {
  cells: number[][];
  rowTotals: number[];
  columnTotals: number[];
  total: number;
}

/** A gap is refused here: leaving it out would shift the other counts, and reading it as 0 would be a guess. */
export function readCounts(caller: string, counts: Iterable<number>, name: string, whole = false): number[] {
  return Array.from(toList(caller, counts, name), (count, i) => {
    if (Number.isFinite(count) && count >= 0 && (!whole || Number.isInteger(count))) return count;
    const message = `${caller}: ${name}[${i}] is ${show(count)}. Use a ${whole ? "whole " : ""}number of 0 or more.`;
    throw typeof count === "number" ? rangeError("INVALID_VALUE", message) : typeError("NOT_A_NUMBER", message);
  });
}

export function totalOfCounts(caller: string, counts: number[], name: string): number {
  const total = sum(counts);
  if (total > 0 && total < Infinity) return total;
  throw rangeError("INVALID_ARGUMENT", `${caller}: ${name} adds up to ${total}. The total must be finite and above 0.`);
}

export function readCountTable(caller: string, table: ContingencyTable, whole: boolean): CountTable {
  const rows = typeof table === "object" && table !== null && "counts" in table ? table.counts : table;
  const cells = Array.from(toList(caller, rows, "table"), (row, i) => readCounts(caller, row, `table[${i}]`, whole));
  requireCount(caller, "rows", cells.length, 2);
  const ragged = cells.findIndex((row) => row.length !== cells[0].length);
  if (ragged >= 0) {
    const lengths = `table[${ragged}] has ${cells[ragged].length} counts and table[0] has ${cells[0].length}`;
    throw rangeError("LENGTH_MISMATCH", `${caller}: ${lengths}. Give every row a count for each column.`);
  }
  requireCount(caller, "columns", cells[0].length, 2);
  const total = totalOfCounts(caller, cells.flat(), "the table");
  const columnTotals = cells[0].map((_, j) => sum(cells.map((row) => row[j])));
  return { cells, rowTotals: cells.map((row) => sum(row)), columnTotals, total };
}
