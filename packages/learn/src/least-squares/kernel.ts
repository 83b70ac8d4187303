import { dot, type GramFunctions, gramTwin } from "@ogive/kernel/internal/dense";
import type { Kernel } from "@ogive/kernel/internal/wasm";
import { wasm } from "../generated/least-squares.js";

/** Each takes a block X of f64, stored column by column. */
export interface BlockFunctions extends GramFunctions {
  /** Writes X·vector to `out`. */
  multiply(columns: number, rowCount: number, columnCount: number, vector: number, out: number): void;
  /** Adds Xᵀ·vector to `out`. */
  addTransposed(columns: number, rowCount: number, columnCount: number, vector: number, out: number): void;
  /** Writes X to `out`, which may be X itself, with each row times its factor. */
  scaleRows(columns: number, rowCount: number, columnCount: number, factors: number, out: number): void;
}

function twin(buffer: ArrayBuffer): BlockFunctions {
  const heap = new Float64Array(buffer);
  return {
    ...gramTwin(heap),
    multiply(columns, rowCount, columnCount, vector, out) {
      const target = out >>> 3;
      heap.fill(0, target, target + rowCount);
      for (let j = 0, column = columns >>> 3; j < columnCount; j++, column += rowCount) {
        const factor = heap[(vector >>> 3) + j];
        if (factor !== 0) for (let i = 0; i < rowCount; i++) heap[target + i] += factor * heap[column + i];
      }
    },
    addTransposed(columns, rowCount, columnCount, vector, out) {
      for (let j = 0; j < columnCount; j++) {
        heap[(out >>> 3) + j] += dot(heap, (columns >>> 3) + j * rowCount, vector >>> 3, rowCount);
      }
    },
    scaleRows(columns, rowCount, columnCount, factors, out) {
      const [from, by, to] = [columns >>> 3, factors >>> 3, out >>> 3];
      for (let column = 0; column < rowCount * columnCount; column += rowCount) {
        for (let i = 0; i < rowCount; i++) heap[to + column + i] = heap[from + column + i] * heap[by + i];
      }
    },
  };
}

export const blockKernel: Kernel<BlockFunctions> = { wasm, twin };
