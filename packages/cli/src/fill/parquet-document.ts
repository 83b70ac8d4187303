import type { Settings } from "@ogive/csv/internal";
import { show } from "@ogive/kernel/internal/base";
import { readParquetTable } from "../input/parquet/table.js";
import type { Cell } from "../input/parquet/types.js";
import type { Source } from "../input/source.js";
import type { Document } from "./document.js";
import { rewriteParquet } from "./parquet-rewrite.js";

export async function openParquet(source: Source, settings: Settings): Promise<Document> {
  const { file, table, flat, unread, notes } = await readParquetTable(source, settings);
  const nested = table.columns.filter(
    ({ name, values }) => !flat.has(name) && values.subarray(0, table.rowCount).some(Number.isNaN),
  );
  if (nested.length > 0) {
    notes.push(`Lists and records in Parquet are not filled: ${nested.map(({ name }) => show(name)).join(", ")}.`);
  }
  return {
    ...{ format: "Parquet", table, notes, strays: new Map() },
    lines: Float64Array.from({ length: table.rowCount }, (_, row) => row + 1),
    unread: unread.map((name) => ({ name, path: [name] })),
    asWritten(field, value) {
      const { read, write } = flat.get(field)!.conversion;
      return read(write(value as Cell)) ?? value;
    },
    takenRows(field) {
      const taken = flat.get(field)?.taken;
      return taken?.size === 0 ? undefined : (row) => taken?.has(row) ?? true;
    },
    async *rewrite(fills) {
      yield* rewriteParquet(file, flat, fills);
    },
  };
}
