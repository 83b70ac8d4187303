import { setOwn } from "@ogive/kernel/internal/base";
import type { Table } from "@ogive/kernel/internal/table";
import { writeField } from "../fill/copies.js";
import { inSteps, type Steps } from "../steps.js";

const STEP_ROWS = 5000;

/** Appends some rows of one table to another, a column at a time. */
export function* copyRows(from: Table, rows: readonly number[], to: Table, columns = from.columns): Steps<Table> {
  const start = to.rowCount;
  to.setRowCount("upsert", start + rows.length);
  for (const column of columns) {
    const copy = to.addColumn(column.path);
    yield* inSteps(rows.length, STEP_ROWS, (i) => copy.set(start + i, column.get(rows[i])));
  }
  return to;
}

/** A stored row as an object, without its gaps. */
export function rowAt(table: Table, row: number): object {
  const record = {};
  for (const column of table.columns) {
    const cell = column.get(row);
    if (cell !== null && !writeField(record, column.path, cell)) setOwn(record, column.name, cell);
  }
  return record;
}
