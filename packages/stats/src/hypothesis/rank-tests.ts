import { checkOptions, invalidOption } from "@ogive/kernel/internal/base";
import { normalTails } from "../distributions/symmetric.js";
import { constantData } from "../input/arguments.js";
import { copyNumbers, isIterable, type Numbers } from "../input/numbers.js";
import { checkClaim, checkFlag } from "../input/options.js";
import { rank } from "../summaries/sorted.js";
import { sum } from "../summaries/total.js";
import { pairedDifferences } from "./differences.js";
import { rankSumChances, signedRankChances, tailsAt } from "./rank-distributions.js";
import {
  type AlternativeOption,
  checkSide,
  type ExactTestResult,
  limitExact,
  pValueFor,
  requireCount,
  type Side,
} from "./result.js";

/** The options of `mannWhitneyTest` and `wilcoxonTest`. */
export interface RankTestOptions extends AlternativeOption {
  /** The shift of x against y, or the center of a lone x, to test against: R's `mu`. 0 by default. */
  shift?: number;
  /** Whether to use the exact distribution. By default it is used under 50 values a sample. Ties always rule it out. */
  exact?: boolean;
  /** Whether the normal approximation gets a continuity correction. True by default. */
  correct?: boolean;
  /** R's option. It changes nothing, and must agree with the test: only `wilcoxonTest(x, y)` is paired. */
  paired?: boolean;
}

const EXACT_BELOW = 50;

function readOptions(
  caller: string,
  options: RankTestOptions,
  paired: boolean,
): { side: Side; shift: number; exact?: boolean; correction: number } {
  checkOptions(caller, options, ["alternative", "shift", "exact", "correct", "paired"]);
  if ((options.paired ?? paired) !== paired) {
    const rule = `${paired} here (wilcoxonTest(x, y) is for pairs, and mannWhitneyTest for separate groups)`;
    throw invalidOption(caller, "paired", rule, options.paired);
  }
  return {
    side: checkSide(caller, options.alternative),
    shift: checkClaim(caller, "shift", options.shift),
    exact: checkFlag(caller, "exact", options.exact),
    correction: checkFlag(caller, "correct", options.correct) === false ? 0 : 0.5,
  };
}

function approximate(side: Side, excess: number, variance: number, correction: number): number {
  const direction = side === "two-sided" ? Math.sign(excess) : side === "greater" ? 1 : -1;
  return pValueFor(side, normalTails((excess - direction * correction) / Math.sqrt(variance)));
}

const tieCubes = (ties: number[]): number => sum(ties.map((size) => size ** 3 - size));

/**
 * Tests whether values of x tend to be larger or smaller than values of y, like R's `wilcox.test(x, y)`.
 * The statistic, R's W, counts the pairs in which x is larger, with ties as halves.
 */
export function mannWhitneyTest(x: Numbers, y: Numbers, options: RankTestOptions = {}): ExactTestResult {
  const caller = "mannWhitneyTest";
  const { side, shift, exact, correction } = readOptions(caller, options, false);
  const [first, second] = [copyNumbers(caller, x, "x"), copyNumbers(caller, y, "y")];
  const [m, n] = [first.length, second.length];
  requireCount(caller, "values in x", m, 1);
  requireCount(caller, "values in y", n, 1);
  const pooled = new Float64Array(m + n);
  pooled.set(first.map((value) => value - shift));
  pooled.set(second, m);
  const { ranks, ties } = rank(pooled);
  if (ties[0] === m + n) throw constantData(caller, "the values of x and y");
  const statistic = sum(ranks.subarray(0, m)) - (m * (m + 1)) / 2;
  if (ties.length === 0 && (exact ?? Math.max(m, n) < EXACT_BELOW)) {
    limitExact(caller, "the product of the sample sizes", m * n, 40_000);
    return { statistic, pValue: pValueFor(side, tailsAt(rankSumChances(m, n), statistic)), exact: true };
  }
  const variance = ((m * n) / 12) * (m + n + 1 - tieCubes(ties) / ((m + n) * (m + n - 1)));
  return { statistic, pValue: approximate(side, statistic - (m * n) / 2, variance, correction), exact: false };
}

/**
 * Wilcoxon's signed-rank test of whether values are centered on `shift`, like R's `wilcox.test(x)`. The statistic,
 * R's V, is the sum of the ranks of the positive values. Zeros are dropped, and rule out the exact distribution.
 */
export function wilcoxonTest(x: Numbers, options?: RankTestOptions): ExactTestResult;
/** The same test on the differences of pairs, like R's `wilcox.test(x, y, paired = TRUE)`. */
export function wilcoxonTest(x: Numbers, y: Numbers, options?: RankTestOptions): ExactTestResult;
export function wilcoxonTest(x: Numbers, second?: Numbers | RankTestOptions, third?: RankTestOptions): ExactTestResult {
  const caller = "wilcoxonTest";
  const paired = isIterable(second) || (second !== undefined && third !== undefined);
  const options = (paired || second === undefined ? (third ?? {}) : second) as RankTestOptions;
  const { side, shift, exact, correction } = readOptions(caller, options, paired);
  const all = paired ? pairedDifferences(caller, x, second as Numbers) : copyNumbers(caller, x, "x");
  const what = paired ? "paired differences" : "values";
  requireCount(caller, what, all.length, 1);
  const differences = all.map((value) => value - shift).filter((value) => value !== 0);
  const n = differences.length;
  if (n === 0) throw constantData(caller, `the ${what} and the shift, ${shift},`);
  const { ranks, ties } = rank(differences.map(Math.abs));
  const statistic = sum(ranks.filter((_, i) => differences[i] > 0));
  if (ties.length === 0 && n === all.length && (exact ?? n < EXACT_BELOW)) {
    limitExact(caller, "the sample size", n, 1000);
    return { statistic, pValue: pValueFor(side, tailsAt(signedRankChances(n), statistic)), exact: true };
  }
  const variance = (n * (n + 1) * (2 * n + 1)) / 24 - tieCubes(ties) / 48;
  return { statistic, pValue: approximate(side, statistic - (n * (n + 1)) / 4, variance, correction), exact: false };
}
