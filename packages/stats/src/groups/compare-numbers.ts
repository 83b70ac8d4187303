// Comparisons of a target of numbers, by means or by ranks. Every sample has at least two values.
import { rangeError } from "@ogive/kernel/internal/base";
import { normalSf, studentQuantile } from "@ogive/kernel/internal/special";
import { adjustPValues } from "../hypothesis/adjust.js";
import { oneWay } from "../hypothesis/anova.js";
import { kruskalWallisOf, rankTogether } from "../hypothesis/kruskal-wallis.js";
import { mannWhitneyTest } from "../hypothesis/rank-tests.js";
import { type GroupSums, mapPairs } from "../hypothesis/samples.js";
import { shapiroWilkTest } from "../hypothesis/shapiro-wilk.js";
import { differenceError, tTestTwoSample } from "../hypothesis/t-test.js";
import { comparePairs } from "../hypothesis/tukey.js";
import { centralSums, deviationOf, isFlat, meanDifference } from "../summaries/central-sums.js";
import { quantilesOf } from "../summaries/quantile.js";
import { mean, sum } from "../summaries/total.js";
import { quoteLabel } from "../text.js";
import type { ComparedGroup, Findings } from "./comparison.js";
import type { GroupLabel } from "./grouping.js";

export interface Sample {
  label: GroupLabel;
  values: Float64Array;
}

const CALLER = "compareGroups";
/** The textbook size from which a mean is taken to be near normal, whatever the values are. */
const LARGE_GROUP = 30;

function sumsOf({ label, values }: Sample): GroupSums {
  return { ...centralSums(CALLER, values), key: label, name: `the group ${quoteLabel(label)}` };
}

function summarize({ label, values }: Sample, level: number): Required<Omit<ComparedGroup, "counts" | "shares">> {
  const count = values.length;
  const center = mean(values) as number;
  const sampleStandardDeviation = deviationOf(centralSums(CALLER, values), 1) as number;
  const margin = (-studentQuantile((1 - level) / 2, count - 1) * sampleStandardDeviation) / Math.sqrt(count);
  const [min, q1, median, q3, max] = quantilesOf(values.slice(), [0, 0.25, 0.5, 0.75, 1]);
  const interval: [number, number] = [center - margin, center + margin];
  return { group: label, count, mean: center, interval, sampleStandardDeviation, min, q1, median, q3, max };
}

/** Notes on what the tests of means assume. They never change the test, since choosing it by the data would bias it. */
function doubtsAboutMeans(samples: readonly Sample[], parts: readonly GroupSums[], pooled: boolean): string[] {
  const notes: string[] = [];
  const small = samples.filter(({ values }) => values.length >= 3 && values.length < LARGE_GROUP);
  const odd = small.find(({ values }) => shapiroWilkTest(values).pValue < 0.01 / small.length);
  if (odd) {
    const fault = `The group ${quoteLabel(odd.label)} is small and far from normal`;
    notes.push(`${fault}, so its mean may mislead. Try method: "ranks".`);
  }
  const deviations = parts.map((part) => deviationOf(part, 1) as number);
  if (pooled && Math.max(...deviations) > 2 * Math.min(...deviations)) {
    notes.push("One group's standard deviation is over twice another's. Leave out equalVariance.");
  }
  return notes;
}

export function compareMeans(samples: readonly Sample[], level: number, pooled: boolean): Findings {
  const parts = samples.map(sumsOf);
  const flat = parts.find((part) => isFlat(part));
  if (flat) {
    const fault = `the values in ${flat.name} are all the same, so its mean has no standard error`;
    throw rangeError("CONSTANT_DATA", `${CALLER}: ${fault}. Leave that group out, or use method: "ranks".`);
  }
  const shared = {
    groups: samples.map((sample) => summarize(sample, level)),
    notes: doubtsAboutMeans(samples, parts, pooled),
  };
  if (samples.length > 2) {
    const { statistic, pValue, df, rSquared } = oneWay(CALLER, parts, pooled);
    return {
      ...shared,
      test: { name: `${pooled ? "One-way" : "Welch's"} analysis of variance`, statistic, df, pValue },
      effectSize: { name: "eta squared", value: rSquared },
      pairTest: pooled ? "Tukey's test" : "Games-Howell test",
      pairs: comparePairs(parts, pooled, level) as Findings["pairs"],
    };
  }
  const [[a, b], [first, second]] = [samples, parts];
  const options = { level, equalVariance: pooled };
  const { statistic, pValue, df, estimate, interval } = tTestTwoSample(b.values, a.values, options);
  const unit = Math.max(first.unit, second.unit);
  const deviation = differenceError(first, second, unit, true).error / Math.sqrt(1 / first.count + 1 / second.count);
  const name = `${pooled ? "Student's" : "Welch's"} t test`;
  return {
    ...shared,
    test: { name, statistic, df, pValue },
    effectSize: { name: "Cohen's d", value: meanDifference(second, first, unit) / deviation },
    pairTest: name,
    pairs: [{ a: a.label, b: b.label, difference: estimate, interval, pValue }],
  };
}

export function compareRanks(samples: readonly Sample[], level: number): Findings {
  const groups = samples.map((sample) => summarize(sample, level));
  const ranked = rankTogether(
    CALLER,
    samples.map(({ values }) => values),
  );
  const { sizes, excesses, variance } = ranked;
  const pairsWith = (pValues: number[]): Findings["pairs"] =>
    mapPairs(groups, (a, b) => ({ a: a.group, b: b.group, difference: b.median - a.median })).map((pair, i) => ({
      ...pair,
      pValue: pValues[i],
    }));
  if (samples.length === 2) {
    const name = "Mann-Whitney test";
    const { statistic, pValue } = mannWhitneyTest(samples[1].values, samples[0].values);
    const effectSize = { name: "rank-biserial correlation", value: (2 * statistic) / (sizes[0] * sizes[1]) - 1 };
    return {
      groups,
      test: { name, statistic, pValue },
      effectSize,
      pairTest: name,
      pairs: pairsWith([pValue]),
      notes: [],
    };
  }
  const { statistic, df, pValue } = kruskalWallisOf(ranked);
  const dunn = mapPairs([...sizes.keys()], (i, j) => {
    const error = Math.sqrt(variance * (1 / sizes[i] + 1 / sizes[j]));
    return 2 * normalSf(Math.abs(excesses[i] - excesses[j]) / error);
  });
  return {
    groups,
    test: { name: "Kruskal-Wallis test", statistic, df, pValue },
    effectSize: { name: "epsilon squared", value: statistic / (sum(sizes) - 1) },
    pairTest: "Dunn's test, with Holm's adjustment",
    pairs: pairsWith(adjustPValues(dunn)),
    notes: [],
  };
}
