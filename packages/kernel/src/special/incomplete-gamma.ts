import { logGammaOnePlus } from "./gamma.js";
import { normalDensity, normalSf } from "./normal.js";
import { deviance, logPoissonTerm } from "./saddle-point.js";
import { fromLower, fromUpper, invertTails, type Tails } from "./tails.js";

/** Temme's uniform expansion, where the series would need some √a terms. Tails underflow before |η| reaches 0.04. */
function hugeShapeTails(a: number, x: number): Tails {
  const z = Math.sign(x - a) * Math.sqrt(2 * deviance(a, x, a - x));
  if (Math.abs(z) > 40) return fromLower(z > 0 ? 1 : 0);
  const eta = z / Math.sqrt(a);
  const first = -1 / 3 + eta * (1 / 12 + eta * (-2 / 135 + eta * (1 / 864 + eta * (1 / 2835 - (eta * 139) / 777600))));
  const second = -1 / 540 + eta * (-1 / 288 + eta / 378);
  const correction = (normalDensity(z) / Math.sqrt(a)) * (first + second / a);
  return z > 0 ? fromUpper(Math.max(0, normalSf(z) + correction)) : fromLower(Math.max(0, normalSf(-z) - correction));
}

/** With a small shape either tail can be tiny at small x, so both come from the alternating series. */
function smallShapeTails(a: number, x: number): Tails {
  let total = 0;
  for (let n = 1, power = -x; n < 30; power *= -x / ++n) total += power / (a + n);
  const logLower = a * Math.log(x) - logGammaOnePlus(a) + Math.log1p(a * total);
  return { lower: Math.exp(logLower), upper: -Math.expm1(logLower) };
}

function lowerSeries(a: number, x: number): number {
  let total = 1;
  for (let n = 1, term = 1; term > 1e-18 * total; n++) {
    term *= x / (a + n);
    total += term;
  }
  return total;
}

/** Legendre's continued fraction for x^a e^-x / Γ(a, x), by Lentz's method. */
function upperFraction(a: number, x: number): number {
  let value = x - a + 1;
  for (let n = 1, c = value, d = 0, change = 0; Math.abs(change - 1) > 3e-16 && n < 1e5; n++) {
    const numerator = n * (a - n);
    const denominator = x - a + 2 * n + 1;
    d = 1 / (denominator + numerator * d);
    c = denominator + numerator / c;
    change = c * d;
    value *= change;
  }
  return value;
}

/** The regularised incomplete gamma functions P(a, x) and Q(a, x). */
export function gammaTails(a: number, x: number): Tails {
  if (x <= 0) return fromLower(0);
  if (x === Infinity) return fromUpper(0);
  if (a > 1e6) return hugeShapeTails(a, x);
  if (a < 1 && x < 1.5) return smallShapeTails(a, x);
  const logTerm = logPoissonTerm(a, x);
  if (x < a + 1) return fromLower(Math.exp(logTerm + Math.log(lowerSeries(a, x))));
  return fromUpper(logTerm < -800 ? 0 : Math.exp(logTerm + Math.log(a / upperFraction(a, x))));
}

/** The x at which `gammaTails(a, x)` is `target`. */
export function invertGammaTails(a: number, target: Tails): number {
  return invertTails(
    target,
    a,
    (x) => gammaTails(a, x),
    (x) => logPoissonTerm(a, x) + Math.log(a),
  );
}
