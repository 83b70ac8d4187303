// The steps from weighted rows to a Guess that every way of guessing shares.
import type { Guess } from "../types.js";
import type { Outcome } from "./outcome.js";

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

/** The values of the neighbours, with the weights of equal ones added up. */
export function tally(outcome: Outcome, neighbors: Guess["neighbors"], isNumber: boolean): Guess["distribution"] {
  const { column } = outcome.field;
  const totals = new Map<number, [row: number, weight: number]>();
  for (const { index, weight } of neighbors) {
    const key = isNumber ? outcome.numberAt(index) : outcome.levels.codeAt(column, index);
    const total = totals.get(key);
    if (total) total[1] += weight;
    else totals.set(key, [index, weight]);
  }
  return heaviestFirst(totals.values()).map(([row, weight]) => [column.get(row), weight]);
}

/** The value at a fractional place, from 0, among sorted values. */
export function interpolate(sorted: ArrayLike<number>, place: number): number {
  const below = Math.max(0, Math.min(sorted.length - 1, Math.floor(place)));
  const fraction = Math.max(0, place - below);
  return sorted[below] * (1 - fraction) + sorted[Math.min(sorted.length - 1, below + 1)] * fraction;
}

/** Widens an interval, if need be, to hold the value that the estimate is rounded to. */
export function around(outcome: Outcome, estimate: number, low: number, high: number): [number, number] {
  const value = outcome.step ? Math.round(estimate / outcome.step) * outcome.step + 0 : estimate;
  return [Math.min(value, outcome.bound(low)), Math.max(value, outcome.bound(high))];
}
