import type { Random } from "@ogive/kernel/internal/random";
import { packRows } from "../pairwise/index.js";
import type { Space } from "./space.js";

/** The first index whose running total is over `threshold`. */
function firstAbove(running: Float64Array, threshold: number): number {
  let low = 0;
  for (let high = running.length - 1; low < high;) {
    const middle = (low + high) >>> 1;
    if (running[middle] > threshold) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Greedy k-means++ (Arthur and Vassilvitskii): each centre is the best of a few points drawn with a chance in
 * proportion to their squared distance from the centres so far.
 */
export function chooseCenters(space: Space, random: Random): void {
  const { run, count, dimension, k, points, centers, packed, scratch, bounds } = space;
  const closest = bounds.subarray(0, count).fill(Infinity);
  const running = bounds.subarray(count);
  const trials = Math.min(8, 2 + Math.floor(Math.log(k)));
  for (let c = 0, chosen = Math.floor(random() * count); ;) {
    centers.set(points.subarray(chosen * dimension, (chosen + 1) * dimension), c * dimension);
    if (++c === k) return;
    const center = points.byteOffset + 8 * chosen * dimension;
    run.addCenter(points.byteOffset, count, dimension, center, closest.byteOffset, running.byteOffset);
    const candidates = Array.from({ length: trials }, () => firstAbove(running, random() * running[count - 1]));
    packRows(points, dimension, candidates, packed);
    run.tryCandidates(points.byteOffset, count, dimension, packed.byteOffset, closest.byteOffset, scratch.byteOffset);
    // A later candidate must win by more than rounding, which a change of units could tip.
    let best = 0;
    for (let trial = 1; trial < trials; trial++) if (scratch[trial] < scratch[best] * (1 - 1e-10)) best = trial;
    chosen = candidates[best];
  }
}
