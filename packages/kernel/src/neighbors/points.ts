import { BLOCK } from "./functions.js";

/**
 * How points are compared. A point is `width + 1` floats: a penalty that is added to every distance from it, then
 * `numbers` slots compared by absolute difference, then slots of whole numbers compared by mismatch.
 */
export interface PointShape {
  numbers: number;
  width: number;
}

/** Room for `count` points in blocks. */
export const blockFloats = (count: number, width: number): number => Math.ceil(count / BLOCK) * BLOCK * (width + 1);

/** Where a position's penalty lies in the blocks. Its slots follow at steps of `BLOCK`. */
export const cellOf = (position: number, width: number): number =>
  (position - (position % BLOCK)) * (width + 1) + (position % BLOCK);

/** Copies point `index` of `points` to a position in the blocks. Positions must be filled in order. */
export function placePoint(
  blocks: Float32Array,
  position: number,
  width: number,
  points: Float32Array,
  index: number,
): void {
  const cell = cellOf(position, width);
  if (position % BLOCK === 0) blocks.fill(Infinity, cell, cell + BLOCK);
  for (let slot = 0; slot <= width; slot++) blocks[cell + slot * BLOCK] = points[index * (width + 1) + slot];
}
