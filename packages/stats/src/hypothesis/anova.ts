import { checkOptions } from "@ogive/kernel/internal/base";
import { fTails } from "../distributions/beta-family.js";
import { constantData } from "../input/arguments.js";
import { checkFlag } from "../input/options.js";
import {
  type CentralSums,
  emptySums,
  isFlat,
  meanDifference,
  mergeSums,
  squaresIn,
} from "../summaries/central-sums.js";
import { titled } from "../text.js";
import { type HypothesisTestResult, requireCount } from "./result.js";
import { type AnovaGroups, type GroupSums, sumGroups } from "./samples.js";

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

const total = (terms: number[]): number => terms.reduce((sum, term) => sum + term, 0);

/** Welch's F and its second degrees of freedom, given each group's mean from any one origin. */
function welch(groups: readonly GroupSums[], means: number[], unit: number): [statistic: number, df: number] {
  const weights = groups.map((group) => (group.count * (group.count - 1)) / squaresIn(group, unit));
  const k = groups.length;
  const weight = total(weights);
  const center = total(means.map((mean, i) => weights[i] * mean)) / weight;
  const between = total(means.map((mean, i) => weights[i] * (mean - center) ** 2));
  const imbalance = total(groups.map(({ count }, i) => (1 - weights[i] / weight) ** 2 / (count - 1))) / (k * k - 1);
  return [between / ((k - 1) * (1 + 2 * (k - 2) * imbalance)), 1 / (3 * imbalance)];
}

/** A pooled variance needs some group to vary, and separate variances need every group to. */
export function requireSpread(caller: string, groups: readonly GroupSums[], pooled: boolean): void {
  if (groups.every((group) => isFlat(group))) throw constantData(caller, "the values within each group");
  for (const group of pooled ? [] : groups) {
    requireCount(caller, `values in ${group.name}`, group.count, 2);
    if (isFlat(group)) throw constantData(caller, `the values in ${group.name}`);
  }
}

export function oneWay(caller: string, parts: readonly GroupSums[], pooled: boolean): AnovaResult {
  requireCount(caller, "groups", parts.length, 2);
  const all = parts.reduce<CentralSums>(mergeSums, emptySums());
  const { count, unit } = all;
  requireCount(caller, "values", count, parts.length + 1);
  const means = parts.map((part) => meanDifference(part, all, unit));
  const between = total(parts.map((part, i) => part.count * means[i] ** 2));
  const within = total(parts.map((part) => squaresIn(part, unit)));
  requireSpread(caller, parts, pooled);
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

/**
 * Tests whether several groups have the same mean: one-way analysis of variance. Groups with no values are left out.
 * @example anova([[1, 2, 3], [2, 3, 4], [6, 7, 8]]).statistic; // 21
 */
export function anova(groups: AnovaGroups, options: AnovaOptions = {}): AnovaResult {
  checkOptions("anova", options, ["equalVariance"]);
  const pooled = checkFlag("anova", "equalVariance", options.equalVariance) ?? true;
  const title = `${pooled ? "One-way" : "Welch's"} analysis of variance`;
  return titled(title, oneWay("anova", sumGroups("anova", groups), pooled));
}
