import { checkOptions, show, typeError } from "@ogive/kernel/internal/base";
import { checkProbability, constantData } from "../input/arguments.js";
import { copyNumbers, isIterable, type Numbers } from "../input/numbers.js";
import { checkFlag } from "../input/options.js";
import { sortNumbers } from "../summaries/sort.js";
import { titled } from "../text.js";
import { limitingTail, oneSampleTail, twoSampleTail } from "./kolmogorov-distributions.js";
import {
  type AlternativeOption,
  checkSide,
  type ExactTestResult,
  limitExact,
  requireCount,
  type Side,
} from "./result.js";

/** The options of `kolmogorovSmirnovTest`. As in R, `"greater"` means that x's cdf is higher, so its values are lower. */
export interface KolmogorovSmirnovOptions extends AlternativeOption {
  /**
   * Whether to use the exact distribution. By default it is used for one sample of under 100 values without ties, and
   * for two samples whose sizes multiply to under 10,000.
   */
  exact?: boolean;
}

type Cdf = (x: number) => number;

const CALLER = "kolmogorovSmirnovTest";
const TITLE = "Kolmogorov-Smirnov test";

function sided(side: Side, above: number, below: number): number {
  return side === "greater" ? above : side === "less" ? below : Math.max(above, below);
}

function againstCdf(x: Float64Array, cdf: Cdf, side: Side, wantsExact?: boolean): ExactTestResult {
  const n = x.length;
  let [statistic, previous, hasTies] = [0, 0, false];
  for (let i = 0; i < n; i++) {
    const p = cdf(x[i]);
    if (!(typeof p === "number" && p >= previous - 1e-9 && p >= 0 && p <= 1)) {
      checkProbability(CALLER, `cdf(${x[i]})`, p);
      throw typeError("INVALID_ARGUMENT", `${CALLER}: the function falls at ${x[i]}. Pass a cdf, not a density.`);
    }
    previous = p;
    statistic = Math.max(statistic, sided(side, (i + 1) / n - p, p - i / n));
    hasTies ||= i > 0 && x[i] === x[i - 1];
  }
  const exact = wantsExact ?? (n < 100 && !hasTies);
  if (exact) limitExact(CALLER, "the sample size", n, 1000);
  const pValue = exact ? oneSampleTail(statistic, n, side) : limitingTail(Math.sqrt(n) * statistic, side);
  return { statistic, pValue, exact };
}

function againstSample(x: Float64Array, y: Float64Array, side: Side, wantsExact?: boolean): ExactTestResult {
  const [m, n] = [x.length, y.length];
  requireCount(CALLER, "values in y", n, 1);
  if (x[0] === y[n - 1] && y[0] === x[m - 1]) throw constantData(CALLER, "the values of x and y");
  // Distances are counted in units of 1 / mn, so they compare exactly. They exist only where a run of ties ends.
  const distanceAt = (i: number, j: number): number => sided(side, i * n - j * m, j * m - i * n);
  const endsRun = new Uint8Array(m + n + 1);
  let distance = 0;
  for (let i = 0, j = 0; i < m || j < n;) {
    const value = Math.min(i < m ? x[i] : Infinity, j < n ? y[j] : Infinity);
    while (i < m && x[i] === value) i++;
    while (j < n && y[j] === value) j++;
    endsRun[i + j] = 1;
    distance = Math.max(distance, distanceAt(i, j));
  }
  const statistic = distance / (m * n);
  const exact = wantsExact ?? m * n < 10_000;
  if (!exact) return { statistic, pValue: limitingTail(Math.sqrt((m * n) / (m + n)) * statistic, side), exact };
  limitExact(CALLER, "the product of the sample sizes", m * n, 1e8);
  return {
    statistic,
    pValue: twoSampleTail(m, n, (i, j) => endsRun[i + j] === 1 && distanceAt(i, j) >= distance),
    exact,
  };
}

/**
 * Tests whether x comes from a given continuous distribution, or from the same one as a second sample, like R's
 * `ks.test`. The statistic is the widest gap between the two cumulative distributions.
 * @param reference A second sample, a distribution, or a cumulative distribution function.
 * @example kolmogorovSmirnovTest([0.3, -1.2, 0.8, 1.9], normalDistribution()).pValue;
 */
export function kolmogorovSmirnovTest(
  x: Numbers,
  reference: Numbers | { cdf(x: number): number } | ((x: number) => number),
  options: KolmogorovSmirnovOptions = {},
): ExactTestResult {
  checkOptions(CALLER, options, ["alternative", "exact"]);
  const side = checkSide(CALLER, options.alternative);
  const exact = checkFlag(CALLER, "exact", options.exact);
  const sorted = sortNumbers(copyNumbers(CALLER, x, "x"));
  requireCount(CALLER, "values in x", sorted.length, 1);
  if (typeof reference === "function") return titled(TITLE, againstCdf(sorted, reference, side, exact));
  if (isIterable(reference)) {
    return titled(TITLE, againstSample(sorted, sortNumbers(copyNumbers(CALLER, reference, "y")), side, exact));
  }
  if (typeof reference?.cdf === "function") {
    return titled(TITLE, againstCdf(sorted, reference.cdf.bind(reference), side, exact));
  }
  const remedy = "Use a second sample, a distribution such as normalDistribution(), or a cdf.";
  throw typeError("INVALID_ARGUMENT", `${CALLER}: the reference is ${show(reference)}. ${remedy}`);
}
