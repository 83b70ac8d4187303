import { euclideanNorm } from "../qr/index.js";
import { advance, leap } from "./advance.js";
import type { NonlinearProblem, NonlinearSolution } from "./problem.js";
import { releaseScratch, takeScratch } from "./scratch.js";
import { evaluate, linearize, type Search } from "./search.js";

// The "offset" is the part of the residuals that the parameters could still remove (Bates and Watts, 1981). As a
// share of the misfit, it measures the distance to the optimum in standard errors, whatever the units.
const TOLERANCE = 1e-9;
/** When rounding stops all progress, an offset below this still counts as converged. */
const STALLED_TOLERANCE = 1e-4;
/** Rough derivatives are good enough down to this offset. */
const ROUGH_TOLERANCE = 1e-6;

/** Iterates until the offset is small or stops falling. Says whether that is at a minimum. */
function descend(search: Search, maxIterations: number, tolerance: number): boolean {
  const { problem, scratch } = search;
  let precise = false;
  let setbacks = 0;
  let lastShare = Infinity;
  while (search.misfit < Infinity) {
    const error = problem.differentiate(search.parameters, scratch.derivatives, scratch.predicted, precise);
    precise ||= error < 1e-12;
    const model = linearize(search, error);
    const { misfit, rounding } = search;
    const offset = euclideanNorm(model.residuals, 0, model.qr.rank);
    const share = offset / misfit;
    const noise = (4 * rounding) / misfit + 1e-15;
    let isOver =
      !(offset > tolerance * misfit + rounding) || (share * share < noise && share >= lastShare && ++setbacks > 1);
    if (!isOver && search.iterations >= maxIterations) break;
    const isSlow = share < 0.1 && (share > lastShare / 5 || search.slowStep !== undefined);
    if (!isSlow) search.slowStep = undefined;
    isOver ||= !(isSlow && leap(search, model, offset, noise)) && !advance(search, model, offset, noise);
    // At the rate seen so far, the step just taken was the last one needed.
    isOver ||= lastShare < 0.1 && share * share < tolerance * lastShare && !scratch.stepper.isDamped();
    lastShare = share;

    if (precise && isOver) {
      const isSmall = offset <= STALLED_TOLERANCE * misfit + 100 * rounding;
      if (isSmall || search.misfit === misfit) return isSmall && search.effects.every((effect) => effect < Infinity);
    } else if (!precise && (isOver || share < ROUGH_TOLERANCE)) {
      precise = true;
      lastShare = Infinity;
      setbacks = 0;
      search.radius = 0;
      evaluate(problem, scratch, search.parameters);
    }
  }
  return false;
}

/**
 * Trust-region Levenberg-Marquardt on QR, from a start within the bounds. Steps are measured by their effect on the
 * predictions, so neither the parameters' units nor the data's matter. Each iteration is O(rows · parameters²).
 */
export function solveNonlinear(
  problem: NonlinearProblem,
  start: number[],
  maxIterations: number,
  tolerance = TOLERANCE,
): NonlinearSolution {
  const scratch = takeScratch(problem.observed.length, start.length);
  for (let i = 0; i < scratch.residuals.length; i++) scratch.residuals[i] = problem.observed[i];
  const search: Search = {
    problem,
    scratch,
    parameters: start.slice(),
    trial: start.slice(),
    effects: start.slice(),
    scale: start.slice(),
    misfit: evaluate(problem, scratch, start),
    magnitude: euclideanNorm(scratch.residuals),
    radius: 0,
    slowStep: undefined,
    rounding: 0,
    iterations: 0,
    determined: false,
  };
  for (let j = 0; j < start.length; j++) search.scale[j] = 0;
  const converged = descend(search, maxIterations, tolerance);
  releaseScratch(scratch);
  const { parameters, misfit, effects, determined, iterations } = search;
  return { parameters, misfit, effects, determined, converged, iterations };
}
