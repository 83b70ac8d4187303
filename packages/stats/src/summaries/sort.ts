import { findExtent } from "./extent.js";

/** Below this length the built-in sort is as fast. */
const SHORT = 2048;

/** Deals the values into `counts.length - 1` equally wide buckets, and leaves the end of each in `counts`. */
function deal(from: Float64Array, to: Float64Array, counts: Int32Array, low: number, scale: number): void {
  for (let i = 0; i < from.length; i++) counts[(((from[i] - low) * scale) | 0) + 1]++;
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
  for (let i = 0; i < from.length; i++) to[counts[((from[i] - low) * scale) | 0]++] = from[i];
}

function insertionSort(x: Float64Array): void {
  for (let i = 1; i < x.length; i++) {
    const value = x[i];
    let j = i;
    for (; j > 0 && x[j - 1] > value; j--) x[j] = x[j - 1];
    x[j] = value;
  }
}

/**
 * Sorts numbers without NaN in place, by dealing them into about one bucket each. Crowded buckets are dealt again, and
 * at the third level left to the built-in sort, so the worst case is O(n log n).
 */
export function sortNumbers(x: Float64Array, levels = 2): Float64Array {
  if (x.length < SHORT || levels === 0) return x.sort();
  const [low, high] = findExtent("sort", x) as [number, number];
  if (low === high) return x;
  const scale = x.length / (high - low);
  if (!(scale > 0 && scale < Infinity)) return x.sort();
  const ends = new Int32Array(x.length + 2);
  deal(x.slice(), x, ends, low, scale);
  for (let i = 0, start = 0; i < ends.length; start = ends[i++]) {
    if (ends[i] - start > 32) sortNumbers(x.subarray(start, ends[i]), levels - 1);
  }
  insertionSort(x);
  return x;
}
