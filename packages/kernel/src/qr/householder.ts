import { euclideanNorm } from "./norm.js";

/**
 * How columns are chosen. `"largest"` takes next the column that keeps the largest share of its own length.
 * `"in-order"` keeps the order given and only moves dependent columns to the end, as R's `lm` does.
 */
export type Pivoting = "largest" | "in-order";

/** A·P = Q·R, where Q is the product of `rank` reflections and R's leading `rank` by `rank` triangle is invertible. */
export interface Qr {
  /** Column-major, in pivoted order: R(i, j) is at `j * rows + i` for i ≤ j, and the reflectors lie below it. */
  matrix: Float64Array;
  rows: number;
  columns: number;
  rank: number;
  /** Column j of R is column `order[j]` of A. Those from `rank` on depend on the ones before. */
  order: number[];
  /** For k below `rank`, reflection k is I - tau[k]·v·vᵀ, where v is 1 followed by column k below the diagonal. */
  tau: number[];
}

/** A column shorter than this counts as zero, since its reciprocal would overflow. */
const TINY = 1e-308;

/** Applies reflection k to the vector that starts at `target[offset]`. */
function reflect({ matrix, rows, tau }: Qr, k: number, target: Float64Array, offset: number): void {
  const column = k * rows;
  let even = target[offset + k];
  let odd = 0;
  let i = k + 1;
  // Two sums, so that each addition need not wait for the one before.
  for (; i + 1 < rows; i += 2) {
    even += matrix[column + i] * target[offset + i];
    odd += matrix[column + i + 1] * target[offset + i + 1];
  }
  if (i < rows) even += matrix[column + i] * target[offset + i];
  const share = tau[k] * (even + odd);
  target[offset + k] -= share;
  for (i = k + 1; i < rows; i++) target[offset + i] -= share * matrix[column + i];
}

function swapColumns({ matrix, rows, order }: Qr, a: number, b: number): void {
  [order[a], order[b]] = [order[b], order[a]];
  for (let i = 0; i < rows; i++) {
    const held = matrix[a * rows + i];
    matrix[a * rows + i] = matrix[b * rows + i];
    matrix[b * rows + i] = held;
  }
}

/**
 * Householder QR of a finite column-major matrix, which it overwrites. A column is dependent when the columns taken
 * before it leave no more than `tolerance` of its length, so the rank does not depend on any column's unit.
 * O(rows · columns²).
 */
export function factorQr(
  matrix: Float64Array,
  rows: number,
  columns: number,
  pivoting: Pivoting,
  tolerance: number,
): Qr {
  const order = new Array<number>(columns);
  const qr: Qr = { matrix, rows, columns, rank: 0, order, tau: new Array<number>(columns) };
  for (let j = 0; j < columns; j++) order[j] = j;
  for (let k = 0; k < columns && k < rows; k++) {
    let pivot = -1;
    let norm = 0;
    let best = tolerance;
    for (let j = k; j < columns && (pivot < 0 || (pivoting === "largest" && k > 0)); j++) {
      // Reflections keep lengths: above row k is the part of the column that the earlier ones explain.
      const left = euclideanNorm(matrix, j * rows + k, (j + 1) * rows);
      const ratio = left / (k > 0 ? euclideanNorm(matrix, j * rows, j * rows + k) : 0);
      if (!(ratio > best && left > TINY)) continue;
      pivot = j;
      norm = left;
      best = ratio;
    }
    if (pivot < 0) break;
    // Swapping neighbours keeps the passed-over columns in their order.
    for (; pivot > k; pivot--) swapColumns(qr, pivot, pivot - 1);

    const diagonal = k * rows + k;
    const head = matrix[diagonal];
    const reflected = head > 0 ? -norm : norm;
    const shrink = 1 / (head - reflected);
    for (let i = diagonal + 1; i < (k + 1) * rows; i++) matrix[i] *= shrink;
    matrix[diagonal] = reflected;
    qr.tau[k] = 1 - head / reflected;
    qr.rank++;
    for (let j = k + 1; j < columns; j++) reflect(qr, k, matrix, j * rows);
  }
  return qr;
}

/** Overwrites a vector of `rows` values with Qᵀ times it. Its entries from `rank` on are then the misfit. */
export function applyQTranspose(qr: Qr, vector: Float64Array): void {
  for (let k = 0; k < qr.rank; k++) reflect(qr, k, vector, 0);
}

/** Overwrites a vector of `rows` values with Q times it. */
export function applyQ(qr: Qr, vector: Float64Array): void {
  for (let k = qr.rank; k-- > 0;) reflect(qr, k, vector, 0);
}
