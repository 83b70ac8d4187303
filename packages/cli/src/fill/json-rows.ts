import type { FieldFill } from "@ogive/infer/internal";
import { getOwn, setOwn } from "@ogive/kernel/internal/base";
import { isRecord } from "@ogive/kernel/internal/table";
import { printable } from "../output/text.js";
import type { Document } from "./document.js";
import { filledRows } from "./fills.js";

const BATCH_ROWS = 500;

function setPath(row: object, path: readonly string[], value: unknown): void {
  let owner = row;
  for (const key of path.slice(0, -1)) {
    if (getOwn(owner, key) == null) setOwn(owner, key, {});
    const inner = getOwn(owner, key);
    if (!isRecord(inner)) return;
    owner = inner;
  }
  if (value !== null || getOwn(owner, path.at(-1)!) === undefined) setOwn(owner, path.at(-1)!, value);
}

function* tableRows(document: Document, fills: readonly FieldFill[]): Generator<string[]> {
  const { table } = document;
  const edits = filledRows(fills);
  let edit = edits.next().value;
  const batch: string[] = [];
  for (let index = 0; index < table.rowCount; index++) {
    const row = {};
    for (const column of table.columns) setPath(row, column.path, column.get(index));
    if (edit?.row === index) {
      for (const { fill, at } of edit.cells)
        setPath(row, table.column(fill.field)!.path, document.asWritten(fill.field, fill.value(at)));
      edit = edits.next().value;
    }
    if (batch.push(JSON.stringify(row)) === BATCH_ROWS) yield batch.splice(0);
  }
  yield batch;
}

/** The filled table as a JSON array, one row on a line, whatever form it came in. */
export async function* jsonRowChunks(document: Document, fills: readonly FieldFill[]): AsyncGenerator<string> {
  let count = 0;
  yield "[";
  for await (const rows of document.jsonRows?.(fills) ?? tableRows(document, fills)) {
    yield rows.map((row) => `${count++ > 0 ? "," : ""}\n  ${printable(row)}`).join("");
  }
  yield "\n]\n";
}
