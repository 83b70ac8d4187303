import { type Column, LABEL, NUMBER } from "../table/index.js";
import { parseIsoDate, parseNumeral } from "./spelling.js";

/** How many cells of each sort a column has. It can be taken a few rows at a time. */
export interface Census {
  count: number;
  numbers: number;
  dates: number;
  lists: number;
  /** Text that spells a number, and text that spells a date. */
  numerals: number;
  dateTexts: number;
  /** Digits that a number would not keep as they are written. */
  codes: number;
  /** All other text, and booleans. */
  words: number;
  /** How many of the numbers and numerals are not whole. */
  fractions: number;
  /** How many distinct labels there are, and the range of the numbers and dates, spelled or not. */
  labels: number;
  min: number;
  max: number;
}

/** The sorts of cell. The first two are in the order of a column's tags. */
const SORTS = ["numbers", "dates", "lists", "numerals", "dateTexts", "codes", "words"] as const;
type Sort = (typeof SORTS)[number];

/** A leading zero, more digits than a double holds, or a telephone number with its country. */
const CODE = /^\s*(?:0\d+|\d{16,}|\+\d{10,15})\s*$/;

export const emptyCensus = (): Census => ({
  ...{ count: 0, numbers: 0, dates: 0, lists: 0, numerals: 0, dateTexts: 0, codes: 0, words: 0 },
  ...{ fractions: 0, labels: 0, min: Infinity, max: -Infinity },
});

function sortOf(label: unknown): [Sort, number] {
  if (typeof label === "object") return ["lists", NaN];
  // Only text that starts with a digit, a sign, a point or a space is worth parsing.
  if (typeof label !== "string" || label.charCodeAt(0) > 57) return ["words", NaN];
  const number = parseNumeral(label);
  if (number === number) return CODE.test(label) ? ["codes", NaN] : ["numerals", number];
  const time = parseIsoDate(label);
  return [time === time ? "dateTexts" : "words", time];
}

/** A census that also counts the rows from `start` to `end`. */
export function extendCensus(before: Census, { values, tags, labels }: Column, start: number, end: number): Census {
  let { fractions, labels: labelCount, min, max } = before;
  const tallies = new Int32Array(SORTS.length);
  // Each label is parsed once.
  const sorts: number[] = [];
  const spelled: number[] = [];
  for (let row = start; row < end; row++) {
    let value = values[row];
    if (value !== value) continue;
    let sort = tags ? tags[row] : NUMBER;
    if (sort === LABEL) {
      const code = value | 0;
      // Labels are numbered as they first appear.
      if (code >= labelCount) labelCount = code + 1;
      if (sorts[code] === undefined) {
        const found = sortOf(labels[code]);
        sorts[code] = SORTS.indexOf(found[0]);
        spelled[code] = found[1];
      }
      sort = sorts[code];
      value = spelled[code];
    }
    tallies[sort]++;
    if (value > Math.floor(value)) fractions++;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  const census = { ...before, fractions, labels: labelCount, min, max };
  SORTS.forEach((sort, at) => {
    census[sort] += tallies[at];
    census.count += tallies[at];
  });
  return census;
}

export const takeCensus = (column: Column, rowCount: number): Census =>
  extendCensus(emptyCensus(), column, 0, rowCount);

/** How many values a column has, how many distinct ones, and how many of those occur just once. */
export function countValues(
  { values, tags }: Column,
  rowCount: number,
): Record<"count" | "distinct" | "singles", number> {
  const tallies = new Map<number, number>();
  const labelTallies: number[] = [];
  for (let row = 0; row < rowCount; row++) {
    const value = values[row];
    if (tags?.[row] === LABEL) labelTallies[value] = (labelTallies[value] ?? 0) + 1;
    else if (value === value) tallies.set(value, (tallies.get(value) ?? 0) + 1);
  }
  const all = [...tallies.values(), ...labelTallies.filter(Boolean)];
  const count = all.reduce((sum, tally) => sum + tally, 0);
  return { count, distinct: all.length, singles: all.filter((tally) => tally === 1).length };
}
