import type { Random } from "@ogive/kernel/internal/random";
import {
  betaTails,
  fromLower,
  fromUpper,
  invertBetaOdds,
  logBetaTerm,
  type Tails,
} from "@ogive/kernel/internal/special";
import { checkShape, createDistribution, type ProbabilityDistribution } from "./distribution.js";
import { drawLogGamma } from "./draw-gamma.js";

function drawOdds(a: number, b: number, random: Random): number {
  return Math.exp(drawLogGamma(a, random) - drawLogGamma(b, random));
}

const fromOdds = (odds: number): number => (odds < 1 ? odds / (1 + odds) : 1 - 1 / (1 + odds));

/** The density at an end of the range, where it behaves like x^(shape - 1). */
const densityAtEnd = (shape: number, ifOne: number): number => (shape < 1 ? Infinity : shape === 1 ? ifOne : 0);

/** The beta distribution on [0, 1], by its two shapes. */
export function betaDistribution(a: number, b: number): ProbabilityDistribution {
  checkShape("betaDistribution", "a", a);
  checkShape("betaDistribution", "b", b);
  return createDistribution("betaDistribution", {
    density(x) {
      if (x > 0 && x < 1) return Math.exp(logBetaTerm(a, b, x, 1 - x) - Math.log(x) - Math.log1p(-x));
      return x === 0 ? densityAtEnd(a, b) : x === 1 ? densityAtEnd(b, a) : 0;
    },
    tails: (x) => betaTails(a, b, x),
    invert: (target) => fromOdds(invertBetaOdds(a, b, target)),
    draw: (random) => fromOdds(drawOdds(a, b, random)),
    mean: a / (a + b),
    variance: (a * b) / ((a + b) * (a + b) * (a + b + 1)),
  });
}

export function fTails(f: number, df1: number, df2: number): Tails {
  if (f <= 0) return fromLower(0);
  if (f === Infinity) return fromUpper(0);
  const unit = df2 / df1;
  return betaTails(df1 / 2, df2 / 2, f / (f + unit), unit / (f + unit));
}

/** The F distribution, by the degrees of freedom of its numerator and its denominator. */
export function fDistribution(df1: number, df2: number): ProbabilityDistribution {
  const a = checkShape("fDistribution", "df1", df1) / 2;
  const b = checkShape("fDistribution", "df2", df2) / 2;
  const unit = df2 / df1;
  const finiteVariance = (2 * df2 * df2 * (df1 + df2 - 2)) / (df1 * (df2 - 2) ** 2 * (df2 - 4));
  return createDistribution("fDistribution", {
    density(f) {
      if (f > 0) return Math.exp(logBetaTerm(a, b, f / (f + unit), unit / (f + unit)) - Math.log(f));
      return f === 0 ? densityAtEnd(a, 1) : 0;
    },
    tails: (f) => fTails(f, df1, df2),
    invert: (target) => invertBetaOdds(a, b, target, unit),
    draw: (random) => unit * drawOdds(a, b, random),
    mean: df2 > 2 ? df2 / (df2 - 2) : Infinity,
    variance: df2 > 4 ? finiteVariance : df2 > 2 ? Infinity : null,
  });
}
