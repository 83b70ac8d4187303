import { gammaTails } from "@ogive/kernel/internal/special";
import { constantData, refuseOptions } from "../input/arguments.js";
import { copyNumbers } from "../input/numbers.js";
import { rank, tieCubes } from "../summaries/sorted.js";
import { mean, sum } from "../summaries/total.js";
import { titled } from "../text.js";
import { type HypothesisTestResult, requireCount } from "./result.js";
import { type AnovaGroups, listGroups } from "./samples.js";

/** The result of the Kruskal-Wallis test, whose statistic is H, corrected for ties. */
export interface KruskalWallisResult extends HypothesisTestResult {
  df: number;
}

/** Samples ranked together. */
export interface PooledRanks {
  sizes: number[];
  /** Each sample's mean rank, less the mean of all ranks. */
  excesses: number[];
  /** The sample variance of all ranks. */
  variance: number;
}

export function rankTogether(caller: string, samples: readonly Float64Array[]): PooledRanks {
  const sizes = samples.map(({ length }) => length);
  const n = sum(sizes);
  const pooled = new Float64Array(n);
  let end = 0;
  for (const sample of samples) {
    pooled.set(sample, end);
    end += sample.length;
  }
  const { ranks, ties } = rank(pooled);
  if (ties[0] === n) throw constantData(caller, "the values");
  end = 0;
  const excesses = sizes.map((size) => (mean(ranks.subarray(end, (end += size))) as number) - (n + 1) / 2);
  return { sizes, excesses, variance: (n * (n + 1) - tieCubes(ties) / (n - 1)) / 12 };
}

export function kruskalWallisOf({ sizes, excesses, variance }: PooledRanks): KruskalWallisResult {
  const statistic = sum(sizes.map((size, i) => size * excesses[i] ** 2)) / variance;
  const df = sizes.length - 1;
  return { statistic, pValue: gammaTails(df / 2, statistic / 2).upper, df };
}

/**
 * Tests whether some of several groups tend to have larger values than others, by their ranks, like R's
 * `kruskal.test`. Groups with no values are left out.
 * @example kruskalWallisTest([[1, 2, 3], [4, 5, 6], [7, 8, 9]]).statistic; // 7.2
 */
export function kruskalWallisTest(groups: AnovaGroups): KruskalWallisResult;
export function kruskalWallisTest(groups: AnovaGroups, ...extra: unknown[]): KruskalWallisResult {
  const caller = "kruskalWallisTest";
  const samples = listGroups(caller, groups)
    .map(({ name, values }) => copyNumbers(caller, values, name))
    .filter(({ length }) => length > 0);
  refuseOptions(caller, extra, "Pass the groups alone.");
  requireCount(caller, "groups", samples.length, 2);
  // With one value in every group, H is the same whatever the data.
  requireCount(caller, "values", sum(samples.map(({ length }) => length)), samples.length + 1);
  return titled("Kruskal-Wallis test", kruskalWallisOf(rankTogether(caller, samples)));
}
