import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";
import { BLOCK_ROWS, forEachBlock, type Matrix } from "./design.js";
import { blockKernel } from "./kernel.js";

/** The lower triangle of XᵀWX, row by row. A `response` joins X as one more column. O(rows · columns²). */
export function crossProducts(matrix: Matrix, response?: Float64Array): Float64Array {
  const { weights, columnCount } = matrix;
  const size = columnCount + (response ? 1 : 0);
  const sums = new Float64Array(size * size);
  const layout = { block: f64(BLOCK_ROWS * size), roots: f64(BLOCK_ROWS), part: f64(size * size) };
  withWorkspace(blockKernel, layout, (run, { block, roots, part }) => {
    forEachBlock(matrix.rowCount, (start, count) => {
      matrix.fill(start, count, block);
      if (response) block.set(response.subarray(start, start + count), columnCount * count);
      if (weights) {
        for (let i = 0; i < count; i++) roots[i] = Math.sqrt(weights[start + i]);
        run.scaleRows(block.byteOffset, count, size, roots.byteOffset, block.byteOffset);
      }
      run.gram(block.byteOffset, count, size, part.byteOffset);
      for (let i = 0; i < size; i++) for (let at = i * size; at <= i * size + i; at++) sums[at] += part[at];
    });
  });
  return sums;
}

/** For each vector v, the weighted sum of the squares of X·v, without the cancellation of vᵀ(XᵀWX)v. */
export function squaredLengths(matrix: Matrix, vectors: readonly Float64Array[]): Float64Array {
  const { weights, columnCount: size } = matrix;
  const sums = new Float64Array(vectors.length);
  const layout = { block: f64(BLOCK_ROWS * size), all: f64(vectors.length * size), product: f64(BLOCK_ROWS) };
  withWorkspace(blockKernel, layout, (run, { block, all, product }) => {
    vectors.forEach((vector, k) => all.set(vector, k * size));
    forEachBlock(matrix.rowCount, (start, count) => {
      matrix.fill(start, count, block);
      for (let k = 0; k < vectors.length; k++) {
        run.multiply(block.byteOffset, count, size, all.byteOffset + 8 * k * size, product.byteOffset);
        let sum = 0;
        for (let i = 0; i < count; i++) sum += product[i] * product[i] * (weights ? weights[start + i] : 1);
        sums[k] += sum;
      }
    });
  });
  return sums;
}
