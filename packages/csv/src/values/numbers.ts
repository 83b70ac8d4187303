import { remembering } from "./memo.js";

export type Mark = "." | ",";

/** A number as people write it, taken apart. */
export interface WrittenNumber {
  /** What stands before and after the digits: signs, brackets, currency, per cent and spaces. */
  before: string;
  after: string;
  /** The digits, with their decimal mark and separators. */
  digits: string;
  /** Such as "e-5", or empty. */
  exponent: string;
  /** The currency or "%", or empty. */
  unit: string;
  negative: boolean;
}

const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
const PARTS = /^([^\d.,]{0,7}|\D{0,5}\. ?)([.,]?\d(?:[\d.,'’ \xa0\u202f\u2009]*\d)?[.,]?)([eE][-+]?\d{1,3})?(\D{0,7})$/;
const UNIT =
  /^(?:%|(?:US|AU?|CA?|NZ|HK|MX|NT|R|S)?\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|SEK|NOK|DKK|PLN|[kK]r\.?|zł|Kč|Ft|Rs\.?)?$/u;
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}([,'’\s])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d*)?$/;
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}([.'’\s])\d{3}(?:\1\d{3})*)(?:,\d+)?$/;
/** How a spreadsheet's accounting format shows zero. */
const ACCOUNTING_ZERO = /^(?:\p{Sc}\s*-|-\s+\p{Sc})$/u;
const IP_ADDRESS = /^(?:[12]\d\d|\d\d?)(?:\.[12]\d\d){3}$/;

/**
 * The value of a cell such as `-12.5`, or NaN if it is written in any other way. Up to 15 digits and a power of ten
 * are both exact, so their quotient is correctly rounded.
 */
export function readPlainNumber(cell: string, markCode: number): number {
  const { length } = cell;
  const start = cell.charCodeAt(0) === 45 ? 1 : 0;
  let whole = 0;
  let markAt = -1;
  for (let i = start; i < length; i++) {
    const digit = cell.charCodeAt(i) - 48;
    if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
    else if (digit + 48 === markCode && markAt < 0) markAt = i;
    else return NaN;
  }
  const wholeDigits = (markAt < 0 ? length : markAt) - start;
  if (wholeDigits === 0 || markAt === length - 1 || (wholeDigits > 1 && cell.charCodeAt(start) === 48)) return NaN;
  if (length - start > 15) return markAt < 0 || markCode !== 46 || length > 300 ? NaN : Number(cell);
  const value = markAt < 0 ? whole : whole / POWERS_OF_TEN[length - 1 - markAt];
  return start === 1 ? -value : value;
}

export function readInfinity(cell: string): number | undefined {
  if (cell.length > 9 || !/^[-+]?(?:inf|infinity|∞)$/i.test(cell)) return undefined;
  return cell[0] === "-" ? -Infinity : Infinity;
}

/** What the signs around a 0, which stands for the digits, mean; null if they are not a number's. */
function readAffixes(pattern: string): Pick<WrittenNumber, "unit" | "negative"> | null {
  const around = pattern.replace(/\s/g, "").replace(/[−–]/g, "-");
  const signs = around.replace(/[^-+()0]/g, "");
  const [left, right] = around.replace(/[-+()]/g, "").split("0");
  if (!/^(?:[-+]?0|0-|\(0\))$/.test(signs) || (left && right) || !UNIT.test(left + right)) return null;
  return { unit: left + right, negative: /[-(]/.test(signs) };
}

let affixMeanings: typeof readAffixes | undefined;

/** Takes a trimmed cell apart. Whether the digits make sense is left to `fitsMark`. */
export function splitNumber(cell: string): WrittenNumber | undefined {
  if (cell.length > 400) return undefined;
  const parts = PARTS.exec(/[！-～]/.test(cell) ? cell.normalize("NFKC") : cell);
  if (!parts) return ACCOUNTING_ZERO.test(cell) ? splitNumber(cell.replace("-", "0")) : undefined;
  const { 1: before, 2: digits, 3: exponent = "", 4: after } = parts;
  if (before === "" && after === "") return { before, after, digits, exponent, unit: "", negative: false };
  const meaning = (affixMeanings ??= remembering(readAffixes))(`${before}0${after}`);
  return meaning ? { before, after, digits, exponent, unit: meaning.unit, negative: meaning.negative } : undefined;
}

export function fitsMark({ digits }: WrittenNumber, mark: Mark): boolean {
  return mark === "." ? WITH_POINT.test(digits) : WITH_COMMA.test(digits) && !IP_ADDRESS.test(digits);
}

/**
 * Whether reading it as a number would lose something: leading zeros, a dialling code, an id such as 2310009E13, or
 * digits past a double's.
 */
export function isCode({ before, digits, exponent, unit }: WrittenNumber): boolean {
  if (unit !== "") return false;
  if (exponent !== "") return /^(?:0\d+|\d{4,})$/.test(digits) && /^e\d/i.test(exponent);
  if (/^0\d/.test(digits) || (before === "+" && /^[\d ]{9,}$/.test(digits))) return true;
  return digits.length > 15 && /^\d+$/.test(digits) && !Number.isSafeInteger(Number(digits));
}

/** The value, given a mark that fits. Per cent moves the exponent, since 1.1 / 100 is not the double nearest 0.011. */
export function valueOf({ digits, exponent, unit, negative }: WrittenNumber, mark: Mark): number {
  if (exponent === "" && digits.length <= 13) {
    let whole = 0;
    const markAt = digits.indexOf(mark);
    for (let i = 0; i < digits.length; i++) {
      const digit = digits.charCodeAt(i) - 48;
      if (digit >= 0 && digit <= 9) whole = 10 * whole + digit;
    }
    const places = (markAt < 0 ? 0 : digits.length - 1 - markAt) + (unit === "%" ? 2 : 0);
    return (negative ? -whole : whole) / POWERS_OF_TEN[places];
  }
  const plain = mark === "." ? digits.replace(/[^\d.]/g, "") : digits.replace(/[^\d,]/g, "").replace(",", ".");
  const value = Number(`${plain}e${Number(exponent.slice(1)) - (unit === "%" ? 2 : 0)}`);
  return negative ? -value : value;
}
