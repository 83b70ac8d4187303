import { CALLER } from "../choices.js";
import { badDistance, isDistance } from "./check.js";
import type { Measured } from "./measured.js";

export function readCustom<Item>(items: readonly Item[], distance: (a: Item, b: Item) => number): Measured {
  function between(a: number, b: number): number {
    if (a > b) return between(b, a);
    const value = distance(items[a], items[b]);
    if (isDistance(value)) return value;
    throw badDistance(CALLER, a, b, value);
  }
  return { source: { count: items.length, between }, unit: 1, features: null, dropped: [] };
}
