// A sheet as tab-separated text, with one line for each of its rows. The CSV reader then finds the table in it.
import { rangeError } from "@ogive/kernel/internal/base";
import { MAX_CELLS } from "@ogive/kernel/internal/table";
import { ByteList, decode } from "./bytes.js";
import { Cells, columnName, type Range, readRange, rowNumber, wholeAt } from "./cells.js";
import { CALLER, damaged, MAX_UNPACKED, tooLargeUnpacked } from "./errors.js";
import { type Meaning, spellNumber } from "./formats.js";
import { Xml } from "./xml.js";

const [TAB, LINE_FEED, POINT] = [9, 10, 46];
/** A longer number shows digits that are only rounding error, such as 5.0999999999999996. */
const MAX_PLAIN_LENGTH = 15;

/** Line breaks and tabs in a cell become other white space, so that no text needs quotes. */
export const flattenText = (text: string): string => text.replace(/\r\n?|\n/g, "\u2028").replaceAll("\t", "\u2029");
export const restoreText = (text: string): string => text.replaceAll("\u2028", "\n").replaceAll("\u2029", "\t");

/** What it takes to read a sheet's values. */
export interface Context {
  /** The shared strings, flattened, end to end. String i lies between `stringEnds[i]` and `stringEnds[i + 1]`. */
  strings: Uint8Array;
  stringEnds: number[];
  meanings: Meaning[];
  is1904: boolean;
  decimal: "." | ",";
}

export interface Grid {
  text: Uint8Array;
  /** By row, where its element starts. */
  rowStarts: number[];
  /** By column, the rows that hold a formula or a picture. */
  computed: number[][];
  /** How many formulas have no result stored. */
  uncalculated: number;
  /** Whether any stored number was spelled with a decimal point. */
  hasFractions: boolean;
  spills: Range[];
  merges: Range[];
}

function addValue(output: ByteList, cell: Cells, row: number, context: Context): void {
  const { type, text, valueStart: start, valueEnd: end } = cell;
  const { bytes } = cell.xml;
  const meaning = context.meanings[cell.style] ?? "plain";
  const isPlain = meaning === "plain" && context.decimal === "." && text === undefined;
  if (type === "n" && isPlain && end - start <= MAX_PLAIN_LENGTH) return output.add(bytes, start, end);
  if (type === "s") {
    const index = text === undefined ? wholeAt(bytes, start) : Number(text);
    const { strings, stringEnds } = context;
    if (stringEnds[index + 1] !== undefined) return output.add(strings, stringEnds[index], stringEnds[index + 1]);
    throw damaged(`the text of cell ${columnName(cell.column)}${row} is missing`);
  }
  const value = text ?? decode(bytes, start, end);
  if (type === "b") return output.addText(/^\s*(?:1|true)/i.test(value) ? "TRUE" : "FALSE");
  if (type !== "n" || value.trim() === "" || !Number.isFinite(Number(value))) return output.addText(flattenText(value));
  const spelled = spellNumber(Number(value), meaning, context.is1904);
  output.addText(meaning === "date" ? spelled : spelled.replace(".", context.decimal));
}

/** Gives every line as many cells as the longest, as a spreadsheet's own export does. */
function padLines(ragged: Uint8Array, ends: number[], widths: number[]): Uint8Array {
  const width = widths.reduce((a, b) => Math.max(a, b), 0);
  if (width * widths.length > MAX_CELLS) throw tooLarge(width, widths.length);
  const output = new ByteList(ragged.length + 2 * ends.length);
  ends.forEach((end, i) => {
    output.add(ragged, i === 0 ? 0 : ends[i - 1], end);
    output.repeat(TAB, width - Math.max(1, widths[i]));
    output.repeat(LINE_FEED, 1);
  });
  return output.bytes;
}

function tooLarge(width: number, row: number): Error {
  const cause = `the sheet reaches to ${columnName(width - 1)}${row}, which is over ${MAX_CELLS} cells`;
  return rangeError("TOO_LARGE", `${CALLER}: ${cause}. Clear the cells that lie far from the table.`);
}

export function readGrid(bytes: Uint8Array, context: Context): Grid {
  const grid: Omit<Grid, "text"> = {
    rowStarts: [],
    computed: [],
    uncalculated: 0,
    hasFractions: false,
    spills: [],
    merges: [],
  };
  const ragged = new ByteList(bytes.length >> 2);
  const ends: number[] = [];
  const widths: number[] = [];
  const xml = new Xml(bytes);
  const cell = new Cells(xml);
  if (!xml.find("sheetData")) throw damaged("a sheet has no list of cells");
  let row = 0;
  for (const { level } = xml; xml.nextChild(level);) {
    row = rowNumber(xml, row);
    grid.rowStarts[row] = xml.start;
    const start = ragged.length;
    let width = 0;
    for (cell.enter(); cell.next();) {
      if (cell.isComputed) (grid.computed[cell.column] ??= []).push(row);
      if (cell.spill) grid.spills.push(cell.spill);
      if (cell.hasValue) {
        ragged.repeat(TAB, cell.column + 1 - Math.max(1, width));
        width = cell.column + 1;
        const valueStart = ragged.length;
        addValue(ragged, cell, row, context);
        grid.hasFractions ||= cell.type === "n" && ragged.includes(POINT, valueStart);
        // One long shared string may stand in every cell.
        if (ragged.length > MAX_UNPACKED) throw tooLargeUnpacked(ragged.length);
      } else if (cell.isComputed && !cell.hasResult) grid.uncalculated++;
    }
    if (width === 0) continue;
    if (width * row > MAX_CELLS) throw tooLarge(width, row);
    while (ends.length < row) {
      widths.push(ends.length + 1 < row ? 0 : width);
      ends.push(ends.length + 1 < row ? start : ragged.length);
    }
  }
  while (xml.find("mergeCell")) grid.merges.push(readRange(xml.attribute("ref")));
  return { ...grid, text: padLines(ragged.bytes, ends, widths) };
}
