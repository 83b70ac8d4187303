import type { Random } from "./generator.js";

/** The Fisher-Yates shuffle. */
export function shuffleInPlace<Items extends { length: number; [index: number]: unknown }>(
  items: Items,
  random: Random,
): Items {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}

/** Up to `count` distinct indexes below `size`, in random order. Takes O(count) time and memory. */
export function sampleIndexes(size: number, count: number, random: Random): Int32Array {
  const picked = new Int32Array(Math.min(size, count));
  // The first steps of a shuffle, with only the displaced entries stored.
  const displaced = new Map<number, number>();
  for (let i = 0; i < picked.length; i++) {
    const j = i + Math.floor(random() * (size - i));
    picked[i] = displaced.get(j) ?? j;
    displaced.set(j, displaced.get(i) ?? i);
  }
  return picked;
}
