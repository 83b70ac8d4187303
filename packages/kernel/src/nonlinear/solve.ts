import { applyQTranspose, euclideanNorm, factorQr } from "../qr/index.js";
import { type NonlinearProblem, type NonlinearSolution, RANK_MARGIN } from "./problem.js";
import { createStepper, extrapolate } from "./step.js";

// The "offset" is the part of the residuals that the parameters could still remove (Bates and Watts, 1981). Over the
// misfit, it is about the distance to the optimum in standard errors, whatever the units.
const TOLERANCE = 1e-9;
/** When rounding stops all progress, an offset below this still counts as converged. */
const STALLED_TOLERANCE = 1e-4;
/** Rough derivatives are good enough down to this offset. */
const ROUGH_TOLERANCE = 1e-6;

/**
 * Trust-region Levenberg-Marquardt on QR, from a start within the bounds. Steps are measured by their effect on the
 * predictions, so neither the parameters' units nor the data's matter. Each iteration is O(rows · parameters²).
 */
export function solveNonlinear(
  problem: NonlinearProblem,
  start: readonly number[],
  maxIterations: number,
  tolerance = TOLERANCE,
): NonlinearSolution {
  const { observed, lower, upper } = problem;
  const rows = observed.length;
  const size = start.length;
  const memory = new Float64Array(rows * (size + 3));
  const predicted = memory.subarray(rows * size, rows * (size + 1));
  const residuals = memory.subarray(rows * (size + 1), rows * (size + 2));
  const trialResiduals = memory.subarray(rows * (size + 2));
  const expected = new Float64Array(size);
  const stepper = createStepper(problem);
  const scale = start.map(() => 0);
  const effects = [...scale];
  let parameters = [...start];
  let trial = [...start];

  function evaluate(): number {
    problem.predict(trial, predicted);
    for (let i = 0; i < rows; i++) trialResiduals[i] = predicted[i] - observed[i];
    return euclideanNorm(trialResiduals);
  }

  let misfit = evaluate();
  let radius = 0;
  let iterations = 0;
  let precise = false;
  let lastOffset = Infinity;
  let determined = false;
  let converged = false;
  while (misfit < Infinity) {
    const error = problem.differentiate(parameters, memory, predicted, precise);
    precise ||= error < 1e-12;
    residuals.set(trialResiduals);
    let reach = 0;
    let rounding = euclideanNorm(predicted);
    let differentiable = true;
    let free = size;
    for (let j = 0; j < size; j++) {
      const length = (effects[j] = euclideanNorm(memory, j * rows, (j + 1) * rows));
      let slope = 0;
      if (parameters[j] <= lower[j] || parameters[j] >= upper[j]) {
        for (let i = 0; i < rows; i++) slope += (memory[j * rows + i] / length) * residuals[i];
      }
      const held = parameters[j] === (slope > 0 ? lower : upper)[j] && slope !== 0;
      if (held) free--;
      if (held || !(length < Infinity)) memory.fill(0, j * rows, (j + 1) * rows);
      if (length < Infinity) {
        // A scale that could fall would let a parameter run off to where it has no effect.
        scale[j] = Math.max(scale[j], length);
        reach += Math.abs(scale[j] * parameters[j]);
        rounding += Math.abs(length * parameters[j]);
      } else differentiable = false;
    }
    rounding *= Number.EPSILON;
    radius ||= reach || misfit;

    const qr = factorQr(memory, rows, size, "in-order", RANK_MARGIN * error);
    determined = qr.rank === free;
    const model = { qr, residuals, scale };
    applyQTranspose(qr, residuals);
    const offset = euclideanNorm(residuals, 0, qr.rank);
    const share = offset / misfit;
    // The share of the squared misfit below which a gain cannot be told from rounding.
    const noise = (4 * rounding) / misfit + 1e-15;
    // Past that point, steps are taken on trust for as long as the offset falls.
    let stalled = !(offset > tolerance * misfit + rounding) || (share * share < noise && offset >= lastOffset);
    lastOffset = offset;
    if (!stalled && iterations >= maxIterations) break;

    for (let failures = 0; !stalled; failures++) {
      const length = stepper.step(model, parameters, trial, radius);
      extrapolate(model, parameters, trial, expected);
      const promised = share * share - (euclideanNorm(expected, 0, qr.rank) / misfit) ** 2;
      const unseen = Math.abs(promised) < noise;
      if (unseen && stepper.damping && !failures && radius < offset) {
        radius *= 4;
        failures--;
        continue;
      }
      let reached = evaluate();
      if (!unseen && 1 - (reached / misfit) ** 2 < 0.75 * promised && reached < Infinity) {
        // In a curved valley, what the linear model missed says how to bend the step back to the valley's floor.
        const straight = [...trial];
        applyQTranspose(qr, trialResiduals);
        for (let i = 0; i < qr.rank; i++) trialResiduals[i] -= expected[i];
        const bent = stepper.correct(model, trialResiduals, trial) < length / 2 ? evaluate() : NaN;
        if (bent < reached) reached = bent;
        else {
          trial = straight;
          if (reached < misfit) evaluate();
        }
      }
      const gain = 1 - (reached / misfit) ** 2;
      const ratio = promised > 0 ? gain / promised : 0;
      if (!unseen && !(ratio > 0.25)) radius = Math.min(radius, length) * (ratio > -1 ? 0.5 : 0.25);
      else if (ratio > 0.75) radius = Math.max(radius, 2 * length);
      if (unseen ? gain > -noise && !stepper.damping : ratio > 1e-4) {
        [parameters, trial] = [trial, parameters];
        misfit = reached;
        iterations++;
        break;
      }
      stalled = unseen || failures > 200;
    }

    if (stalled && precise) {
      converged = differentiable && offset <= STALLED_TOLERANCE * misfit + 100 * rounding;
      break;
    }
    if (!precise && (stalled || share < ROUGH_TOLERANCE)) {
      precise = true;
      lastOffset = Infinity;
      radius = 0;
      trial = [...parameters];
      evaluate();
    }
  }
  return { parameters, misfit, effects, determined, converged, iterations };
}
