import { checkOptions, invalidOption } from "@ogive/kernel/internal/base";
import { checkNumber, constantData } from "../input/arguments.js";
import { copyNumbers, type Numbers } from "../input/numbers.js";
import { interquartileRange } from "../summaries/quantile.js";
import { sortNumbers } from "../summaries/sort.js";
import { countAtMost } from "../summaries/sorted.js";
import { sampleStandardDeviation } from "../summaries/spread.js";

/**
 * The empirical distribution function, which gives the share of the values at or below x; null for no values.
 * @example ecdf([1, 2, 2, 5])(2); // 0.75
 */
export function ecdf(values: Numbers): ((x: number) => number) | null {
  const sorted = sortNumbers(copyNumbers("ecdf", values));
  return sorted.length > 0 ? (x) => countAtMost(sorted, checkNumber("ecdf", "x", x)) / sorted.length : null;
}

/** The options of `kernelDensity`. */
export interface KernelDensityOptions {
  /** The standard deviation of the bell put on each value. The default is Silverman's rule, R's `bw.nrd0`. */
  bandwidth?: number;
}

/** A smooth estimate of the density at x. */
export interface DensityEstimate {
  (x: number): number;
  /** The bandwidth in use. */
  readonly bandwidth: number;
}

function silvermanBandwidth(x: Float64Array): number {
  const deviation = sampleStandardDeviation(x) as number;
  if (deviation === 0) throw constantData("kernelDensity", "no bandwidth is given, and the values");
  return 0.9 * (Math.min(deviation, (interquartileRange(x) as number) / 1.34) || deviation) * x.length ** -0.2;
}

/** A Gaussian kernel density estimate. Null for no values, or for one value and no `bandwidth`. */
export function kernelDensity(values: Numbers, options: KernelDensityOptions = {}): DensityEstimate | null {
  checkOptions("kernelDensity", options, ["bandwidth"]);
  const given = options.bandwidth;
  if (given !== undefined && !(Number.isFinite(given) && given > 0)) {
    throw invalidOption("kernelDensity", "bandwidth", "a finite number above 0", given);
  }
  const sorted = sortNumbers(copyNumbers("kernelDensity", values));
  if (sorted.length < (given ? 1 : 2)) return null;
  const bandwidth = given ?? silvermanBandwidth(sorted);
  const density = (x: number): number => {
    const split = countAtMost(sorted, checkNumber("kernelDensity", "x", x));
    let total = 0;
    // Walk outward on each side until the bells no longer count.
    for (const step of [-1, 1]) {
      for (let i = step < 0 ? split - 1 : split; i >= 0 && i < sorted.length; i += step) {
        const z = (x - sorted[i]) / bandwidth;
        const bell = Math.exp(-0.5 * z * z);
        if (bell * sorted.length <= total * 1e-16) break;
        total += bell;
      }
    }
    return total / sorted.length / Math.sqrt(2 * Math.PI) / bandwidth;
  };
  return Object.assign(density, { bandwidth });
}
