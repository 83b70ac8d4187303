import { packRows } from "../pairwise/index.js";
import { squaredDistance } from "./kernel.js";
import type { Space } from "./space.js";

/** Puts every point in cluster 0, with bounds that prove nothing. */
function reset({ count, dimension, points, labels, bounds, drifts, sums, sizes }: Space): void {
  for (const array of [labels, bounds, drifts, sums, sizes]) array.fill(0);
  sizes[0] = count;
  for (let at = 0; at < points.length; at += dimension) for (let j = 0; j < dimension; j++) sums[j] += points[at + j];
  drifts[0] = Infinity;
}

function assign(space: Space, indexes: Int32Array): number {
  const { run, count, dimension, k, points, centers, packed, drifts, labels, bounds, doubtful, sums, sizes } = space;
  const { scratch, screen } = space;
  packRows(centers, dimension, indexes, packed);
  for (let c = 0; c < k; c++) {
    run.squaredDistances(packed.byteOffset, k, dimension, centers.byteOffset + 8 * c * dimension, scratch.byteOffset);
    let least = Infinity;
    for (let other = 0; other < k; other++) if (other !== c && scratch[other] < least) least = scratch[other];
    drifts[4 * c + 2] = Math.sqrt(least) / 2;
  }
  return run.reassign(
    points.byteOffset,
    count,
    dimension,
    k,
    centers.byteOffset,
    packed.byteOffset,
    drifts.byteOffset,
    labels.byteOffset,
    bounds.byteOffset,
    doubtful.byteOffset,
    sums.byteOffset,
    sizes.byteOffset,
    scratch.byteOffset,
    screen.byteOffset,
  );
}

/** Gives each empty cluster the point that lies farthest from its own centre and is not alone there. */
function fillEmpty({ count, dimension, k, points, centers, labels, bounds, sums, sizes }: Space): number {
  let filled = 0;
  for (let c = 0; c < k; c++) {
    if (sizes[c] > 0) continue;
    let farthest = 0;
    for (let i = 0, most = -1; i < count; i++) {
      const distance = squaredDistance(points, i * dimension, centers, labels[i] * dimension, dimension);
      if (distance > most && sizes[labels[i]] > 1) [farthest, most] = [i, distance];
    }
    const from = labels[farthest];
    for (let j = 0; j < dimension; j++) {
      sums[from * dimension + j] -= sums[c * dimension + j] = points[farthest * dimension + j];
    }
    sizes[from]--;
    sizes[c] = 1;
    labels[farthest] = c;
    bounds.set([Infinity, 0], 2 * farthest);
    filled++;
  }
  return filled;
}

/** Moves each centre to the mean of its points, and gives the sum of the squared moves. */
function moveCenters({ dimension, k, centers, drifts, sums, sizes }: Space): number {
  let [total, most, next] = [0, 0, 0];
  for (let c = 0; c < k; c++) {
    let square = 0;
    for (let at = c * dimension; at < (c + 1) * dimension; at++) {
      const mean = sums[at] / sizes[c];
      square += (mean - centers[at]) ** 2;
      centers[at] = mean;
    }
    total += square;
    // The slack keeps the bounds true in spite of rounding.
    const move = (drifts[4 * c] = Math.sqrt(square) * (1 + 1e-10));
    next = Math.max(next, Math.min(most, move));
    most = Math.max(most, move);
  }
  for (let c = 0; c < k; c++) drifts[4 * c + 1] = drifts[4 * c] === most ? -next : -most;
  return total;
}

/**
 * Lloyd's iteration from the centres in `space`, until no point changes cluster. It stops sooner once the squared
 * moves of the centres sum to less than `tolerance`.
 */
export function runLloyd(
  space: Space,
  maxIterations: number,
  tolerance: number,
): { iterations: number; converged: boolean; inertia: number } {
  const { run, count, dimension, k, points, centers, labels } = space;
  const indexes = Int32Array.from({ length: k }, (_, c) => c);
  reset(space);
  for (let moves = 0, shift = Infinity; ; moves++) {
    const converged = assign(space, indexes) + fillEmpty(space) === 0 && moves > 0;
    if (converged || moves === maxIterations || shift < tolerance) {
      const inertia = run.inertia(points.byteOffset, count, dimension, centers.byteOffset, labels.byteOffset);
      return { iterations: Math.min(moves + Number(converged), maxIterations), converged, inertia };
    }
    shift = moveCenters(space);
  }
}
