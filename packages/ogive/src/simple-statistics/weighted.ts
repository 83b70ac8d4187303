import * as stats from "@ogive/stats";
import { sum } from "./averages.js";
import { allFinite, coerced, demand, demandValues, type List } from "./input.js";
import { demandShare, min } from "./order.js";
import { columnOf } from "./pairs.js";

/** Checks the weights, and gives a function for the weighted mean of any list as long. */
function averager(name: string, x: { length: number }, weights: List): (values: List) => number {
  demandValues(name, x);
  demand(x.length === weights.length, `${name} requires values and weights to be the same length`);
  demand(!weights.some((weight) => weight < 0), `${name} requires weights to be non-negative`);
  const total = sum(coerced(weights));
  demand(total !== 0, `${name} requires at least one positive weight`);
  return (values) => sum(Array.from(values, (value, i) => value * weights[i])) / total;
}

/** The mean with each value counted in proportion to its weight. */
export const weightedMean = (x: List, weights: List): number => averager("weightedMean", x, weights)(x);

/** The weighted variance, whose divisor is the total weight. */
export function weightedVariance(x: List, weights: List): number {
  const average = averager("weightedVariance", x, weights);
  const center = average(x);
  return average(Array.from(x, (value) => (value - center) ** 2));
}

/** The square root of `weightedVariance`. */
export const weightedStandardDeviation = (x: List, weights: List): number => Math.sqrt(weightedVariance(x, weights));

/** The least value at which the running weight reaches a share `p` of the total. */
export function weightedQuantile(x: List, weights: List, p: number): number;
/** Several weighted quantiles, in the order asked. */
export function weightedQuantile(x: List, weights: List, p: List): number[];
export function weightedQuantile(x: List, weights: List, p: number | List): number | number[] {
  averager("weightedQuantile", x, weights);
  const ps = coerced(Array.isArray(p) ? p : [p]);
  ps.forEach(demandShare);
  const lists = [coerced(x), coerced(weights), ps] as const;
  const found = lists.every(allFinite) ? (stats.weightedQuantile(...lists) as number[]) : ps.map(() => NaN);
  // The share 0 is reached by the least value, even if that has no weight.
  const results = found.map((value, i) => (ps[i] === 0 ? min(x) : value));
  return Array.isArray(p) ? results : results[0];
}

/** The slope m and the intercept b of the weighted least-squares line through `[x, y]` points. */
export function weightedLinearRegression(data: readonly List[], weights: List): { m: number; b: number } {
  const average = averager("weightedLinearRegression", data, weights);
  if (data.length === 1) return { m: 0, b: data[0][1] };
  const [x, y] = [columnOf(data, 0), columnOf(data, 1)];
  const [centerX, centerY] = [average(x), average(y)];
  const m = average(x.map((at, i) => (at - centerX) * (y[i] - centerY))) / average(x.map((at) => (at - centerX) ** 2));
  return { m, b: centerY - m * centerX };
}
