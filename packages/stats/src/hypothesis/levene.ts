import { checkChoice, checkOptions, rangeError } from "@ogive/kernel/internal/base";
import { copyNumbers } from "../input/numbers.js";
import { centralSums, isFlat } from "../summaries/central-sums.js";
import { median } from "../summaries/quantile.js";
import { mean } from "../summaries/total.js";
import { titled } from "../text.js";
import { oneWay } from "./anova.js";
import { type HypothesisTestResult, requireCount } from "./result.js";
import { type AnovaGroups, listGroups, refuseGroupOfOne } from "./samples.js";

/** The options of `leveneTest`. */
export interface LeveneOptions {
  /** What distances are measured from. The median, the default, is Brown and Forsythe's choice, and suits skewed data. */
  center?: "median" | "mean";
}

/** The result of Levene's test, whose statistic is F. */
export interface LeveneResult extends HypothesisTestResult {
  /** The degrees of freedom between the groups and within them. */
  df: [between: number, within: number];
}

/**
 * Tests whether several groups are equally spread, like `leveneTest` in R's car: an analysis of variance of each
 * value's distance from its group's median. Groups with no values are left out.
 * @example leveneTest([[4, 5, 5, 6], [1, 4, 7, 12]]).pValue; // 0.054
 */
export function leveneTest(groups: AnovaGroups, options: LeveneOptions = {}): LeveneResult {
  const caller = "leveneTest";
  checkOptions(caller, options, ["center"]);
  const center = checkChoice(caller, "center", options.center ?? "median", ["median", "mean"]);
  const parts = listGroups(caller, groups).flatMap(({ key, name, values }) => {
    const x = copyNumbers(caller, values, name);
    if (x.length === 0) return [];
    refuseGroupOfOne(caller, name, x.length);
    const middle = (center === "mean" ? mean(x) : median(x)) as number;
    // Halves cannot overflow, and F does not depend on the unit.
    const distances = x.map((value) => Math.abs(value / 2 - middle / 2));
    return [{ ...centralSums(caller, distances, name), key, name, middle }];
  });
  requireCount(caller, "groups", parts.length, 2);
  if (parts.every((part) => isFlat(part, Math.abs(part.middle) + part.center))) {
    const fault = `within each group, all values are equally far from its ${center}`;
    throw rangeError("CONSTANT_DATA", `${caller}: ${fault}. Supply groups of three or more values that vary.`);
  }
  const { statistic, pValue, df } = oneWay(caller, parts, true);
  return titled(`Levene's test, about the ${center}`, { statistic, pValue, df });
}
