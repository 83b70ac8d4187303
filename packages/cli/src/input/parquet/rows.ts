import type { Settings } from "@ogive/csv/internal";
import { checkHeap } from "../heap.js";
import { type Input, rowAt } from "../input.js";
import { parentNames } from "../names.js";
import type { Source } from "../source.js";
import { readParquetTable } from "./table.js";

export async function readParquetInput(source: Source, settings: Settings): Promise<Input> {
  const { table, columns, notes } = await readParquetTable(source, settings);
  const rows = Array.from({ length: table.rowCount }, (_, row) => {
    if (row % 1024 === 0) checkHeap();
    return rowAt(table, row);
  });
  const parents = parentNames(table.columns.map(({ path }) => path));
  return { rows, columns, parents, notes, lines: rows.map((_, row) => row + 1), strays: new Map() };
}
