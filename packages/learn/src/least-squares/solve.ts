import { ExactVector } from "@ogive/kernel/internal/exact";
import { dotProduct, euclideanNorm } from "@ogive/kernel/internal/qr";
import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";
import { BLOCK_ROWS, type Design, forEachBlock, isSmall } from "./design.js";
import type { Factorization } from "./factor.js";
import { blockKernel } from "./kernel.js";
import { solveNormal } from "./triangle.js";

/** For residuals r: their weighted sum of squares, and XᵀWr. */
interface Misfit {
  rss: number;
  gradient: ExactVector;
}

const MAX_REFINEMENTS = 10;
/** The normal equations magnify rounding by the inflation, and by yᵀy over the squared error. This much leaves 13 digits. */
const HARMLESS_LOSS = 100;

function misfit(design: Design, response: Float64Array, coefficients: ExactVector): Misfit {
  const { columnCount: size, weights } = design;
  const gradient = new ExactVector(size);
  let rss = 0;
  const layout = { block: f64(BLOCK_ROWS * size), beta: f64(size), fitted: f64(BLOCK_ROWS), sums: f64(size) };
  withWorkspace(blockKernel, layout, (run, { block, beta, fitted, sums }) => {
    beta.set(coefficients.high);
    forEachBlock(design.rowCount, (start, count) => {
      design.fill(start, count, block);
      run.multiply(block.byteOffset, count, size, beta.byteOffset, fitted.byteOffset);
      let sum = 0;
      for (let i = 0; i < count; i++) {
        const residual = response[start + i] - fitted[i];
        fitted[i] = weights ? residual * weights[start + i] : residual;
        sum += residual * fitted[i];
      }
      rss += sum;
      run.addTransposed(block.byteOffset, count, size, fitted.byteOffset, sums.byteOffset);
    });
    gradient.high.set(sums);
  });
  return { rss, gradient };
}

function exactMisfit(design: Design, response: Float64Array, coefficients: ExactVector): Misfit {
  const { columnCount: size, weights } = design;
  const gradient = new ExactVector(size);
  const { high, low } = new ExactVector(Math.min(BLOCK_ROWS, design.rowCount) * size);
  let rss = 0;
  forEachBlock(design.rowCount, (start, count) => {
    design.fillExact(start, count, high, low);
    const residuals = new ExactVector(count);
    residuals.high.set(response.subarray(start, start + count));
    for (let j = 0, at = 0; j < size; j++) {
      const beta = -coefficients.high[j];
      const betaLow = -coefficients.low[j];
      for (let i = 0; i < count; i++, at++) residuals.addProduct(i, high[at], low[at], beta, betaLow);
    }
    residuals.normalize();
    const weighted = new ExactVector(count);
    for (let i = 0; i < count; i++) {
      weighted.addProduct(i, residuals.high[i], residuals.low[i], weights ? weights[start + i] : 1, 0);
      rss += weighted.high[i] * residuals.high[i];
    }
    for (let j = 0, at = 0; j < size; j++) {
      for (let i = 0; i < count; i++, at++)
        gradient.addProduct(j, high[at], low[at], weighted.high[i], weighted.low[i]);
    }
  });
  return { rss, gradient };
}

/**
 * Least squares on a design of full rank, factored with its response. The normal equations give a start, which is
 * corrected from the residuals: at most once for a large, well-conditioned problem, and otherwise in extended precision
 * until the corrections die away. That yields more digits than a double holds, for callers that change the basis.
 */
export function solveLeastSquares(
  design: Design,
  response: Float64Array,
  { triangle, method, penalties, moments, squares, inflation }: Factorization,
): { coefficients: ExactVector; rss: number } {
  const coefficients = new ExactVector(design.columnCount);
  const { high, low } = coefficients;
  high.set(solveNormal(triangle, moments.slice()));
  const isCareful = method === "qr" || isSmall(design);
  const left = squares - dotProduct(high, moments);
  const isExactEnough = inflation * squares < HARMLESS_LOSS * left && penalties.every((penalty) => penalty === 0);
  if (!isCareful && isExactEnough) return { coefficients, rss: left };
  for (let round = 1, previous = Infinity; ; round++) {
    const { rss, gradient } = (isCareful ? exactMisfit : misfit)(design, response, coefficients);
    penalties.forEach((penalty, j) => gradient.addProduct(j, -penalty, 0, high[j], low[j]));
    const correction = solveNormal(triangle, gradient.normalize().high);
    correction.forEach((change, j) => coefficients.addProduct(j, change, 0, 1, 0));
    coefficients.normalize();
    const size = euclideanNorm(correction);
    const isSettled = size <= 1e-20 * euclideanNorm(high) || (round > 2 && size > previous / 2);
    if (!isCareful || isSettled || round === MAX_REFINEMENTS) return { coefficients, rss };
    previous = size;
  }
}
