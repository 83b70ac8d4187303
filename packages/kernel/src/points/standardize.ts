import { isConstant } from "./constant.js";

/** The power of two that brings `size` to between a half and one. Dividing by it is exact. */
export function unitFor(size: number): number {
  return size > 0 ? 2 ** Math.max(-1022, Math.min(1023, Math.ceil(Math.log2(size)))) : 1;
}

/** Turns each column of a matrix into z-scores, in place, by its population deviation. A constant one becomes zeros. */
export function standardize(values: Float64Array, dimension: number): { centers: number[]; scales: number[] } {
  // Scaling would blow a constant's rounding up to the size of a signal.
  for (let j = 0; j < dimension; j++) {
    if (isConstant(values, j, dimension)) for (let at = j; at < values.length; at += dimension) values[at] = values[j];
  }
  // Every pass goes row by row: down a column, a large matrix misses the cache at each step.
  const count = values.length / dimension;
  const largest = new Float64Array(dimension);
  for (let at = 0; at < values.length;) {
    for (let j = 0; j < dimension; j++, at++) if (Math.abs(values[at]) > largest[j]) largest[j] = Math.abs(values[at]);
  }
  // Working in units of the largest value keeps squares from overflowing or vanishing.
  const factors = largest.map((size) => 1 / unitFor(size));
  const origins = factors.map((factor, j) => values[j] * factor);
  const sums = new Float64Array(dimension);
  for (let at = 0; at < values.length;) {
    for (let j = 0; j < dimension; j++, at++) sums[j] += values[at] * factors[j] - origins[j];
  }
  const shifts = sums.map((sum) => sum / count);
  const squares = new Float64Array(dimension);
  for (let at = 0; at < values.length;) {
    for (let j = 0; j < dimension; j++, at++) squares[j] += (values[at] * factors[j] - origins[j] - shifts[j]) ** 2;
  }
  const centers = shifts.map((shift, j) => (origins[j] + shift) / factors[j]);
  const scales = squares.map((sum, j) => Math.sqrt(sum / count) / factors[j] || 1);
  for (let at = 0; at < values.length;) {
    for (let j = 0; j < dimension; j++, at++) values[at] = zScore(values[at], centers[j], scales[j]);
  }
  return { centers: [...centers], scales: [...scales] };
}

export function zScore(value: number, center: number, scale: number): number {
  const deviation = value - center;
  return Number.isFinite(deviation) ? deviation / scale : value / scale - center / scale;
}
