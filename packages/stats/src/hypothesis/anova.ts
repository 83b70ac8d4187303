import { checkOptions, show, typeError } from "@ogive/kernel/internal/base";
import { fTails } from "../distributions/beta-family.js";
import { constantData } from "../input/arguments.js";
import { isIterable, type Numbers } from "../input/numbers.js";
import { checkFlag } from "../input/options.js";
import {
  type CentralSums,
  centralSums,
  emptySums,
  meanDifference,
  mergeSums,
  squaresIn,
} from "../summaries/central-sums.js";
import { type HypothesisTestResult, requireCount } from "./result.js";

/** Samples to compare: a list of them, or an object or Map of them by name. */
export type AnovaGroups = Iterable<Numbers> | ReadonlyMap<unknown, Numbers> | Readonly<Record<string, Numbers>>;

/** The options of `anova`. */
export interface AnovaOptions {
  /** True by default, like R's `aov`. False gives Welch's test, like R's `oneway.test`. */
  equalVariance?: boolean;
}

/** The result of a one-way analysis of variance, whose statistic is F. */
export interface AnovaResult extends HypothesisTestResult {
  /** The degrees of freedom between the groups and within them. */
  df: [between: number, within: number];
  sumOfSquares: { between: number; within: number };
  /** The share of all the variance that lies between the groups, also called eta squared. */
  rSquared: number;
}

type Group = CentralSums & { name: string };

function readGroups(groups: AnovaGroups): Group[] {
  if (typeof groups !== "object" || groups === null) {
    throw typeError("INVALID_ARGUMENT", `anova: groups is ${show(groups)}. Use an array of arrays of numbers.`);
  }
  const entries = groups instanceof Map ? groups : isIterable(groups) ? [...groups].entries() : Object.entries(groups);
  return Array.from(entries as Iterable<[unknown, Numbers]>, ([key, values]) => {
    const name = `groups[${show(key)}]`;
    return { ...centralSums("anova", values, name), name };
  }).filter(({ count }) => count > 0);
}

const total = (terms: number[]): number => terms.reduce((sum, term) => sum + term, 0);

/** Welch's F and its second degrees of freedom, given each group's mean from any one origin. */
function welch(groups: Group[], means: number[], unit: number): [statistic: number, df: number] {
  const weights = groups.map((group) => {
    requireCount("anova", `values in ${group.name}`, group.count, 2);
    if (group.squares === 0) throw constantData("anova", `the values in ${group.name}`);
    return (group.count * (group.count - 1)) / squaresIn(group, unit);
  });
  const k = groups.length;
  const weight = total(weights);
  const center = total(means.map((mean, i) => weights[i] * mean)) / weight;
  const between = total(means.map((mean, i) => weights[i] * (mean - center) ** 2));
  const imbalance = total(groups.map(({ count }, i) => (1 - weights[i] / weight) ** 2 / (count - 1))) / (k * k - 1);
  return [between / ((k - 1) * (1 + 2 * (k - 2) * imbalance)), 1 / (3 * imbalance)];
}

/**
 * Tests whether several groups have the same mean: one-way analysis of variance. Groups with no values are left out.
 * @example anova([[1, 2, 3], [2, 3, 4], [6, 7, 8]]).statistic; // 21
 */
export function anova(groups: AnovaGroups, options: AnovaOptions = {}): AnovaResult {
  checkOptions("anova", options, ["equalVariance"]);
  const pooled = checkFlag("anova", "equalVariance", options.equalVariance) ?? true;
  const parts = readGroups(groups);
  requireCount("anova", "groups", parts.length, 2);
  const all = parts.reduce<CentralSums>(mergeSums, emptySums());
  const { count, unit } = all;
  requireCount("anova", "values", count, parts.length + 1);
  const means = parts.map((part) => meanDifference(part, all, unit));
  const between = total(parts.map((part, i) => part.count * means[i] ** 2));
  const within = total(parts.map((part) => squaresIn(part, unit)));
  if (within === 0) throw constantData("anova", "the values within each group");
  const [df1, pooledDf] = [parts.length - 1, count - parts.length];
  const [statistic, df2] = pooled ? [between / df1 / (within / pooledDf), pooledDf] : welch(parts, means, unit);
  return {
    statistic,
    pValue: fTails(statistic, df1, df2).upper,
    df: [df1, df2],
    sumOfSquares: { between: between * unit * unit, within: within * unit * unit },
    rSquared: between / (between + within),
  };
}
