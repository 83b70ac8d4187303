import * as stats from "../index.js";
import { copyNumbers, type Numbers } from "../input/numbers.js";
import { naturalClasses } from "../shape/breaks.js";
import { orNull } from "./or-null.js";
import { pooledT } from "./pooled-t.js";

function ofPositive(x: Numbers, average: (values: Numbers) => number | null): number | null {
  return orNull(() => {
    const values = copyNumbers("mean", x);
    return values.includes(0) ? null : average(values);
  });
}

/** The sum; 0 for no values. */
export const sum = (x: Numbers): number | null => orNull(() => stats.sum(x));

/** The arithmetic mean. */
export const mean = (x: Numbers): number | null => orNull(() => stats.mean(x));

/** The mean for growth rates. Null unless every value is positive. */
export const geometric_mean = (x: Numbers): number | null => ofPositive(x, stats.geometricMean);

/** The mean for speeds. Null unless every value is positive. */
export const harmonic_mean = (x: Numbers): number | null => ofPositive(x, stats.harmonicMean);

/** The least value. */
export const min = (x: Numbers): number | null => orNull(() => stats.min(x));

/** The greatest value. */
export const max = (x: Numbers): number | null => orNull(() => stats.max(x));

/** The middle value, or the mean of the middle two. */
export const median = (x: Numbers): number | null => orNull(() => stats.median(x));

/** The commonest value, and the least of them if several tie. */
export const mode = (x: Numbers): number | null => orNull(() => stats.mode(x));

/** The variance with divisor n. */
export const variance = (x: Numbers): number | null => orNull(() => stats.variance(x));

/** The standard deviation with divisor n. */
export const standard_deviation = (x: Numbers): number | null => orNull(() => stats.standardDeviation(x));

/** The variance with divisor n - 1. */
export const sample_variance = (x: Numbers): number | null => orNull(() => stats.sampleVariance(x));

/** The standard deviation with divisor n - 1. */
export const sample_standard_deviation = (x: Numbers): number | null => orNull(() => stats.sampleStandardDeviation(x));

/** The median distance from the median, not scaled. */
export const mad = (x: Numbers): number | null => orNull(() => stats.medianAbsoluteDeviation(x));

/** The adjusted skewness G1 of three or more values. */
export const sample_skewness = (x: Numbers): number | null => orNull(() => stats.sampleSkewness(x));

/** The covariance with divisor n - 1. */
export const sample_covariance = (x: Numbers, y: Numbers): number | null => orNull(() => stats.sampleCovariance(x, y));

/** Pearson's correlation. */
export const sample_correlation = (x: Numbers, y: Numbers): number | null =>
  orNull(() => stats.sampleCorrelation(x, y));

/** How many standard deviations x lies above the mean. */
export const z_score = (x: number, mean: number, deviation: number): number | null =>
  orNull(() => stats.zScore(x, mean, deviation));

/** The t statistic, not the p-value, of a sample against a known mean. */
export function t_test(sample: Numbers, mean: number): number | null {
  return mean === undefined ? null : orNull(() => stats.tTest(sample, { mean }).statistic);
}

/** The t statistic of two samples, with their variances pooled. */
export function t_test_two_sample(x: Numbers, y: Numbers, difference?: number): number | null {
  return orNull(() => pooledT(x, y, difference ?? 0));
}

/** The least value, then the greatest member of each natural class. The last repeats if distinct values run out. */
export function jenks(data: Numbers, classCount: number): number[] | null {
  const classes = orNull(() => naturalClasses("jenks", data, classCount));
  if (!classes) return null;
  const tops = Array.from({ length: classCount }, (_, i) => classes[Math.min(i, classes.length - 1)].at(-1) as number);
  return [classes[0][0], ...tops];
}
