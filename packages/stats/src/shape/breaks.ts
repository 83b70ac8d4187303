import { rangeError } from "@ogive/kernel/internal/base";
import { checkCount } from "../input/arguments.js";
import { copyNumbers, type Numbers } from "../input/numbers.js";
import { findExtent } from "../summaries/extent.js";
import { interpolate } from "../summaries/quantile.js";
import { sortNumbers } from "../summaries/sort.js";
import { tally } from "../summaries/sorted.js";
import { optimalClassSizes } from "./optimal-classes.js";

/** Classes times distinct values. Each takes four bytes. */
const MAX_CLASS_CELLS = 250_000_000;

/** The best classes as views of one sorted copy, or null for fewer values than classes. */
export function naturalClasses(caller: string, values: Numbers, classCount: number): Float64Array[] | null {
  checkCount(caller, "classCount", classCount, 1);
  const sorted = sortNumbers(copyNumbers(caller, values));
  if (sorted.length < classCount) return null;
  const { values: distinct, counts } = tally(sorted);
  const n = distinct.length;
  if (n > classCount && n * classCount > MAX_CLASS_CELLS) {
    const size = `${classCount} classes times ${n} distinct values is over ${MAX_CLASS_CELLS}`;
    throw rangeError("TOO_LARGE", `${caller}: ${size}. Use fewer classes, or round the values.`);
  }
  let end = 0;
  const sizes = n > classCount ? optimalClassSizes(distinct, counts, classCount) : [...counts];
  return sizes.map((size) => sorted.subarray(end, (end += size)));
}

function toArray(members: Float64Array): number[] {
  const list = new Array<number>(members.length);
  for (let i = 0; i < members.length; i++) list[i] = members[i];
  return list;
}

/**
 * Sorts the values into the classes with the least squared deviation within them: k-means in one dimension, solved
 * exactly. Equal values stay together, so there are never more classes than distinct values.
 * Null for fewer values than classes.
 * @example ckmeans([1, 20, 21, 23, 60], 3); // [[1], [20, 21, 23], [60]]
 */
export function ckmeans(values: Numbers, classCount: number): number[][] | null {
  return naturalClasses("ckmeans", values, classCount)?.map(toArray) ?? null;
}

/**
 * Jenks's natural breaks: the least member of each class of `ckmeans`, then the greatest value.
 * Null for fewer values than classes.
 * @example jenks([1, 2, 4, 5, 7, 9, 10, 20], 3); // [1, 7, 20, 20]
 */
export function jenks(values: Numbers, classCount: number): number[] | null {
  const classes = naturalClasses("jenks", values, classCount);
  return classes && [...classes.map((members) => members[0]), classes.at(-1)!.at(-1)!];
}

export function equalSteps(low: number, high: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, i) => {
    const distance = (high - low) * i;
    return i < count && distance < Infinity ? low + distance / count : interpolate(low, high, i / count);
  });
}

/**
 * The `classCount + 1` edges of equally wide classes from the least value to the greatest, or null for no values.
 * @example equalIntervalBreaks([1, 2, 6], 4); // [1, 2.25, 3.5, 4.75, 6]
 */
export function equalIntervalBreaks(values: Numbers, classCount: number): number[] | null {
  checkCount("equalIntervalBreaks", "classCount", classCount, 1);
  const range = findExtent("equalIntervalBreaks", values);
  return range && equalSteps(...range, classCount);
}
