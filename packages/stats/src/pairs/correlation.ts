import { constantData, refuseOptions } from "../input/arguments.js";
import type { Numbers } from "../input/numbers.js";
import { completePairs, pairLists } from "../input/pairs.js";
import { rank } from "../summaries/sorted.js";
import { type CrossSums, crossSums } from "./cross-sums.js";

export function correlationOf(caller: string, { xx, yy, xy }: CrossSums): number {
  if (xx <= 0 || yy <= 0) throw constantData(caller, `the values of ${xx <= 0 ? "x" : "y"}`);
  return Math.max(-1, Math.min(1, xy / Math.sqrt(xx * yy)));
}

/** The sample covariance (divisor n - 1) of the complete pairs, or null for fewer than two. */
export function sampleCovariance(x: Numbers, y: Numbers): number | null {
  const { count, xy, unitX, unitY } = crossSums("sampleCovariance", pairLists("sampleCovariance", x, y));
  return count > 1 ? xy && (xy / (count - 1)) * (unitX * unitY) : null;
}

/**
 * Pearson's correlation of the complete pairs, or null for fewer than two. Constant data is an error.
 * @example sampleCorrelation([1, 2, 3], [2, 4, 6]); // 1
 */
export function sampleCorrelation(x: Numbers, y: Numbers): number | null;
export function sampleCorrelation(x: Numbers, y: Numbers, ...extra: unknown[]): number | null {
  refuseOptions("sampleCorrelation", extra, "For another method, use sampleRankCorrelation or correlationTest.");
  const caller = "sampleCorrelation";
  const sums = crossSums(caller, pairLists(caller, x, y));
  return sums.count > 1 ? correlationOf(caller, sums) : null;
}

/** Spearman's correlation, with ties at their mean rank, or null for fewer than two pairs. Constant data is an error. */
export function sampleRankCorrelation(x: Numbers, y: Numbers): number | null {
  const caller = "sampleRankCorrelation";
  const [a, b] = completePairs(caller, pairLists(caller, x, y));
  return a.length > 1 ? correlationOf(caller, crossSums(caller, [rank(a).ranks, rank(b).ranks])) : null;
}
