import { euclideanNorm, factorQr, inverseRows, type Qr, type Triangle } from "@ogive/kernel/internal/qr";
import { crossProducts, squaredLengths } from "./cross-products.js";
import { BLOCK_ROWS, type Design, isSmall } from "./design.js";
import { partialCholesky } from "./triangle.js";

export interface Factorization {
  /** The columns that earlier ones determine. The triangle leaves them out. */
  redundant: number[];
  /** RᵀR = XᵀWX + diag(penalties). */
  triangle: Triangle;
  /** The rows of R⁻¹. */
  inverse: Float64Array[];
  method: "cholesky" | "qr";
  penalties: Float64Array;
  /** XᵀWy, if a response was given. */
  moments: Float64Array;
  /** yᵀWy, likewise. */
  squares: number;
  /** The largest factor by which the other columns inflate a coefficient's variance. Infinite after QR. */
  inflation: number;
}

/** A pivot this small is mostly rounding, since cross products square the condition number. */
const DOUBTFUL_PIVOT = 1e-9;

/** The penalty of each column: `ridge` times its variance, or its mean square where there is no intercept. */
function ridgePenalties(design: Design, lower: Float64Array, stride: number, ridge: number): Float64Array {
  const penalties = new Float64Array(design.columnCount);
  if (ridge === 0) return penalties;
  const total = design.weights?.reduce((sum, weight) => sum + weight) ?? design.rowCount;
  for (let j = design.hasIntercept ? 1 : 0; j < penalties.length; j++) {
    const meanSquare = lower[j * stride + j] / total;
    const variance = meanSquare - (design.hasIntercept ? (lower[j * stride] / total) ** 2 : 0);
    if (variance > 1e-14 * meanSquare) penalties[j] = ridge * variance;
  }
  return penalties;
}

/** Householder QR that takes in a slab of rows at a time, and carries forward only the triangle so far. */
function factorInSlabs(design: Design, penalties: Float64Array): Qr {
  const { rowCount, columnCount: size, weights } = design;
  const slabRows = Math.min(rowCount, Math.max(4 * BLOCK_ROWS, 4 * size));
  const slab = new Float64Array(slabRows * size);
  const stack = new Float64Array((size + slabRows) * size);
  const carried = new Float64Array(size * size);
  penalties.forEach((penalty, j) => (carried[j * size + j] = Math.sqrt(penalty)));
  for (let start = 0; start < rowCount; start += slabRows) {
    const count = Math.min(slabRows, rowCount - start);
    const height = size + count;
    design.fill(start, count, slab);
    for (let j = 0; j < size; j++) {
      stack.set(carried.subarray(j * size, (j + 1) * size), j * height);
      for (let i = 0; i < count; i++) {
        stack[j * height + size + i] = slab[j * count + i] * (weights ? Math.sqrt(weights[start + i]) : 1);
      }
    }
    // Later rows may tell two columns apart, so nothing is judged redundant yet.
    const { order, rank } = factorQr(stack, height, size, "in-order", 1e-100);
    carried.fill(0);
    order.forEach((column, j) => {
      carried.set(stack.subarray(j * height, j * height + Math.min(j + 1, rank)), column * size);
    });
  }
  return factorQr(carried, size, size, "in-order", design.tolerance);
}

/**
 * Factors a design, and finds its redundant columns. Cholesky on the cross products serves when no variance is
 * inflated much and each doubtful column proves redundant on the rows themselves. Otherwise QR decides.
 */
export function factorDesign(design: Design, ridge: number, response?: Float64Array): Factorization {
  const size = design.columnCount;
  const stride = size + (response ? 1 : 0);
  const lower = crossProducts(design, response);
  const moments = lower.slice(size * stride, size * stride + size);
  const squares = response ? lower[stride * stride - 1] : 0;
  const penalties = ridgePenalties(design, lower, stride, ridge);
  const diagonal = penalties.map((penalty, j) => (lower[j * stride + j] += penalty));

  const { triangle, kept, passedOver } = partialCholesky(lower, size, stride, DOUBTFUL_PIVOT);
  const inverse = inverseRows(triangle);
  // Standard errors lose about as many digits as the largest inflation has.
  const mostInflation = isSmall(design) ? 1e3 : 1e7;
  const inflation = inverse.reduce((most, row, k) => Math.max(most, euclideanNorm(row) ** 2 * diagonal[kept[k]]), 0);
  let isSound = inflation <= mostInflation;
  if (isSound && passedOver.length > 0) {
    const combinations = passedOver.map(({ combination }) => combination);
    const left = squaredLengths(design, combinations);
    isSound = passedOver.every(
      ({ column }, k) => left[k] + penalties[column] <= design.tolerance ** 2 * diagonal[column],
    );
  }
  if (isSound) {
    const redundant = passedOver.map(({ column }) => column);
    return { redundant, triangle, inverse, method: "cholesky", penalties, moments, squares, inflation };
  }
  const qr = factorInSlabs(design, penalties);
  const redundant = qr.order.slice(qr.rank).sort((a, b) => a - b);
  return {
    redundant,
    triangle: qr,
    inverse: inverseRows(qr),
    method: "qr",
    penalties,
    moments,
    squares,
    inflation: Infinity,
  };
}
