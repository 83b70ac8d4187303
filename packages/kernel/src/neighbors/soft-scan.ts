import { f32, withWorkspace } from "../wasm/index.js";
import { BLOCK } from "./functions.js";
import { neighborKernel } from "./kernel.js";
import { blockFloats, cellOf, placePoint, type PointShape } from "./points.js";

/** What learning a distance needs: soft nearest neighbours among the points, and derivatives by each slot's weight. */
export interface SoftScan {
  /** The weight of each slot. Write to it. */
  weights: Float32Array;
  /** One number a point: `soften` writes it, and `accumulate` reads it. */
  factors: Float32Array;
  /** Sets the factors of points `first` to `end` to exp(-distance from `query`), scaled so that the largest is 1. */
  soften(query: number, first: number, end: number): void;
  /** For the query and points just softened, adds each factor times each slot's difference to that slot's sum. */
  accumulate(): void;
  /** Gives a slot's sum, and starts it again from zero. */
  takeSum(slot: number): number;
}

/** Runs `use` on the `chosen` points, which it knows by their place in that list. `first` must be a multiple of 16. */
export function withSoftScan<Result>(
  points: Float32Array,
  { numbers, width }: PointShape,
  chosen: Int32Array,
  use: (scan: SoftScan) => Result,
): Result {
  const layout = {
    blocks: f32(blockFloats(chosen.length, width)),
    factors: f32(chosen.length + BLOCK),
    query: f32(width),
    weights: f32(width),
    sums: f32(4 * width),
  };
  return withWorkspace(neighborKernel, layout, (run, { blocks, factors, query, weights, sums }) => {
    chosen.forEach((index, position) => placePoint(blocks, position, width, points, index));
    const [blocksAt, factorsAt, queryAt] = [blocks.byteOffset, factors.byteOffset, query.byteOffset];
    let firstBlock = 0;
    let endBlock = 0;
    return use({
      weights,
      factors,
      soften(position, first, end) {
        const cell = cellOf(position, width);
        const penalty = blocks[cell];
        for (let slot = 0; slot < width; slot++) query[slot] = blocks[cell + (slot + 1) * BLOCK];
        firstBlock = first / BLOCK;
        endBlock = Math.ceil(end / BLOCK);
        // A point is not its own neighbour.
        blocks[cell] = Infinity;
        run.soften(blocksAt, firstBlock, endBlock, queryAt, weights.byteOffset, numbers, width, factorsAt);
        blocks[cell] = penalty;
      },
      accumulate() {
        run.accumulate(blocksAt, firstBlock, endBlock, queryAt, numbers, width, factorsAt, sums.byteOffset);
      },
      takeSum(slot) {
        const sum = sums[4 * slot] + sums[4 * slot + 1] + sums[4 * slot + 2] + sums[4 * slot + 3];
        sums.fill(0, 4 * slot, 4 * slot + 4);
        return sum;
      },
    });
  });
}
