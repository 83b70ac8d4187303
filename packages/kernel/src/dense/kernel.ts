import { wasm } from "../generated/dense.js";
import type { Kernel } from "../wasm/index.js";
import { type CholeskyFunctions, choleskyTwin } from "./cholesky-twin.js";
import { type GramFunctions, gramTwin } from "./gram-twin.js";

export interface DenseFunctions extends CholeskyFunctions, GramFunctions {
  /**
   * Adds the diagonal of the inverse of L·Lᵀ to `out`: each entry is the squared length of a column of L's inverse. `out` has
   * room to a multiple of eight, and `columns` for eight times `size`.
   */
  inverseDiagonal(factor: number, size: number, columns: number, out: number): void;
}

function twin(buffer: ArrayBuffer): DenseFunctions {
  const heap = new Float64Array(buffer);
  function inverseDiagonal(factor: number, size: number, columns: number, out: number): void {
    const column = columns >>> 3;
    for (let c = 0; c < size; c++) {
      for (let i = c, row = (factor >>> 3) + c * size; i < size; i++, row += size) {
        let rest = +(i === c);
        for (let j = c; j < i; j++) rest -= heap[row + j] * heap[column + j];
        const solved = (heap[column + i] = rest * (1 / heap[row + i]));
        heap[(out >>> 3) + c] += solved * solved;
      }
    }
  }
  return { ...choleskyTwin(heap), ...gramTwin(heap), inverseDiagonal };
}

export const denseKernel: Kernel<DenseFunctions> = { wasm, twin };
