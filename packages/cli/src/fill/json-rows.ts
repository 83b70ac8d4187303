import type { FieldFill } from "@ogive/infer/internal";
import { getOwn, setOwn } from "@ogive/kernel/internal/base";
import { isRecord } from "@ogive/kernel/internal/table";
import { printable } from "../output/text.js";
import type { Document } from "./document.js";
import { filledRows } from "./fills.js";

const CHUNK_LENGTH = 65_536;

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

/** The filled table as a JSON array, one row on a line, whatever form it came in. */
export function* jsonRowChunks(document: Document, fills: readonly FieldFill[]): Generator<string> {
  const { table } = document;
  const edits = filledRows(fills);
  let edit = edits.next().value;
  let text = "[";
  for (let index = 0; index < table.rowCount; index++) {
    const row = {};
    for (const column of table.columns) setPath(row, column.path, column.get(index));
    if (edit?.row === index) {
      for (const { fill, at } of edit.cells)
        setPath(row, table.column(fill.field)!.path, document.asWritten(fill.field, fill.value(at)));
      edit = edits.next().value;
    }
    text += `${index > 0 ? "," : ""}\n  ${printable(JSON.stringify(row))}`;
    if (text.length < CHUNK_LENGTH) continue;
    yield text;
    text = "";
  }
  yield `${text}\n]\n`;
}
