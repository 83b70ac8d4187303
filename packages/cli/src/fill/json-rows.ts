import type { FieldFill } from "@ogive/infer/internal";
import { rowAt, setPath } from "../input/input.js";
import { printable } from "../output/text.js";
import type { Document } from "./document.js";
import { filledRows } from "./fills.js";

const BATCH_ROWS = 500;

function* tableRows(document: Document, fills: readonly FieldFill[]): Generator<string[]> {
  const { table } = document;
  const edits = filledRows(fills);
  let edit = edits.next().value;
  const batch: string[] = [];
  for (let index = 0; index < table.rowCount; index++) {
    const row = rowAt(table, index);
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
