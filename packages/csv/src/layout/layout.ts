import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import type { Settings } from "../settings.js";
import type { CsvDialect } from "../types.js";
import { trimCell } from "../values/gaps.js";
import { lineRange } from "../wording.js";
import type { Arrangement } from "./arrangement.js";
import { countOf, type Kind } from "./kinds.js";
import type { Line } from "./line.js";
import { joinNames, makeUnique } from "./names.js";
import { Quoting } from "./quoting.js";
import { chooseSyntax } from "./syntax.js";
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
  /** The usual number of cells in a row of data. */
  rowLength: number;
  quoting: Quoting;
  /** The line that the table starts on, and where in the text its data starts. */
  firstLine: number;
  dataLine: number;
  dataOffset: number;
  notes: string[];
}

/** A sample of fewer rows than this is taken only when the text ends or the rows are very long. */
const ENOUGH_ROWS = 30;
const LONG_SAMPLE = 1_000_000;
const MAX_GROUP_ROWS = 4;
/** Another arrangement that costs no more than this beyond the best is named in a note. */
const CLOSE_COST = 0.25;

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
interface Place {
  first: number;
  end: number;
  data: number;
}

function locate(rows: Line[], { start, data, shape }: Arrangement, { names, infer, header }: Settings): Place {
  const cells = rows[start].cells.map(trimCell);
  const repeatsNames = names?.every((name, index) => cells[index]?.toLowerCase() === name.trim().toLowerCase());
  const count = header ?? (names ? Number(repeatsNames) : infer ? undefined : 1);
  // Of stacked rows, the upper and thinner ones will have been taken for titles.
  let first = start;
  if (count !== undefined) {
    while (first > Math.max(0, start - count + 1) && !rows[first].followsBlank) first--;
    const end = Math.min(rows.length, first + count);
    return { first, end, data: end };
  }
  if (start === data) return { first, end: data, data };
  const used = cells.filter((_, index) => (shape.kinds[index] ?? "blank") !== "blank");
  const isComplete = !used.slice(1).includes("") && new Set(used).size === used.length;
  if (isComplete) return { first, end: start + 1, data };
  const holdsGroups = (row: Line): boolean =>
    row.filled > 1 && row.cells.length >= shape.length && !row.isComment && !row.label.endsWith(":");
  while (first > Math.max(0, start - MAX_GROUP_ROWS) && !rows[first].followsBlank && holdsGroups(rows[first - 1]))
    first--;
  return { first, end: data, data };
}

function layoutNotes(
  rows: Line[],
  { first, end, data }: Place,
  [best, next]: Arrangement[],
  settings: Settings,
): string[] {
  const { option } = settings.voice;
  const lines = (from: number, to: number): string => lineRange(rows[from].line, rows[to - 1].line);
  const { line, isComment } = rows[first];
  const notes: string[] = [];
  if (first > 0) {
    const remedy = `To say where it starts, use ${option("skip", line - 1)} or another count.`;
    notes.push(`Skipped ${lines(0, first)} above the table, from ${show(rows[0].label)}. ${remedy}`);
  }
  if (settings.header !== undefined || settings.names) return notes;
  const { agree, strays } = rows[first].compare(best.shape.kinds);
  if (end === first) {
    notes.push(
      `Line ${line} looks like data, so the columns are named by their place. If it holds names, use ${option("header", true)}.`,
    );
  } else if (end > first + 1) {
    notes.push(
      `Joined the stacked names on ${lines(first, end)}. To take one row of names, use ${option("header", 1)}.`,
    );
  } else if (best.lacksCorner) {
    notes.push(`Line ${line} is one name short, so the first column was taken to hold row labels.`);
  } else if (settings.infer && agree > strays.length) {
    notes.push(`Line ${line} was read as names, numbers and all. If it is data, use ${option("header", false)}.`);
  } else if (isComment && first > 0) {
    notes.push(`Took the names from the comment on line ${line}. If it holds none, use ${option("skip", line)}.`);
  } else if (next?.start > best.start && next.cost < best.cost + CLOSE_COST && !isComment) {
    const other = rows[next.start].line;
    notes.push(
      `Line ${line} was read as names. If the table starts on line ${other}, use ${option("skip", other - 1)}.`,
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
  const line = Math.max(skip, declared ? 1 : 0) + 1;
  // A quote in an opening comment need not be closed.
  const sample = text
    .slice(offsetOfLine(text, line))
    .replace(/^(?:# .*|#?[\r\n])+/, (comments) => comments.replace(/^([^"\r\n]*)"([^"\r\n]*)$/gm, "$1'$2"));
  const trial = chooseSyntax({ text: sample, line, isWhole }, settings, declared);
  const { syntax, block, rows, rival } = trial;
  if (trial.fault) throw trial.fault;
  const count = countOf(rows, (row) => !row.isComment || text.length > LONG_SAMPLE);
  if (!isWhole && count < (text.length > LONG_SAMPLE ? 2 : ENOUGH_ROWS)) return undefined;
  if (rows.length === 0) {
    const cause = skip > 0 ? `nothing is left after ${voice.option("skip", skip)}` : "the file is empty";
    throw rangeError("EMPTY_FILE", `${voice.caller}: ${cause}, so there is no table to read.`);
  }

  const arrangements = trial.arrangements();
  const [{ shape, lacksCorner }] = arrangements;
  const place = locate(rows, arrangements[0], settings);
  const headerRows = rows.slice(place.first, place.end);
  const stack = headerRows.map(({ cells }) => (lacksCorner && headerRows.length === 1 ? ["", ...cells] : cells));
  const lengths =
    stack.length > 0 ? stack.map((cells) => cells.length) : [shape.length, rows[place.first].cells.length];
  const given =
    settings.names ?? (settings.infer || stack.length !== 1 ? joinNames(stack, Math.max(...lengths)) : stack[0]);
  const { names, unnamed, notes } = makeUnique(given);
  if (rival) {
    const remedy = `If ${show(rival)} does, use ${voice.option("delimiter", rival)}.`;
    notes.push(`${show(syntax.delimiter)} was taken to separate the cells. ${remedy}`);
  }

  // The data starts right after the header, since a row of gaps may come before the first row with a value.
  const firstLine = rows[place.first].line;
  const lastAbove = place.data > place.first ? block.lines.indexOf(rows[place.data - 1].line) : undefined;
  const dataLine = lastAbove === undefined ? firstLine : (block.lines[lastAbove + 1] ?? Infinity);
  const dataOffset = offsetOfLine(text, dataLine);
  return {
    syntax,
    newline: (/\r\n?|\n/.exec(text)?.[0] ?? "\n") as Layout["newline"],
    names,
    unnamed,
    header: headerRows.at(-1)?.cells,
    kinds: shape.kinds.slice(0, names.length),
    rowLength: shape.length,
    quoting: new Quoting(text, dataOffset, syntax),
    firstLine,
    dataLine,
    dataOffset,
    notes: [...layoutNotes(rows, place, arrangements, settings), ...notes],
  };
}
