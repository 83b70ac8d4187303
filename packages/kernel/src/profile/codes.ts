// Digits that name things rather than measure them.
import type { Column } from "../table/index.js";
import { type Census, countValues } from "./census.js";

/** A name in lower case with a space between its words, however it was joined: "customerID" gives "customer id". */
const wordsOf = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])|[\s_.-]+/g, "$1 $2")
    .trim()
    .toLowerCase();

/** Without a separator "id" needs a noun before it, since "paid" and "humid" end so too. So does "number". */
const ID_NAME =
  /\b(?:u|uu|gu)?id$|^id |(?:user|customer|client|account|order|invoice|product|item|store|school|child|student|patient|subject|person|employee|movie) ?(?:id|no|nr|number|key|#)$/;
const POSTCODE_NAME = /\b(?:zip|postal|plz)$|(?:zip|post|postal) ?code$/;
const CODE_NAME = /(?<!of )\b(?:code|sku|fips|isbn|ean|upc|barcode)$/;
const PHONE_NAME = /(?:phone|\b(?:tel|mobile|fax))(?: ?(?:no|number|\d))?$/;
/** Names that mean an identifier only when the numbers run on without many gaps. */
const SERIAL_NAME = /(?:id|key|index|idx|no|num|number|serial|row|rownames|#|^)$|^unnamed/i;

const PHONE = /^(?:\+\d[\d ()./-]{8,}|\(?\d{3}\)?[ .-]?\d{3}[.-]\d{4}|0\d{1,4}[ /-][\d -]{6,})$/;
/** Such as "M7A" or "1011 AB". */
const LETTERED_CODE = /^(?=.*\d)(?=.*[A-Z])[A-Z\d -]+$|^\d{5}-\d{4}$/;

/** An identifier may repeat a little, since rows are sometimes entered twice. */
export const MIN_DISTINCT_SHARE = 0.9;
const MIN_SERIAL_ROWS = 5;
/** Fewer distinct numerals than this are labels, such as "1", "2" and "3+". */
export const MIN_DISTINCT_NUMERALS = 13;
/** A share of labels from this many is good to about 0.03. */
const SAMPLED_LABELS = 256;

/** Some of a column's distinct labels, evenly spread, as text. */
export function sampleLabels({ labels }: Column, census: Census): string[] {
  const length = Math.min(census.labels, SAMPLED_LABELS);
  return Array.from({ length }, (_, i) => String(labels[Math.floor((i * census.labels) / length)]));
}

export const shareMatching = (labels: readonly string[], pattern: RegExp): number =>
  labels.filter((label) => pattern.test(label)).length / labels.length;

/** Whether leading zeros only pad numbers: beside fractions or signs, or in a few of many that vary in width or are small. */
export function isPadded({ count, codes, fractions, min, max }: Census): boolean {
  return fractions > 0 || min < 0 || (codes <= count / 10 && (max < 100 || `${min}`.length < `${max}`.length));
}

/** What sort of code a column holds, going by its name and its cells, if it holds any. */
export function codeKind(column: Column, census: Census): "key" | "postcode" | "phone" | "code" | undefined {
  const { count, numbers, numerals, codes, words, fractions, min, max } = census;
  const name = wordsOf(column.name);
  if (fractions + census.dates + census.dateTexts + census.lists > 0) return undefined;
  if (ID_NAME.test(name)) return "key";
  if (POSTCODE_NAME.test(name)) return "postcode";
  if (CODE_NAME.test(name)) return "code";
  // A count of telephones is small.
  if (PHONE_NAME.test(name) && numbers + numerals > 0 && min >= 1e6) return "phone";
  const labels = sampleLabels(column, census);
  if (shareMatching(labels, PHONE) > 0.5) return "phone";
  if (isPadded(census)) return undefined;
  if (codes > 0 && numbers + numerals + codes > words) return "code";
  // Numerals of one width, of which a few have letters.
  const isLettered = numerals > 0 && numerals + words === count && min >= 1000 && `${min}`.length === `${max}`.length;
  const isCode = (label: unknown): boolean => Number(label) >= min || LETTERED_CODE.test(String(label));
  return isLettered && words > 0 && column.labels.slice(0, census.labels).every(isCode) ? "code" : undefined;
}

/**
 * Whether a column of whole numbers gives each row a number of its own. Row numbers are told from measurements by name:
 * `year` or `x` may count 1, 2, 3 just as well.
 */
export function numbersRows(column: Column, rowCount: number, census: Census): boolean {
  const { count, numbers, numerals, fractions, min, max } = census;
  if (count < 2 || numbers + numerals < count || fractions > 0) return false;
  const isSerial = count >= MIN_SERIAL_ROWS && max - min < 1.5 * count && SERIAL_NAME.test(column.name);
  if (!isSerial && !ID_NAME.test(wordsOf(column.name))) return false;
  return countValues(column, rowCount).distinct > MIN_DISTINCT_SHARE * count;
}
