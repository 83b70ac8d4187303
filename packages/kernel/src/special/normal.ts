import { LOG_SQRT_TWO_PI } from "./gamma.js";

/** exp(-factor · x²). The square is split in two, since its rounding would be magnified by the exponent. */
function gaussian(x: number, factor: number): number {
  if (Math.abs(x) > 40) return 0;
  const head = Math.fround(x);
  return Math.exp(-factor * head * head) * Math.exp(-factor * (x - head) * (x + head));
}

/** The Maclaurin series, for |x| up to 1/2. */
function erfNearZero(x: number): number {
  let total = 0;
  for (let n = 12; n > 0; n--) total = (-(x * x) / n) * (1 / (2 * n + 1) + total);
  return 1.1283791670955126 * x * (1 + total);
}

/**
 * erfc(x) for x from 1/2 up, given exp(-x²). It is the trapezoid rule with step 1/2 on
 * (2x/π) exp(-x²) ∫ exp(-t²) / (t² + x²) dt, corrected for the pole; the rule's error is exp(-4π²), or 7e-18.
 */
function erfcTail(x: number, bell: number): number {
  if (bell === 0) return 0;
  const square = x * x;
  let total = 0.5 / square;
  // The weights exp(-n²/4) come from a running ratio, which starts at exp(-1/4) and shrinks by exp(-1/2).
  for (let n = 1, weight = 1, ratio = 0.7788007830714049; n <= 12; n++, ratio *= 0.6065306597126334) {
    weight *= ratio;
    total += weight / (0.25 * n * n + square);
  }
  const pole = x < 2 * Math.PI ? 2 / Math.expm1(4 * Math.PI * x) : 0;
  return ((x * total) / Math.PI) * bell - pole;
}

export function erf(x: number): number {
  const size = Math.abs(x);
  return size < 0.5 ? erfNearZero(x) : Math.sign(x) * (1 - erfcTail(size, gaussian(x, 1)));
}

export function erfc(x: number): number {
  if (Math.abs(x) < 0.5) return 1 - erfNearZero(x);
  const tail = erfcTail(Math.abs(x), gaussian(x, 1));
  return x > 0 ? tail : 2 - tail;
}

export function normalDensity(z: number): number {
  return 0.3989422804014327 * gaussian(z, 0.5);
}

/** P(Z > z) for a standard normal Z. The lower tail is `normalSf(-z)`. */
export function normalSf(z: number): number {
  const x = z * Math.SQRT1_2;
  if (Math.abs(x) < 0.5) return 0.5 - 0.5 * erfNearZero(x);
  const tail = 0.5 * erfcTail(Math.abs(x), gaussian(z, 0.5));
  return z > 0 ? tail : 1 - tail;
}

/** The z with P(Z ≤ z) = p. */
export function normalQuantile(p: number): number {
  if (p > 0.5) return -normalQuantile(1 - p);
  if (p === 0) return -Infinity;
  const central = p > 0.3;
  // A rough start from the slope at the centre or the tail's asymptote; Halley's steps then triple the digits.
  const s = -2 * (Math.log(p) + LOG_SQRT_TWO_PI);
  let z = p > 0.05 ? (p - 0.5) * 2.5066 * (1 + 2 * (p - 0.5) ** 2) : -Math.sqrt(s - Math.log(s));
  for (let round = 0; round < 8; round++) {
    const miss = central ? 0.5 * erf(z * Math.SQRT1_2) - (p - 0.5) : normalSf(-z) - p;
    const step = miss / normalDensity(z);
    z -= step / (1 + 0.5 * z * step);
    if (Math.abs(step) <= 1e-7 * Math.abs(z)) break;
  }
  return z;
}
