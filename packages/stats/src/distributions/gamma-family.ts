import { fromLower, gammaTails, invertGammaTails, logPoissonTerm } from "@ogive/kernel/internal/special";
import { checkPositive } from "../input/arguments.js";
import { checkShape, createDistribution, type ProbabilityDistribution } from "./distribution.js";
import { drawLogGamma } from "./draw-gamma.js";

function createGamma(name: string, shape: number, scale: number): ProbabilityDistribution {
  return createDistribution(name, {
    density(x) {
      if (x / scale > 0) return Math.exp(logPoissonTerm(shape, x / scale) + Math.log(shape) - Math.log(x));
      return x < 0 || shape > 1 ? 0 : shape < 1 ? Infinity : 1 / scale;
    },
    tails: (x) => gammaTails(shape, x / scale),
    invert: (target) => scale * invertGammaTails(shape, target),
    draw: (random) => scale * Math.exp(drawLogGamma(shape, random)),
    mean: shape * scale,
    variance: shape * scale * scale,
  });
}

/** The gamma distribution, by shape and scale. The scale is one over the rate that R takes by default. */
export function gammaDistribution(shape: number, scale = 1): ProbabilityDistribution {
  const name = "gammaDistribution";
  return createGamma(name, checkShape(name, "shape", shape), checkPositive(name, "scale", scale));
}

/** The chi-squared distribution. The degrees of freedom need not be whole. */
export function chiSquaredDistribution(df: number): ProbabilityDistribution {
  return createGamma("chiSquaredDistribution", checkShape("chiSquaredDistribution", "df", df) / 2, 2);
}

/** The exponential distribution: the wait for an event that comes `rate` times in a unit of time. */
export function exponentialDistribution(rate = 1): ProbabilityDistribution {
  checkPositive("exponentialDistribution", "rate", rate);
  return createDistribution("exponentialDistribution", {
    density: (x) => (x < 0 ? 0 : rate * Math.exp(-rate * x)),
    tails: (x) => (x > 0 ? { lower: -Math.expm1(-rate * x), upper: Math.exp(-rate * x) } : fromLower(0)),
    invert: ({ lower, upper }) => -(lower < upper ? Math.log1p(-lower) : Math.log(upper)) / rate,
    draw: (random) => -Math.log1p(-random()) / rate,
    mean: 1 / rate,
    variance: 1 / (rate * rate),
  });
}
