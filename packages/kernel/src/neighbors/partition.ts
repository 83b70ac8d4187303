import { BLOCK } from "./functions.js";
import type { PointShape } from "./points.js";

/** Pairs of points from which a node judges the slot to split on. */
const SPREAD_PAIRS = 24;

/** Halving this many points takes about a millisecond. */
const PAUSE_POINTS = 50_000;

/** Hoare's selection: moves the `nth` smallest key to its sorted place, and carries `order` along. */
function select(keys: Float32Array, order: Int32Array, low: number, high: number, nth: number): void {
  while (low < high) {
    const pivot = keys[nth];
    let i = low;
    let j = high;
    while (i <= j) {
      while (keys[i] < pivot) i++;
      while (keys[j] > pivot) j--;
      if (i > j) break;
      const key = keys[i];
      const index = order[i];
      keys[i] = keys[j];
      order[i++] = order[j];
      keys[j] = key;
      order[j--] = index;
    }
    if (j < nth) low = i;
    if (nth < i) high = j;
  }
}

/** The slot in which a sample of the `members` differ most. */
function widestSlot(
  points: Float32Array,
  { numbers, width }: PointShape,
  weights: Float32Array,
  members: Int32Array,
): number {
  const step = members.length / (2 * SPREAD_PAIRS);
  let widest = 0;
  let most = 0;
  for (let slot = 0; slot < width; slot++) {
    let spread = 0;
    for (let pair = 0; pair < SPREAD_PAIRS; pair++) {
      const a = members[(pair * step) | 0] * (width + 1) + 1;
      const b = members[((pair + SPREAD_PAIRS) * step) | 0] * (width + 1) + 1;
      const difference = Math.abs(points[a + slot] - points[b + slot]);
      spread += weights[slot] * (slot < numbers ? difference : Math.min(difference, 1));
    }
    if (spread > most) widest = slot;
    most = Math.max(most, spread);
  }
  return widest;
}

/**
 * Arranges `order`, a shuffled list of points, as the leaves of a k-d tree, and yields each leaf as it is settled, or -1 for a pause. Each node
 * halves its points along the slot in which they differ most under `weights`. Leaf i gets the blocks from `starts[i]`. Going
 * depth first keeps all but the top levels within the cache. O(n log n).
 */
export function* partition(
  points: Float32Array,
  shape: PointShape,
  weights: Float32Array,
  order: Int32Array,
  starts: Int32Array,
): Generator<number> {
  const keys = new Float32Array(order.length);
  const leaves = starts.length - 1;
  for (let leaf = 0; leaf < leaves; leaf++) {
    // The nodes that begin at this leaf, from the largest down.
    for (let span = leaf & -leaf || leaves; span > 1; span /= 2) {
      const first = starts[leaf] * BLOCK;
      const end = Math.min(starts[leaf + span] * BLOCK, order.length);
      const slot = widestSlot(points, shape, weights, order.subarray(first, end));
      for (let i = first; i < end; i++) keys[i] = points[order[i] * (shape.width + 1) + 1 + slot];
      select(keys, order, first, end - 1, starts[leaf + span / 2] * BLOCK);
      if (end - first > PAUSE_POINTS) yield -1;
    }
    yield leaf;
  }
}
