import {
  betaTails,
  fromLower,
  fromUpper,
  gammaTails,
  logBetaTerm,
  logPoissonTerm,
  normalQuantile,
  type Tails,
} from "@ogive/kernel/internal/special";
import { checkCount, checkNumber, checkProbability } from "../input/arguments.js";
import { createDistribution, MAX_SHAPE, type ProbabilityDistribution } from "./distribution.js";

/** A distribution on the whole numbers from 0 to `most`. */
interface CountFormulas {
  most: number;
  mean: number;
  variance: number;
  mass(k: number): number;
  /** The tails of the continuous distribution whose upper tail is P(X ≤ k). */
  dualTails(k: number): Tails;
}

/** A probability that equals a step of the cdf but for rounding counts as reaching it. */
const STEP_ALLOWANCE = 1e-12;

function createCounts(name: string, { most, mean, variance, mass, dualTails }: CountFormulas): ProbabilityDistribution {
  const tails = (x: number): Tails => {
    if (x < 0) return fromLower(0);
    if (x >= most || x > 2 * MAX_SHAPE) return fromUpper(0);
    const { lower, upper } = dualTails(Math.floor(x));
    return { lower: upper, upper: lower };
  };
  const invert = ({ lower, upper }: Tails): number => {
    if (lower === 0) return 0;
    if (upper === 0) return most;
    const reaches = (k: number): boolean => {
      const at = tails(k);
      if (lower <= upper) return at.lower >= lower * (1 - STEP_ALLOWANCE);
      // Only a target that was given as a lower tail carries that tail's rounding.
      return at.upper <= upper * (1 + STEP_ALLOWANCE) || (1 - lower === upper && at.lower >= lower);
    };
    // Widen a bracket from the normal approximation, then halve it.
    const z = lower <= upper ? normalQuantile(lower) : -normalQuantile(upper);
    let high = Math.max(0, Math.round(mean + z * Math.sqrt(variance)));
    let low = high - 1;
    for (let step = 1; !reaches(high); step *= 2) [low, high] = [high, high + step];
    for (let step = 1; reaches(low); step *= 2) [low, high] = [low - step, low];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (reaches(middle)) high = middle;
      else low = middle;
    }
    return high;
  };
  return createDistribution(name, {
    density: (k) => (Number.isInteger(k) && k >= 0 && k <= most ? mass(k) : 0),
    tails,
    invert,
    draw: (random) => invert(fromUpper(1 - random())),
    mean,
    variance,
  });
}

/**
 * The number of successes in n trials that each succeed with probability p.
 * @example binomialDistribution(10, 0.5).sf(7); // 0.0546875, the chance of 8 or more
 */
export function binomialDistribution(n: number, p: number): ProbabilityDistribution {
  checkCount("binomialDistribution", "n", n, 0, MAX_SHAPE);
  checkProbability("binomialDistribution", "p", p);
  return createCounts("binomialDistribution", {
    most: p > 0 ? n : 0,
    mean: n * p,
    variance: n * p * (1 - p),
    mass(k) {
      if (k === n) return p ** n;
      if (k === 0) return Math.exp(n * Math.log1p(-p));
      return Math.exp(logBetaTerm(k, n - k, p, 1 - p) + Math.log(n / (k * (n - k))));
    },
    dualTails: (k) => betaTails(k + 1, n - k, p),
  });
}

/** The number of independent events in a span that holds `mean` of them on average. */
export function poissonDistribution(mean: number): ProbabilityDistribution {
  checkNumber("poissonDistribution", "mean", mean, "a number from 0 to 1e15", (x) => x >= 0 && x <= MAX_SHAPE);
  return createCounts("poissonDistribution", {
    most: mean > 0 ? Infinity : 0,
    mean,
    variance: mean,
    mass: (k) => (k === 0 ? Math.exp(-mean) : Math.exp(logPoissonTerm(k, mean))),
    dualTails: (k) => gammaTails(k + 1, mean),
  });
}
