import { logBetaTerm } from "./saddle-point.js";
import { fromLower, fromUpper, invertTails, type Tails } from "./tails.js";

/**
 * I_x(a, b) for x up to about the mean. This is the even part of the usual continued fraction, as DiDonato and Morris
 * arrange it: written with ay - bx, it does not cancel when one shape dwarfs the other.
 */
function nearTail(a: number, b: number, x: number, y: number): number {
  const logTerm = logBetaTerm(a, b, x, y);
  if (logTerm - Math.min(0, Math.log(a)) < -800) return 0;
  const shift = a * y - b * x + 1;
  let value = (a / (a + 1)) * shift;
  for (let m = 1, c = value, d = 0, change = 0; Math.abs(change - 1) > 3e-16 && m < 1e7; m++) {
    const width = a + (2 * m - 1);
    const part = (m * ((b - m) * x)) / width;
    const numerator = ((a + (m - 1)) / width) * part * ((a + b + (m - 1)) * x);
    const denominator = m + part + ((a + m) / (width + 2)) * (shift + m * (1 + y));
    d = 1 / (denominator + numerator * d);
    c = denominator + numerator / c;
    change = c * d;
    value *= change;
  }
  return Math.exp(logTerm - Math.log(value));
}

/** The regularised incomplete beta function I_x(a, b) and its complement. Pass y = 1 - x when it is known better. */
export function betaTails(a: number, b: number, x: number, y = 1 - x): Tails {
  if (x <= 0) return fromLower(0);
  if (y <= 0) return fromUpper(0);
  return (b + 1) * x < (a + 1) * y ? fromLower(nearTail(a, b, x, y)) : fromUpper(nearTail(b, a, y, x));
}

/** The r at which the beta tails at x = r / (r + unit) are `target`. With a unit of 1, r is the odds x / (1 - x). */
export function invertBetaOdds(a: number, b: number, target: Tails, unit = 1): number {
  return invertTails(
    target,
    (a / b) * unit,
    (r) => betaTails(a, b, r / (r + unit), unit / (r + unit)),
    (r) => logBetaTerm(a, b, r / (r + unit), unit / (r + unit)),
  );
}
