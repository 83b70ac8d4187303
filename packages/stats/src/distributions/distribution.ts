import { checkOptions } from "@ogive/kernel/internal/base";
import { checkSeed, createRandom, type Random } from "@ogive/kernel/internal/random";
import { fromLower, fromUpper, type Tails } from "@ogive/kernel/internal/special";
import { checkCount, checkNumber, checkProbability } from "../input/arguments.js";

/** A probability distribution. Its functions can be passed around without their object. */
export interface ProbabilityDistribution {
  /** The density at x; for counts, the probability of exactly x. */
  pdf(x: number): number;
  /** The probability of x or less. */
  cdf(x: number): number;
  /** The probability of more than x. It is computed directly, so it keeps the digits that `1 - cdf(x)` loses. */
  sf(x: number): number;
  /** The least x at which `cdf` reaches p. */
  quantile(p: number): number;
  /** The least x at which `sf` falls to p. It reaches tails that `quantile(1 - p)` cannot. */
  inverseSf(p: number): number;
  /** `count` random draws. The same seed, which is fixed by default, gives the same draws. */
  sample(count: number, options?: { seed?: number }): number[];
  /** Null where it is undefined, as for Student's t with one degree of freedom. */
  readonly mean: number | null;
  /** Null where it is undefined. It may be Infinity. */
  readonly variance: number | null;
}

/** The mathematics of a distribution, on arguments that are already checked. */
export interface Formulas {
  density(x: number): number;
  tails(x: number): Tails;
  invert(target: Tails): number;
  draw(random: Random): number;
  mean: number | null;
  variance: number | null;
}

/** Beyond this a shape's own rounding moves the tails, and whole numbers are no longer all doubles. */
export const MAX_SHAPE = 1e15;
const MIN_SHAPE = 1e-10;

export function checkShape(caller: string, name: string, value: unknown): number {
  const rule = "a positive number, from 1e-10 to 1e15";
  return checkNumber(caller, name, value, rule, (shape) => shape >= MIN_SHAPE && shape <= MAX_SHAPE);
}

export function createDistribution(name: string, formulas: Formulas): ProbabilityDistribution {
  const { density, tails, invert, draw, mean, variance } = formulas;
  const [pdf, cdf, sf, quantile, inverseSf, sample] = ["pdf", "cdf", "sf", "quantile", "inverseSf", "sample"].map(
    (method) => `${name}.${method}`,
  );
  return {
    pdf: (x) => (Number.isFinite(checkNumber(pdf, "x", x)) ? density(x) : 0),
    cdf: (x) => tails(checkNumber(cdf, "x", x)).lower,
    sf: (x) => tails(checkNumber(sf, "x", x)).upper,
    quantile: (p) => invert(fromLower(checkProbability(quantile, "p", p))),
    inverseSf: (p) => invert(fromUpper(checkProbability(inverseSf, "p", p))),
    sample(count, options = {}) {
      checkCount(sample, "count", count, 0);
      checkOptions(sample, options, ["seed"]);
      const random = createRandom(checkSeed(sample, options.seed));
      return Array.from({ length: count }, () => draw(random));
    },
    mean,
    variance,
  };
}
