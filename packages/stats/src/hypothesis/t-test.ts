import { checkOptions } from "@ogive/kernel/internal/base";
import { studentQuantile } from "@ogive/kernel/internal/special";
import { studentTails } from "../distributions/symmetric.js";
import { constantData } from "../input/arguments.js";
import { type Numbers } from "../input/numbers.js";
import { checkClaim, checkFlag, type ConfidenceOption, LEVEL_OPTIONS, readLevel } from "../input/options.js";
import { type CentralSums, centralSums, meanDifference, squaresIn } from "../summaries/central-sums.js";
import { titled } from "../text.js";
import { areAllTied, pairedDifferences } from "./differences.js";
import {
  type AlternativeOption,
  checkSide,
  type HypothesisTestResult,
  intervalAround,
  missRate,
  pValueFor,
  requireCount,
} from "./result.js";

/** The options of `tTest`. */
export interface TTestOptions extends AlternativeOption, ConfidenceOption {
  /** The mean to test against; 0 by default. */
  mean?: number;
}

/** The options of `tTestTwoSample`. */
export interface TwoSampleTTestOptions extends AlternativeOption, ConfidenceOption {
  /** Whether `x[i]` and `y[i]` measure the same subject. False by default. */
  paired?: boolean;
  /** Whether to pool the variances, as Student did. False by default, which is Welch's test. */
  equalVariance?: boolean;
  /** The difference of means to test against; 0 by default. */
  difference?: number;
}

/** The result of a t test. */
export interface TTestResult extends HypothesisTestResult {
  /** The degrees of freedom, not rounded. */
  df: number;
  /** The mean, or the mean of x less the mean of y. */
  estimate: number;
  standardError: number;
  /** The confidence interval of the estimate. A one-sided test leaves one end infinite. */
  interval: [number, number];
}

/** An estimate and its standard error, in a unit that keeps both in range. */
interface Estimate {
  value: number;
  /** What rounding took from `value`. */
  remainder: number;
  error: number;
  unit: number;
  df: number;
}

/** As in R, a spread within the rounding of the values themselves counts as none. */
const isRounding = (error: number, size: number): boolean => error <= 10 * Number.EPSILON * size;

function estimateMean(caller: string, what: string, sums: CentralSums): Estimate {
  const { count, center, offset, squares, unit } = sums;
  requireCount(caller, what, count, 2);
  const error = Math.sqrt(squares / (count - 1) / count);
  if (isRounding(error, Math.abs(center / unit))) throw constantData(caller, `the ${what}`);
  return { value: center / unit, remainder: offset, error, unit, df: count - 1 };
}

/** The standard error of a difference of means, and its degrees of freedom: Student's if pooled, or else Welch's. */
export function differenceError(
  x: CentralSums,
  y: CentralSums,
  unit: number,
  pooled: boolean,
): { error: number; df: number } {
  let df = x.count + y.count - 2;
  let variance = ((squaresIn(x, unit) + squaresIn(y, unit)) / df) * (1 / x.count + 1 / y.count);
  if (!pooled) {
    const [a, b] = [x, y].map((sums) => squaresIn(sums, unit) / (sums.count - 1) / sums.count);
    variance = a + b;
    df = 1 / ((a / variance) ** 2 / (x.count - 1) + (b / variance) ** 2 / (y.count - 1));
  }
  return { error: Math.sqrt(variance), df };
}

function estimatePaired(caller: string, x: Numbers, y: Numbers): Estimate {
  const differences = pairedDifferences(caller, x, y);
  const estimate = estimateMean(caller, "paired differences", centralSums(caller, differences.values));
  if (areAllTied(differences)) throw constantData(caller, "the paired differences");
  return estimate;
}

function estimateDifference(caller: string, x: CentralSums, y: CentralSums, pooled: boolean): Estimate {
  requireCount(caller, "values in x", x.count, pooled ? 1 : 2);
  requireCount(caller, "values in y", y.count, pooled ? 1 : 2);
  requireCount(caller, "values in x and y", x.count + y.count, 3);
  const unit = Math.max(x.unit, y.unit);
  const { error, df } = differenceError(x, y, unit, pooled);
  if (isRounding(error, Math.max(Math.abs(x.center), Math.abs(y.center)) / unit)) {
    throw constantData(caller, "the values within each sample");
  }
  return { value: meanDifference(x, y, unit), remainder: 0, error, unit, df };
}

function conclude(
  caller: string,
  title: string,
  estimate: Estimate,
  claim: number,
  options: TTestOptions,
): TTestResult {
  const { value, remainder, error, unit, df } = estimate;
  const side = checkSide(caller, options.alternative);
  const level = readLevel(caller, options);
  const margin = -studentQuantile(missRate(side, level), df) * error;
  const statistic = (value - claim / unit + remainder) / error;
  const [low, high] = intervalAround(side, value, margin);
  const pValue = pValueFor(side, studentTails(statistic, df));
  const interval: [number, number] = [low * unit, high * unit];
  return titled(title, { statistic, pValue, df, interval, estimate: value * unit, standardError: error * unit }, level);
}

/**
 * Tests whether the mean differs from a given value, like R's `t.test(x, mu)`.
 * @example tTest([1, 2, 3, 4, 5, 6], { mean: 3.385 }).pValue; // 0.886
 */
export function tTest(x: Numbers, options: TTestOptions = {}): TTestResult {
  checkOptions("tTest", options, ["mean", "alternative", ...LEVEL_OPTIONS]);
  const claim = checkClaim("tTest", "mean", options.mean);
  return conclude(
    "tTest",
    "One-sample t test",
    estimateMean("tTest", "values", centralSums("tTest", x, "x")),
    claim,
    options,
  );
}

/** Tests whether two means differ, like R's `t.test(x, y)`: Welch's test, unless `paired` or `equalVariance` is set. */
export function tTestTwoSample(x: Numbers, y: Numbers, options: TwoSampleTTestOptions = {}): TTestResult {
  const caller = "tTestTwoSample";
  checkOptions(caller, options, ["paired", "equalVariance", "difference", "alternative", ...LEVEL_OPTIONS]);
  const claim = checkClaim(caller, "difference", options.difference);
  const pooled = checkFlag(caller, "equalVariance", options.equalVariance) ?? false;
  if (checkFlag(caller, "paired", options.paired)) {
    return conclude(caller, "Paired t test", estimatePaired(caller, x, y), claim, options);
  }
  const estimate = estimateDifference(caller, centralSums(caller, x, "x"), centralSums(caller, y, "y"), pooled);
  return conclude(caller, `${pooled ? "Student's" : "Welch's"} t test`, estimate, claim, options);
}
