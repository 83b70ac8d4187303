import * as stats from "@ogive/stats";
import { combineMeans, mean, sum } from "./averages.js";
import { demand, demandValues, type List, orNaN } from "./input.js";

function demandTwo(x: List): void {
  demand(x.length >= 2, "sampleVariance requires at least two data points");
}

/** The variance with divisor n. */
export function variance(x: List): number {
  demandValues("variance", x);
  return orNaN([x], () => stats.variance(x));
}

/** The standard deviation with divisor n. */
export function standardDeviation(x: List): number {
  demandValues("variance", x);
  return x.length === 1 ? 0 : orNaN([x], () => stats.standardDeviation(x));
}

/** The variance with divisor n - 1. */
export function sampleVariance(x: List): number {
  demandTwo(x);
  return orNaN([x], () => stats.sampleVariance(x));
}

/** The standard deviation with divisor n - 1. */
export function sampleStandardDeviation(x: List): number {
  demandTwo(x);
  return orNaN([x], () => stats.sampleStandardDeviation(x));
}

/** The sample standard deviation over the mean. */
export const coefficientOfVariation = (x: List): number => sampleStandardDeviation(x) / mean(x);

/** The sum of the nth powers of the deviations from the mean. */
export function sumNthPowerDeviations(x: List, n?: number): number {
  const center = mean(x);
  return sum(Array.from(x, (value) => (value - center) ** (n as number)));
}

/** The adjusted skewness G1, or with `biased` the plain g1. */
export function sampleSkewness(x: List, biased = false): number {
  const n = x.length;
  demand(n >= 3, "sampleSkewness requires at least three data points");
  return orNaN([x], () => stats.sampleSkewness(x)) * (biased ? (n - 2) / Math.sqrt(n * (n - 1)) : 1);
}

/** The excess kurtosis G2. */
export function sampleKurtosis(x: List): number {
  demand(x.length >= 4, "sampleKurtosis requires at least four data points");
  return orNaN([x], () => stats.sampleKurtosis(x));
}

/** The variance of two lists together, from their variances (divisor n), means and lengths. */
export function combineVariances(
  variance1: number,
  mean1: number,
  n1: number,
  variance2: number,
  mean2: number,
  n2: number,
): number {
  const center = combineMeans(mean1, n1, mean2, n2);
  return combineMeans(variance1 + (mean1 - center) ** 2, n1, variance2 + (mean2 - center) ** 2, n2);
}

/** How many standard deviations x lies above the mean. */
export const zScore = (x: number, mean: number, standardDeviation: number): number => (x - mean) / standardDeviation;
