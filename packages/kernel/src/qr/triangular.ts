import type { Qr } from "./householder.js";

/** An upper triangle of `rank` columns, each `rows` apart. Any `Qr` is one. */
export type Triangle = Pick<Qr, "matrix" | "rows" | "rank">;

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

/** The rows of R⁻¹. The dot product of rows i and j is entry (i, j) of (RᵀR)⁻¹. */
export function inverseRows({ matrix, rows, rank }: Triangle): Float64Array[] {
  return Array.from({ length: rank }, (_, j) => {
    const row = new Float64Array(rank);
    row[j] = 1;
    // The entries before j stay zero, so only the trailing triangle takes part.
    solveRTranspose({ matrix: matrix.subarray(j * rows + j), rows, rank: rank - j }, row.subarray(j));
    return row;
  });
}
