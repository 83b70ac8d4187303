// Finds, among the first rows, which are titles, which hold names and where the data starts.
import { isBlank, trimCell } from "../values/gaps.js";
import { commonest, compareKinds, countFilled, isTyped, type Kind, kindOf } from "./kinds.js";

/** A row that is not blank. */
export interface SampleRow {
  cells: string[];
  line: number;
  filled: number;
  followsBlank: boolean;
}

/** What the bulk of the sample looks like. */
export interface Shape {
  /** The usual number of cells in a row, and how many columns are in use. */
  length: number;
  used: number;
  /** The usual kind of each column. */
  kinds: Kind[];
}

const MAX_TITLE_ROWS = 100;
const MAX_HEADER_ROWS = 4;

export function measureShape(rows: readonly SampleRow[]): Shape {
  const wide = rows.filter((row) => row.filled > 1);
  const length = commonest((wide.length > 0 ? wide : rows).map((row) => row.cells.length).reverse()) ?? 1;
  const table = rows.filter((row) => row.cells.length >= length && (row.filled > 1 || wide.length < rows.length / 2));
  const body = table.length > 1 ? table.slice(1) : rows.slice(1);
  // Evenly spaced rows, few enough that a very wide table stays quick.
  const step = Math.ceil(body.length / Math.max(4, Math.min(60, 20_000 / length)));
  const picked = body.filter((_, i) => (body.length - 1 - i) % step === 0);
  const kinds = Array.from({ length }, (_, index): Kind => {
    const present = picked.map((row) => kindOf(row.cells[index])).filter((kind) => kind !== "blank" && kind !== "gap");
    const typed = present.filter(isTyped);
    if (typed.length > 0 && 2 * typed.length >= present.length) return commonest(typed)!;
    return body.some((row) => !isBlank(row.cells[index])) ? "text" : "blank";
  });
  return { length, kinds, used: kinds.filter((kind) => kind !== "blank").length };
}

const isYear = (cell: string | undefined): boolean => /^\s*(?:1[89]|20)\d\d\s*$/.test(cell ?? "");

/** Whether the numbers in a row are names: years in order, a count or a scale, over columns that hold something else. */
function hasNumbersAsNames(row: SampleRow, below: readonly SampleRow[], { kinds }: Shape): boolean {
  const places = kinds.flatMap((kind, index) =>
    kind === "number" && kindOf(row.cells[index]) === "number" ? [index] : [],
  );
  const values = places.map((index) => Number(row.cells[index]));
  const steps = values.slice(1).map((value, i) => value - values[i]);
  const next = below.slice(0, 10);
  if (places.length === 0 || next.length === 0) return false;
  if (places.every((index) => isYear(row.cells[index]))) {
    if (places.length === 1)
      return kinds.includes("text") && !next.some(({ cells }) => /^\s*[12]\d{3}\b/.test(cells[places[0]]));
    const isOrdered = steps.every((step) => step > 0) || steps.every((step) => step < 0);
    return isOrdered && !next.some(({ cells }) => places.every((index) => isYear(cells[index])));
  }
  const hasFractions = next.some(({ cells }) => places.some((index) => /[.,]/.test(cells[index])));
  // Even steps that lie beyond every value below, as wavelengths do over absorbances.
  const isScale =
    values.every(Number.isInteger) &&
    steps.every((step) => step !== 0 && step === steps[0]) &&
    next.every(({ cells }) => places.every((index, i) => !(Math.abs(parseFloat(cells[index])) >= values[i] / 2)));
  if (isScale && hasFractions && places.length > 2) return true;
  const hasBlankCorner = kinds[0] === "text" && isBlank(row.cells[0]);
  const isCount =
    (values[0] === 0 || values[0] === 1) && steps.every((step) => step === 1) && !/[.,]/.test(row.cells[places[0]]);
  return isCount && ((hasBlankCorner && places.length > 1) || (hasFractions && places.length > 2));
}

/** Whether the typed columns show the row to be names ("yes") or data ("no"), if they show either. */
function holdsNames(rows: readonly SampleRow[], at: number, shape: Shape): "yes" | "no" | "unknown" {
  const { agree, differ } = compareKinds(rows[at].cells, shape.kinds);
  if (agree === 0) return differ > 0 ? "yes" : "unknown";
  return hasNumbersAsNames(rows[at], rows.slice(at + 1, at + 11), shape) ? "yes" : "no";
}

/** A comment, a code fence, or a label such as "Region:". A lone "#" is the name of a column of row numbers. */
function isRemark({ cells, filled }: SampleRow): boolean {
  const first = cells[0].slice(0, 200).trim();
  return /^(?:#|\/\/|```)|:$/.test(first) && (first !== "#" || filled === 1);
}

/** Whether the row at `at`, if it is the table's first, leaves only titles above it. */
function hasOnlyTitlesAbove(rows: readonly SampleRow[], at: number, shape: Shape): boolean {
  const row = rows[at];
  const verdict = holdsNames(rows, at, shape);
  let isSetApart = false;
  for (let i = at - 1; i >= 0; i--) {
    const above = rows[i];
    const isShort = above.cells.length < row.cells.length;
    isSetApart ||= rows[i + 1].followsBlank;
    // A row longer than most, under one as long as most, has a cell too many.
    if (isShort && above.cells.length === shape.length && above.filled > 1 && !isSetApart && !isRemark(above))
      return false;
    if (verdict === "no") {
      // Above data, a row may well be a header with too few names or a row with gaps.
      if (above.filled >= row.filled || !(isRemark(above) || (above.filled === 1 && isShort && shape.length > 2)))
        return false;
    } else if (verdict === "unknown") {
      const isLone = above.filled === 1 && (isShort || isSetApart || row.filled > 2);
      if (!isLone && !(above.filled < row.filled && (isRemark(above) || (isSetApart && isShort)))) return false;
    } else {
      // One name fewer is usually a header with a blank corner, and then this row is its units or a faulty first row.
      const lacksOnlyCorner =
        above.filled > 1 && above.filled === row.filled - 1 && !isShort && isBlank(above.cells[0]);
      const isThinner = above.filled < row.filled && !lacksOnlyCorner;
      const isCaption = isSetApart && row.filled > shape.used / 2 && compareKinds(row.cells, shape.kinds).differ > 1;
      if (!isThinner && !isCaption && !isRemark(above)) return false;
    }
  }
  return true;
}

/** The index of the row that the table starts with, leaving aside group names stacked above it. */
export function findStart(rows: readonly SampleRow[], shape: Shape): number {
  let start = 0;
  for (let at = 1; at < Math.min(rows.length, MAX_TITLE_ROWS); at++) {
    const row = rows[at];
    const isWide = (candidate: SampleRow): boolean => candidate.filled > shape.used / 2;
    // A lone first cell over a table of two columns may be a header whose second name is blank, but not the reverse.
    const couldStart =
      row.filled > 1 || (shape.length === 2 && isBlank(row.cells[0]) && holdsNames(rows, at, shape) === "yes");
    if (!couldStart) continue;
    const verdict = holdsNames(rows, at, shape);
    const hasStarted = isWide(rows[start]) && rows[start].cells.length >= shape.length && !isRemark(rows[start]);
    if (verdict !== "yes" && hasStarted && (start > 0 || rows[0].filled > 1)) {
      if (verdict === "no" && isWide(row) && !isRemark(row) && row.filled > 2) break;
      continue;
    }
    if ((verdict !== "no" || isWide(row)) && hasOnlyTitlesAbove(rows, at, shape)) start = at;
  }
  return start;
}

/** Whether the table's first row holds names. Where nothing tells, it does. */
export function startsWithNames(rows: readonly SampleRow[], start: number, shape: Shape): boolean {
  const { cells } = rows[start];
  const below = rows.slice(start + 1);
  if (below.length === 0) return cells.some((cell) => kindOf(cell) === "text");
  const verdict = holdsNames(rows, start, shape);
  if (verdict === "no") {
    const { agree, differ } = compareKinds(cells, shape.kinds);
    return differ > 0 && (2 * differ >= agree || kindOf(cells[0]) === "text");
  }
  if (verdict === "yes" || below.length < 5 || cells.length < 2) return true;
  // Among categories, a name does not come again further down its column, and a value does.
  const others = below.filter((row) => row.cells.some((cell, index) => cell !== cells[index]));
  const recurring = cells.filter((cell, index) => !isBlank(cell) && others.some((row) => row.cells[index] === cell));
  return recurring.length < Math.max(2, 0.6 * cells.length);
}

/** What people write where a measurement should be: a bound, or a word for why there is none. */
const STAND_IN =
  /^(?:[<>≤≥~]=? ?(?:-?[.,]?\d|LO[DQ]$)|(?:unknown|missing|pending|absent|refused|trace|tb[acd]|nd|bdl|not \w+)$)/i;

/** Beside a row's own label, a flagged value or a range, such as "4.8 b" or "1-2", stands in for a number too. */
function hasStandIn(row: SampleRow, { kinds }: Shape): boolean {
  const cells = kinds.map((_, index) => trimCell(row.cells[index] ?? ""));
  const hasLabel = cells.some((cell, index) => kinds[index] === "text" && /^[\p{L}\d]/u.test(cell));
  const typed = cells.filter((cell, index) => isTyped(kinds[index]) && cell !== "");
  const areMeasured = typed.length > 0 && typed.every((cell) => /^-?\d/.test(cell));
  return typed.some((cell) => STAND_IN.test(cell)) || (hasLabel && areMeasured);
}

/** Whether a row right under the names holds units, more names or a rule, rather than data. */
function continuesHeader(row: SampleRow, below: readonly SampleRow[], { kinds }: Shape): boolean {
  const filled = row.cells.map(trimCell).filter((cell) => cell !== "");
  const isUnit = (cell: string): boolean => /^(?:[[(].*[\])]|[-:=+ ]+)$/.test(cell);
  const { agree, differ } = compareKinds(row.cells, kinds);
  if (agree > 0 || below.length === 0) return false;
  const hasTypes = kinds.some(isTyped);
  if (filled.every((cell) => /^:?[-=+]{3,}:?$/.test(cell))) return true;
  if (hasTypes && filled.length > 1 && filled.every(isUnit)) return true;
  const words = kinds.flatMap((kind, index) => (isTyped(kind) && kindOf(row.cells[index]) === "text" ? [index] : []));
  if (differ === 0 || words.some((index) => below.some(({ cells }) => cells[index] === row.cells[index]))) return false;
  const labels = row.cells.filter((_, index) => kinds[index] === "text");
  const hasNoLabel = labels.every((cell) => isBlank(cell) || isUnit(cell));
  const isVaried = new Set(words.map((index) => row.cells[index])).size > 1;
  return (
    isVaried ||
    (hasNoLabel && (differ > 1 || (labels.length > 0 && kinds.length > 2))) ||
    words.every((index) => isUnit(row.cells[index]))
  );
}

/** The rows around `start` that hold names, from `first` up to `end`, and where the data starts, after any units. */
export function findHeaderRows(
  rows: readonly SampleRow[],
  start: number,
  shape: Shape,
): { first: number; end: number; data: number } {
  const names = rows[start].cells.map(trimCell).filter((_, index) => (shape.kinds[index] ?? "blank") !== "blank");
  const isComplete = !names.slice(1).includes("") && new Set(names).size === names.length;
  let data = start + 1;
  while (
    data < Math.min(rows.length, start + MAX_HEADER_ROWS) &&
    // Under a merged name, "<18" is a name too.
    !(isComplete && hasStandIn(rows[data], shape)) &&
    continuesHeader(rows[data], rows.slice(data + 1), shape)
  )
    data++;
  if (isComplete) return { first: start, end: start + 1, data };
  let first = start;
  const isGroupRow = (row: SampleRow): boolean => row.filled > 1 && row.cells.length >= shape.length && !isRemark(row);
  while (first > Math.max(0, start - MAX_HEADER_ROWS) && !rows[first].followsBlank && isGroupRow(rows[first - 1]))
    first--;
  return { first, end: data, data };
}

/** Reduces rows to those that are not blank. */
export function sampleRows(rows: readonly string[][], lines: readonly number[], most: number): SampleRow[] {
  const sample: SampleRow[] = [];
  let followsBlank = false;
  for (let i = 0; i < rows.length && sample.length < most; i++) {
    const filled = countFilled(rows[i]);
    if (filled > 0) sample.push({ cells: rows[i], line: lines[i], filled, followsBlank });
    followsBlank = filled === 0;
  }
  return sample;
}
