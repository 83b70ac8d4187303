// Small dense algebra on the SIMD kernel. Matrices are row by row.
import { denseKernel } from "@ogive/kernel/internal/dense";
import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";

/** So many rows of a few hundred numbers stay in the processor's cache. */
const BLOCK_ROWS = 250;

/**
 * The sums of products of `count` rows of `size` numbers and a final 1. `write` puts each row into the array that it is
 * given. Those of two sets of rows add up. The numbers must be of about unit scale, since they are not centred first.
 */
export function crossProducts(
  count: number,
  size: number,
  write: (index: number, row: Float64Array) => void,
): Float64Array {
  const width = size + 1;
  const layout = { columns: f64(Math.min(count, BLOCK_ROWS) * width), out: f64(width * width) };
  return withWorkspace(denseKernel, layout, (run, { columns, out }) => {
    const products = new Float64Array(width * width);
    const row = new Float64Array(size);
    for (let first = 0; first < count; first += BLOCK_ROWS) {
      const rows = Math.min(BLOCK_ROWS, count - first);
      for (let i = 0; i < rows; i++) {
        write(first + i, row);
        for (let j = 0; j < size; j++) columns[j * rows + i] = row[j];
      }
      columns.fill(1, size * rows, width * rows);
      run.gram(columns.byteOffset, rows, width, out.byteOffset);
      for (let i = 0; i < width; i++) for (let j = 0; j <= i; j++) products[i * width + j] += out[i * width + j];
    }
    return products;
  });
}

export interface Moments {
  count: number;
  means: Float64Array;
  /** The sums of products of deviations from the means. */
  scatter: Float64Array;
}

export function toMoments(products: Float64Array): Moments {
  const width = Math.sqrt(products.length);
  const size = width - 1;
  const count = products[width * width - 1];
  const means = products.slice(size * width, -1).map((sum) => sum / count);
  const scatter = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      scatter[j * size + i] = scatter[i * size + j] = products[i * width + j] - count * means[i] * means[j];
    }
  }
  return { count, means, scatter };
}

/** The rows and columns of a square matrix of `size` that `kept` lists. */
export function submatrix(matrix: Float64Array, size: number, kept: ArrayLike<number>): Float64Array {
  const { length } = kept;
  const part = new Float64Array(length * length);
  for (let i = 0; i < length; i++)
    for (let j = 0; j < length; j++) part[i * length + j] = matrix[kept[i] * size + kept[j]];
  return part;
}

/**
 * Solves a positive definite system for each row of `sides`. With no sides it gives the inverse. It also writes the inverse's
 * `diagonal`, if asked, for a sixth of what the whole inverse costs.
 */
export function solve(matrix: Float64Array, size: number, sides?: Float64Array, diagonal?: Float64Array): Float64Array {
  const layout = {
    factor: f64(size * size),
    out: f64(sides?.length ?? size * size),
    columns: f64(8 * size),
    squares: f64(size + 7),
  };
  return withWorkspace(denseKernel, layout, (run, { factor, out, columns, squares }) => {
    factor.set(matrix);
    // Callers add a ridge, but rounding can still spoil a nearly singular matrix. A heavier diagonal always cures it.
    for (let jitter = 1e-10; run.cholesky(factor.byteOffset, size) < size && jitter < 1e6; jitter *= 100) {
      factor.set(matrix);
      for (let i = 0; i < size; i++) factor[i * (size + 1)] += jitter * (matrix[i * (size + 1)] + 1);
    }
    if (sides) out.set(sides);
    else for (let i = 0; i < size; i++) out[i * (size + 1)] = 1;
    for (let at = 0; at < out.length; at += size) run.choleskySolve(factor.byteOffset, size, out.byteOffset + 8 * at);
    if (diagonal) run.inverseDiagonal(factor.byteOffset, size, columns.byteOffset, squares.byteOffset);
    diagonal?.set(squares.subarray(0, size));
    return out.slice();
  });
}
