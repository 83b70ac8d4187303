import type { NumberTally } from "../values/number-tally.js";
import type { Mark } from "../values/numbers.js";

/** Enough digits for a guess in a column whose small numbers have exponents, where decimal places say little. */
const SIGNIFICANT_DIGITS = 7;

function withExponent(size: number, places: number, example: string): string {
  const [mantissa, exponent] = size.toExponential(Math.min(places, 16)).split("e");
  const [, letter, sign, digits] = /(e)([-+]?)(\d+)/i.exec(example)!;
  const width = digits.startsWith("0") ? digits.length : 1;
  return mantissa + letter + (exponent[0] === "-" ? "-" : sign && "+") + exponent.slice(1).padStart(width, "0");
}

function withPlaces(size: number, least: number, most: number): string {
  if (size > Number.MAX_SAFE_INTEGER) return size.toExponential();
  const shortest = String(size);
  const point = shortest.indexOf(".");
  const places = point < 0 ? 0 : shortest.length - 1 - point;
  if (places <= most && !shortest.includes("e")) {
    return places >= least ? shortest : `${shortest}${point < 0 ? "." : ""}${"0".repeat(least - places)}`;
  }
  const [whole, fraction = ""] = size.toFixed(Math.min(most, 100)).split(".");
  const kept = fraction.replace(/0+$/, "").padEnd(least, "0");
  return kept === "" ? whole : `${whole}.${kept}`;
}

function punctuate(digits: string, separator: string, mark: Mark): string {
  const [whole, fraction] = digits.split(".");
  return whole.replace(/\B(?=(?:\d{3})+$)/g, separator) + (fraction === undefined ? "" : mark + fraction);
}

/** Writes numbers as a column does: its decimal places and mark, thousands, currency or per cent, and minus sign. */
export function numberSpeller(numbers: NumberTally, mark: Mark): (value: number) => string {
  const { positive, negative, doubtful, exponents } = numbers;
  const grouping = mark === "." ? "," : ".";
  const places = [numbers.leastPlaces, numbers.mostPlaces].filter(() => numbers.leastPlaces < Infinity);
  if (doubtful[mark].count > 0) places.push(3);
  if (doubtful[grouping].count > 0 || places.length === 0) places.push(0);
  const separator = numbers.separator ?? (doubtful[grouping].count > 0 ? grouping : "");
  const exponent = 2 * exponents > numbers.all.count ? positive?.exponent || negative?.exponent || "e0" : "";
  const unsigned = (text = ""): string => text.replace(/[-−–()]/g, "");
  const before = positive?.before ?? unsigned(negative?.before);
  const after = positive?.after ?? unsigned(negative?.after);
  const [least, most] = [Math.min(...places), Math.max(...places)];

  return (value) => {
    const size = numbers.units.has("%") ? Number((100 * Math.abs(value)).toPrecision(15)) : Math.abs(value);
    let digits: string;
    if (exponent) digits = withExponent(size, most, exponent);
    else if (exponents > 0 && size < 1)
      digits = String(Number(size.toPrecision(Math.min(17, Math.max(SIGNIFICANT_DIGITS, most)))));
    else digits = withPlaces(size, least, most);
    const text = separator === "" && mark === "." ? digits : punctuate(digits, separator, mark);
    if (value >= 0 || Number(digits) === 0) return before + text + after;
    return negative ? negative.before + text + negative.after : `-${before.replace("+", "")}${text}${after}`;
  };
}
