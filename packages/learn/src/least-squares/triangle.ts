import { solveR, solveRTranspose, type Triangle } from "@ogive/kernel/internal/qr";

export interface PartialCholesky {
  /** RᵀR is the matrix on the kept columns. */
  triangle: Triangle;
  kept: number[];
  /** For each column passed over, the combination of columns, with 1 for itself, that comes nearest to nothing. */
  passedOver: { column: number; combination: Float64Array }[];
}

/**
 * Factors the first `size` rows of a lower triangle, `stride` apart, and passes over each column whose pivot is at
 * most `floor` times its diagonal entry.
 */
export function partialCholesky(lower: Float64Array, size: number, stride: number, floor: number): PartialCholesky {
  const triangle = { matrix: new Float64Array(size * size), rows: size, rank: 0 };
  const kept: number[] = [];
  const passedOver: PartialCholesky["passedOver"] = [];
  for (let column = 0; column < size; column++) {
    const { rank } = triangle;
    const next = triangle.matrix.subarray(rank * size, (rank + 1) * size);
    for (let k = 0; k < rank; k++) next[k] = lower[column * stride + kept[k]];
    solveRTranspose(triangle, next);
    const diagonal = lower[column * stride + column];
    let pivot = diagonal;
    for (let k = 0; k < rank; k++) pivot -= next[k] * next[k];
    if (pivot > floor * diagonal) {
      next[rank] = Math.sqrt(pivot);
      kept.push(column);
      triangle.rank++;
      continue;
    }
    solveR(triangle, next);
    const combination = new Float64Array(size);
    combination[column] = 1;
    for (let k = 0; k < rank; k++) combination[kept[k]] = -next[k];
    passedOver.push({ column, combination });
  }
  return { triangle, kept, passedOver };
}

/** Overwrites `vector` with (RᵀR)⁻¹ times it. */
export function solveNormal(triangle: Triangle, vector: Float64Array): Float64Array {
  solveRTranspose(triangle, vector);
  solveR(triangle, vector);
  return vector;
}
