import { randomNormal } from "@ogive/kernel/internal/random";
import {
  normalDensity,
  normalQuantile,
  normalSf,
  studentDensity,
  studentQuantile,
  studentSf,
  type Tails,
} from "@ogive/kernel/internal/special";
import { checkFinite, checkPositive } from "../input/arguments.js";
import { checkShape, createDistribution, type ProbabilityDistribution } from "./distribution.js";
import { drawLogGamma } from "./draw-gamma.js";

/** Both tails at z of a distribution symmetric about 0, from the tail beyond |z|. */
function mirror(z: number, beyond: number): Tails {
  return z < 0 ? { lower: beyond, upper: 1 - beyond } : { lower: 1 - beyond, upper: beyond };
}

export function normalTails(z: number): Tails {
  return mirror(z, normalSf(Math.abs(z)));
}

export function studentTails(t: number, df: number): Tails {
  return mirror(t, studentSf(Math.abs(t), df));
}

/**
 * The normal distribution, by its mean and standard deviation.
 * @example normalDistribution().quantile(0.975); // 1.959963984540054
 */
export function normalDistribution(mean = 0, sd = 1): ProbabilityDistribution {
  checkFinite("normalDistribution", "mean", mean);
  checkPositive("normalDistribution", "sd", sd);
  return createDistribution("normalDistribution", {
    density: (x) => normalDensity((x - mean) / sd) / sd,
    tails: (x) => normalTails((x - mean) / sd),
    invert: ({ lower, upper }) => mean + sd * (lower <= upper ? normalQuantile(lower) : -normalQuantile(upper)),
    draw: (random) => mean + sd * randomNormal(random),
    mean,
    variance: sd * sd,
  });
}

/** Student's t distribution. The degrees of freedom need not be whole, and Infinity gives the normal distribution. */
export function tDistribution(df: number): ProbabilityDistribution {
  if (df === Infinity) return normalDistribution();
  checkShape("tDistribution", "df", df);
  return createDistribution("tDistribution", {
    density: (t) => studentDensity(t, df),
    tails: (t) => studentTails(t, df),
    invert: ({ lower, upper }) => (lower <= upper ? studentQuantile(lower, df) : -studentQuantile(upper, df)),
    draw: (random) => randomNormal(random) * Math.sqrt(df / 2) * Math.exp(-0.5 * drawLogGamma(df / 2, random)),
    mean: df > 1 ? 0 : null,
    variance: df > 2 ? df / (df - 2) : df > 1 ? Infinity : null,
  });
}
