import { type NonlinearProblem, type NonlinearSolution, solveNonlinear } from "@ogive/kernel/internal/nonlinear";
import type { Form } from "../forms/form.js";
import type { Curve } from "./curve.js";
import { type Limits, potentialProblem } from "./problem.js";

export const MAX_ITERATIONS = 500;
/** After this many starts have used up their iterations, the squared error is taken to have no minimum. */
const MAX_RUNAWAYS = 3;
/** Where the minimum is first put, as multiples of the lowest point's distance. */
const SHIFTS = [1, 0.8, 1.25];
/** A fit this close, as a share of the depth, has the well right and leaves no room for a rival minimum. */
const CLOSE_FIT = 0.03;

export interface Optimum {
  problem: NonlinearProblem;
  solution: NonlinearSolution;
  /** The root of the weighted mean squared residual. */
  deviation: number;
}

/**
 * The least-squares parameters of a form. The search starts with the well on the lowest point. If that does not end
 * in a close fit, it tries other widths and positions, and keeps the best. O(points).
 */
export function findOptimum(
  form: Form,
  curve: Curve,
  floats: boolean,
  maxIterations: number,
  tolerance?: number,
  limits: Limits = [],
): Optimum {
  const { r, e, rootWeights, lowest, farthest } = curve;
  const level = floats ? e[farthest] : 0;
  const depth = level - e[lowest];
  const totalWeight = rootWeights.reduce((sum, root) => sum + root * root, 0);
  let best: Optimum | undefined;
  for (const branch of form.branches) {
    const problem = potentialProblem(form, branch, curve, floats, limits);
    const { lower, upper } = problem;
    if (lower[2] > upper[2]) continue;
    const { starts } = branch;
    let runaways = 0;
    for (let attempt = 0; attempt < starts.length * SHIFTS.length && runaways < MAX_RUNAWAYS; attempt++) {
      const r0 = r[lowest] * SHIFTS[Math.floor(attempt / starts.length)];
      const start = [depth, r0 / form.minimumAt, starts[attempt % starts.length] * form.shapeUnit(r0)];
      if (form.names.length < 3) start.pop();
      if (floats) start.push(level);
      const within = start.map((value, j) => Math.min(upper[j], Math.max(lower[j], value)));
      const solution = solveNonlinear(problem, within, maxIterations, tolerance);
      // These forms lose a parameter only on the way to infinity.
      solution.converged &&= solution.determined;
      if (solution.iterations === maxIterations) runaways++;
      const deviation = solution.misfit / Math.sqrt(totalWeight);
      // Of two ends that differ only by rounding, the one that converged is kept.
      const margin = solution.converged && !best?.solution.converged ? 1 + 1e-9 : 1 - 1e-9;
      if (!best || deviation < margin * best.deviation || !(best.deviation < Infinity)) {
        best = { problem, solution, deviation };
      }
      if (solution.converged && best.deviation < CLOSE_FIT * depth) break;
    }
  }
  return best!;
}
