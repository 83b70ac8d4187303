import type { MetricDistances } from "./distances.js";
import { withPool } from "./pool.js";

/** How many neighbours each item lists. More let more merges be proved, and cost more to keep. */
export const LISTED = 16;

/** For each item, `LISTED` others and their distances, the farthest first. No item left off is nearer than that one. */
export interface NeighborLists {
  neighbors: Int32Array;
  distances: Float64Array;
}

/** Puts a neighbour in place of an item's farthest, in a list that is a heap. Gives the new farthest distance. */
function replaceFarthest(
  { neighbors, distances }: NeighborLists,
  item: number,
  other: number,
  distance: number,
): number {
  const start = item * LISTED;
  let place = start;
  for (let child = start + 1; child < start + LISTED; child = 2 * place - start + 1) {
    if (child + 1 < start + LISTED) child += Number(distances[child + 1] > distances[child]);
    if (distances[child] <= distance) break;
    distances[place] = distances[child];
    neighbors[place] = neighbors[child];
    place = child;
  }
  distances[place] = distance;
  neighbors[place] = other;
  return distances[start];
}

/** Measures every pair once. There must be more than `LISTED` items. */
export function listNeighbors(source: MetricDistances): NeighborLists {
  if (source.metric === "euclidean") {
    const { neighbors, distances } = listNeighbors({ ...source, metric: "squared" });
    return { neighbors, distances: distances.map(Math.sqrt) };
  }
  const { count } = source;
  const lists = {
    neighbors: new Int32Array(count * LISTED),
    distances: new Float64Array(count * LISTED).fill(Infinity),
  };
  withPool(source, (pool) => {
    const { items, distances, reach } = pool;
    for (const item of scatteredOrder(count)) {
      pool.take(item);
      let radius = lists.distances[item * LISTED];
      const slots = pool.slotsWithin(radius);
      for (let i = 0; i < slots.length; i++) {
        const slot = slots[i];
        const distance = distances[slot];
        if (distance < radius) radius = replaceFarthest(lists, item, items[slot], distance);
        if (distance < reach[slot]) reach[slot] = replaceFarthest(lists, items[slot], item, distance);
      }
    }
  });
  return lists;
}

/** In sorted data each item would be nearer to the rest than the one before it, and enter every list in turn. */
function scatteredOrder(count: number): number[] {
  const key = (item: number): number => Math.imul(item, 0x9e3779b1);
  return Array.from({ length: count }, (_, item) => item).sort((a, b) => key(a) - key(b));
}
