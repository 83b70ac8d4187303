// Subtraction leaves noise: 67.8 - 67.5 and 92.5 - 92.2 differ from the 14th digit on. Each difference here carries a
// bound on that noise, so that a test takes it neither for a spread nor for a broken tie.
import { rangeError } from "@ogive/kernel/internal/base";
import type { Numbers } from "../input/numbers.js";
import { completePairs, pairLists } from "../input/pairs.js";
import { sortNumbers } from "../summaries/sort.js";
import { countAtMost, tally } from "../summaries/sorted.js";

export interface Differences {
  values: Float64Array;
  /** How far each value may lie from the difference of the numbers as they were written. */
  noise: Float64Array;
}

/** Whole numbers are exact. Any other was rounded when it was read, and perhaps again by a change of unit. */
export function noiseOf(value: number, share = Number.EPSILON): number {
  return Number.isSafeInteger(value) ? 0 : share * Math.abs(value);
}

export function subtract(caller: string, { values, noise }: Differences, amountAt: (i: number) => number): Differences {
  const results = values.map((value, i) => {
    if (Number.isFinite(value - amountAt(i))) return value - amountAt(i);
    throw rangeError("NOT_FINITE", `${caller}: ${value} less ${amountAt(i)} overflows. Use a larger unit.`);
  });
  return { values: results, noise: noise.map((bound, i) => bound + noiseOf(amountAt(i)) + noiseOf(results[i])) };
}

export function asWritten(values: Float64Array): Differences {
  return { values, noise: values.map((value) => noiseOf(value)) };
}

/** x - y for each complete pair. */
export function pairedDifferences(caller: string, x: Numbers, y: Numbers): Differences {
  const [first, second] = completePairs(caller, pairLists(caller, x, y));
  return subtract(caller, asWritten(first), (i) => second[i]);
}

/** Whether one number lies within the noise of every value. */
export function areAllTied({ values, noise }: Differences): boolean {
  const floor = values.reduce((most, value, i) => Math.max(most, value - noise[i]), -Infinity);
  return values.every((value, i) => value + noise[i] >= floor);
}

/** The values, with each run of them that only noise tells apart set to its least. */
export function restoreTies({ values, noise }: Differences): Float64Array {
  if (noise.every((bound) => bound === 0)) return values;
  const distinct = tally(sortNumbers(values.slice())).values;
  const places = Int32Array.from(values, (value) => countAtMost(distinct, value) - 1);
  const bounds = new Float64Array(distinct.length);
  places.forEach((place, i) => (bounds[place] = Math.max(bounds[place], noise[i])));
  // A run lasts while its members' ranges share a point, so close values cannot chain into one long tie.
  for (let i = 0, least = 0, ceiling = -Infinity; i < distinct.length; i++) {
    if (distinct[i] - bounds[i] > ceiling) [least, ceiling] = [distinct[i], Infinity];
    ceiling = Math.min(ceiling, distinct[i] + bounds[i]);
    distinct[i] = least;
  }
  return values.map((_, i) => distinct[places[i]]);
}
