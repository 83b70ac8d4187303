// simple-statistics has no gaps: what is not a number makes a result NaN, where ogive would skip it or throw.
import { orNull } from "@ogive/stats/internal";

export type List = readonly number[];

/** Throws the original's error, a plain `Error` in its words, since programs may match on them. */
export function demand(holds: boolean, message: string): asserts holds {
  if (!holds) throw new Error(message);
}

export function demandValues(name: string, x: { length: number }): void {
  if (x.length === 0) throw new Error(`${name} requires at least one data point`);
}

export function allFinite(x: ArrayLike<unknown>): boolean {
  // Times 0, only a finite number gives 0. Taking two at a time halves the cost of the loop itself.
  for (let i = 0, j = x.length - 1; i <= j; i++, j--) {
    const a = x[i];
    const b = x[j];
    if (typeof a !== "number" || typeof b !== "number" || a * 0 !== b * 0) return false;
  }
  return true;
}

/** ogive's result, or NaN where the lists hold anything but finite numbers, or where the result is undefined. */
export function orNaN(lists: List[], compute: () => number | null | undefined): number {
  return (lists.every(allFinite) ? orNull(compute) : null) ?? NaN;
}

/** The values as arithmetic would read them: numeric text as its number, and null as 0. */
export const coerced = (x: List): List => (allFinite(x) ? x : Array.from(x, Number));
