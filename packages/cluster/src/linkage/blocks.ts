// Points are stored in blocks of 16, field by field inside a block, so that one SIMD lane follows one point.

export const BLOCK = 16;

/** `count` rounded up to whole blocks. */
export function padded(count: number): number {
  return Math.ceil(count / BLOCK) * BLOCK;
}

/** Where a slot's first coordinate lies. The others follow at steps of `BLOCK`. */
export function slotStart(slot: number, dimension: number): number {
  return (slot - (slot % BLOCK)) * dimension + (slot % BLOCK);
}

export function copySlot(blocks: Float64Array | Float32Array, dimension: number, from: number, to: number): void {
  const source = slotStart(from, dimension);
  const target = slotStart(to, dimension);
  for (let step = 0; step < dimension * BLOCK; step += BLOCK) blocks[target + step] = blocks[source + step];
}
