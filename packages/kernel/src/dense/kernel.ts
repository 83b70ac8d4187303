import { wasm } from "../generated/dense.js";
import type { Kernel } from "../wasm/index.js";
import { type CholeskyFunctions, choleskyTwin, dot } from "./cholesky-twin.js";

export interface DenseFunctions extends CholeskyFunctions {
  /** Writes the lower triangle of XᵀX to `out`, for an X that is stored column by column. */
  gram(columns: number, rowCount: number, columnCount: number, out: number): void;
}

function twin(buffer: ArrayBuffer): DenseFunctions {
  const heap = new Float64Array(buffer);
  return {
    ...choleskyTwin(heap),
    gram(columns, rowCount, columnCount, out) {
      const x = columns >>> 3;
      for (let i = 0; i < columnCount; i++) {
        for (let j = 0; j <= i; j++) {
          heap[(out >>> 3) + i * columnCount + j] = dot(heap, x + i * rowCount, x + j * rowCount, rowCount);
        }
      }
    },
  };
}

export const denseKernel: Kernel<DenseFunctions> = { wasm, twin };
