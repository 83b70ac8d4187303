import { show, typeError } from "@ogive/kernel/internal/base";
import { type Column, DATE, LABEL, mixedField } from "@ogive/kernel/internal/table";
import { isQuantity, parseIsoDate } from "./spelling.js";

/** How many cells of each sort a column has. It is taken a few rows at a time. */
export interface Census {
  count: number;
  numbers: number;
  dates: number;
  lists: number;
  /** Text that spells a number, and text that spells a date. */
  numerals: number;
  dateTexts: number;
  /** All other text, and booleans, with the first row that has one. */
  words: number;
  firstWord: number;
  /** How many distinct labels there are, and the range of the numbers and dates. */
  labels: number;
  min: number;
  max: number;
}

export const emptyCensus = (): Census => ({
  count: 0,
  numbers: 0,
  dates: 0,
  lists: 0,
  numerals: 0,
  dateTexts: 0,
  words: 0,
  firstWord: -1,
  labels: 0,
  min: Infinity,
  max: -Infinity,
});

/** A census that also counts the rows from `start` to `end`. */
export function extendCensus(before: Census, { values, tags, labels }: Column, start: number, end: number): Census {
  const census = { ...before };
  for (let row = start; row < end; row++) {
    if (values[row] !== values[row]) continue;
    census.count++;
    if (tags?.[row] !== LABEL) {
      if (tags?.[row] === DATE) census.dates++;
      else census.numbers++;
      if (values[row] < census.min) census.min = values[row];
      if (values[row] > census.max) census.max = values[row];
      continue;
    }
    const label = labels[values[row]];
    // Labels are numbered as they first appear.
    census.labels = Math.max(census.labels, values[row] + 1);
    // Only text that starts with a digit, a sign, a point or a space is worth parsing.
    const mayParse = typeof label === "string" && label.charCodeAt(0) <= 57;
    if (typeof label === "object") census.lists++;
    else if (mayParse && isQuantity(label)) census.numerals++;
    else if (mayParse && !Number.isNaN(parseIsoDate(label))) census.dateTexts++;
    else if (census.words++ === 0) census.firstWord = row;
  }
  return census;
}

/** Fewer distinct numerals than this are labels, such as "1", "2" and "3+". */
export const MIN_DISTINCT_NUMERALS = 13;

/** Refuses a column of numbers or dates with a few words in it, which would otherwise pass for categories. */
export function checkStrayWords(caller: string, column: Column, census: Census, firstRow: number): void {
  const { numbers, dates, numerals, dateTexts, words, firstWord, labels, count } = census;
  if (numbers > 0 && dates > 0)
    throw mixedField(caller, column, column.values.length, "Make them all one or the other.");
  if (words === 0) return;
  const areFew = words <= count / 10;
  const isStray =
    numbers + dates > 0
      ? numbers + dates + numerals + dateTexts > words && (areFew || labels <= 4)
      : areFew && labels >= MIN_DISTINCT_NUMERALS && numerals + dateTexts + words === count;
  if (!isStray) return;
  const type = dates + dateTexts > numbers + numerals ? "date" : "number";
  const place = firstWord < firstRow ? `stored row ${firstWord}` : `row ${firstWord - firstRow}`;
  const fault = `field ${show(column.name)} holds ${type}s, but ${place} has ${show(column.get(firstWord))}`;
  const remedy = `Correct it, or set the field in types: "${type}" passes over such cells, and "category" keeps them.`;
  throw typeError("MIXED_TYPES", `${caller}: ${fault}. ${remedy}`);
}

/** With more labels than this, a new one is nothing out of the ordinary. */
const MAX_NOTABLE_LABELS = 30;

/** Whether a column has gained something that a model learned `before` would be blind to. It can happen only so often. */
export function hasNovelty(before: Census, now: Census): boolean {
  const isNewLabel = now.labels > before.labels && before.labels < MAX_NOTABLE_LABELS;
  return isNewLabel || now.max - now.min > 2 * (before.max - before.min);
}
