// Writes values into cells of a sheet's XML, and copies every other byte.
import { ByteList } from "./bytes.js";
import { Cells, columnName } from "./cells.js";
import { readSpelled, toSerial } from "./formats.js";
import type { Context, Grid } from "./grid.js";
import { escapeText } from "./strings.js";
import { Xml } from "./xml.js";

export interface CellEdit {
  column: number;
  value: unknown;
  /** The value as the column spells it in the sheet's text. */
  text: string;
}

/** New values for some cells of a row that has a value, from left to right. */
export interface RowEdit {
  row: number;
  cells: CellEdit[];
}

/** How most of a column's values are stored. */
export interface Habit {
  style: number;
  type: string;
}

function cellsOf(bytes: Uint8Array, start: number): Cells {
  const xml = new Xml(bytes, start);
  xml.next();
  return new Cells(xml).enter();
}

/** The commonest style and type of a column's cells in some rows. */
export function habitOf(bytes: Uint8Array, { rowStarts }: Grid, column: number, rows: Iterable<number>): Habit {
  const counts = new Map<string, number>();
  let best = { style: 0, type: "n", count: 0 };
  for (const row of rows) {
    const cell = cellsOf(bytes, rowStarts[row]);
    while (cell.column < column && cell.next());
    if (cell.column !== column || !cell.hasValue) continue;
    const { style, type } = cell;
    const count = (counts.get(`${style} ${type}`) ?? 0) + 1;
    counts.set(`${style} ${type}`, count);
    if (count > best.count) best = { style, type, count };
  }
  return best;
}

/** The type and the value of a cell that stores an edit as its column does, unless that is as text. */
function typedValue({ value, text }: CellEdit, habit: Habit, context: Context): [string, string | number] | undefined {
  if (habit.type === "b" && /^(?:true|false)$/i.test(text)) return ["b", Number(/^t/i.test(text))];
  if (habit.type === "d" && value instanceof Date) return ["d", text];
  if (habit.type !== "n") return undefined;
  if (typeof value === "number") return ["n", value];
  const serial =
    value instanceof Date
      ? toSerial(value.getTime(), context.is1904)
      : readSpelled(text.replace(context.decimal, "."), context.meanings[habit.style] ?? "plain", context.is1904);
  return serial === undefined ? undefined : ["n", serial];
}

function cellXml(prefix: string, row: number, edit: CellEdit, own: number, habit: Habit, context: Context): string {
  const { meanings } = context;
  // A gap's own style stays, unless it would show a date as a number or the other way round.
  const style = own !== 0 && meanings[own] === meanings[habit.style] ? own : habit.style;
  const opening = `<${prefix}c r="${columnName(edit.column)}${row}"${style === 0 ? "" : ` s="${style}"`}`;
  const typed = typedValue(edit, habit, context);
  // An inline string is never taken for a formula, whatever it starts with.
  const body = typed
    ? `${typed[0] === "n" ? "" : ` t="${typed[0]}"`}><${prefix}v>${typed[1]}</${prefix}v>`
    : ` t="inlineStr"><${prefix}is><${prefix}t xml:space="preserve">${escapeText(edit.text)}</${prefix}t></${prefix}is>`;
  return `${opening}${body}</${prefix}c>`;
}

/** The edits come in the order of their rows. With none, it gives nothing. */
export function patchSheet(
  bytes: Uint8Array,
  { rowStarts }: Grid,
  edits: Iterable<RowEdit>,
  habitAt: (column: number) => Habit,
  context: Context,
): Uint8Array | undefined {
  const output = new ByteList(Math.ceil(1.1 * bytes.length));
  let copied = 0;
  for (const { row, cells } of edits) {
    const cell = cellsOf(bytes, rowStarts[row]);
    const { prefix } = cell.xml;
    let previousEnd = cell.xml.end;
    let hasCell = cell.next();
    for (const edit of cells) {
      for (; hasCell && cell.column < edit.column; hasCell = cell.next()) previousEnd = cell.end;
      const exists = hasCell && cell.column === edit.column;
      output.add(bytes, copied, exists ? cell.start : previousEnd);
      output.addText(cellXml(prefix, row, edit, exists ? cell.style : 0, habitAt(edit.column), context));
      copied = exists ? cell.end : previousEnd;
    }
  }
  if (copied === 0) return undefined;
  output.add(bytes, copied);
  return output.bytes;
}
