import { checkOptions, invalidOption } from "@ogive/kernel/internal/base";
import { normalTails } from "../distributions/symmetric.js";
import { constantData } from "../input/arguments.js";
import { copyNumbers, isIterable, type Numbers } from "../input/numbers.js";
import { checkClaim, checkFlag } from "../input/options.js";
import { rank, tieCubes } from "../summaries/sorted.js";
import { sum } from "../summaries/total.js";
import { titled } from "../text.js";
import { asWritten, type Differences, noiseOf, pairedDifferences, restoreTies, subtract } from "./differences.js";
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

const MANN_WHITNEY = "Mann-Whitney test";
const WILCOXON = "Wilcoxon's signed-rank test";
const EXACT_BELOW = 50;
/**
 * A lone sample is often differences that the caller worked out, from numbers that we never see. This share of a value
 * covers the noise where those numbers were up to about 10,000 times as large.
 */
const LONE_NOISE = 1e-11;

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
  pooled.set(first);
  pooled.set(second, m);
  const { ranks, ties } = rank(
    shift === 0 ? pooled : restoreTies(subtract(caller, asWritten(pooled), (i) => (i < m ? shift : 0))),
  );
  if (ties[0] === m + n) throw constantData(caller, "the values of x and y");
  const statistic = sum(ranks.subarray(0, m)) - (m * (m + 1)) / 2;
  if (ties.length === 0 && (exact ?? Math.max(m, n) < EXACT_BELOW)) {
    limitExact(caller, "the product of the sample sizes", m * n, 40_000);
    return titled(MANN_WHITNEY, {
      statistic,
      pValue: pValueFor(side, tailsAt(rankSumChances(m, n), statistic)),
      exact: true,
    });
  }
  const variance = ((m * n) / 12) * (m + n + 1 - tieCubes(ties) / ((m + n) * (m + n - 1)));
  return titled(MANN_WHITNEY, {
    statistic,
    pValue: approximate(side, statistic - (m * n) / 2, variance, correction),
    exact: false,
  });
}

/** The sizes and signs of the differences that are not zero. Each may be off by its noise, and `share` of itself more. */
function awayFromZero({ values, noise }: Differences, share: number): { sizes: Float64Array; isPositive: boolean[] } {
  const isKept = (_: number, i: number): boolean => Math.abs(values[i]) > noise[i];
  const kept = values.filter(isKept);
  const bounds = noise.filter(isKept).map((bound, i) => bound + noiseOf(kept[i], share));
  return {
    sizes: restoreTies({ values: kept.map(Math.abs), noise: bounds }),
    isPositive: Array.from(kept, (value) => value > 0),
  };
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
  const given = paired ? pairedDifferences(caller, x, second as Numbers) : asWritten(copyNumbers(caller, x, "x"));
  const what = paired ? "paired differences" : "values";
  requireCount(caller, what, given.values.length, 1);
  const { sizes, isPositive } = awayFromZero(
    subtract(caller, given, () => shift),
    paired ? 0 : LONE_NOISE,
  );
  const n = sizes.length;
  if (n === 0) throw constantData(caller, `the ${what} and the shift, ${shift},`);
  const { ranks, ties } = rank(sizes);
  const statistic = sum(ranks.filter((_, i) => isPositive[i]));
  if (ties.length === 0 && n === given.values.length && (exact ?? n < EXACT_BELOW)) {
    limitExact(caller, "the sample size", n, 1000);
    return titled(WILCOXON, {
      statistic,
      pValue: pValueFor(side, tailsAt(signedRankChances(n), statistic)),
      exact: true,
    });
  }
  const variance = (n * (n + 1) * (2 * n + 1)) / 24 - tieCubes(ties) / 48;
  return titled(WILCOXON, {
    statistic,
    pValue: approximate(side, statistic - (n * (n + 1)) / 4, variance, correction),
    exact: false,
  });
}
