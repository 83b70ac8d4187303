import { BLOCK } from "./kernel.js";
import type { PointShape } from "./points.js";

/** Pairs of points from which a node judges the slot to split on. */
const SPREAD_PAIRS = 24;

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

/**
 * Arranges `order`, a shuffled list of points, as the leaves of a k-d tree. Each node halves its points along the slot in
 * which they differ most under `weights`. Leaf i gets the blocks from `starts[i]`. O(n log n).
 */
export function partition(
  points: Float32Array,
  { numbers, width }: PointShape,
  weights: Float32Array,
  order: Int32Array,
  starts: Int32Array,
): void {
  const stride = width + 1;
  const keys = new Float32Array(order.length);
  const spreads = new Float64Array(width);

  function split(firstLeaf: number, endLeaf: number): void {
    if (endLeaf - firstLeaf < 2) return;
    const first = starts[firstLeaf] * BLOCK;
    const end = Math.min(starts[endLeaf] * BLOCK, order.length);
    const step = (end - first) / (2 * SPREAD_PAIRS);
    spreads.fill(0);
    for (let pair = 0; pair < SPREAD_PAIRS; pair++) {
      const a = order[first + Math.floor(pair * step)] * stride + 1;
      const b = order[first + Math.floor((pair + SPREAD_PAIRS) * step)] * stride + 1;
      for (let slot = 0; slot < width; slot++) {
        const difference = Math.abs(points[a + slot] - points[b + slot]);
        spreads[slot] += weights[slot] * (slot < numbers ? difference : Math.min(difference, 1));
      }
    }
    let widest = 0;
    for (let slot = 1; slot < width; slot++) if (spreads[slot] > spreads[widest]) widest = slot;
    for (let i = first; i < end; i++) keys[i] = points[order[i] * stride + 1 + widest];
    const middleLeaf = (firstLeaf + endLeaf) / 2;
    select(keys, order, first, end - 1, starts[middleLeaf] * BLOCK);
    split(firstLeaf, middleLeaf);
    split(middleLeaf, endLeaf);
  }

  split(0, starts.length - 1);
}
