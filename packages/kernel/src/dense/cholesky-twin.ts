/** The functions of assembly/shared/cholesky.ts. Matrices are f64, row by row, and only the lower triangle counts. */
export interface CholeskyFunctions {
  /** Replaces a matrix by its factor L. Returns `size`, or the first row at which it is not positive definite. */
  cholesky(matrix: number, size: number): number;
  /** Replaces `vector` by the x of L·Lᵀ·x = vector. */
  choleskySolve(factor: number, size: number, vector: number): void;
}

/** A dot product of two runs of `heap`, added in the order of two SIMD lanes. */
export function dot(heap: Float64Array, a: number, b: number, length: number): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < length; i += 2) {
    even += heap[a + i] * heap[b + i];
    odd += heap[a + i + 1] * heap[b + i + 1];
  }
  return i < length ? even + odd + heap[a + i] * heap[b + i] : even + odd;
}

export function choleskyTwin(heap: Float64Array): CholeskyFunctions {
  return {
    cholesky(matrix, size) {
      for (let j = 0; j < size; j++) {
        const pivotRow = (matrix >>> 3) + j * size;
        const square = heap[pivotRow + j] - dot(heap, pivotRow, pivotRow, j);
        if (!(square > 0)) return j;
        heap[pivotRow + j] = Math.sqrt(square);
        const inverse = 1 / heap[pivotRow + j];
        for (let i = j + 1, row = pivotRow + size; i < size; i++, row += size) {
          heap[row + j] = (heap[row + j] - dot(heap, row, pivotRow, j)) * inverse;
        }
      }
      return size;
    },
    choleskySolve(factor, size, vector) {
      const x = vector >>> 3;
      for (let i = 0, row = factor >>> 3; i < size; i++, row += size) {
        heap[x + i] = (heap[x + i] - dot(heap, row, x, i)) / heap[row + i];
      }
      for (let i = size - 1; i >= 0; i--) {
        const row = (factor >>> 3) + i * size;
        heap[x + i] /= heap[row + i];
        for (let j = 0; j < i; j++) heap[x + j] -= heap[x + i] * heap[row + j];
      }
    },
  };
}
