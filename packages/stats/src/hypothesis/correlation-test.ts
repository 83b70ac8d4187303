import { checkChoice, checkOptions } from "@ogive/kernel/internal/base";
import { normalQuantile } from "@ogive/kernel/internal/special";
import { studentTails } from "../distributions/symmetric.js";
import { constantData } from "../input/arguments.js";
import type { Numbers } from "../input/numbers.js";
import { checkFlag, type ConfidenceOption, LEVEL_OPTIONS, readLevel } from "../input/options.js";
import { completePairs, pairLists } from "../input/pairs.js";
import { correlationOf } from "../pairs/correlation.js";
import { type CrossSums, crossSums, flatSide } from "../pairs/cross-sums.js";
import { rank } from "../summaries/sorted.js";
import { titled } from "../text.js";
import { kendallTest } from "./kendall.js";
import {
  type AlternativeOption,
  checkSide,
  type CorrelationTestResult,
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

export const CORRELATION_METHODS = ["pearson", "spearman", "kendall"] as const;
export const CORRELATION_NAMES = { pearson: "Pearson's", spearman: "Spearman's", kendall: "Kendall's" };

export function pearsonTest(sums: CrossSums, side: Side, level: number): CorrelationTestResult {
  requireCount("correlationTest", "pairs", sums.count, 3);
  const flat = flatSide(sums);
  if (flat) throw constantData("correlationTest", `the values of ${flat}`);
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
  const method = checkChoice(caller, "method", options.method ?? "pearson", CORRELATION_METHODS);
  const side = checkSide(caller, options.alternative);
  const level = readLevel(caller, options);
  const exact = checkFlag(caller, "exact", options.exact);
  const lists = pairLists(caller, x, y);
  const title = `Test of ${CORRELATION_NAMES[method]} correlation`;
  if (method === "pearson") return titled(title, pearsonTest(crossSums(caller, lists), side, level), level);
  const [first, second] = completePairs(caller, lists);
  requireCount(caller, "pairs", first.length, 2);
  return titled(title, (method === "spearman" ? spearmanTest : kendallTest)(rank(first), rank(second), side, exact));
}
