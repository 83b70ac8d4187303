// Small dense algebra on the SIMD kernel. Matrices are row by row, and symmetric ones are given whole.
import { denseKernel } from "@ogive/kernel/internal/dense";
import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";

export interface Moments {
  means: Float64Array;
  /** The sums of products of deviations from the means. */
  scatter: Float64Array;
}

/** The moments of `count` rows of `size` numbers, each of which `write` puts into the array that it is given. */
export function moments(count: number, size: number, write: (index: number, row: Float64Array) => void): Moments {
  return withWorkspace(denseKernel, { columns: f64(count * size), out: f64(size * size) }, (run, { columns, out }) => {
    const means = new Float64Array(size);
    const row = new Float64Array(size);
    for (let i = 0; i < count; i++) {
      write(i, row);
      for (let j = 0; j < size; j++) means[j] += columns[j * count + i] = row[j];
    }
    for (let j = 0; j < size; j++) {
      const mean = (means[j] /= count);
      for (let at = j * count; at < (j + 1) * count; at++) columns[at] -= mean;
    }
    run.gram(columns.byteOffset, count, size, out.byteOffset);
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) out[j * size + i] = out[i * size + j];
    return { means, scatter: out.slice() };
  });
}

/** The rows and columns of a square matrix of `size` that `kept` lists. */
export function submatrix(matrix: Float64Array, size: number, kept: ArrayLike<number>): Float64Array {
  const { length } = kept;
  const part = new Float64Array(length * length);
  for (let i = 0; i < length; i++)
    for (let j = 0; j < length; j++) part[i * length + j] = matrix[kept[i] * size + kept[j]];
  return part;
}

/** Solves a positive definite system for each row of `sides`. With no sides it gives the inverse. */
export function solve(matrix: Float64Array, size: number, sides?: Float64Array): Float64Array {
  const layout = { factor: f64(size * size), out: f64(sides?.length ?? size * size) };
  return withWorkspace(denseKernel, layout, (run, { factor, out }) => {
    factor.set(matrix);
    // Callers add a ridge, but rounding can still spoil a nearly singular matrix. A heavier diagonal always cures it.
    for (let jitter = 1e-10; run.cholesky(factor.byteOffset, size) < size && jitter < 1e6; jitter *= 100) {
      factor.set(matrix);
      for (let i = 0; i < size; i++) factor[i * (size + 1)] += jitter * (matrix[i * (size + 1)] + 1);
    }
    if (sides) out.set(sides);
    else for (let i = 0; i < size; i++) out[i * (size + 1)] = 1;
    for (let at = 0; at < out.length; at += size) run.choleskySolve(factor.byteOffset, size, out.byteOffset + 8 * at);
    return out.slice();
  });
}
