import * as stats from "@ogive/stats";
import { allFinite, coerced, demand, demandValues, type List } from "./input.js";

/** The sum without compensation for rounding. */
export function sumSimple(x: List): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += typeof x[i] === "number" ? x[i] : NaN;
  return total;
}

/** The sum, with rounding errors compensated. */
export function sum(x: List): number {
  return allFinite(x) ? stats.sum(x) : sumSimple(x);
}

/** The arithmetic mean. */
export function mean(x: List): number {
  demandValues("mean", x);
  return allFinite(x) ? (stats.mean(x) as number) : sumSimple(x);
}

/** The mean from `sumSimple`. */
export function meanSimple(x: List): number {
  demandValues("meanSimple", x);
  return sumSimple(x) / x.length;
}

/** The product; 1 for no values. */
export function product(x: List): number {
  const values = coerced(x);
  return allFinite(values) ? stats.product(values) : values.reduce((total, value) => total * value);
}

function geometric(name: string, x: List): number {
  demandValues(name, x);
  const values = coerced(x);
  demand(!values.some((value) => value < 0), `${name} requires only non-negative numbers as input`);
  return allFinite(values) ? (stats.geometricMean(values) as number) : product(values);
}

/** The nth root of the product. */
export const geometricMean = (x: List): number => geometric("geometricMean", x);

/** The same as `geometricMean`. */
export const logAverage = (x: List): number => geometric("logAverage", x);

/** The reciprocal of the mean reciprocal. */
export function harmonicMean(x: List): number {
  demandValues("harmonicMean", x);
  demand(!x.some((value) => value <= 0), "harmonicMean requires only positive numbers as input");
  return allFinite(x) ? (stats.harmonicMean(x) as number) : x.length / sum(x.map((value) => 1 / value));
}

function quadratic(name: string, x: List): number {
  demandValues(name, x);
  const values = coerced(x);
  return allFinite(values) ? (stats.rootMeanSquare(values) as number) : sumSimple(values.map(Math.abs));
}

/** The square root of the mean square. */
export const rootMeanSquare = (x: List): number => quadratic("rootMeanSquare", x);

/** The same as `rootMeanSquare`. */
export const scaledRootMeanSquare = (x: List): number => quadratic("scaledRootMeanSquare", x);

/** The mean of n values and one more. */
export const addToMean = (mean: number, n: number, newValue: number): number => mean + (newValue - mean) / (n + 1);

/** The mean of n values less one of them. */
export const subtractFromMean = (mean: number, n: number, value: number): number => (n * mean - value) / (n - 1);

/** The mean of two lists together, from their means and lengths. */
export function combineMeans(mean1: number, n1: number, mean2: number, n2: number): number {
  return (n1 * mean1 + n2 * mean2) / (n1 + n2);
}
