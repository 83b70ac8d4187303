import { euclideanNorm, factorQr, inverseRows, solveR } from "../qr/index.js";
import { type NonlinearProblem, type NonlinearSolution, RANK_MARGIN } from "./problem.js";

/** What the data says about each parameter of a solution. */
export interface Assessment {
  /** Null where undetermined or at a bound, and for all without convergence or a degree of freedom. */
  standardErrors: (number | null)[];
  /** Whether the parameter can change, alone or with others, and leave the predictions as they are. */
  undetermined: boolean[];
  atBound: boolean[];
  /** Rows, less the independent parameters that are free to move. */
  degreesOfFreedom: number;
  /** Rows whose dot products are the covariances. Zeros for a parameter at a bound. Null if no error is known. */
  spread: Float64Array[] | null;
}

/**
 * Standard errors from the model's linear approximation at the solution. The noise is judged from the residuals,
 * unless `isNoiseKnown` says that the weights have made its deviation 1.
 */
export function assessSolution(
  problem: NonlinearProblem,
  solution: NonlinearSolution,
  isNoiseKnown = false,
): Assessment {
  const { parameters, misfit, converged } = solution;
  const rows = problem.observed.length;
  const size = parameters.length;
  const predicted = new Float64Array(rows);
  const derivatives = new Float64Array(rows * size);
  problem.predict(parameters, predicted);
  const tolerance = RANK_MARGIN * problem.differentiate(parameters, derivatives, predicted, true);

  const atBound = parameters.map((value, j) => value === problem.lower[j] || value === problem.upper[j]);
  const lengths = parameters.map((_, j) => {
    const column = derivatives.subarray(j * rows, (j + 1) * rows);
    const length = euclideanNorm(column);
    const usable = !atBound[j] && length > 0 && length < Infinity;
    for (let i = 0; i < rows; i++) column[i] = usable ? column[i] / length : 0;
    return length;
  });
  const qr = factorQr(derivatives, rows, size, "largest", tolerance);
  const { rank, order } = qr;

  // A dependent column is a mix of the others, and every parameter in that mix is as free as it is.
  const undetermined = parameters.map(() => false);
  for (let k = rank; k < size; k++) {
    undetermined[order[k]] = !atBound[order[k]];
    const mix = derivatives.slice(k * rows, k * rows + rank);
    solveR(qr, mix);
    mix.forEach((share, i) => (undetermined[order[i]] ||= Math.abs(share) > Math.sqrt(tolerance)));
  }

  const degreesOfFreedom = rows - rank;
  const standardErrors: (number | null)[] = parameters.map(() => null);
  if (!converged || (degreesOfFreedom === 0 && !isNoiseKnown)) {
    return { standardErrors, undetermined, atBound, degreesOfFreedom, spread: null };
  }
  const [noise, divisor] = isNoiseKnown ? [1, 1] : [misfit, Math.sqrt(degreesOfFreedom)];
  const spread: Float64Array[] = parameters.map(() => new Float64Array(rank));
  const inverse = inverseRows(qr);
  for (let k = 0; k < rank; k++) {
    spread[order[k]] = inverse[k].map((value) => (value * (noise / lengths[order[k]])) / divisor);
    const error = (euclideanNorm(inverse[k]) * (noise / lengths[order[k]])) / divisor;
    if (error === Infinity) undetermined[order[k]] = true;
    if (!undetermined[order[k]]) standardErrors[order[k]] = error;
  }
  return { standardErrors, undetermined, atBound, degreesOfFreedom, spread };
}

/** The misfit of the weighted mean, or zero if the observations are constant to within rounding. */
export function spreadAboutMean(observed: Float64Array, rootWeights: Float64Array): number {
  const total = euclideanNorm(rootWeights);
  // Measured from the first value, so that a large constant costs no digits.
  const origin = observed[0] / rootWeights[0];
  const centered = observed.map((value, i) => value - origin * rootWeights[i]);
  const mean = centered.reduce((sum, value, i) => sum + value * (rootWeights[i] / total), 0) / total;
  const spread = euclideanNorm(centered.map((value, i) => value - mean * rootWeights[i]));
  return spread > 4 * Number.EPSILON * euclideanNorm(observed) ? spread : 0;
}

/** R²: the share of the variation about the mean that a fit explains. Null if there is no variation. */
export function explainedShare(spread: number, misfit: number): number | null {
  return spread > 0 ? 1 - (misfit / spread) ** 2 : null;
}
