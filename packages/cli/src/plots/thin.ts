import { createRandom, DEFAULT_SEED, sampleIndexes } from "@ogive/kernel/internal/random";

const MAX_DOTS = 4000;

/** As many items as a scatter plot can show, drawn at random, with the words that say so and a dot to suit. */
export function thin<Item>(items: readonly Item[]): {
  shown: readonly Item[];
  remark: string;
  dot: { r: number; fillOpacity: number };
} {
  const dot = items.length > 1000 ? { r: 1.8, fillOpacity: 0.45 } : { r: 2.8, fillOpacity: 0.65 };
  if (items.length <= MAX_DOTS) return { shown: items, remark: "", dot };
  const shown = Array.from(sampleIndexes(items.length, MAX_DOTS, createRandom(DEFAULT_SEED)), (i) => items[i]);
  return { shown, remark: `, ${MAX_DOTS.toLocaleString("en")} of them drawn`, dot };
}
