import { checkInteger, checkOptions, rangeError } from "@ogive/kernel/internal/base";
import { gammaTails } from "@ogive/kernel/internal/special";
import { isIterable } from "../input/numbers.js";
import { checkFlag } from "../input/options.js";
import { titled } from "../text.js";
import { type ContingencyTable, readCounts, readCountTable, totalOfCounts } from "./count-table.js";
import { type HypothesisTestResult, requireCount } from "./result.js";

/** The options of `chiSquaredTest`. */
export interface ChiSquaredOptions {
  /** Whether a 2 by 2 table gets Yates's continuity correction. True by default, as in R. */
  correct?: boolean;
}

/** The options of `chiSquaredGoodnessOfFit`. */
export interface GoodnessOfFitOptions {
  /** The expected shares, as probabilities, ratios or counts. They are scaled to the observed total. Equal by default. */
  expected?: Iterable<number>;
  /** How many parameters behind `expected` were estimated from these counts. Each costs a degree of freedom. */
  estimatedParameters?: number;
}

/** The result of a chi-squared test. */
export interface ChiSquaredResult<Counts> extends HypothesisTestResult {
  df: number;
  /** The counts expected if there were no effect. The p-value is rough when some are under 5. */
  expected: Counts;
}

function pearson(observed: number[], expected: number[], df: number, correction = 0): HypothesisTestResult {
  let statistic = 0;
  observed.forEach((count, i) => {
    const miss = Math.max(0, Math.abs(count - expected[i]) - correction);
    statistic += miss * (miss / expected[i]);
  });
  return { statistic, pValue: gammaTails(df / 2, statistic / 2).upper };
}

/**
 * Tests whether the rows and columns of a table of counts are related, like R's `chisq.test`.
 * @example chiSquaredTest([[12, 5], [7, 16]]).pValue; // 0.028
 */
export function chiSquaredTest(table: ContingencyTable, options: ChiSquaredOptions = {}): ChiSquaredResult<number[][]> {
  const caller = "chiSquaredTest";
  checkOptions(caller, options, ["correct"]);
  const correct = checkFlag(caller, "correct", options.correct) ?? true;
  const { cells, rowTotals, columnTotals, total } = readCountTable(caller, table, false);
  for (const [line, totals] of Object.entries({ row: rowTotals, column: columnTotals })) {
    if (!totals.includes(0)) continue;
    throw rangeError("CONSTANT_DATA", `${caller}: ${line} ${totals.indexOf(0)} is all 0. Leave that ${line} out.`);
  }
  const expected = rowTotals.map((row) => columnTotals.map((column) => scale(row, column, total)));
  const df = (rowTotals.length - 1) * (columnTotals.length - 1);
  const correction = correct && df === 1 ? 0.5 : 0;
  const title = correction ? "Chi-squared test, with Yates's correction" : "Chi-squared test";
  return titled(title, { ...pearson(cells.flat(), expected.flat(), df, correction), df, expected });
}

/** a · b / c, exact for whole results, and in range when the product is not. */
function scale(a: number, b: number, c: number): number {
  return a * b > 0 && a * b < Infinity ? (a * b) / c : a * (b / c);
}

/**
 * Tests whether counts fit expected shares, like R's `chisq.test(x, p = expected, rescale.p = TRUE)`.
 * The second argument is the shares, which options may follow, or options that hold them.
 * @example chiSquaredGoodnessOfFit([315, 108, 101, 32], [9, 3, 3, 1]).pValue; // 0.925
 */
export function chiSquaredGoodnessOfFit(
  observed: Iterable<number>,
  expectedOrOptions: Iterable<number> | GoodnessOfFitOptions = {},
  moreOptions: Omit<GoodnessOfFitOptions, "expected"> = {},
): ChiSquaredResult<number[]> {
  const caller = "chiSquaredGoodnessOfFit";
  const options = isIterable(expectedOrOptions) ? { expected: expectedOrOptions } : expectedOrOptions;
  checkOptions(caller, options, ["expected", "estimatedParameters"]);
  checkOptions(caller, moreOptions, ["estimatedParameters"]);
  const { expected: given, estimatedParameters = 0 } = { ...options, ...moreOptions } as GoodnessOfFitOptions;
  const counts = readCounts(caller, observed, "observed");
  requireCount(caller, "counts", counts.length, 2);
  const shares = given === undefined ? counts.map(() => 1) : readCounts(caller, given, "expected");
  if (shares.length !== counts.length) {
    const lengths = `observed has ${counts.length} counts and expected has ${shares.length}`;
    throw rangeError("LENGTH_MISMATCH", `${caller}: ${lengths}. Give one share for each count.`);
  }
  if (shares.includes(0)) {
    throw rangeError("INVALID_VALUE", `${caller}: expected[${shares.indexOf(0)}] is 0. Leave that category out.`);
  }
  const [total, whole] = [totalOfCounts(caller, counts, "observed"), totalOfCounts(caller, shares, "expected")];
  const df = counts.length - 1 - checkInteger(caller, "estimatedParameters", estimatedParameters, 0, counts.length - 2);
  const expected = shares.map((share) => scale(total, share, whole));
  return titled("Chi-squared test of goodness of fit", { ...pearson(counts, expected, df), df, expected });
}
