import {
  assessSolution,
  explainedShare,
  spreadAboutMean,
  type NonlinearProblem,
  type NonlinearSolution,
} from "@ogive/kernel/internal/nonlinear";
import { euclideanNorm } from "@ogive/kernel/internal/qr";
import { FORMS, type PotentialType } from "../forms/registry.js";
import type { Curve } from "./curve.js";
import { fittedPotential } from "./fitted.js";
import type { Optimum } from "./search.js";
import type { PotentialFit } from "./types.js";

/** AICc for normal errors, whose variance counts as one more parameter. A fixed parameter does not count. */
function correctedAkaike(
  observed: Float64Array,
  { lower, upper }: NonlinearProblem,
  solution: NonlinearSolution,
): number | null {
  const n = observed.length;
  const k = lower.filter((least, j) => least < upper[j]).length + 1;
  if (n <= k + 1) return null;
  // An exact fit is only exact to rounding, and its logarithm must be finite.
  const misfit = Math.max(solution.misfit, Number.EPSILON * euclideanNorm(observed));
  return n * (2 * Math.log(misfit) - Math.log(n)) + (2 * k * n) / (n - k - 1);
}

/** The result for a curve that had `level` subtracted from it, and was taken from `total` points. */
export function summarize(
  type: PotentialType,
  optimum: Optimum,
  curve: Curve,
  level: number,
  total: number,
): PotentialFit {
  const { form, Class } = FORMS[type];
  const { problem, solution } = optimum;
  const { parameters, misfit, converged, iterations } = solution;
  const names = [...form.names, "asymptote"].slice(0, parameters.length) as PotentialFit["atBounds"];
  const byName = (values: readonly (number | null)[]): object =>
    Object.fromEntries(names.map((name, j) => [name, values[j]]));
  const observed = Float64Array.from(problem.observed);
  const { standardErrors, undetermined, atBound } = assessSolution(problem, solution);
  return fittedPotential(new Class(byName(parameters)), {
    asymptote: level + (parameters[form.names.length] ?? 0),
    standardErrors: byName(standardErrors),
    undetermined: names.filter((_, j) => undetermined[j]),
    atBounds: names.filter((_, j) => atBound[j]),
    rss: misfit ** 2,
    rSquared: explainedShare(spreadAboutMean(observed, Float64Array.from(curve.rootWeights)), misfit),
    aicc: correctedAkaike(observed, problem, solution),
    converged,
    iterations,
    rowsUsed: curve.r.length,
    rowsDropped: total - curve.r.length,
  });
}
