// What it costs to give a line each role in a layout. A line that suits its role costs nothing, and one that plainly
// does not costs 3 or 4. The figures only rank readings of one file. They are set so that a line which could be data
// costs more to skip than to keep, and the layout tests hold each comparison that they must win.
import { isBlank, trimCell } from "../values/gaps.js";
import { countOf } from "./kinds.js";
import type { Line } from "./line.js";
import { hasNumbersAsNames } from "./numeric-names.js";
import type { Shape } from "./shape.js";

const COMMENT_COST = 0.05;
/** What people write where a measurement should be: a bound, a flagged value, a range, or why there is none. */
const STAND_IN = /^\s*(?:[<>≤≥~]|-?\d|(?:unknown|missing|pending|absent|refused|trace|tb[acd]|nd|bdl|not \w+)\s*$)/i;
/** Anything in brackets, or a dash for no unit. */
const MARKED_UNIT = /^(?:[[(].*[\])]|[-:=+ ]+)$/;
const COMMON_UNIT =
  /^(?:[nµumcdhkMG]?(?:[smgVAWKNJlL]|Hz|Pa|eV|mol|bar)|\S{0,5}[%°/]\S{0,5}|deg ?\w?|pp[mb]|sec|min|dB|rad|\p{Sc})$/u;
/** A ruled line, or the widths and types under the names of an RDB file. */
const RULE = /^(?::?[-=+_]{3,}:?|\d+[sdn])$/;

const isRule = ({ cells, filled }: Line): boolean =>
  filled > 1 ? cells.every((cell) => isBlank(cell) || RULE.test(cell.trim())) : /^[-=_]{4,}$/.test(cells[0].trim());

/** As a row of data, in a table that is `width` cells wide. */
export function dataCost(row: Line, { kinds, used, length }: Shape, width: number): number {
  if (row.isComment) return COMMENT_COST;
  if (row.reach > width || isRule(row)) return 2.5;
  const { strays } = row.compare(kinds);
  const misfits = strays.length - countOf(strays, (index) => STAND_IN.test(row.cells[index])) / 2;
  return (
    Math.min(2 * length, (4 * misfits) / row.filled) + (row.filled < 0.6 * used || row.cells.length < length ? 0.3 : 0)
  );
}

/** As a title, a setting or a footnote: the more it is like a row of the table, the higher. */
export function skipCost(row: Line, { kinds, used, length, isSpaced }: Shape): number {
  if (row.isComment) return COMMENT_COST;
  if (row.label.endsWith(":")) return 0.3;
  // Between spaces, any sentence is longer than the rows.
  if (row.reach > length) return isSpaced && row.kind(0) === "text" ? 0.3 : 1.4;
  const lacksOnlyCorner = row.filled > 1 && row.filled === used - 1 && row.kind(0) === "blank" && kinds[0] !== "blank";
  if (row.filled < used && !lacksOnlyCorner) return 0.3;
  const { agree, strays } = row.compare(kinds);
  return agree === 0 ? 3 : strays.length >= agree ? 1 : 4;
}

/** Whether the typed columns show the row to be names. */
export function standsOut(row: Line, below: readonly Line[], { kinds }: Shape): boolean {
  const { agree, strays } = row.compare(kinds);
  return agree === 0 ? strays.length > 0 : hasNumbersAsNames(row, below, kinds);
}

/** As the names of the rows below. Between spaces no cell can be left out, so there must be one for each column. */
export function namesCost(row: Line, below: readonly Line[], shape: Shape): number {
  const { kinds, length, used, isSpaced } = shape;
  if (below.length === 0) return row.cells.some((_, index) => row.kind(index) === "text") ? 0 : 2;
  if (isSpaced && row.cells.length !== length) return 5;
  const isShort = row.cells.length <= kinds.findLastIndex((kind) => kind !== "blank");
  if (isShort) return row.filled > 1 ? 2.6 : 3.6;
  const names = row.cells.map(trimCell).filter((_, index) => kinds[index] !== "blank");
  const blanks = countOf(names.slice(1), isBlank);
  const repeats = names.length - blanks - new Set(names.filter((name, i) => i === 0 || name !== "")).size;
  const flaws = (2 * blanks + repeats) / Math.max(1, used) + (row.reach > length ? 1.5 : 0);
  if (standsOut(row, below, shape)) return flaws;
  const { agree, strays } = row.compare(kinds);
  // Against the 1.5 of having no names, a row with values needs some words where the values should be.
  if (agree > 0) return flaws / 4 + (strays.length > 0 && row.kind(0) === "text" ? 1.3 : 2.7);
  // Among categories, a name does not come again further down its column, and a value does.
  const others = below.filter(({ cells }) => cells.some((cell, index) => cell !== row.cells[index]));
  const recurring = countOf(row.cells, (cell, i) => !isBlank(cell) && others.some(({ cells }) => cells[i] === cell));
  return flaws + (below.length >= 5 && recurring >= Math.max(2, 0.6 * row.cells.length) ? 2 : 0);
}

/** As units, more names or a rule, right under the names. */
export function unitsCost(row: Line, below: readonly Line[], { kinds, length }: Shape): number {
  const cells = row.cells.map(trimCell);
  const { agree, strays } = row.compare(kinds);
  if (agree > 0 || below.length === 0 || row.followsBlank) return Infinity;
  if (isRule(row)) return 0;
  const recurs = strays.some((index) => below.some((other) => other.cells[index] === row.cells[index]));
  if (strays.length === 0 || recurs || row.reach > length) return Infinity;
  const hasLabel = cells.some((cell, index) => kinds[index] === "text" && cell !== "" && !MARKED_UNIT.test(cell));
  const areAll = (unit: RegExp): boolean => strays.every((index) => unit.test(cells[index]));
  if (areAll(MARKED_UNIT)) return 0.5;
  if (areAll(COMMON_UNIT)) return hasLabel ? 2.2 : 0.5;
  const isVaried = new Set(strays.map((index) => cells[index])).size > 1;
  return 1 + (hasLabel ? 1.2 : 0) + (isVaried ? 0 : strays.length > 1 || length > 2 ? 1.9 : 4);
}
