import { copyNumbers, type Numbers } from "../input/numbers.js";
import { interpolate, type QuantileRule, quantilesOf } from "../summaries/quantile.js";
import { orNull } from "./or-null.js";

const isProbability = (p: unknown): p is number => typeof p === "number" && p >= 0 && p <= 1;

/** With h = np, counting from 1: item ceil(h); for a whole h, item h + 1, averaged with item h when n is even. */
const originalRule: QuantileRule = (n, p) => {
  const whole = Math.round(n * p);
  // 100 * 0.07 is whole, though not in floating point.
  if (Math.abs(n * p - whole) > 2 * Number.EPSILON * whole) return Math.ceil(n * p) - 1;
  return Math.min(n - 1, Math.max(0, n % 2 === 0 ? whole - 0.5 : whole));
};

/** A quantile by the rule of simple-statistics 0.7, which is none of R's. */
export function quantile(sample: Numbers, p: number): number | null;
/** Several quantiles, with null for each p outside [0, 1]. */
export function quantile(sample: Numbers, p: readonly number[]): (number | null)[] | null;
export function quantile(sample: Numbers, p: number | readonly number[]): number | (number | null)[] | null {
  const x = orNull(() => copyNumbers("quantile", sample));
  if (!x?.length) return null;
  const ps: readonly unknown[] = typeof p === "object" && p?.length >= 0 ? Array.from(p) : [p];
  const found = quantilesOf(
    x,
    ps.map((each) => (isProbability(each) ? each : 0)),
    originalRule,
  );
  const results = ps.map((each, i) => (isProbability(each) ? found[i] : null));
  return ps[0] === p ? results[0] : results;
}

/** The same for a sorted array, in constant time. */
export function quantile_sorted(sample: ArrayLike<number>, p: number): number | null {
  if (!sample?.length || !isProbability(p)) return null;
  const place = originalRule(sample.length, p);
  const [low, high] = [sample[Math.floor(place)], sample[Math.ceil(place)]];
  return Number.isFinite(low) && Number.isFinite(high) ? interpolate(low, high, place % 1) : null;
}

/** The third quartile less the first, by the same rule. */
export function iqr(sample: Numbers): number | null {
  const quartiles = quantile(sample, [0.25, 0.75]) as number[] | null;
  return quartiles && quartiles[1] - quartiles[0];
}
