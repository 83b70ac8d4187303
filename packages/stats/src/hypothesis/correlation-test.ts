import { checkChoice, checkOptions } from "@ogive/kernel/internal/base";
import { normalQuantile } from "@ogive/kernel/internal/special";
import { studentTails } from "../distributions/symmetric.js";
import type { Numbers } from "../input/numbers.js";
import { checkFlag, type ConfidenceOption, LEVEL_OPTIONS, readLevel } from "../input/options.js";
import { completePairs, type PairedLists, pairLists } from "../input/pairs.js";
import { correlationOf } from "../pairs/correlation.js";
import { crossSums } from "../pairs/cross-sums.js";
import { kendallTest } from "./kendall.js";
import {
  type AlternativeOption,
  checkSide,
  type HypothesisTestResult,
  intervalAround,
  missRate,
  pValueFor,
  requireCount,
  type Side,
} from "./result.js";
import { correlationToT, spearmanTest } from "./spearman.js";

/** The options of `correlationTest`. */
export interface CorrelationTestOptions extends AlternativeOption, ConfidenceOption {
  /** `"pearson"`, the default, looks for a straight line; the others for any steady rise or fall. */
  method?: "pearson" | "spearman" | "kendall";
  /** For the rank methods, as in R: false forces the large-sample approximation. */
  exact?: boolean;
}

/** The result of `correlationTest`. The statistic is R's: t for Pearson, S for Spearman, and T or z for Kendall. */
export interface CorrelationTestResult extends HypothesisTestResult {
  /** The correlation: r, rho or tau-b. */
  estimate: number;
  /** For Pearson's method: the degrees of freedom. */
  df?: number;
  /** For Pearson's method and four or more pairs: the confidence interval, by Fisher's transformation. */
  interval?: [number, number];
  /** For the rank methods: whether the p-value comes from the exact distribution. */
  exact?: boolean;
}

function pearsonTest(lists: PairedLists, side: Side, level: number): CorrelationTestResult {
  const sums = crossSums("correlationTest", lists);
  requireCount("correlationTest", "pairs", sums.count, 3);
  const estimate = correlationOf("correlationTest", sums);
  const df = sums.count - 2;
  const statistic = correlationToT(estimate, df);
  const result = { statistic, pValue: pValueFor(side, studentTails(statistic, df)), df, estimate };
  if (df < 2) return result;
  const margin = -normalQuantile(missRate(side, level)) / Math.sqrt(df - 1);
  const [low, high] = intervalAround(side, Math.atanh(estimate), margin);
  return { ...result, interval: [Math.tanh(low), Math.tanh(high)] };
}

/**
 * Tests whether x and y move together, like R's `cor.test`. Pairs with a gap are left out.
 * @example correlationTest([1, 2, 3, 4, 5], [2, 1, 4, 3, 5], { method: "kendall" }).estimate; // 0.6
 */
export function correlationTest(x: Numbers, y: Numbers, options: CorrelationTestOptions = {}): CorrelationTestResult {
  const caller = "correlationTest";
  checkOptions(caller, options, ["method", "alternative", ...LEVEL_OPTIONS, "exact"]);
  const method = checkChoice(caller, "method", options.method ?? "pearson", ["pearson", "spearman", "kendall"]);
  const side = checkSide(caller, options.alternative);
  const level = readLevel(caller, options);
  const exact = checkFlag(caller, "exact", options.exact);
  const lists = pairLists(caller, x, y);
  if (method === "pearson") return pearsonTest(lists, side, level);
  const [first, second] = completePairs(caller, lists);
  requireCount(caller, "pairs", first.length, 2);
  return (method === "spearman" ? spearmanTest : kendallTest)(first, second, side, exact);
}
