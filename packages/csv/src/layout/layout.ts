import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import type { Settings } from "../settings.js";
import type { CsvDialect } from "../types.js";
import { trimCell } from "../values/gaps.js";
import { lineRange } from "../wording.js";
import {
  findHeaderRows,
  findStart,
  measureShape,
  type SampleRow,
  sampleRows,
  type Shape,
  startsWithNames,
} from "./header.js";
import { compareKinds, type Kind } from "./kinds.js";
import { joinNames, makeUnique } from "./names.js";
import { Splitter } from "./splitter.js";
import { detectSyntax } from "./syntax.js";
import { afterBreak, LineEnds, type Syntax } from "./walk.js";

/** Where the table lies in the text, and what its columns are called. */
export interface Layout {
  syntax: Syntax;
  newline: CsvDialect["newline"];
  /** One for each cell of a row. */
  names: string[];
  /** The places of the columns that the file gave no name. */
  unnamed: Set<number>;
  /** The cells of the row of names, if there is one. */
  header: string[] | undefined;
  /** A first impression of each column. */
  kinds: Kind[];
  /** The line that the table starts on, and where in the text its data starts. */
  firstLine: number;
  dataLine: number;
  dataOffset: number;
  notes: string[];
}

const SAMPLE_ROWS = 250;
/** A sample of fewer rows than this is taken only when the text ends or the rows are very long. */
const ENOUGH_ROWS = 30;
const LONG_SAMPLE = 1_000_000;

/** Where a line starts, counting from 1, or the end of the text if it has fewer lines. */
function offsetOfLine(text: string, line: number): number {
  const ends = new LineEnds(text);
  let at = 0;
  for (let passed = 1; passed < line && at < text.length; passed++) at = afterBreak(text, ends.next(at));
  return at;
}

function refuseMarkup(caller: string, text: string): void {
  const start = text.slice(0, 200).trimStart();
  const isPage = /^<(?:!doctype|html|\?xml|table|head|body)\b/i.test(start);
  if (isPage) throw typeError("NOT_CSV", `${caller}: the file is HTML or XML, not CSV. Export the table as CSV.`);
  if (/^(?:\[\s*)?\{\s*"[^"]*"\s*:/.test(start))
    throw typeError("NOT_CSV", `${caller}: the file is JSON, not CSV. Read it as JSON.`);
}

/** Which of the sample's rows hold names, from `first` up to `end`, and which is the first of the data. */
function locate(rows: SampleRow[], shape: Shape, settings: Settings): { first: number; end: number; data: number } {
  const { names, infer, skip } = settings;
  const repeatsNames = (row: SampleRow): boolean =>
    names!.every((name, index) => trimCell(row.cells[index] ?? "").toLowerCase() === name.trim().toLowerCase());
  const start = skip !== undefined || names || settings.header === 0 ? 0 : findStart(rows, shape);
  let count = settings.header ?? (names ? Number(repeatsNames(rows[0])) : infer ? undefined : 1);
  if (count === undefined && !startsWithNames(rows, start, shape)) count = 0;
  if (count === undefined) return findHeaderRows(rows, start, shape);
  // Of stacked rows, the search for titles may have passed over the upper, thinner ones.
  let first = start;
  while (first > Math.max(0, start - count + 1) && !rows[first].followsBlank) first--;
  const end = Math.min(rows.length, first + count);
  return { first, end, data: end };
}

/** R's write.table leaves out the name over its row labels, so that every row is one cell longer than the header. */
function lacksCornerName(header: SampleRow, data: SampleRow[], headerText: string): boolean {
  const isOneLonger = data.length > 1 && data.every((row) => row.cells.length === header.cells.length + 1);
  const isDistinct = new Set(data.map((row) => row.cells[0])).size === data.length;
  return isOneLonger && isDistinct && headerText.startsWith('"') && data.some((row) => row.cells.at(-1) !== "");
}

function layoutNotes(
  rows: SampleRow[],
  { first, end, data }: ReturnType<typeof locate>,
  shape: Shape,
  settings: Settings,
): string[] {
  const { option } = settings.voice;
  const lines = (from: number, to: number): string => lineRange(rows[from].line, rows[to - 1].line);
  const notes: string[] = [];
  if (first > 0) {
    const title = show(rows[0].cells.map(trimCell).find((cell) => cell !== ""));
    notes.push(
      `Skipped ${lines(0, first)} above the table, from ${title}. To say where it starts, use ${option("skip", rows[first].line - 1)} or another count.`,
    );
  }
  if (settings.header !== undefined || settings.names) return notes;
  if (end === first) {
    notes.push(
      `Line ${rows[first].line} looks like data, so the columns are named by their place. If it holds names, use ${option("header", true)}.`,
    );
  } else if (end > first + 1) {
    notes.push(
      `Joined the stacked names on ${lines(first, end)}. To take one row of names, use ${option("header", 1)}.`,
    );
  } else if (settings.infer) {
    const { agree, differ } = compareKinds(rows[first].cells, shape.kinds);
    if (agree > differ)
      notes.push(
        `Line ${rows[first].line} was read as names, numbers and all. If it is data, use ${option("header", false)}.`,
      );
  }
  if (data > end)
    notes.push(
      `Skipped ${lines(end, data)}, taken for units or a rule under the names. If that is data, use ${option("header", 1)}.`,
    );
  return notes;
}

/** Works out the layout from the start of the text. Gives undefined if it needs more, which it never does when whole. */
export function findLayout(text: string, isWhole: boolean, settings: Settings): Layout | undefined {
  const { voice, skip = 0 } = settings;
  refuseMarkup(voice.caller, text);
  const declared = /^"?sep=([^\r\n"])"?[\t;|,]*(?:[\r\n]|$)/i.exec(text)?.[1];
  const sampleLine = Math.max(skip, declared ? 1 : 0) + 1;
  const sample = text.slice(offsetOfLine(text, sampleLine));
  const syntax = detectSyntax(sample, isWhole, settings, declared);
  const splitter = new Splitter(syntax, voice, sampleLine);
  let block = splitter.push(sample, isWhole, 4 * SAMPLE_ROWS);
  let rows = sampleRows(block.rows, block.lines, SAMPLE_ROWS);
  if (rows.length < ENOUGH_ROWS && block.rows.length >= 4 * SAMPLE_ROWS) {
    block = new Splitter(syntax, voice, sampleLine).push(sample, isWhole);
    rows = sampleRows(block.rows, block.lines, SAMPLE_ROWS);
  }
  if (splitter.fault) throw splitter.fault;
  if (!isWhole && rows.length < (text.length > LONG_SAMPLE ? 2 : ENOUGH_ROWS)) return undefined;
  if (rows.length === 0) {
    const cause = skip > 0 ? `nothing is left after ${voice.option("skip", skip)}` : "the file is empty";
    throw rangeError("EMPTY_FILE", `${voice.caller}: ${cause}, so there is no table to read.`);
  }

  const shape = measureShape(rows);
  const place = locate(rows, shape, settings);
  const headerRows = rows.slice(place.first, place.end);
  const stack = headerRows.map((row) => row.cells);
  const firstLine = rows[place.first].line;
  if (
    stack.length === 1 &&
    lacksCornerName(headerRows[0], rows.slice(place.data), text.slice(offsetOfLine(text, firstLine)))
  ) {
    stack[0] = ["", ...stack[0]];
  }
  // Between spaces, the sign that makes the header a comment would pass for a name.
  if (syntax.delimiter === " " && stack[0]?.[0] === "#") stack[0] = stack[0].slice(1);
  const width =
    stack.length > 0
      ? Math.max(...stack.map((cells) => cells.length))
      : Math.max(shape.length, rows[place.first].cells.length);
  const given = settings.names ?? (settings.infer || stack.length !== 1 ? joinNames(stack, width) : stack[0]);
  const { names, unnamed, notes } = makeUnique(given);

  // The data starts right after the header, since a row of gaps may come before the first row with a value.
  const lastAbove = place.data > place.first ? block.lines.indexOf(rows[place.data - 1].line) : undefined;
  const dataLine = lastAbove === undefined ? firstLine : (block.lines[lastAbove + 1] ?? Infinity);
  return {
    syntax,
    newline: (/\r\n?|\n/.exec(text)?.[0] ?? "\n") as Layout["newline"],
    names,
    unnamed,
    header: headerRows.at(-1)?.cells,
    kinds: shape.kinds.slice(0, names.length),
    firstLine,
    dataLine,
    dataOffset: offsetOfLine(text, dataLine),
    notes: [...layoutNotes(rows, place, shape, settings), ...notes],
  };
}
