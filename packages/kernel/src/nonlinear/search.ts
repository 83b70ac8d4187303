import { applyQTranspose, euclideanNorm, factorQr } from "../qr/index.js";
import { type NonlinearProblem, type NonlinearSolution, RANK_MARGIN } from "./problem.js";
import type { Scratch } from "./scratch.js";
import type { LinearModel } from "./step.js";

/** A search under way. */
export interface Search extends Omit<NonlinearSolution, "converged"> {
  problem: NonlinearProblem;
  scratch: Scratch;
  trial: number[];
  /** Each parameter's greatest effect so far. A scale that could fall would let it run off to where it has none. */
  scale: number[];
  radius: number;
  /** The last Gauss-Newton step, while convergence is slow. */
  slowStep: { from: number[]; to: number[] } | undefined;
  /** The length of the observations. */
  magnitude: number;
  /** How far rounding alone moves the predictions. */
  rounding: number;
}

/** The misfit at a point, whose predictions and residuals are left in the scratch memory. */
export function evaluate(problem: NonlinearProblem, { predicted, trialResiduals }: Scratch, point: number[]): number {
  const { observed } = problem;
  problem.predict(point, predicted);
  for (let i = 0; i < predicted.length; i++) trialResiduals[i] = predicted[i] - observed[i];
  return euclideanNorm(trialResiduals);
}

/** Factors the derivatives at the point last evaluated, leaving out any parameter that presses against its bound. */
export function linearize(search: Search, error: number): LinearModel {
  const { parameters, scale, effects } = search;
  const { lower, upper } = search.problem;
  const { derivatives, residuals, trialResiduals } = search.scratch;
  const rows = residuals.length;
  let free = parameters.length;
  let reach = 0;
  let terms = search.magnitude + search.misfit;
  for (let i = 0; i < rows; i++) residuals[i] = trialResiduals[i];
  for (let j = 0; j < parameters.length; j++) {
    const value = parameters[j];
    const effect = (effects[j] = euclideanNorm(derivatives, j * rows, (j + 1) * rows));
    let held = false;
    if (value === lower[j] || value === upper[j]) {
      let slope = 0;
      for (let i = 0; i < rows; i++) slope += (derivatives[j * rows + i] / effect) * residuals[i];
      held = value === (slope > 0 ? lower : upper)[j];
    }
    if (held) free--;
    if (held || !(effect < Infinity)) derivatives.fill(0, j * rows, (j + 1) * rows);
    if (!(effect < Infinity)) continue;
    if (effect > scale[j]) scale[j] = effect;
    reach += scale[j] * Math.abs(value);
    terms += effect * Math.abs(value);
  }
  search.rounding = Number.EPSILON * terms;
  search.radius ||= reach || search.misfit;
  const qr = factorQr(derivatives, rows, parameters.length, "in-order", RANK_MARGIN * error);
  search.determined = qr.rank === free;
  applyQTranspose(qr, residuals);
  return { qr, residuals, from: parameters, scale, lower, upper };
}
