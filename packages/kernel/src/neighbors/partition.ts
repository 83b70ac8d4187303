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

function gather(points: Float32Array, stride: number, at: number, order: Int32Array, keys: Float32Array, first: number, end: number): void {
  for (let i = first; i < end; i++) keys[i] = points[order[i] * stride + at];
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
 * Arranges `order`, a shuffled list of points, as the leaves of a k-d tree, with pauses. Each node
 * halves its points along the slot in which they differ most under `weights`. Leaf i gets the blocks from `starts[i]`. Going
 * depth first keeps all but the top levels within the cache. O(n log n).
 */
export function* partition(
  points: Float32Array,
  shape: PointShape,
  weights: Float32Array,
  order: Int32Array,
  starts: Int32Array,
): Generator<void> {
  const keys = new Float32Array(order.length);
  const leaves = starts.length - 1;
  for (let leaf = 0; leaf < leaves; leaf++) {
    // The nodes that begin at this leaf, from the largest down.
    for (let span = leaf & -leaf || leaves; span > 1; span /= 2) {
      const first = starts[leaf] * BLOCK;
      const end = Math.min(starts[leaf + span] * BLOCK, order.length);
      const slot = widestSlot(points, shape, weights, order.subarray(first, end));
      gather(points, shape.width + 1, 1 + slot, order, keys, first, end);
      select(keys, order, first, end, starts[leaf + span / 2] * BLOCK);
      if (end - first > PAUSE_POINTS) yield;
    }
    if (leaf % 16 === 15) yield;
  }
}

/** Moves point `order[i]` to place i, for every i, by following the cycles. A copy would double a large index's memory. */
export function* permute(points: Float32Array, stride: number, order: Int32Array): Generator<void> {
  const isMoved = new Uint8Array(order.length);
  let start = 0;
  let place = 0;
  function advance(steps: number): void {
    for (; steps > 0 && start < order.length; steps--) {
      const from = order[place];
      if (isMoved[place]++ || from === start) place = ++start;
      else {
        for (let a = place * stride, b = from * stride, end = a + stride; a < end; a++, b++) {
          const own = points[a];
          points[a] = points[b];
          points[b] = own;
        }
        place = from;
      }
    }
  }
  for (; start < order.length; yield) advance(PAUSE_POINTS / 10);
}
