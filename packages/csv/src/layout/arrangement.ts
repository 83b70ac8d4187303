// Divides the first lines into titles, names, units, data and a footer. Every plausible division is costed whole, and
// the cheapest is taken.
import { countOf, isTyped } from "./kinds.js";
import { Line } from "./line.js";
import { dataCost, namesCost, skipCost, standsOut, unitsCost } from "./roles.js";
import { measureShape, type Shape } from "./shape.js";

/** Places in a sample of lines. Titles lie before `start`, which holds names unless it is `data` too. */
export interface Arrangement {
  start: number;
  data: number;
  /** Where another table seems to start, or else the end of the sample. */
  end: number;
  shape: Shape;
  /** Whether the rows have labels in front, over which the header has no cell. */
  lacksCorner: boolean;
  /** What the lines above the data cost, and what all lines do. */
  headCost: number;
  cost: number;
}

const MAX_UNIT_ROWS = 3;
const MAX_DATA_STARTS = 24;
const NO_NAMES_COST = 1.5;

const sumOf = (rows: readonly Line[], cost: (row: Line, i: number) => number): number =>
  rows.reduce((sum, row, i) => sum + cost(row, i), 0);

/** The first rows, and the first two of each run of alike rows that comes after a change. */
function* dataStarts(rows: readonly Line[], isHopeless: (at: number) => boolean): Generator<number> {
  const changes = (at: number): boolean => {
    const [above, row] = [rows[at - 1], rows[at]];
    if (!above || row.followsBlank || above.isComment || above.cells.length !== row.cells.length) return true;
    const turnsTyped = (_: string, i: number): boolean =>
      i < 20 && above.kind(i) === "text" && row.kind(i) !== "text" && (at < 4 || rows[at + 1]?.kind(i) !== "text");
    return above.filled < row.filled || row.cells.some(turnsTyped);
  };
  const lasts = (at: number): boolean =>
    at + 2 >= rows.length || [1, 2].some((step) => rows[at + step].cells.length === rows[at].cells.length);
  yield 1;
  for (let at = 2, count = 0; at <= rows.length && count < MAX_DATA_STARTS && !isHopeless(at); at++) {
    if (
      at === rows.length
        ? rows[at - 2].isComment
        : !rows[at].isComment && (at < 5 || lasts(at)) && (changes(at) || changes(at - 1))
    ) {
      count++;
      yield at;
    }
  }
}

/** R, among others, writes no name over its row labels, so that every row is one cell longer than the header. */
function lacksCorner(
  names: Line,
  body: readonly Line[],
  { kinds }: Shape,
  delimiter: string,
  isQuoted: (row: Line) => boolean,
): boolean {
  const isOneLonger = body.length > 1 && body.every(({ cells }) => cells.length === names.cells.length + 1);
  if (!isOneLonger || kinds.at(-1) === "blank" || new Set(body.map(({ cells }) => cells[0])).size < body.length)
    return false;
  if (isQuoted(names)) return true;
  // A cell too many in every row is also what an unquoted decimal comma gives.
  if (delimiter === "," && body.every(({ cells }) => /^\d+,\d\d?$/.test(cells.slice(-2).join()))) return false;
  const isCount = delimiter !== "," && body.every(({ cells }, i) => Number(cells[0]) === Number(body[0].cells[0]) + i);
  return isCount
    ? Number(body[0].cells[0]) <= 1
    : names.filled > 1 && kinds[0] === "text" && kinds.slice(1).every(isTyped);
}

/**
 * The ways to read the lines, cheapest first. `isQuoted` says whether a line starts with a quote. With `hasTitles`
 * false, the table starts on the first.
 */
export function arrange(
  rows: readonly Line[],
  delimiter: string,
  isQuoted: (row: Line) => boolean,
  hasTitles: boolean,
): Arrangement[] {
  const found: Arrangement[] = [];
  let least = Infinity;
  let titles = -MAX_UNIT_ROWS;
  // No title costs less than this, so at some depth nothing further down can win.
  const isHopeless = (at: number): boolean => !rows[at - 2].isComment && 0.3 * ++titles > least;
  for (const data of dataStarts(rows, isHopeless)) {
    const opensTable = (row: Line, at: number): boolean =>
      at > data &&
      row.followsBlank &&
      row.filled > 1 &&
      !row.hasValue &&
      rows[at - 1].hasValue &&
      row.cells.join() !== rows[data - 1].cells.join();
    const end = rows.some(opensTable) ? rows.findIndex(opensTable) : rows.length;
    const [body, rest] = [rows.slice(data, end), rows.slice(end)];
    const shape = measureShape(body.length > 0 ? body : rows.slice(-1), delimiter === " ");
    const bodyCosts = new Map<number, number>();
    const add = (
      start: number,
      isNamed: boolean,
      width: number,
      ownCost: number,
      isEvident = false,
      hasCorner = false,
    ): void => {
      const kept = (part: Line[]): number => sumOf(part, (row) => dataCost(row, shape, width));
      if (!bodyCosts.has(width)) {
        const mayGoOn = kept(rest.slice(0, 1)) < 3;
        bodyCosts.set(
          width,
          kept(body) +
            Math.min(
              mayGoOn ? kept(rest) : Infinity,
              sumOf(rest, (row) => skipCost(row, shape)),
            ),
        );
      }
      const headCost = ownCost + titlesCost(rows.slice(0, start + 1), body, shape, isEvident);
      const cost = headCost + bodyCosts.get(width)!;
      least = Math.min(least, cost);
      found.push({ start, data: isNamed ? data : start, end, shape, lacksCorner: hasCorner, headCost, cost });
    };

    let units = 0;
    for (let start = data - 1; start >= Math.max(0, data - 1 - MAX_UNIT_ROWS) && units < Infinity; start--) {
      const row = rows[start];
      if (hasTitles || start === 0) {
        const width = Math.max(row.cells.length, shape.length);
        const hasCorner = !row.isComment && lacksCorner(row, body, shape, delimiter, isQuoted);
        const names = hasCorner ? new Line(["", ...row.cells], row.line, false, delimiter) : row;
        // Names seldom stand apart from their table, and only the last line of a comment holds any.
        const distance = (rows[start + 1]?.followsBlank ? 1 : 0) + (row.isComment && rows[data]?.isComment ? 2 : 0);
        const cost = units + distance + namesCost(names, body, shape);
        const isEven = !shape.isSpaced || names.cells.length === shape.length;
        add(start, true, width, cost, isEven && standsOut(names, body, shape), hasCorner);
        // A table with no names is judged by the same shape: that of the rows under its first.
        const isOdd = row.isComment || (row.cells.length < shape.length && !row.hasValue);
        const asData = isOdd ? 2 : dataCost(row, shape, shape.length);
        if (start === data - 1) add(start, false, width, NO_NAMES_COST + asData);
      }
      units += unitsCost(row, body, shape);
    }
  }
  // Of equals, the one that skips least.
  return found.sort((a, b) => a.cost - b.cost + 1e-6 * (a.start - b.start + a.data - b.data));
}

/** The cost of skipping all but the last of some lines. `isEvident` says that the last is plainly a row of names. */
function titlesCost(rows: readonly Line[], body: readonly Line[], shape: Shape, isEvident: boolean): number {
  const titles = rows.slice(0, -1);
  const last = titles.findLast((row) => !row.isComment);
  // Some lines of any long prose are alike by chance.
  const count = countOf(titles, (row) => !row.isComment);
  if ((last && body.length === 0) || (count > body.length + 2 && shape.typedShare === 0)) return Infinity;
  const isSetApart = rows.some((row) => row.followsBlank && row.line > (last?.line ?? 0));
  const opening = !last || isSetApart ? 0 : isEvident ? 0.5 : last.filled === 1 ? 1 : 2.5;
  const isWide = (row: Line): boolean => !row.isComment && row.filled > 1 && row.cells.length === shape.length;
  const firstSetting = titles.findIndex((row) => isWide(row) && row.hasValue && row.kind(0) === "text");
  return (
    sumOf(titles, (row, i) => {
      const cost = skipCost(row, shape);
      // With no plain names to show where the table starts, such a line is never cheaper to skip than to keep.
      if (!isEvident) return isWide(row) && row.hasValue ? Math.max(cost, 0.1 + dataCost(row, shape, Infinity)) : cost;
      // In a list of settings, one whose value is a word is no sign of a header.
      return firstSetting >= 0 && i > firstSetting && !row.hasValue ? Math.min(cost, 0.9) : cost;
    }) + opening
  );
}
