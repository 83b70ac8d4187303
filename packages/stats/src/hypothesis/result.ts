import { checkChoice, rangeError } from "@ogive/kernel/internal/base";
import type { Tails } from "@ogive/kernel/internal/special";

/** What a test looks for: any difference, or the first sample being less or greater. R's `"two.sided"` works too. */
export type TestAlternative = "two-sided" | "two.sided" | "less" | "greater";

/** The option of every test that has a direction. */
export interface AlternativeOption {
  /** `"two-sided"` by default. */
  alternative?: TestAlternative;
}

/** What every test gives. */
export interface HypothesisTestResult {
  statistic: number;
  /** The chance of a statistic at least this extreme if there were no real effect. */
  pValue: number;
}

/** The result of a test that is exact for some inputs and approximate for others. */
export interface ExactTestResult extends HypothesisTestResult {
  /** Whether the p-value comes from the exact distribution. */
  exact: boolean;
}

/** The result of Fisher's test. The statistic is `estimate` for a 2 by 2 table, and otherwise the table's probability. */
export interface FisherTestResult extends ExactTestResult {
  /** For a 2 by 2 table: the odds ratio by conditional maximum likelihood, as in R. It may be 0 or Infinity. */
  estimate?: number;
  /** For a 2 by 2 table: the exact confidence interval of the odds ratio. */
  interval?: [number, number];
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

export type Side = "two-sided" | "less" | "greater";

export function checkSide(caller: string, alternative: unknown = "two-sided"): Side {
  if (alternative === "two.sided") return "two-sided";
  return checkChoice<Side>(caller, "alternative", alternative, ["two-sided", "less", "greater"]);
}

/** The p-value from the chances of a statistic at most, and at least, the one observed. */
export function pValueFor(side: Side, { lower, upper }: Tails): number {
  return Math.min(1, side === "less" ? lower : side === "greater" ? upper : 2 * Math.min(lower, upper));
}

/** The chance that an interval misses on each of its closed ends. */
export function missRate(side: Side, level: number): number {
  return (1 - level) / (side === "two-sided" ? 2 : 1);
}

export function intervalAround(side: Side, estimate: number, margin: number): [number, number] {
  return [side === "less" ? -Infinity : estimate - margin, side === "greater" ? Infinity : estimate + margin];
}

/** Refuses a sample that is too small, where `what` is such as `"values in x"`. */
export function requireCount(caller: string, what: string, count: number, least: number): void {
  if (count >= least) return;
  const rule = `the number of ${what} must be at least ${least}`;
  throw rangeError("TOO_FEW_ROWS", `${caller}: ${rule}, but is ${count}, gaps aside. Supply more data.`);
}

/** Refuses `exact: true` where it would take too long. */
export function limitExact(caller: string, what: string, size: number, most: number): void {
  if (size <= most) return;
  const rule = `an exact p-value needs ${what} to be at most ${most}`;
  throw rangeError("TOO_LARGE", `${caller}: ${rule}, but it is ${size}. Leave out the exact option.`);
}
