import { wasm } from "../generated/sparse.js";
import type { Kernel } from "../wasm/index.js";

/**
 * A sparse row is `count` entries, each with a value in its lowest eight bits and a hash above them. An entry's weights
 * lie side by side, from `hash & mask` on. All are 32-bit integers, which wrap.
 */
export interface SparseFunctions {
  /** Writes the row's product with each of the first `width` weights. It may read and write up to 15 more. */
  multiply(entries: number, count: number, weights: number, mask: number, out: number, width: number): void;
  /** Adds `amount` times each entry's value to its first weight. */
  add(entries: number, count: number, weights: number, mask: number, amount: number): void;
}

function twin(buffer: ArrayBuffer): SparseFunctions {
  const heap = new Int32Array(buffer);
  return {
    multiply(entries, count, weights, mask, out, width) {
      const to = out >>> 2;
      heap.fill(0, to, to + width);
      for (let at = entries >>> 2, end = at + count; at < end; at++) {
        const row = (weights >>> 2) + ((heap[at] >> 8) & mask);
        for (let k = 0, value = heap[at] & 255; k < width; k++) heap[to + k] += Math.imul(value, heap[row + k]);
      }
    },
    add(entries, count, weights, mask, amount) {
      for (let at = entries >>> 2, end = at + count; at < end; at++) {
        heap[(weights >>> 2) + ((heap[at] >> 8) & mask)] += Math.imul(heap[at] & 255, amount);
      }
    },
  };
}

export const sparseKernel: Kernel<SparseFunctions> = { wasm, twin };
