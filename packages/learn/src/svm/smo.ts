// Sequential minimal optimisation, with the second-order choice of pairs of Fan, Chen and Lin (2005). Multipliers
// carry their class's sign, so each lies in [0, cost] or [-cost, 0], and all of them sum to zero.
import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";
import { packRows, padded, pairwiseKernel } from "../pairwise/index.js";
import type { DualSolution, Duel } from "./problem.js";

const TOLERANCE = 1e-3;
const CACHE_BYTES = 256 * 2 ** 20;
const STEPS_BETWEEN_SHRINKS = 100;

/** Rows of the kernel matrix, of which those used longest ago make way for new ones. */
class RowCache {
  readonly #slotOf: Int32Array;
  readonly #owners: Int32Array;
  readonly #lastUse: Float64Array;
  #clock = 0;

  constructor(
    rowCount: number,
    slotCount: number,
    readonly compute: (row: number, slot: number) => void,
  ) {
    this.#slotOf = new Int32Array(rowCount).fill(-1);
    this.#owners = new Int32Array(slotCount).fill(-1);
    this.#lastUse = new Float64Array(slotCount);
  }

  slot(row: number): number {
    const lastUse = this.#lastUse;
    let slot = this.#slotOf[row];
    if (slot < 0) {
      slot = 0;
      for (let other = 1; other < lastUse.length && lastUse[slot] > 0; other++) {
        if (lastUse[other] < lastUse[slot]) slot = other;
      }
      if (this.#owners[slot] >= 0) this.#slotOf[this.#owners[slot]] = -1;
      this.#owners[slot] = row;
      this.#slotOf[row] = slot;
      this.compute(row, slot);
    }
    lastUse[slot] = ++this.#clock;
    return slot;
  }
}

/** The state of the search. A penalty is 0 where a multiplier may move that way, and Infinity where it may not. */
interface Search {
  gradient: Float64Array;
  risePenalty: Float64Array;
  fallPenalty: Float64Array;
  /** The rows still considered. */
  active: Int32Array;
}

/** The row that most wants to rise, its gradient, and the least gradient among those that may fall. */
function extremes({ gradient, risePenalty, fallPenalty, active }: Search): {
  top: number;
  most: number;
  least: number;
} {
  let top = 0;
  let most = -Infinity;
  let least = Infinity;
  for (let at = 0; at < active.length; at++) {
    const i = active[at];
    if (gradient[i] - risePenalty[i] > most) most = gradient[(top = i)];
    if (gradient[i] + fallPenalty[i] < least) least = gradient[i];
  }
  return { top, most, least };
}

const curvature = (similarity: number): number => 2 - 2 * similarity + 1e-12;

/** The row whose fall gains most when paired with the rise of the top row, whose kernel row starts at `cache[start]`. */
function partner({ gradient, fallPenalty, active }: Search, most: number, cache: Float64Array, start: number): number {
  let best = 0;
  let bestGain = 0;
  for (let at = 0; at < active.length; at++) {
    const i = active[at];
    const gap = most - gradient[i] - fallPenalty[i];
    const gain = gap * Math.abs(gap);
    const bend = curvature(cache[start + i]);
    if (gain <= bestGain * bend) continue;
    bestGain = gain / bend;
    best = i;
  }
  return best;
}

/** Solves the dual for the kernel exp(-gamma·distance²). About O(rows² · dimension), with a cache of bounded size. */
export function solveRbf(
  { points, dimension, rows, signs, cost }: Duel,
  gamma: number,
  cacheBytes = CACHE_BYTES,
): DualSolution {
  const count = rows.length;
  const stride = padded(count);
  const slotCount = Math.max(2, Math.min(count, Math.floor(cacheBytes / (8 * stride))));
  const layout = { packed: f64(stride * dimension), point: f64(dimension), gradient: f64(count) };
  return withWorkspace(pairwiseKernel, { ...layout, cache: f64(slotCount * stride) }, (run, views) => {
    const { packed, point, gradient, cache } = views;
    const address = (slot: number): number => cache.byteOffset + 8 * slot * stride;
    const kernelRows = new RowCache(count, slotCount, (row, slot) => {
      point.set(points.subarray(rows[row] * dimension, (rows[row] + 1) * dimension));
      run.squaredDistances(packed.byteOffset, count, dimension, point.byteOffset, address(slot));
      run.decay(address(slot), count, gamma);
    });
    packRows(points, dimension, rows, packed);
    gradient.set(signs);

    const multipliers = new Float64Array(count);
    const everyRow = rows.map((_, i) => i);
    const search = {
      gradient,
      risePenalty: new Float64Array(count),
      fallPenalty: new Float64Array(count),
      active: everyRow,
    };
    const { risePenalty, fallPenalty } = search;
    const roomAbove = (i: number): number => (signs[i] > 0 ? cost : 0) - multipliers[i];
    const roomBelow = (i: number): number => multipliers[i] + (signs[i] > 0 ? 0 : cost);
    const move = (i: number, step: number): void => {
      // Landing exactly on the bound keeps rounding from leaving a sliver of room.
      const isAtBound = step === roomAbove(i) || -step === roomBelow(i);
      multipliers[i] = isAtBound ? Math.round((multipliers[i] + step) / cost) * cost : multipliers[i] + step;
      risePenalty[i] = roomAbove(i) > 0 ? 0 : Infinity;
      fallPenalty[i] = roomBelow(i) > 0 ? 0 : Infinity;
    };
    for (let i = 0; i < count; i++) move(i, 0);

    const maxIterations = Math.max(1_000_000, 50 * count);
    for (let iterations = 0; ; iterations++) {
      // Every gradient is kept up to date, so rows that were set aside can return at no cost.
      const isReview = iterations % STEPS_BETWEEN_SHRINKS === 0;
      let found = isReview ? undefined : extremes(search);
      if (!found || found.most - found.least < TOLERANCE) {
        search.active = everyRow;
        const { most, least } = (found = extremes(search));
        const converged = most - least < TOLERANCE;
        if (converged || iterations >= maxIterations)
          return { multipliers, bias: (most + least) / 2, iterations, converged };
        search.active = everyRow.filter(
          (i) => gradient[i] - risePenalty[i] >= least || gradient[i] + fallPenalty[i] <= most,
        );
      }
      const { top, most } = found;
      const topSlot = kernelRows.slot(top);
      const other = partner(search, most, cache, topSlot * stride);
      const ideal = (most - gradient[other]) / curvature(cache[topSlot * stride + other]);
      const step = Math.min(ideal, roomAbove(top), roomBelow(other));
      move(top, step);
      move(other, -step);
      run.addMultiple(gradient.byteOffset, address(topSlot), -step, count);
      run.addMultiple(gradient.byteOffset, address(kernelRows.slot(other)), step, count);
    }
  });
}
