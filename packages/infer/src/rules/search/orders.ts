import type { Order } from "../rule.js";
import { weigh } from "./evidence.js";
import { quantile, type Sampled } from "./sample.js";

/** Finds pairs of fields of which one is never the greater, though their ranges overlap. The surest come first. */
export function findOrders(fields: Sampled[]): Order[] {
  const found: [Order, number][] = [];
  const rivals = fields.length ** 2;
  for (const a of fields) {
    for (const b of fields) {
      if (a === b || a.field.type !== b.field.type || !(quantile(a.sorted, 0.9) > quantile(b.sorted, 0.1))) continue;
      const low = a.numbers;
      const high = b.numbers;
      const tryWith = (chance: number): number =>
        weigh(low.length, rivals, (i) => (low[i] <= high[i] ? chance : low[i] > high[i] ? -chance : 0));
      if (!tryWith(0.25)) continue;
      // The chance that the order holds between cells of two different rows.
      let below = 0;
      let pairs = 0;
      for (const value of b.sorted) {
        while (a.sorted[below] <= value) below++;
        pairs += below;
      }
      const chance = pairs / a.sorted.length / b.sorted.length;
      const evidence = chance < 0.9 && tryWith(chance);
      if (evidence) found.push([{ kind: "order", fields: [a.name, b.name] }, evidence]);
    }
  }
  return found.sort((a, b) => b[1] - a[1]).map(([order]) => order);
}
