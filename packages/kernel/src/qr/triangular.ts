import type { Qr } from "./householder.js";

/** An upper triangle of `rank` columns, each `rows` apart. Any `Qr` is one. */
type Triangle = Pick<Qr, "matrix" | "rows" | "rank">;

/** Overwrites the first `rank` entries of `vector` with R⁻¹ times them. The result is in pivoted order. */
export function solveR({ matrix, rows, rank }: Triangle, vector: Float64Array): void {
  for (let j = rank; j-- > 0;) {
    const value = (vector[j] /= matrix[j * rows + j]);
    for (let i = 0; i < j; i++) vector[i] -= value * matrix[j * rows + i];
  }
}

/** Overwrites the first `rank` entries of `vector`, which are in pivoted order, with R⁻ᵀ times them. */
export function solveRTranspose({ matrix, rows, rank }: Triangle, vector: Float64Array): void {
  for (let j = 0; j < rank; j++) {
    let value = vector[j];
    for (let i = 0; i < j; i++) value -= matrix[j * rows + i] * vector[i];
    vector[j] = value / matrix[j * rows + j];
  }
}

/** (RᵀR)⁻¹, the unscaled covariance of a least-squares fit: `rank` by `rank`, in pivoted order. */
export function invertGram(triangle: Triangle): Float64Array {
  const { rank } = triangle;
  const inverse = new Float64Array(rank * rank);
  for (let j = 0; j < rank; j++) {
    const column = inverse.subarray(j * rank, (j + 1) * rank);
    column[j] = 1;
    solveRTranspose(triangle, column);
    solveR(triangle, column);
    for (let i = 0; i < j; i++) column[i] = inverse[i * rank + j];
  }
  return inverse;
}
