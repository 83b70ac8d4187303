import { pooledT } from "@ogive/stats/internal";
import { mean } from "./averages.js";
import { demand, type List, orNaN } from "./input.js";
import { sampleStandardDeviation, sampleVariance } from "./moments.js";
import { type RandomSource, shuffleInPlace } from "./random.js";

/** The t statistic, not the p-value, of a sample against a known mean. */
export function tTest(x: List, expectedValue: number): number {
  const gap = mean(x) - expectedValue;
  return x.length > 1 ? gap / (sampleStandardDeviation(x) / Math.sqrt(x.length)) : NaN;
}

/** The t statistic of two samples, with their variances pooled; null if either is empty. */
export function tTestTwoSample(sampleX: List, sampleY: List, difference?: number): number | null {
  if (sampleX.length === 0 || sampleY.length === 0) return null;
  const claim = Number(difference || 0);
  if (sampleVariance(sampleX) + sampleVariance(sampleY) === 0) return (sampleX[0] - sampleY[0] - claim) / 0;
  return orNaN([sampleX, sampleY], () => pooledT(sampleX, sampleY, claim));
}

/** The share of k random regroupings whose difference of means is at least as extreme as the samples' own. */
export function permutationTest(
  sampleX: List,
  sampleY: List,
  alternative: "two_side" | "greater" | "less" = "two_side",
  k = 10_000,
  randomSource?: RandomSource,
): number {
  const isKnown = ["two_side", "greater", "less"].includes(alternative);
  demand(isKnown, "`alternative` must be either 'two_side', 'greater', or 'less'.");
  const pool = [...sampleX, ...sampleY];
  const extremity = (): number => {
    const gap = mean(pool.slice(0, sampleX.length)) - mean(pool.slice(sampleX.length));
    return alternative === "two_side" ? Math.abs(gap) : alternative === "greater" ? gap : -gap;
  };
  // Regroupings that tie in decimal must count as ties, whatever the rounding.
  const bar = extremity() - 4 * Number.EPSILON * pool.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (Number.isNaN(bar)) return NaN;
  let count = 0;
  for (let round = 0; round < k; round++) {
    shuffleInPlace(pool, randomSource);
    if (extremity() >= bar) count++;
  }
  return count / k;
}
