import { betaTails } from "./incomplete-beta.js";
import { normalDensity, normalQuantile, normalSf } from "./normal.js";
import { logBetaTerm } from "./saddle-point.js";
import { fromLower, fromUpper, invertTails, type Tails } from "./tails.js";

/** From here on the distribution equals the normal one to every digit, in both tails. */
const NORMAL_DF = 1e22;

function logDensity(t: number, df: number): number {
  const ratio = Math.abs(t) / Math.sqrt(df);
  // The beta term at its own mean is well conditioned; dividing out the powers leaves 1 / B(df/2, 1/2).
  const atMean = logBetaTerm(df / 2, 0.5, df / (df + 1), 1 / (df + 1));
  const logPeak = atMean + ((df + 1) / 2) * Math.log1p(1 / df);
  const logBase = ratio > 1e100 ? 2 * Math.log(Math.abs(t)) - Math.log(df) : Math.log1p(ratio * ratio);
  return logPeak - ((df + 1) / 2) * logBase;
}

/** The tails of |T| at t ≥ 0. Where t² would overflow or underflow, the leading term is exact. */
function absoluteTails(t: number, df: number): Tails {
  if (t === Infinity) return fromUpper(0);
  if (t > 1e100) return fromUpper(Math.exp(logDensity(t, df) + Math.log(t) + Math.log(2 / df)));
  if (t < 1e-100) return fromLower(2 * t * Math.exp(logDensity(0, df)));
  return betaTails(0.5, df / 2, (t * t) / (df + t * t), df / (df + t * t));
}

export function studentDensity(t: number, df: number): number {
  return df > NORMAL_DF ? normalDensity(t) : Math.exp(logDensity(t, df));
}

/** P(T > t) for Student's t. The lower tail is `studentSf(-t, df)`, and a two-sided p-value `2 * studentSf(|t|, df)`. */
export function studentSf(t: number, df: number): number {
  if (df > NORMAL_DF) return normalSf(t);
  const { lower, upper } = absoluteTails(Math.abs(t), df);
  return t > 0 ? upper / 2 : 0.5 + lower / 2;
}

/** The t with P(T ≤ t) = p. */
export function studentQuantile(p: number, df: number): number {
  if (df > NORMAL_DF) return normalQuantile(p);
  const tail = Math.min(p, 1 - p);
  const size = invertTails(
    fromUpper(2 * tail),
    -normalQuantile(tail),
    (t) => absoluteTails(t, df),
    (t) => logDensity(t, df) + Math.log(2 * t),
  );
  return p < 0.5 ? -size : size;
}
