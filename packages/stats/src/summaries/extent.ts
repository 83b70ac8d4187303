import { forEachChunk, forEachNumber, type Numbers, toNumber } from "../input/numbers.js";

export function findExtent(caller: string, values: Numbers): [min: number, max: number] | null {
  const found: [number, number] = [Infinity, -Infinity];
  forEachChunk(caller, values, (chunk, firstIndex) => widen(found, caller, chunk, firstIndex));
  return found[0] <= found[1] ? found : null;
}

function widen(found: [number, number], caller: string, chunk: ArrayLike<unknown>, firstIndex: number): void {
  for (let i = 0; i < chunk.length; i++) {
    const item = chunk[i];
    if (typeof item === "number" && item >= found[0] && item <= found[1]) continue;
    const value = toNumber(caller, item, firstIndex + i);
    if (value < found[0]) found[0] = value;
    if (value > found[1]) found[1] = value;
  }
}

/** The least and the greatest value, or null for no values. */
export function extent(values: Numbers): [min: number, max: number] | null {
  return findExtent("extent", values);
}

/** The least value, or null for no values. */
export function min(values: Numbers): number | null {
  return findExtent("min", values)?.[0] ?? null;
}

/** The greatest value, or null for no values. */
export function max(values: Numbers): number | null {
  return findExtent("max", values)?.[1] ?? null;
}

/**
 * How many values are not gaps.
 * @example count([8, null, 0]); // 2
 */
export function count(values: Numbers): number {
  let found = 0;
  forEachNumber("count", values, () => void found++);
  return found;
}
