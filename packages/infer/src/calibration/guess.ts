// The steps from weighted rows to a Guess that every way of guessing shares.
import type { Guess } from "../types.js";
import type { Outcome } from "../schema/outcome.js";

/** The share of the truth that an interval holds. */
export const COVERAGE = 0.9;

/** The positive weights of `entries`, heaviest first, scaled to sum to 1. */
export function heaviestFirst<Key>(entries: Iterable<[Key, number]>): [Key, number][] {
  const kept = [...entries].filter(([, weight]) => weight > 0);
  const total = kept.reduce((sum, [, weight]) => sum + weight, 0);
  return kept.sort((a, b) => b[1] - a[1]).map(([key, weight]) => [key, weight / total]);
}

export function toNeighbors(rows: ArrayLike<number>, weights: ArrayLike<number>): Guess["neighbors"] {
  const entries = Array.from(rows, (row, i): [number, number] => [row, weights[i]]).sort((a, b) => a[0] - b[0]);
  return heaviestFirst(entries).map(([index, weight]) => ({ index, weight }));
}

/** The distinct keys, heaviest first, each with the sum of its positive weights. */
export function tally(keys: readonly number[], weights: readonly number[]): [number, number][] {
  const totals = new Map<number, number>();
  keys.forEach((key, i) => totals.set(key, (totals.get(key) ?? 0) + Math.max(0, weights[i])));
  return heaviestFirst(totals);
}

/**
 * Reweighs values, given by their `offsets` from an estimate, so that their mean comes near it. Exponential tilting is the
 * least change that does so. It is bounded, since a trend can carry the estimate beyond all of the values.
 */
export function tilt(offsets: readonly number[], weights: readonly number[]): number[] {
  const reach = offsets.reduce((most, offset) => Math.max(most, Math.abs(offset)), 1e-300);
  let tilted = weights.map((weight) => Math.max(0, weight));
  for (let round = 0; round < 4; round++) {
    const moment = (power: number): number =>
      tilted.reduce((sum, weight, i) => sum + weight * (offsets[i] / reach) ** power, 0);
    const step = Math.max(-3, Math.min(3, -moment(1) / (moment(2) + 1e-12)));
    tilted = tilted.map((weight, i) => weight * Math.exp((step * offsets[i]) / reach));
  }
  return tilted;
}

/** The value at a fractional place, from 0, among sorted values. */
export function interpolate(sorted: ArrayLike<number>, place: number): number {
  const below = Math.max(0, Math.min(sorted.length - 1, Math.floor(place)));
  const fraction = Math.max(0, place - below);
  return sorted[below] * (1 - fraction) + sorted[Math.min(sorted.length - 1, below + 1)] * fraction;
}

/** Widens an interval, if need be, to hold the value that the estimate is rounded to. */
export function around(outcome: Outcome, estimate: number, low: number, high: number): [number, number] {
  const value = outcome.round(estimate);
  return [Math.min(value, outcome.bound(low)), Math.max(value, outcome.bound(high))];
}
