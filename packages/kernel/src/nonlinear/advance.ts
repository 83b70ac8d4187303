import { applyQTranspose, euclideanNorm } from "../qr/index.js";
import { evaluate, type Search } from "./search.js";
import { extrapolate, type LinearModel } from "./step.js";

const MAX_TRIALS = 300;

/**
 * In a curved valley, what the linear model missed says how to bend a step back to the valley's floor. Keeps the
 * better of the two steps as the trial, and gives its misfit.
 */
function bend(search: Search, model: LinearModel, length: number, straightMisfit: number): number {
  const { problem, scratch } = search;
  const { trialResiduals, expected, stepper } = scratch;
  applyQTranspose(model.qr, trialResiduals);
  for (let i = 0; i < model.qr.rank; i++) trialResiduals[i] -= expected[i];
  const bent = search.trial.slice();
  const misfit = stepper.correct(model, trialResiduals, bent) < length / 2 ? evaluate(problem, scratch, bent) : NaN;
  if (misfit < straightMisfit) {
    search.trial = bent;
    return misfit;
  }
  return straightMisfit < search.misfit ? evaluate(problem, scratch, search.trial) : straightMisfit;
}

/**
 * With large residuals, Gauss-Newton steps fall short or overshoot by a steady share. The last two then show where
 * they are heading (Anderson's mixing, 1965). Takes a step there if that gains, and says whether it did.
 */
export function leap(search: Search, model: LinearModel, offset: number, noise: number): boolean {
  const { problem, scratch, parameters, slowStep: last } = search;
  const { expected, stepper } = scratch;
  const to = parameters.slice();
  stepper.step(model, to, search.radius);
  search.slowStep = stepper.isDamped() ? undefined : { from: parameters.slice(), to };
  if (!last || !search.slowStep) return false;
  extrapolate(
    model,
    parameters.map((value, j) => value + (last.to[j] - last.from[j])),
    expected,
  );
  const change = euclideanNorm(expected, 0, model.qr.rank);
  let mix = 0;
  for (let i = 0; i < model.qr.rank; i++) mix += (model.residuals[i] / change) * (expected[i] / change);
  const trial = to.map((value, j) => value + mix * (last.to[j] - value));
  if (!(change > offset / 10) || trial.some((value, j) => value < problem.lower[j] || value > problem.upper[j]))
    return false;
  const reached = evaluate(problem, scratch, trial);
  if (!(1 - (reached / search.misfit) ** 2 > (offset / search.misfit) ** 2 / 10 - noise)) return false;
  search.parameters = trial;
  search.misfit = reached;
  search.iterations++;
  return true;
}

/** Shrinks the radius until a step gains, and takes it. Gains are shares of the squared misfit. False if none does. */
export function advance(search: Search, model: LinearModel, offset: number, noise: number): boolean {
  const { problem, scratch, misfit } = search;
  const { expected, stepper } = scratch;
  const squaredShare = (length: number): number => (length / misfit) * (length / misfit);
  let hasFailed = false;
  for (let trials = 0; trials < MAX_TRIALS; trials++) {
    const length = stepper.step(model, search.trial, search.radius);
    extrapolate(model, search.trial, expected);
    const promised = squaredShare(offset) - squaredShare(euclideanNorm(expected, 0, model.qr.rank));
    const isUnseen = Math.abs(promised) < noise;
    if (isUnseen && stepper.isDamped()) {
      if (hasFailed || search.radius > offset) break;
      search.radius *= 4;
      continue;
    }
    let reached = evaluate(problem, scratch, search.trial);
    if (!isUnseen && reached < Infinity && 1 - squaredShare(reached) < 0.75 * promised) {
      reached = bend(search, model, length, reached);
    }
    const gain = 1 - squaredShare(reached);
    const ratio = promised > 0 ? gain / promised : 0;
    // A Gauss-Newton step whose gain is lost in rounding is taken on trust: it still brings the last digits.
    const isTaken = isUnseen ? gain > -noise : ratio > 1e-4;
    if (ratio > 0.75) search.radius = Math.max(search.radius, 2 * length);
    else if (!isUnseen && !(ratio > 0.25)) search.radius = Math.min(search.radius, length) / (ratio > -1 ? 2 : 4);
    if (isTaken) {
      const left = search.parameters;
      search.parameters = search.trial;
      search.trial = left;
      search.misfit = reached;
      search.iterations++;
      return true;
    }
    if (isUnseen) break;
    hasFailed = true;
  }
  return false;
}
