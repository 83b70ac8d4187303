import { BLOCK } from "./functions.js";
import type { PointShape } from "./points.js";

/** Pairs of points from which a node judges the slot to split on. */
const SPREAD_PAIRS = 24;

/** Halving this many points takes about a millisecond. */
const PAUSE_POINTS = 50_000;

/** Moves the keys below `limit` to the front of a range, with no branch to mispredict, and gives where the rest start. */
function moveBelow(keys: Float32Array, order: Int32Array, low: number, end: number, limit: number): number {
  for (let i = low; i < end; i++) {
    const key = keys[i];
    const index = order[i];
    keys[i] = keys[low];
    order[i] = order[low];
    keys[low] = key;
    order[low] = index;
    low += +(key < limit);
  }
  return low;
}

/** Quickselect: puts the `nth` smallest key at its sorted place, and carries `order` along. */
function select(keys: Float32Array, order: Int32Array, low: number, end: number, nth: number): void {
  while (low < nth && nth < end) {
    const [a, b, c] = [keys[low], keys[nth], keys[end - 1]];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    const split = moveBelow(keys, order, low, end, pivot);
    if (split > nth) end = split;
    else if (split > low) low = split;
    // The pivot is the least key. No other lies between it and this limit, so all that equal it are set aside.
    else if ((low = moveBelow(keys, order, low, end, pivot + Math.abs(pivot) * 1e-9 + 1e-50)) === split) return;
  }
}

/** A k-d tree's points while they are being arranged. `order` is carried along with them. */
interface Cloud extends PointShape {
  points: Float32Array;
  order: Int32Array;
  /** Room for a key and a place for each point. */
  keys: Float32Array;
  places: Int32Array;
}

/** The slot in which a sample of the points from `first` to `end` differ most. */
function widestSlot({ points, numbers, width }: Cloud, weights: Float32Array, first: number, end: number): number {
  const step = (end - first) / (2 * SPREAD_PAIRS);
  let widest = 0;
  let most = 0;
  for (let slot = 0; slot < width; slot++) {
    let spread = 0;
    for (let pair = 0; pair < SPREAD_PAIRS; pair++) {
      const a = ((first + pair * step) | 0) * (width + 1) + 1;
      const b = ((first + (pair + SPREAD_PAIRS) * step) | 0) * (width + 1) + 1;
      const difference = Math.abs(points[a + slot] - points[b + slot]);
      spread += weights[slot] * (slot < numbers ? difference : Math.min(difference, 1));
    }
    if (spread > most) widest = slot;
    most = Math.max(most, spread);
  }
  return widest;
}

function readKeys({ points, width, keys, places }: Cloud, slot: number, first: number, end: number): void {
  for (let i = first; i < end; i++) keys[(places[i] = i)] = points[i * (width + 1) + 1 + slot];
}

/** Swaps the points that `places` has on the other side of `middle`. */
function exchange({ points, width, order, places }: Cloud, first: number, middle: number): void {
  for (let i = first, j = middle; i < middle; i++) {
    const a = places[i];
    if (a < middle) continue;
    while (places[j] >= middle) j++;
    const b = places[j++];
    const number = order[a];
    order[a] = order[b];
    order[b] = number;
    for (let from = a * (width + 1), to = b * (width + 1), end = from + width; from <= end; from++, to++) {
      const value = points[from];
      points[from] = points[to];
      points[to] = value;
    }
  }
}

/**
 * Arranges shuffled points in place as the leaves of a k-d tree, with pauses, and carries `order` along. Each node halves its
 * points along the slot in which they differ most under `weights`. Leaf i gets the blocks from `starts[i]`. Going depth first
 * keeps all but the top levels within the cache. O(n log n).
 */
export function* partition(
  points: Float32Array,
  { numbers, width }: PointShape,
  weights: Float32Array,
  order: Int32Array,
  starts: Int32Array,
): Generator<void> {
  const { length } = order;
  const cloud = { points, numbers, width, order, keys: new Float32Array(length), places: new Int32Array(length) };
  const leaves = starts.length - 1;
  for (let leaf = 0; leaf < leaves; leaf++) {
    // The nodes that begin at this leaf, from the largest down.
    for (let span = leaf & -leaf || leaves; span > 1; span >>= 1) {
      const first = starts[leaf] * BLOCK;
      const middle = starts[leaf + (span >> 1)] * BLOCK;
      const end = Math.min(starts[leaf + span] * BLOCK, length);
      readKeys(cloud, widestSlot(cloud, weights, first, end), first, end);
      select(cloud.keys, cloud.places, first, end, middle);
      if (end - first > PAUSE_POINTS) yield;
      exchange(cloud, first, middle);
    }
    if (leaf % 16 === 15) yield;
  }
}
