import { checkInteger, checkOptions } from "@ogive/kernel/internal/base";
import { checkSeed, createRandom, type Random } from "@ogive/kernel/internal/random";
import { checkFinite, checkFunction, constantData } from "../input/arguments.js";
import { copyNumbers, type Numbers } from "../input/numbers.js";
import { unitFor } from "../summaries/central-sums.js";
import { median } from "../summaries/quantile.js";
import { mean, sum } from "../summaries/total.js";
import { titled } from "../text.js";
import { type AlternativeOption, checkSide, type ExactTestResult, pValueFor, requireCount } from "./result.js";

/** The options of `permutationTest`. */
export interface PermutationTestOptions extends AlternativeOption {
  /** What to compare; by default the mean of x less the mean of y. It must not depend on the order within a sample. */
  statistic?: (x: number[], y: number[]) => number;
  /** How many random regroupings to try; 10,000 by default. If there are no more than this in all, each is tried once. */
  permutations?: number;
  /** The seed of the random regroupings. */
  seed?: number;
}

const MAX_PERMUTATIONS = 10_000_000;

/** Whether there are at most `limit` ways to choose k of n. */
function hasFewChoices(n: number, k: number, limit: number): boolean {
  let ways = 1;
  for (let i = 1; i <= k && ways <= limit; i++) ways = (ways * (n - k + i)) / i;
  return ways <= limit;
}

function swap(values: Float64Array, i: number, j: number): void {
  const value = values[i];
  values[i] = values[j];
  values[j] = value;
}

/** Brings each choice of `size` values to the front in turn. */
function forEachChoice(pool: Float64Array, size: number, visit: () => void, place = 0, from = 0): void {
  if (place === size) return visit();
  for (let i = from; i <= pool.length - (size - place); i++) {
    swap(pool, place, i);
    forEachChoice(pool, size, visit, place + 1, i + 1);
    swap(pool, place, i);
  }
}

function chooseAtRandom(pool: Float64Array, size: number, random: Random): void {
  for (let i = 0; i < size; i++) swap(pool, i, i + Math.floor(random() * (pool.length - i)));
}

/**
 * Tests whether two samples differ by regrouping their values, with no assumption about their distribution.
 * A two-sided p-value is twice the smaller one-sided one, as in SciPy's `permutation_test`.
 * @example permutationTest([1, 2, 3], [4, 5, 6]).pValue; // 0.1
 */
export function permutationTest(x: Numbers, y: Numbers, options: PermutationTestOptions = {}): ExactTestResult {
  const caller = "permutationTest";
  checkOptions(caller, options, ["alternative", "statistic", "permutations", "seed"]);
  const side = checkSide(caller, options.alternative);
  const permutations = checkInteger(caller, "permutations", options.permutations ?? 10_000, 1, MAX_PERMUTATIONS);
  const random = createRandom(checkSeed(caller, options.seed));
  const custom = options.statistic;
  if (custom !== undefined) checkFunction(caller, "statistic", custom);
  // Sorting makes the random regroupings independent of the order of the rows.
  const [first, second] = [copyNumbers(caller, x, "x").sort(), copyNumbers(caller, y, "y").sort()];
  requireCount(caller, "values in x", first.length, 1);
  requireCount(caller, "values in y", second.length, 1);

  // The smaller sample stands at the front of the pool, since only the front has to be drawn.
  const xInFront = first.length <= second.length;
  const size = Math.min(first.length, second.length);
  const pool = Float64Array.from(xInFront ? [...first, ...second] : [...second, ...first]);
  if (pool.every((value) => value === pool[0])) throw constantData(caller, "the values of x and y");
  const largest = pool.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const unit = unitFor(largest);
  const measure = (): number => {
    // The difference of the means rises and falls with the sum of either sample.
    if (!custom) return (xInFront ? 1 : -1) * sum(pool.subarray(0, size));
    const [front, back] = [Array.from(pool.subarray(0, size)), Array.from(pool.subarray(size))];
    return checkFinite(caller, "the result of statistic", xInFront ? custom(front, back) : custom(back, front));
  };
  if (!custom) pool.forEach((value, i) => (pool[i] = value / unit));
  const observed = measure();

  const exact = hasFewChoices(pool.length, size, permutations);
  // Among random regroupings the observed one counts too, so that p is never 0.
  const results = exact ? [] : [observed];
  if (exact) forEachChoice(pool, size, () => results.push(measure()));
  while (!exact && results.length <= permutations) {
    chooseAtRandom(pool, size, random);
    results.push(measure());
  }
  // Regroupings that tie in decimal must count as ties, whatever the rounding.
  const allowance = custom
    ? 1e-12 * Math.max(Math.abs(observed), median(results.map(Math.abs)) as number)
    : Number.EPSILON * size * (largest / unit);
  const lower = results.filter((value) => value <= observed + allowance).length / results.length;
  const upper = results.filter((value) => value >= observed - allowance).length / results.length;
  const statistic = custom ? observed : (mean(first) as number) - (mean(second) as number);
  return titled("Permutation test", { statistic, pValue: pValueFor(side, { lower, upper }), exact });
}
