// Each function makes the original's calls of the random source, in its order, so a seeded source gives the same result.
import * as kernel from "@ogive/kernel/internal/random";

/** Draws from [0, 1), as `Math.random` does. */
export type RandomSource = () => number;

/** Puts the items in random order, and gives the same array. */
export function shuffleInPlace<Items extends unknown[]>(x: Items, randomSource?: RandomSource): Items {
  const random = randomSource || Math.random;
  kernel.shuffleInPlace(x, random);
  // The original also draws a place for the one item that is left.
  if (x.length > 0) random();
  return x;
}

/** A copy in random order. */
export function shuffle<Items extends unknown[]>(x: Items, randomSource?: RandomSource): Items {
  return shuffleInPlace(x.slice() as Items, randomSource);
}

/** Up to n of the items, each at most once. */
export function sample<Item>(x: readonly Item[], n: number, randomSource?: RandomSource): Item[] {
  return shuffleInPlace(x.slice(), randomSource).slice(0, n);
}

/** n independent draws from the items. */
export function sampleWithReplacement<Item>(x: readonly Item[], n: number, randomSource?: RandomSource): Item[] {
  const random = randomSource || Math.random;
  return Array.from({ length: x.length > 0 ? Math.ceil(n) : 0 }, () => x[Math.floor(random() * x.length)]);
}

/** Up to k items from a stream of unknown length, by Li's algorithm L, which draws how many items to pass over. */
export function reservoirSample<Item>(
  iterable: Iterable<Item>,
  k: number,
  randomSource: RandomSource = Math.random,
): Item[] {
  const kept: Item[] = [];
  let threshold = 1;
  let toPass = Infinity;
  for (const item of iterable) {
    if (kept.length + 1 <= k) {
      if (kept.push(item) !== k) continue;
    } else if (toPass-- > 0) continue;
    else kept[Math.floor(randomSource() * k)] = item;
    threshold *= Math.exp(Math.log(randomSource()) / k);
    toPass = Math.floor(Math.log(randomSource()) / Math.log(1 - threshold));
  }
  return kept;
}
