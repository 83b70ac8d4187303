import { type Column, LABEL } from "../table/index.js";
import { type Census, takeCensus } from "./census.js";
import { codeKind, isPadded, MIN_DISTINCT_NUMERALS } from "./codes.js";
import { parseNumeral } from "./spelling.js";

/** Whether every cell is a number or spells one, and some do spell one. */
export function isNumerals(census: Census): boolean {
  const { count, numbers, numerals, codes } = census;
  return numbers < count && numbers + numerals + (isPadded(census) ? codes : 0) === count;
}

/** Whether text is measurements that were never converted, rather than codes or labels such as "1", "2" and "3". */
export function holdsMeasurements(column: Column, census: Census): boolean {
  const isVaried = census.numbers + census.fractions > 0 || census.labels >= MIN_DISTINCT_NUMERALS;
  return isVaried && isNumerals(census) && !codeKind(column, census);
}

/** Turns a column's numerals into numbers, in place, if it holds nothing else and `isWanted` agrees. */
export function convertNumerals(
  column: Column,
  rowCount: number,
  isWanted: (column: Column, census: Census) => boolean = () => true,
): boolean {
  const { values, tags, labels } = column;
  if (!tags || Number.isNaN(parseNumeral(String(labels[0])))) return false;
  const census = takeCensus(column, rowCount);
  if (!isNumerals(census) || !isWanted(column, census)) return false;
  const numbers = labels.map((label) => parseNumeral(label as string));
  const converted = values.map((value, row) => (tags[row] === LABEL ? numbers[value] : value));
  column.clear(0, rowCount);
  column.values = converted;
  column.tags = undefined;
  return true;
}
