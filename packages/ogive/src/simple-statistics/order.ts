// Extremes, quantiles and modes. Those named "Sorted" trust their input to be in rising order.
import * as stats from "@ogive/stats";
import { countAtMost, selectRanks } from "@ogive/stats/internal";
import { allFinite, demand, demandValues, type List } from "./input.js";

const isBefore = (a: number, b: number): number => (a < b ? -1 : +(a > b));

/** A sorted copy. */
export const numericSort = (x: List): number[] => x.slice().sort((a, b) => a - b);

function extremes(name: string, x: List): [number, number] {
  demandValues(name, x);
  if (allFinite(x)) return stats.extent(x) as [number, number];
  // Infinities, dates and text can all be compared.
  if (x.some(Number.isNaN)) return [NaN, NaN];
  return [x.reduce((a, b) => (b < a ? b : a)), x.reduce((a, b) => (b > a ? b : a))];
}

/** The least and the greatest value. */
export const extent = (x: List): [number, number] => extremes("extent", x);

/** The least value. */
export const min = (x: List): number => extremes("min", x)[0];

/** The greatest value. */
export const max = (x: List): number => extremes("max", x)[1];

function ends(name: string, x: List): [number, number] {
  demandValues(name, x);
  return [x[0], x[x.length - 1]];
}

/** The first and the last value. */
export const extentSorted = (x: List): [number, number] => ends("extent", x);

/** The first value. */
export const minSorted = (x: List): number => ends("min", x)[0];

/** The last value. */
export const maxSorted = (x: List): number => ends("max", x)[1];

export function demandShare(p: number): void {
  demand(!(p < 0 || p > 1), "quantiles must be between 0 and 1");
}

/** A quantile of sorted values, in constant time. */
export function quantileSorted(x: List, p: number): number {
  demand(x.length > 0, "quantile requires at least one data point.");
  demandShare(p);
  const place = (x.length - 1) * p;
  const [low, high] = [x[Math.floor(place)], x[Math.ceil(place)]];
  return low === high && place === place ? low : +low + (place % 1) * (high - low);
}

/** A quantile by linear interpolation, R's type 7. */
export function quantile(x: List, p: number): number;
/** Several quantiles, in the order asked. */
export function quantile(x: List, p: List): number[];
export function quantile(x: List, p: number | List): number | number[] {
  const ps: List = Array.isArray(p) ? p : [p];
  const copy = new Float64Array(x);
  const places = ps.map((share) => (x.length - 1) * share).filter((place) => place >= 0 && place <= x.length - 1);
  if (allFinite(copy)) selectRanks(copy, [...places.map(Math.floor), ...places.map(Math.ceil)]);
  else if (Number.isNaN(copy.sort().at(-1))) copy.fill(NaN);
  const found = ps.map((share) => quantileSorted(copy as unknown as List, share));
  return Array.isArray(p) ? found : found[0];
}

/** The middle value, or the mean of the middle two. */
export const median = (x: List): number => quantile(x, 0.5);

/** The same for sorted values. */
export const medianSorted = (sorted: List): number => quantileSorted(sorted, 0.5);

/** The third quartile less the first. */
export function interquartileRange(x: List): number {
  const [first, third] = quantile(x, [0.25, 0.75]);
  return third - first;
}

/** The median distance from the median, not scaled. */
export function medianAbsoluteDeviation(x: List): number {
  const middle = median(x);
  return median(Array.from(x, (value) => Math.abs(value - middle)));
}

/** The share of sorted values at or below a value, with ties at their mean rank. */
export function quantileRankSorted(x: List, value: number): number {
  demandValues("quantileRankSorted", x);
  const atMost = countAtMost(x, value);
  let below = 0;
  for (let step = 2 ** Math.floor(Math.log2(x.length)); step >= 1; step /= 2) {
    if (x[below + step - 1] < value) below += step;
  }
  return (atMost > below ? (below + 1 + atMost) / 2 : below) / x.length;
}

/** The same for values in any order. */
export function quantileRank(x: List, value: number): number {
  const isPlain = x.length > 0 && allFinite(x) && Number.isFinite(value);
  return isPlain ? (stats.quantileRank(x, value) as number) : quantileRankSorted(numericSort(x), value);
}

/** Reorders `arr` from `left` to `right`, so that index k holds what it would if that stretch were sorted. */
export function quickselect(arr: number[], k: number, left?: number, right?: number): void {
  const start = left || 0;
  const stretch = arr.slice(start, (right ?? arr.length - 1) + 1);
  const numbers = allFinite(stretch) ? new Float64Array(stretch) : undefined;
  if (numbers) selectRanks(numbers, [k - start]);
  (numbers ?? stretch.sort(isBefore)).forEach((value, i) => (arr[start + i] = value));
}

/** How many different values there are in a sorted list. */
export function uniqueCountSorted(x: readonly unknown[]): number {
  return x.reduce<number>((count, value, i) => count + +(i === 0 || value !== x[i - 1]), 0);
}

function commonest<Item>(x: readonly Item[]): Item {
  const counts = new Map<Item, number>();
  let [best, most] = [x[0], 0];
  for (const value of x) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > most) [best, most] = [value, count];
  }
  return best;
}

/** The commonest value of any type. Of equally common ones, it is the first to reach that count. */
export function modeFast<Item>(x: readonly Item[]): Item {
  // The slip of spelling is the original's.
  demand(x.length > 0, "mode requires at last one data point");
  return commonest(x);
}

/** The commonest of sorted values, and the least of them if several tie. */
export function modeSorted(sorted: List): number {
  demandValues("mode", sorted);
  return commonest(sorted);
}

/** The same for values in any order. */
export function mode(x: List): number {
  return x.length > 0 && allFinite(x) ? (stats.mode(x) as number) : modeSorted(numericSort(x));
}
