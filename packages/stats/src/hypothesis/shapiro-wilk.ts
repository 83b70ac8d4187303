// Royston's approximations to the weights and to the distribution of W (algorithm AS R94).
import { rangeError } from "@ogive/kernel/internal/base";
import { normalQuantile, normalSf } from "@ogive/kernel/internal/special";
import { constantData, refuseOptions } from "../input/arguments.js";
import { copyNumbers, type Numbers } from "../input/numbers.js";
import { correlationOf } from "../pairs/correlation.js";
import { crossSums } from "../pairs/cross-sums.js";
import { centralSums, isFlat } from "../summaries/central-sums.js";
import { sortNumbers } from "../summaries/sort.js";
import { sum } from "../summaries/total.js";
import { titled } from "../text.js";
import { type HypothesisTestResult, requireCount } from "./result.js";

/** The approximation was fitted up to this size. */
export const MOST_FOR_SHAPIRO_WILK = 5000;

/** What is added to the greatest weight and to the next, in rising powers of 1 / √n. */
const END_CORRECTIONS = [
  [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
  [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

const polynomial = (x: number, coefficients: number[]): number =>
  coefficients.reduceRight((total, coefficient) => total * x + coefficient);

const sumOfSquares = (x: number[]): number => sum(x.map((value) => value * value));

/** The weight of each sorted value: normal scores of unit length, with the outermost corrected. */
function weightsFor(n: number): number[] {
  if (n === 3) return [-1, 0, 1];
  const scores = Array.from({ length: n >> 1 }, (_, i) => -normalQuantile((i + 0.625) / (n + 0.25)));
  const length = Math.sqrt(2 * sumOfSquares(scores));
  const ends = END_CORRECTIONS.slice(0, n > 5 ? 2 : 1).map(
    (terms, i) => scores[i] / length + polynomial(n ** -0.5, terms),
  );
  const inner = scores.slice(ends.length);
  const scale = Math.sqrt((0.5 - sumOfSquares(ends)) / sumOfSquares(inner));
  const half = [...ends, ...inner.map((score) => score * scale)];
  return [...half.map((weight) => -weight), ...(n % 2 ? [0] : []), ...half.reverse()];
}

/** The chance of a W this small. It is exact for three values; otherwise a transform of W is close to normal. */
function lowerTail(w: number, n: number): number {
  if (n === 3) return Math.min(1, Math.max(0, (6 / Math.PI) * Math.asin(Math.sqrt(w)) - 2));
  const logShortfall = Math.log(1 - w);
  if (n > 11) {
    const center = polynomial(Math.log(n), [-1.5861, -0.31082, -0.083751, 0.0038915]);
    return normalSf((logShortfall - center) / Math.exp(polynomial(Math.log(n), [-0.4803, -0.082676, 0.0030302])));
  }
  const transformed = -Math.log(0.459 * n - 2.273 - logShortfall);
  const center = polynomial(n, [0.544, -0.39978, 0.025054, -6.714e-4]);
  return normalSf((transformed - center) / Math.exp(polynomial(n, [1.3822, -0.77857, 0.062767, -0.0020322])));
}

/**
 * Tests whether 3 to 5,000 values come from some normal distribution, like R's `shapiro.test`. The statistic, W, is
 * near 1 for normal data, and a small p-value says that the data is not normal.
 * @example shapiroWilkTest([1, 1, 2, 2, 3, 4, 9, 30]).pValue < 0.001; // true
 */
export function shapiroWilkTest(x: Numbers): HypothesisTestResult;
export function shapiroWilkTest(x: Numbers, ...extra: unknown[]): HypothesisTestResult {
  const caller = "shapiroWilkTest";
  refuseOptions(caller, extra, "Pass the values alone.");
  const sorted = sortNumbers(copyNumbers(caller, x, "x"));
  const n = sorted.length;
  requireCount(caller, "values", n, 3);
  if (n > MOST_FOR_SHAPIRO_WILK) {
    const fault = `the p-value is known for up to ${MOST_FOR_SHAPIRO_WILK} values, but there are ${n}`;
    const remedy = `Test sample(x, ${MOST_FOR_SHAPIRO_WILK}), or look at a histogram.`;
    throw rangeError("TOO_LARGE", `${caller}: ${fault}. ${remedy}`);
  }
  if (isFlat(centralSums(caller, sorted))) throw constantData(caller, "the values");
  const statistic = correlationOf(caller, crossSums(caller, [weightsFor(n), sorted])) ** 2;
  return titled("Shapiro-Wilk test", { statistic, pValue: lowerTail(statistic, n) });
}
