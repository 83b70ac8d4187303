/** The probability on either side of a point. The small one is computed directly, so it keeps its digits. */
export interface Tails {
  lower: number;
  upper: number;
}

export function fromLower(lower: number): Tails {
  return lower < 1 ? { lower, upper: 1 - lower } : { lower: 1, upper: 0 };
}

export function fromUpper(upper: number): Tails {
  return upper < 1 ? { lower: 1 - upper, upper } : { lower: 0, upper: 1 };
}

/**
 * The positive x at which a distribution has the tails `target`: 0 or Infinity when no double does.
 * `logSlope(x)` is the logarithm of x times the density.
 *
 * Newton's method runs on log tail against log x, where the tails of the gamma and beta families are concave and
 * nearly straight far out. A bracket catches the steps that underflow spoils.
 */
export function invertTails(
  target: Tails,
  start: number,
  tailsAt: (x: number) => Tails,
  logSlope: (x: number) => number,
): number {
  const side = target.lower <= target.upper ? "lower" : "upper";
  const sign = side === "lower" ? 1 : -1;
  const wanted = target[side];
  let [low, high] = [Number.MIN_VALUE, Number.MAX_VALUE];
  if (wanted === 0) return sign > 0 ? 0 : Infinity;
  if (sign * (tailsAt(low)[side] - wanted) > 0) return 0;
  if (sign * (tailsAt(high)[side] - wanted) < 0) return Infinity;
  let x = Math.min(Math.max(start, low), high);
  for (let round = 0; round < 200; round++) {
    const tail = tailsAt(x)[side];
    if (sign * (tail - wanted) > 0) high = x;
    else low = x;
    const miss = Math.log(wanted / tail);
    const step = sign * miss * Math.exp(Math.log(tail) - logSlope(x));
    let next = x * Math.exp(step);
    if (Math.abs(miss) < 1e-9 && Math.abs(step) < 1e-9) return next;
    if (next === x && Math.abs(miss) < 1) return x;
    if (!(next > low && next < high) || round > 100) next = Math.sqrt(low) * Math.sqrt(high);
    if (next <= low || next >= high) break;
    x = next;
  }
  return x;
}
