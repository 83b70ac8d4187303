import { rangeError } from "@ogive/kernel/internal/base";
import { checkFinite, checkPositive, constantData, refuseOptions } from "../input/arguments.js";
import type { Numbers } from "../input/numbers.js";
import { centralSums, deviationOf, kurtosisOf, skewnessOf, varianceOf } from "./central-sums.js";

/**
 * The population variance (divisor n), or null for no values.
 * @example variance([2, 5, 6, 11]); // 10.5
 */
export function variance(values: Numbers): number | null;
export function variance(values: Numbers, ...extra: unknown[]): number | null {
  refuseOptions("variance", extra, "For the divisor n - 1, use sampleVariance.");
  return varianceOf(centralSums("variance", values), 0);
}

/**
 * The sample variance (divisor n - 1, like R's `var`), or null for fewer than two values.
 * @example sampleVariance([2, 5, 6, 11]); // 14
 */
export function sampleVariance(values: Numbers): number | null {
  return varianceOf(centralSums("sampleVariance", values), 1);
}

/** The population standard deviation (divisor n), or null for no values. */
export function standardDeviation(values: Numbers): number | null;
export function standardDeviation(values: Numbers, ...extra: unknown[]): number | null {
  refuseOptions("standardDeviation", extra, "For the divisor n - 1, use sampleStandardDeviation.");
  return deviationOf(centralSums("standardDeviation", values), 0);
}

/** The sample standard deviation (divisor n - 1, like R's `sd`), or null for fewer than two values. */
export function sampleStandardDeviation(values: Numbers): number | null {
  return deviationOf(centralSums("sampleStandardDeviation", values), 1);
}

/** The sample standard deviation over the mean, or null for fewer than two values. A mean of 0 is an error. */
export function coefficientOfVariation(values: Numbers): number | null {
  const sums = centralSums("coefficientOfVariation", values);
  const deviation = deviationOf(sums, 1);
  if (deviation === null) return null;
  // A mean this small beside the spread is the rounding of a zero.
  if (Math.abs(sums.center) > Number.EPSILON * deviation) return deviation / sums.center;
  const remedy = "Use sampleStandardDeviation for data around zero.";
  throw rangeError("INVALID_ARGUMENT", `coefficientOfVariation: the mean is 0, so the ratio is undefined. ${remedy}`);
}

/** The adjusted skewness G1, as in Excel and SAS, or null for fewer than three values. Constant data is an error. */
export function sampleSkewness(values: Numbers): number | null {
  const sums = centralSums("sampleSkewness", values, "values", 4);
  if (sums.count > 2 && sums.squares === 0) throw constantData("sampleSkewness", "the values");
  return skewnessOf(sums);
}

/** The excess kurtosis G2, as in Excel and SAS, or null for fewer than four values. Constant data is an error. */
export function sampleKurtosis(values: Numbers): number | null {
  const sums = centralSums("sampleKurtosis", values, "values", 4);
  if (sums.count > 3 && sums.squares === 0) throw constantData("sampleKurtosis", "the values");
  return kurtosisOf(sums);
}

/**
 * How many standard deviations a value lies above the mean.
 * @example zScore(71, 65, 4); // 1.5
 */
export function zScore(value: number, mean: number, standardDeviation: number): number {
  const distance = checkFinite("zScore", "value", value) - checkFinite("zScore", "mean", mean);
  return distance / checkPositive("zScore", "standardDeviation", standardDeviation);
}
