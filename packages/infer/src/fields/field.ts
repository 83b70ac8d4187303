import { type Column, LABEL } from "@ogive/kernel/internal/table";
import type { FieldType, GuesserField } from "../types.js";
import { type Census, MIN_DISTINCT_NUMERALS } from "./census.js";
import { parseIsoDate, parseNumeral } from "./spelling.js";

export interface Field extends GuesserField {
  column: Column;
  /** Whether the user set the type. */
  declared: boolean;
  /** For numbers and dates: whether most cells are text, so that guesses should be too. */
  spelled: boolean;
}

/** In fewer rows than this, it is no surprise that every value differs. */
const MIN_IDENTIFIER_ROWS = 20;
const IDENTIFIER_NAME = /(?:^|[\s_.-])(?:id|uid|key|index|idx|no|row|rowid|rownames|#)$|^id[\s_]|^$|^unnamed/i;
const CAMEL_IDENTIFIER_NAME = /[a-z]I[dD]$/;
/** Two words, or a run of a script that is written without spaces. */
const PHRASE = /\S\s+\S|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{4}/u;

/** Row numbers are told from measurements by name: `year` or `x` may count 1, 2, 3 just as well. */
function isNumberedIdentifier({ name, values }: Column, rowCount: number, count: number): boolean {
  if (count < MIN_IDENTIFIER_ROWS / 4 || !(IDENTIFIER_NAME.test(name) || CAMEL_IDENTIFIER_NAME.test(name)))
    return false;
  const sorted = values.slice(0, rowCount).sort().subarray(0, count);
  return sorted.every((value, i) => Number.isInteger(value) && value !== sorted[i - 1]);
}

function inferType(column: Column, rowCount: number, census: Census): Field["type"] {
  const { count, numbers, dates, lists, numerals, dateTexts } = census;
  if (lists > 0) return "list";
  if (dates + dateTexts === count) return "date";
  if (numbers === count) return isNumberedIdentifier(column, rowCount, count) ? "identifier" : "number";
  // Labels are numbered as they first appear, so the largest number tells how many the first rows hold.
  let distinct = 0;
  let phrases = 0;
  for (let row = 0; row < rowCount; row++) {
    if (column.tags?.[row] !== LABEL || column.values[row] < distinct) continue;
    if (PHRASE.test(String(column.labels[distinct++]))) phrases++;
  }
  const isUnique = count >= MIN_IDENTIFIER_ROWS && distinct > 0.98 * count;
  if (numbers + numerals === count && (numbers > 0 || distinct >= MIN_DISTINCT_NUMERALS)) {
    return isUnique && IDENTIFIER_NAME.test(column.name) ? "identifier" : "number";
  }
  if (phrases >= distinct / 2 && (distinct > count / 4 || distinct > 200)) return "text";
  return isUnique ? "identifier" : "category";
}

/** Decides a field's type from its first `rowCount` cells, of which `census` was taken. */
export function describeField(column: Column, rowCount: number, census: Census, declared?: FieldType): Field {
  const { count } = census;
  const type = count === 0 ? "empty" : (declared ?? inferType(column, rowCount, census));
  const spelled = census.numerals + census.dateTexts > census.numbers + census.dates;
  return { name: column.name, type, count, column, declared: declared !== undefined, spelled };
}

export const isQuantitative = ({ type }: GuesserField): boolean => type === "number" || type === "date";

/** A cell of a number or date field as a number. It is NaN for a gap, and for a cell that is neither. */
export function numberAt(field: Field, column: Column, row: number): number {
  const value = column.values[row];
  if (column.tags?.[row] !== LABEL) return value;
  const label = column.labels[value];
  if (typeof label !== "string") return typeof label === "boolean" && field.declared ? Number(label) : NaN;
  return field.type === "date" ? parseIsoDate(label) : parseNumeral(label);
}
