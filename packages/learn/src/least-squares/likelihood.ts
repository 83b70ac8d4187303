import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";
import { BLOCK_ROWS, forEachBlock, type Matrix } from "./design.js";
import type { Family } from "./family.js";
import { type BlockFunctions, blockKernel } from "./kernel.js";

/** A generalised linear model to fit. */
export interface Problem {
  matrix: Matrix;
  family: Family;
}

export interface Likelihood {
  /** Half the deviance. */
  loss: number;
  /** The log-likelihood's gradient. */
  gradient: Float64Array;
  /** The lower triangle of the loss's Hessian. */
  hessian: Float64Array;
}

/** Writes a block's scores for each run of `beta`. */
export function writeScores(
  run: BlockFunctions,
  { block, beta, scores }: Record<"block" | "beta" | "scores", Float64Array>,
  count: number,
  size: number,
): void {
  for (let k = 0; k * size < beta.length; k++) {
    run.multiply(block.byteOffset, count, size, beta.byteOffset + 8 * k * size, scores.byteOffset + 8 * k * BLOCK_ROWS);
  }
}

/** X·β for one run of coefficients. */
export function scoresOf(matrix: Matrix, coefficients: ArrayLike<number>): Float64Array {
  const size = matrix.columnCount;
  const all = new Float64Array(matrix.rowCount);
  withWorkspace(
    blockKernel,
    { block: f64(BLOCK_ROWS * size), beta: f64(size), scores: f64(BLOCK_ROWS) },
    (run, views) => {
      views.beta.set(coefficients);
      forEachBlock(matrix.rowCount, (start, count) => {
        matrix.fill(start, count, views.block);
        writeScores(run, views, count, size);
        all.set(views.scores.subarray(0, count), start);
      });
    },
  );
  return all;
}

/** One pass over the rows. O(rows · columns² · runs²). */
export function likelihood({ matrix, family }: Problem, coefficients: Float64Array, floor = 0): Likelihood {
  const { columnCount: size, weights } = matrix;
  const total = coefficients.length;
  const [block, run] = [f64(BLOCK_ROWS * size), f64(BLOCK_ROWS * family.runs)];
  const layout = { block, scaled: block, scores: run, shares: run, roots: run, pair: f64(BLOCK_ROWS) };
  const sums = { beta: f64(total), gradient: f64(total), part: f64(size * size) };
  const hessian = new Float64Array(total * total);
  return withWorkspace(blockKernel, { ...layout, ...sums }, (run, views) => {
    const { block, scaled, scores, shares, roots, pair, beta, gradient, part } = views;
    const addBlock = (k: number, l: number, factors: number, count: number): void => {
      run.scaleRows(block.byteOffset, count, size, factors, scaled.byteOffset);
      run.gram(scaled.byteOffset, count, size, part.byteOffset);
      const sign = k === l ? 1 : -1;
      for (let i = 0, row = k * size * total + l * size; i < size; i++, row += total) {
        for (let j = 0; j <= i; j++) hessian[row + j] += sign * part[i * size + j];
      }
    };
    let loss = 0;
    beta.set(coefficients);
    forEachBlock(matrix.rowCount, (start, count) => {
      matrix.fill(start, count, block);
      writeScores(run, views, count, size);
      loss += family.weigh({ start, count, weights, floor }, views);
      for (let k = 0; k < family.runs; k++) {
        const residuals = scores.byteOffset + 8 * k * BLOCK_ROWS;
        run.addTransposed(block.byteOffset, count, size, residuals, gradient.byteOffset + 8 * k * size);
        addBlock(k, k, roots.byteOffset + 8 * k * BLOCK_ROWS, count);
        for (let l = 0; l < k; l++) {
          for (let i = 0; i < count; i++) pair[i] = Math.sqrt(shares[k * BLOCK_ROWS + i] * shares[l * BLOCK_ROWS + i]);
          addBlock(k, l, pair.byteOffset, count);
        }
      }
    });
    // Each block is symmetric, and only its lower half was summed.
    for (let row = size; row < total; row++) {
      const i = row % size;
      for (let corner = 0; corner < row - i; corner += size) {
        for (let j = i + 1; j < size; j++)
          hessian[row * total + corner + j] = hessian[(row - i + j) * total + corner + i];
      }
    }
    return { loss, gradient: gradient.slice(), hessian };
  });
}

/** The least and the most by which a change of coefficients helps any row. */
export function marginRange({ matrix, family }: Problem, change: Float64Array): [number, number] {
  const { columnCount: size, weights } = matrix;
  const layout = { block: f64(BLOCK_ROWS * size), beta: f64(change.length), scores: f64(BLOCK_ROWS * family.runs) };
  let [least, most] = [0, 0];
  withWorkspace(blockKernel, layout, (run, views) => {
    views.beta.set(change);
    forEachBlock(matrix.rowCount, (start, count) => {
      matrix.fill(start, count, views.block);
      writeScores(run, views, count, size);
      const [low, high] = family.margins({ start, count, weights, floor: 0 }, views.scores);
      [least, most] = [Math.min(least, low), Math.max(most, high)];
    });
  });
  return [least, most];
}
