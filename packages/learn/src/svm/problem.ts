/** One class against another. */
export interface Duel {
  /** The coordinates of all rows, row by row. */
  points: Float64Array;
  dimension: number;
  /** The rows of the two classes. */
  rows: Int32Array;
  /** For each of those, 1 for the first class and -1 for the second. */
  signs: Int8Array;
  cost: number;
}

/** The first class wins at x when `bias + Σ multipliers[i] · kernel(rows[i], x)` is positive. */
export interface DualSolution {
  multipliers: Float64Array;
  bias: number;
  iterations: number;
  converged: boolean;
}

/** For the linear kernel, the sum over the rows is one dot product with `normal`. */
export interface PlaneSolution extends DualSolution {
  normal: Float64Array;
}
