import { sortNumbers } from "./sort.js";

/** The distinct values of sorted data, with how often each occurs. */
export function tally(sorted: Float64Array): { values: Float64Array; counts: Float64Array } {
  const [values, counts] = [new Float64Array(sorted.length), new Float64Array(sorted.length)];
  let last = -1;
  for (let i = 0; i < sorted.length; i++) {
    if (i === 0 || sorted[i] !== sorted[i - 1]) values[++last] = sorted[i] + 0;
    counts[last]++;
  }
  return { values: values.subarray(0, last + 1), counts: counts.subarray(0, last + 1) };
}

/** How many of the sorted values are at most `limit`. */
export function countAtMost(sorted: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Ranks from 1, with ties at their mean rank, and the size of each group of two or more ties. */
export interface Ranking {
  ranks: Float64Array;
  ties: number[];
}

/** What ties take from the variance of ranks. */
export const tieCubes = (ties: number[]): number => ties.reduce((total, size) => total + (size ** 3 - size), 0);

export function rank(x: Float64Array): Ranking {
  const { values, counts } = tally(sortNumbers(x.slice()));
  const ties: number[] = [];
  let before = 0;
  const meanRanks = counts.map((count) => {
    if (count > 1) ties.push(count);
    before += count;
    return before - (count - 1) / 2;
  });
  return { ranks: x.map((value) => meanRanks[countAtMost(values, value) - 1]), ties };
}
