import { checkInteger, checkOptions } from "@ogive/kernel/internal/base";
import { checkNumber, checkProbabilities } from "../input/arguments.js";
import { copyNumbers, forEachNumber, type Numbers, toList } from "../input/numbers.js";
import { narrow } from "./narrow.js";
import { selectRanks } from "./select.js";

/** The options of `quantile` and `interquartileRange`. */
export interface QuantileOptions {
  /** Hyndman and Fan's definitions, numbered as R's `type`. The default, 7, is also NumPy's and Excel's. */
  method?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
}

/** Where a quantile lies among n sorted values, as an index from 0 that may be fractional or out of range. */
export type QuantileRule = (n: number, p: number) => number;

const linearRule: QuantileRule = (n, p) => (n - 1) * p;

function ruleFor(caller: string, options: QuantileOptions): QuantileRule {
  checkOptions(caller, options, ["method"]);
  const method = checkInteger(caller, "method", options.method ?? 7, 1, 9);
  if (method === 7) return linearRule;
  if (method === 1) return (n, p) => Math.ceil(n * p) - 1;
  if (method === 2) return (n, p) => (Math.ceil(n * p) + Math.floor(n * p) - 1) / 2;
  if (method === 3) return (n, p) => Math.round(n * p) - ((n * p) % 2 === 0.5 ? 2 : 1);
  if (method === 4) return (n, p) => n * p - 1;
  const a = method === 5 ? 1 / 2 : method === 6 ? 0 : method === 8 ? 1 / 3 : 3 / 8;
  return (n, p) => {
    const place = a + p * (n + 1 - a - a);
    return (Math.abs(place - Math.round(place)) < 4 * Number.EPSILON ? Math.round(place) : place) - 1;
  };
}

/** The point a share of the way from `low` to `high`, even where their difference would overflow. */
export function interpolate(low: number, high: number, share: number): number {
  return low === high ? low : (1 - share) * low + share * high;
}

const placeOf = (rule: QuantileRule, n: number, p: number): number => Math.min(Math.max(rule(n, p), 0), n - 1);

/** What lies at some places in sorted order. Reorders `x`. */
function valuesAt(x: Float64Array, places: number[]): number[] {
  selectRanks(x, [...places.map(Math.floor), ...places.map(Math.ceil)]);
  return places.map((place) => interpolate(x[Math.floor(place)], x[Math.ceil(place)], place % 1));
}

/** The quantiles of at least one value. Reorders `x`. */
export function quantilesOf(x: Float64Array, ps: readonly number[], rule = linearRule): number[] {
  return valuesAt(
    x,
    ps.map((p) => placeOf(rule, x.length, p)),
  );
}

function findQuantiles(caller: string, values: Numbers, ps: readonly number[], rule = linearRule): number[] | null {
  const list = toList(caller, values);
  const narrowed = narrow(caller, list, (count) => ps.map((p) => placeOf(rule, count, p)));
  if (narrowed) return valuesAt(...narrowed);
  const x = copyNumbers(caller, list as unknown as Numbers);
  return x.length > 0 ? quantilesOf(x, ps, rule) : null;
}

/**
 * The value below which a share `p` of the data lies, or null for no values. Takes linear time, and one copy at most.
 * @example quantile([21, 3, 40, 8, 15, 7], 0.25); // 7.25
 */
export function quantile(values: Numbers, p: number, options?: QuantileOptions): number | null;
/** Several quantiles at once, in the order asked, which is faster than asking singly. */
export function quantile(values: Numbers, p: Iterable<number>, options?: QuantileOptions): number[] | null;
export function quantile(
  values: Numbers,
  p: number | Iterable<number>,
  options: QuantileOptions = {},
): number | number[] | null {
  const ps = checkProbabilities("quantile", p);
  const rule = ruleFor("quantile", options);
  const found = findQuantiles("quantile", values, ps, rule);
  return found && typeof p === "number" ? found[0] : found;
}

/** The middle value, or the mean of the middle two; null for no values. */
export function median(values: Numbers): number | null {
  return findQuantiles("median", values, [0.5])?.[0] ?? null;
}

/** The third quartile less the first, or null for no values. */
export function interquartileRange(values: Numbers, options: QuantileOptions = {}): number | null {
  const rule = ruleFor("interquartileRange", options);
  const quartiles = findQuantiles("interquartileRange", values, [0.25, 0.75], rule);
  return quartiles && quartiles[1] - quartiles[0];
}

/** The median distance from the median, or null for no values. It is not scaled: R's `mad` is 1.4826 times this. */
export function medianAbsoluteDeviation(values: Numbers): number | null {
  const x = copyNumbers("medianAbsoluteDeviation", values);
  const middle = median(x);
  if (middle === null) return null;
  for (let i = 0; i < x.length; i++) x[i] = Math.abs(x[i] - middle);
  return quantilesOf(x, [0.5])[0];
}

/**
 * The share of the data at or below a value, with ties at their mean rank; null for no values.
 * @example quantileRank([1, 2, 3, 3, 4], 3); // 0.7
 */
export function quantileRank(values: Numbers, value: number): number | null {
  checkNumber("quantileRank", "value", value);
  let [count, below, equal] = [0, 0, 0];
  forEachNumber("quantileRank", values, (item) => {
    count++;
    below += +(item < value);
    equal += +(item === value);
  });
  return count > 0 ? (below + (equal > 0 ? (equal + 1) / 2 : 0)) / count : null;
}
