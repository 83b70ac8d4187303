import { normalDensity, normalSf } from "@ogive/kernel/internal/special";
import * as stats from "@ogive/stats";
import { orNull } from "@ogive/stats/internal";
import { standard_normal_table } from "@ogive/stats/simple-statistics";
import { mean } from "./averages.js";
import { epsilon } from "./functions.js";
import { allFinite, demand, type List } from "./input.js";
import { sampleStandardDeviation } from "./moments.js";
import { interquartileRange } from "./order.js";

const MAX_CELLS = 1_000_000;

/** The chances of 0 and of 1. */
export function bernoulliDistribution(p: number): number[] {
  demand(!(p < 0 || p > 1), "bernoulliDistribution requires probability to be between 0 and 1 inclusive");
  return [1 - p, p];
}

function listChances(create: () => stats.ProbabilityDistribution): number[] | undefined {
  const distribution = orNull(create);
  if (!distribution) return undefined;
  const length = distribution.quantile(1 - epsilon) + 1;
  return length > MAX_CELLS ? undefined : Array.from({ length }, (_, k) => distribution.pdf(k));
}

/** The chances of 0, 1, 2, ... successes, until they add up to `1 - epsilon`. Undefined for invalid input, or over a million. */
export function binomialDistribution(trials: number, probability: number): number[] | undefined {
  return trials > 0 ? listChances(() => stats.binomialDistribution(+trials, +probability)) : undefined;
}

/** The same for the number of events, where `lambda` is their mean. */
export function poissonDistribution(lambda: number): number[] | undefined {
  return lambda > 0 ? listChances(() => stats.poissonDistribution(+lambda)) : undefined;
}

/** The normal density at x, or with `cumulative` the chance of x or less. */
export function normalDistribution(x: number, mean: number, standardDeviation: number, cumulative = false): number {
  demand(!(standardDeviation <= 0), "normalDistribution requires a standard deviation greater than zero");
  const z = (x - mean) / standardDeviation;
  return cumulative ? normalSf(-z) : normalDensity(z) / standardDeviation;
}

/** The standard normal cdf at 0, 0.01, ..., 3.09, to four decimals. */
export const standardNormalTable: readonly number[] = standard_normal_table;

/** Looks z up in that table, rounded to two decimals. */
export function cumulativeStdNormalProbability(z: number): number {
  const p = standardNormalTable[Math.min(standardNormalTable.length - 1, Math.round(100 * Math.abs(z)))];
  return z >= 0 ? p : Math.round(1e4 * (1 - p)) / 1e4;
}

function ruleOfThumb(x: List): number {
  const deviation = sampleStandardDeviation(x);
  return 1.06 * (Math.min(deviation, interquartileRange(x) / 1.34) || deviation) * x.length ** -0.2;
}

/** A smooth estimate of the density. The kernel is Gaussian by default, and the bandwidth R's `bw.nrd`. */
export function kernelDensityEstimation(
  X: List,
  kernel: "gaussian" | ((u: number) => number) = "gaussian",
  bandwidthMethod: "nrd" | number = "nrd",
): (x: number) => number {
  demand(typeof kernel !== "string" || kernel === "gaussian", `Unknown kernel "${kernel}"`);
  demand(
    typeof bandwidthMethod !== "string" || bandwidthMethod === "nrd",
    `Unknown bandwidth method "${bandwidthMethod}"`,
  );
  const bandwidth = bandwidthMethod === "nrd" ? ruleOfThumb(X) : bandwidthMethod;
  const gaussian = kernel === "gaussian" && allFinite(X) && orNull(() => stats.kernelDensity(X, { bandwidth }));
  const bell = kernel === "gaussian" ? normalDensity : kernel;
  return (x) => {
    if (gaussian && Number.isFinite(x)) return gaussian(x);
    return X.length > 0 ? mean(Array.from(X, (value) => +bell((x - value) / bandwidth))) / bandwidth : NaN;
  };
}
