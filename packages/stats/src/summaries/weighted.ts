import { rangeError } from "@ogive/kernel/internal/base";
import { checkProbabilities } from "../input/arguments.js";
import { type Numbers, toNumber } from "../input/numbers.js";
import { type PairedLists, pairLists } from "../input/pairs.js";
import { type CentralSums, deviationOf, emptySums, mergeSums, sumsOfOne, unitFor, varianceOf } from "./central-sums.js";
import { sortNumbers } from "./sort.js";
import { countAtMost, tally } from "./sorted.js";

type Visit = (value: number, weight: number) => void;

function forEachPair(caller: string, [values, weights]: PairedLists, visit: Visit): void {
  for (let i = 0; i < values.length; i++) {
    const value = toNumber(caller, values[i], i);
    const weight = toNumber(caller, weights[i], i, "weights");
    if (weight < 0)
      throw rangeError("INVALID_VALUE", `${caller}: weights[${i}] is ${weight}. Use weights of 0 or more.`);
    if (value === value && weight === weight) visit(value, weight);
  }
}

/** Visits the complete pairs that carry weight, with the weights scaled so that their sum cannot overflow. */
function forEachWeighted(caller: string, values: Numbers, weights: Numbers, visit: Visit): void {
  const lists = pairLists(caller, values, weights, "values", "weights");
  let heaviest = -1;
  forEachPair(caller, lists, (_, weight) => {
    if (weight > heaviest) heaviest = weight;
  });
  if (heaviest < 0) return;
  if (heaviest === 0) throw rangeError("INVALID_ARGUMENT", `${caller}: the weights are all 0. Make one positive.`);
  const unit = unitFor(heaviest);
  forEachPair(caller, lists, (value, weight) => {
    if (weight > 0) visit(value, weight / unit);
  });
}

function weightedSums(caller: string, values: Numbers, weights: Numbers): CentralSums {
  const total = emptySums();
  forEachWeighted(caller, values, weights, (value, weight) => {
    const part = sumsOfOne(value);
    part.count = weight;
    // The mean moves from the heavier side's, which keeps the step, and so its rounding, small.
    if (weight > total.count) Object.assign(total, mergeSums(part, total));
    else mergeSums(total, part);
  });
  return total;
}

/**
 * The mean with each value counted in proportion to its weight, or null for no complete pairs.
 * @example weightedMean([1, 2, 3], [1, 1, 2]); // 2.25
 */
export function weightedMean(values: Numbers, weights: Numbers): number | null {
  const sums = weightedSums("weightedMean", values, weights);
  return sums.count > 0 ? sums.center : null;
}

/** The weighted population variance (the divisor is the total weight), or null for no complete pairs. */
export function weightedVariance(values: Numbers, weights: Numbers): number | null {
  return varianceOf(weightedSums("weightedVariance", values, weights), 0);
}

/** The square root of `weightedVariance`. */
export function weightedStandardDeviation(values: Numbers, weights: Numbers): number | null {
  return deviationOf(weightedSums("weightedStandardDeviation", values, weights), 0);
}

/**
 * The least value at which the running weight reaches a share `p` of the total, or null for no complete pairs.
 * With whole weights it is `quantile` with `method: 1` on the repeated values.
 */
export function weightedQuantile(values: Numbers, weights: Numbers, p: number): number | null;
/** Several weighted quantiles at once, in the order asked. */
export function weightedQuantile(values: Numbers, weights: Numbers, p: Iterable<number>): number[] | null;
export function weightedQuantile(
  values: Numbers,
  weights: Numbers,
  p: number | Iterable<number>,
): number | number[] | null {
  const ps = checkProbabilities("weightedQuantile", p);
  const kept: number[] = [];
  const keptWeights: number[] = [];
  forEachWeighted("weightedQuantile", values, weights, (value, weight) => {
    kept.push(value);
    keptWeights.push(weight);
  });
  if (kept.length === 0) return null;
  const distinct = tally(sortNumbers(Float64Array.from(kept))).values;
  const running = new Float64Array(distinct.length);
  kept.forEach((value, i) => (running[countAtMost(distinct, value) - 1] += keptWeights[i]));
  for (let i = 1; i < running.length; i++) running[i] += running[i - 1];
  const last = running.length - 1;
  // The allowance lets weights such as 0.1 reach a share that they reach in decimal.
  const found = ps.map(
    (share) => distinct[share < 1 ? countAtMost(running, share * running[last] * (1 - 1e-13)) : last],
  );
  return typeof p === "number" ? found[0] : found;
}
