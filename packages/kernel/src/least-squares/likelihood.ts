import { f64, withWorkspace } from "../wasm/index.js";
import { BLOCK_ROWS, forEachBlock, type Matrix } from "./design.js";
import { blockKernel } from "./kernel.js";

/** A logit problem. Class 0 has score 0, and class k has the score X·β from run k - 1 of the coefficients. */
export interface Logit {
  matrix: Matrix;
  classes: Int32Array;
  classCount: number;
}

export interface Likelihood {
  /** Minus the log-likelihood. */
  loss: number;
  /** The log-likelihood's gradient. */
  gradient: Float64Array;
  /** The lower triangle of the loss's Hessian. */
  hessian: Float64Array;
}

/** What one block's rows contribute. Each array has a run of BLOCK_ROWS for every class but class 0. */
interface Pieces {
  /** Scores on the way in, and weighted residuals on the way out. */
  scores: Float64Array;
  /** p·√w: the product of two classes' is the weight of their block of the Hessian, but for its sign. */
  shares: Float64Array;
  /** √(w·p·(1 - p)). */
  roots: Float64Array;
}

function twoClasses({ classes, matrix }: Logit, start: number, count: number, { scores, roots }: Pieces): number {
  const { weights } = matrix;
  let loss = 0;
  for (let i = 0; i < count; i++) {
    const weight = weights ? weights[start + i] : 1;
    const sign = 2 * classes[start + i] - 1;
    const margin = sign * scores[i];
    const size = Math.abs(margin);
    const odds = Math.exp(-size);
    const likelier = 1 / (1 + odds);
    // Arithmetic in place of a branch on the margin's sign, which no processor could predict.
    const isWrong = Number(margin < 0);
    loss += weight * (Math.log1p(odds) + isWrong * size);
    scores[i] = weight * sign * likelier * (isWrong + (1 - isWrong) * odds);
    roots[i] = Math.sqrt(weight * odds) * likelier;
  }
  return loss;
}

function manyClasses({ classes, classCount, matrix }: Logit, start: number, count: number, pieces: Pieces): number {
  const { scores, shares, roots } = pieces;
  const odds = new Float64Array(classCount);
  let loss = 0;
  for (let i = 0; i < count; i++) {
    const weight = matrix.weights ? matrix.weights[start + i] : 1;
    const own = classes[start + i];
    let top = 0;
    odds[0] = 0;
    for (let k = 1; k < classCount; k++) if ((odds[k] = scores[(k - 1) * BLOCK_ROWS + i]) > odds[top]) top = k;
    const highest = odds[top];
    const shortfall = highest - odds[own];
    // The others are summed apart from the top class, so that its 1 - p keeps its digits.
    let others = 0;
    for (let k = 0; k < classCount; k++) others += odds[k] = k === top ? 0 : Math.exp(odds[k] - highest);
    odds[top] = 1;
    loss += weight * (Math.log1p(others) + shortfall);
    for (let k = 1, at = i; k < classCount; k++, at += BLOCK_ROWS) {
      const chance = odds[k] / (1 + others);
      const rest = k === top ? others / (1 + others) : 1 - chance;
      scores[at] = weight * (k === own ? rest : -chance);
      // Products of smaller chances would be subnormal, which is slow and adds nothing.
      shares[at] = chance > 1e-100 ? chance * Math.sqrt(weight) : 0;
      roots[at] = chance > 1e-100 ? Math.sqrt(weight * chance * rest) : 0;
    }
  }
  return loss;
}

/** One pass over the rows. O(rows · columns² · classes²). */
export function likelihood(problem: Logit, coefficients: Float64Array): Likelihood {
  const { matrix, classCount } = problem;
  const size = matrix.columnCount;
  const total = coefficients.length;
  const [block, run] = [f64(BLOCK_ROWS * size), f64(BLOCK_ROWS * (classCount - 1))];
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
      for (let k = 0; k < classCount - 1; k++) {
        run.multiply(
          block.byteOffset,
          count,
          size,
          beta.byteOffset + 8 * k * size,
          scores.byteOffset + 8 * k * BLOCK_ROWS,
        );
      }
      loss += (classCount === 2 ? twoClasses : manyClasses)(problem, start, count, views);
      for (let k = 0; k < classCount - 1; k++) {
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

/** The least and the most by which a change of coefficients raises a row's own class over another. */
export function marginRange({ matrix, classes, classCount }: Logit, change: Float64Array): [number, number] {
  const size = matrix.columnCount;
  const layout = { block: f64(BLOCK_ROWS * size), beta: f64(change.length), scores: f64(BLOCK_ROWS * classCount) };
  let [least, most] = [0, 0];
  withWorkspace(blockKernel, layout, (run, { block, beta, scores }) => {
    beta.set(change);
    forEachBlock(matrix.rowCount, (start, count) => {
      matrix.fill(start, count, block);
      for (let k = 1; k < classCount; k++) {
        const out = scores.byteOffset + 8 * k * BLOCK_ROWS;
        run.multiply(block.byteOffset, count, size, beta.byteOffset + 8 * (k - 1) * size, out);
      }
      for (let i = 0; i < count; i++) {
        for (let k = 0; k < classCount; k++) {
          const margin = scores[classes[start + i] * BLOCK_ROWS + i] - scores[k * BLOCK_ROWS + i];
          least = Math.min(least, margin);
          most = Math.max(most, margin);
        }
      }
    });
  });
  return [least, most];
}
