// Functions of single numbers.
import * as special from "@ogive/kernel/internal/special";
import { demand } from "./input.js";

/** The default tolerance, and the probability that the lists of a distribution may leave out. */
export const epsilon = 0.0001;

/** The size of the error as a share of the expected value. */
export function relativeError(actual: number, expected: number): number {
  return actual === 0 && expected === 0 ? 0 : Math.abs(actual - expected) / Math.abs(expected);
}

/** Whether the relative error is within the tolerance. */
export function approxEqual(actual: number, expected: number, tolerance: number = epsilon): boolean {
  return relativeError(actual, expected) <= tolerance;
}

/** -1, 0 or 1. */
export function sign(x: number): number {
  if (typeof x !== "number") throw new TypeError("not a number");
  return x < 0 ? -1 : +(x !== 0);
}

/** A root of a function whose sign differs at `start` and `end`, found by halving. */
export function bisect(
  func: (x: number) => number,
  start: number,
  end: number,
  maxIterations: number,
  errorTolerance: number,
): number {
  if (typeof func !== "function") throw new TypeError("func must be a function");
  const ends = [start, end];
  for (let round = 0; round < maxIterations; round++) {
    const middle = (ends[0] + ends[1]) / 2;
    const height = func(middle);
    if (height === 0 || Math.abs(ends[1] - ends[0]) / 2 < errorTolerance) return middle;
    ends[sign(height) === sign(func(ends[0])) ? 0 : 1] = middle;
  }
  throw new Error("maximum number of iterations exceeded");
}

/** The gamma function. It is NaN at 0 and the negative whole numbers. */
export function gamma(n: number): number {
  if (Number.isInteger(n) && n > 0) return factorial(n - 1);
  return n > 0 || (n < 0 && Math.floor(n) !== +n) ? special.gamma(+n) : NaN;
}

/** The natural logarithm of the gamma function. It is Infinity from 0 down. */
export function gammaln(n: number): number {
  return n <= 0 ? Infinity : n > 0 ? special.logGamma(+n) : NaN;
}

/** The product of the whole numbers from 1 to n, correctly rounded. */
export function factorial(n: number): number {
  demand(!(n < 0), "factorial requires a non-negative value");
  demand(Math.floor(n) === n, "factorial requires an integer input");
  if (n > 170) return Infinity;
  let product = 1n;
  for (let factor = 2n; factor <= n; factor++) product *= factor;
  return Number(product);
}

/** The error function. */
export const errorFunction = (x: number): number => special.erf(+x);

/** The x whose error function is given. */
export function inverseErrorFunction(x: number): number {
  const size = Math.abs(x);
  if (!(size <= 1)) return NaN;
  const root = Math.abs(special.normalQuantile((1 - size) / 2)) * Math.SQRT1_2;
  // Near 0, the subtraction from 1 lost digits, which one step of Newton's method restores.
  const step = size < 0.5 ? ((special.erf(root) - size) * Math.exp(root * root) * Math.sqrt(Math.PI)) / 2 : 0;
  return x < 0 ? step - root : root - step;
}

/** The standard normal quantile. 0 counts as `epsilon`, and 1 or more as `1 - epsilon`. */
export function probit(p: number): number {
  return p >= 0 ? special.normalQuantile(p === 0 ? epsilon : p >= 1 ? 1 - epsilon : +p) + 0 : NaN;
}

/** The logarithm of the odds. */
export function logit(p: number): number {
  demand(!(p <= 0 || p >= 1), "p must be strictly between zero and one");
  return Math.log(p / (1 - p));
}

/** The logistic function, which undoes `logit`. */
export const cumulativeStdLogisticProbability = (x: number): number => 1 / (1 + Math.exp(-x));
