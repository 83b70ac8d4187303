import { type Column, LABEL } from "@ogive/kernel/internal/table";
import type { FieldType, GuesserField } from "../types.js";
import { type Census, MIN_DISTINCT_NUMERALS } from "./census.js";
import { parseIsoDate, parseNumeral } from "./spelling.js";

export interface Field extends GuesserField {
  column: Column;
  census: Census;
  /** Whether the user set the type. */
  declared: boolean;
  /** For numbers and dates: whether most cells are text, so that guesses should be too. */
  spelled: boolean;
  /** Whether the numbers go round a circle. */
  isAngle: boolean;
}

/** In fewer rows than this, it is no surprise that every value differs. */
const MIN_IDENTIFIER_ROWS = 20;
/** Names that surely mean an identifier, and names that do only when the numbers run on without many gaps. */
const ID_NAME = /(?:^|[\s_.-])(?:id|ID|Id|uid|uuid|UUID)$|[a-z]I[dD]$|^(?:id|ID)[\s_]/;
const SERIAL_NAME = /(?:id|key|index|idx|no|num|number|serial|row|rownames|#|^)$|^unnamed/i;
const EMAIL_OR_UUID = /^\S+@\S+\.\S+$|^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** An identifier may repeat a little, since rows are sometimes entered twice. */
const MIN_DISTINCT_SHARE = 0.9;
/** Two words, or a run of a script that is written without spaces. */
const PHRASE = /\S\s+\S|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{4}/u;

/** Row numbers are told from measurements by name: `year` or `x` may count 1, 2, 3 just as well. */
function isNumberedIdentifier({ name, values }: Column, rowCount: number, { count, min, max }: Census): boolean {
  const isSerial = count >= MIN_IDENTIFIER_ROWS / 4 && max - min < 1.5 * count && SERIAL_NAME.test(name);
  if (count < 2 || !(isSerial || ID_NAME.test(name))) return false;
  const sorted = values.slice(0, rowCount).sort().subarray(0, count);
  const distinct = sorted.filter((value, i) => value !== sorted[i - 1]).length;
  return distinct > MIN_DISTINCT_SHARE * count && sorted.every(Number.isInteger);
}

function inferType(column: Column, rowCount: number, census: Census): Field["type"] {
  const { count, numbers, dates, lists, numerals, dateTexts, labels } = census;
  if (lists > 0) return "list";
  if (dates + dateTexts === count) return "date";
  if (numbers === count) return isNumberedIdentifier(column, rowCount, census) ? "identifier" : "number";
  const shareOf = (pattern: RegExp): number =>
    column.labels.slice(0, labels).filter((label) => pattern.test(String(label))).length / labels;
  const isUnique = count > 1 && labels > MIN_DISTINCT_SHARE * count;
  if (isUnique && (ID_NAME.test(column.name) || shareOf(EMAIL_OR_UUID) > 0.5)) return "identifier";
  const isVaried = labels >= MIN_DISTINCT_NUMERALS || (isUnique && count > 3);
  if (numbers + numerals === count && (numbers > 0 || isVaried)) return "number";
  if ((labels > count / 4 || labels > 200) && shareOf(PHRASE) >= 0.5) return "text";
  return isUnique && count >= MIN_IDENTIFIER_ROWS ? "identifier" : "category";
}

/** Decides a field's type from its first `rowCount` cells, of which `census` was taken. */
export function describeField(column: Column, rowCount: number, census: Census, declared?: FieldType): Field {
  const { count } = census;
  const type =
    count === 0 ? "empty" : declared === "angle" ? "number" : (declared ?? inferType(column, rowCount, census));
  const spelled = census.numerals + census.dateTexts > census.numbers + census.dates;
  return {
    name: column.name,
    type,
    count,
    column,
    census,
    declared: declared !== undefined,
    spelled,
    isAngle: declared === "angle",
  };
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
