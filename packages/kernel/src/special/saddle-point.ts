// Loader's saddle-point forms. Differences of log Γ lose as many digits as the shapes have; these lose none.
import { LOG_SQRT_TWO_PI, logGammaOnePlus, stirlingError } from "./gamma.js";

/** count · log(count / mean) - excess, where `excess` is count - mean, given apart since it may be known better. */
export function deviance(count: number, mean: number, excess: number): number {
  if (mean === Infinity) return mean;
  const v = excess / (count + mean);
  if (!(Math.abs(v) < 0.25)) {
    const ratio = count / mean;
    return count * (ratio > 0 && ratio < Infinity ? Math.log(ratio) : Math.log(count) - Math.log(mean)) - excess;
  }
  let total = excess * v;
  for (let k = 3, power = 2 * v * count; ; k += 2) {
    power *= v * v;
    const next = total + power / k;
    if (next === total) return total;
    total = next;
  }
}

/** The logarithm of x^a e^-x / Γ(a + 1), for a ≥ 0 and x > 0. */
export function logPoissonTerm(a: number, x: number): number {
  if (a < 12 && x < Infinity) return a * Math.log(x) - x - logGammaOnePlus(a);
  return -deviance(a, x, a - x) - stirlingError(a) - 0.5 * Math.log(a) - LOG_SQRT_TWO_PI;
}

/** The logarithm of x^a y^b / B(a, b), where y is 1 - x. */
export function logBetaTerm(a: number, b: number, x: number, y: number): number {
  const n = a + b;
  const excess = a * y - b * x;
  const correction = stirlingError(n) - stirlingError(a) - stirlingError(b);
  const spread = 0.5 * Math.log(Math.min(a, b) * (Math.max(a, b) / n)) - LOG_SQRT_TWO_PI;
  return spread + correction - deviance(a, n * x, excess) - deviance(b, n * y, -excess);
}
