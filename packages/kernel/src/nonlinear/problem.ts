/**
 * Parameters within bounds are sought that bring `predict` closest to `observed`. To weight a row, multiply its
 * observation, prediction and derivatives by the square root of its weight.
 */
export interface NonlinearProblem {
  observed: ArrayLike<number>;
  lower: readonly number[];
  upper: readonly number[];
  /** Writes the model's value for each row. Values that are not finite only make the solver step back. */
  predict(parameters: readonly number[], out: Float64Array): void;
  /**
   * Writes the derivatives of `predicted`, a column for each parameter, and returns their relative error.
   * It is only called for the parameters last given to `predict`.
   * Until the solver asks for `precise` ones, it may save time with rough ones.
   */
  differentiate(parameters: readonly number[], out: Float64Array, predicted: Float64Array, precise: boolean): number;
}

export interface NonlinearSolution {
  parameters: number[];
  /** The square root of the sum of squared residuals. Not finite only if it was not at the start. */
  misfit: number;
  /** The length of each parameter's column of derivatives. Zero where it has no effect. */
  effects: number[];
  /** Whether the derivatives by the parameters that are not held at a bound are independent. */
  determined: boolean;
  converged: boolean;
  iterations: number;
}

/** The relative error of derivatives that come from a formula. */
export const EXACT_DERIVATIVES = 1e-14;

/** Derivatives count as dependent when they are within this many times their own error of being so. */
export const RANK_MARGIN = 30;
