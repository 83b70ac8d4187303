import type { Settings } from "../settings.js";
import { commonest, countFilled, isTyped, kindOf } from "./kinds.js";
import { Splitter } from "./splitter.js";
import type { Syntax } from "./walk.js";

/** In the order that wins a tie: a tab or semicolon is seldom there by chance, and a comma often is. */
const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_ROWS = 120;

/** The first rows that are neither blank nor comments, as a syntax would split them. */
function sampleRows(text: string, isWhole: boolean, syntax: Syntax, { voice }: Settings): string[][] {
  const { rows } = new Splitter(syntax, voice, 1).push(text, isWhole, SAMPLE_ROWS);
  const filled = rows.filter((row) => row.length > 1 || countFilled(row) > 0);
  const firstData = filled.findIndex((row) => !row[0].startsWith("#"));
  return filled.slice(Math.max(0, firstData - 1));
}

function typedShare(rows: readonly string[][]): number {
  const cells = rows.slice(-12).flatMap((row) => row.slice(0, 30));
  return cells.filter((cell) => isTyped(kindOf(cell))).length / cells.length;
}

/** How a separator splits the sample. */
interface Trial {
  delimiter: string;
  rows: string[][];
  /** The usual length of the rows that it splits, and the first row of that length. */
  width: number | undefined;
  start: number;
  /** Whether nearly every row from there on has that length. */
  isEven: boolean;
}

function tryDelimiter(delimiter: string, rows: string[][]): Trial {
  const width = commonest(rows.map((row) => row.length).filter((length) => length > 1));
  const start = rows.findIndex((row) => row.length === width);
  const count = rows.filter((row) => row.length === width).length;
  return { delimiter, rows, width, start, isEven: count > 1 && count >= 0.9 * (rows.length - start) };
}

/** How much the rows look like a table: even in length, from the header on, with cells that are whole values. */
function score({ rows, width, start }: Trial, trials: readonly Trial[]): number {
  const split = rows.filter((row) => row.length > 1);
  const first = rows.findIndex((row) => row.length > 1);
  if (first < 0) return 0;
  // Under a line that it does not split, a sign may just be part of the text in a single column.
  const typed = typedShare(split);
  const isSparse =
    split.length < (typed > 0 ? 0.5 : 0.9) * (rows.length - first) || (split.length === 1 && rows.length > 2);
  if (first > 0 && isSparse) return 0;
  const rowCount = Math.max(...trials.map((trial) => trial.rows.length));
  const evenness = (split.length + split.filter((row) => row.length === width).length) / (2 * rowCount);
  const missesHeader = trials.some((other) => other.isEven && other.start < start);
  const cutsQuotes = split.filter((row) => row.some((cell) => /^[^"]*"[^"]*$|"[\t;|,]"/.test(cell))).length;
  return Math.max(0.01, evenness + 0.5 * typed - (missesHeader ? 0.3 : 0) - (0.4 * cutsQuotes) / split.length);
}

/** A header of one name over cells such as 1,5 or 1,234.50: the commas belong to the numbers. */
function isOneColumnOfNumbers(rows: readonly string[][]): boolean {
  const [header, ...body] = rows;
  return (
    header.length === 1 &&
    kindOf(header[0]) === "text" &&
    body.length > 1 &&
    body.every((row) => kindOf(row.join(",")) !== "text")
  );
}

/** Columns of numbers lined up with spaces, as scientific programs print them. */
function isSpaceSeparated([first, ...body]: readonly string[][]): boolean {
  const width = body[0]?.length;
  if (body.length < 2 || width < 2 || body.some((row) => row.length !== width)) return false;
  // Under a single name, the spaces lie inside the cells, as in a telephone number.
  const isHeaded = first.length === width || first[0].startsWith("#");
  return isHeaded && typedShare(body) > 0.6 && body.some((row) => kindOf(row.join(" ")) === "text");
}

function detectQuote(text: string): Syntax["quote"] {
  const [firstLine] = /^.*/.exec(text.slice(0, 10_000))!;
  return /^'[^'"]*'(?:[\t;|,] ?(?:'[^'"]*'|[-\d.]*))+$/.test(firstLine) ? "'" : '"';
}

/** Finds the separator and the quote from the start of the text. */
export function detectSyntax(text: string, isWhole: boolean, settings: Settings, declared?: string): Syntax {
  const quote = settings.quote ?? detectQuote(text);
  const given = settings.delimiter ?? declared;
  if (given !== undefined) return { delimiter: given, quote };
  const split = (delimiter: string): string[][] => sampleRows(text, isWhole, { delimiter, quote }, settings);
  const present = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  const trials = present.map((delimiter) => tryDelimiter(delimiter, split(delimiter)));
  const fitsNames = ({ width }: Trial): boolean => width !== undefined && width === settings.names?.length;
  const scores = trials.map((trial) => score(trial, trials) + Number(fitsNames(trial)));
  const best = trials[scores.findIndex((value) => value > 0 && value === Math.max(...scores))];
  const commaRows = trials.find(({ delimiter }) => delimiter === ",")?.rows;
  if (commaRows?.length && (best?.delimiter ?? ",") === "," && isOneColumnOfNumbers(commaRows))
    return { delimiter: "\t", quote };
  if (best) return { delimiter: best.delimiter, quote };
  return { delimiter: settings.infer && isSpaceSeparated(split(" ")) ? " " : ",", quote };
}
