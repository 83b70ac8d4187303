import { euclideanNorm } from "../qr/index.js";
import type { NonlinearProblem, NonlinearSolution } from "./problem.js";
import { solveNonlinear } from "./solve.js";

const DECADES = [0.3, 1, 2, 3, 4, 6, 9, 12, 16, 20, 26, 32, 40, 48, 56, 64, 72, 80, 88, 96];
const MAX_RESTARTS = 5;
const MAX_RESIZES = 4;

function clamp({ lower, upper }: NonlinearProblem, j: number, value: number): number {
  return Math.min(upper[j], Math.max(lower[j], value));
}

function misfitAt(problem: NonlinearProblem, parameters: readonly number[]): number {
  const residuals = new Float64Array(problem.observed.length);
  problem.predict(parameters, residuals);
  for (let i = 0; i < residuals.length; i++) residuals[i] -= problem.observed[i];
  return euclideanNorm(residuals);
}

/** Tries each suspect parameter at other sizes. Gives the best point that beats the given one, if there is one. */
function probe(
  problem: NonlinearProblem,
  parameters: readonly number[],
  suspects: readonly number[],
): { better: number[] | undefined; matters: boolean } {
  const misfit = misfitAt(problem, parameters);
  const factors = [0, 1, -1, ...DECADES.flatMap((decade) => [10 ** -decade, 10 ** decade])];
  let least = misfit * (1 - 1e-10);
  let better: number[] | undefined;
  let matters = false;
  for (const j of suspects) {
    for (const factor of factors) {
      const candidate = [...parameters];
      candidate[j] = clamp(problem, j, (parameters[j] || 1) * factor);
      const reached = misfitAt(problem, candidate);
      matters ||= reached < Infinity && Math.abs(reached - misfit) > 1e-10 * misfit;
      if (reached < least) [least, better] = [reached, candidate];
    }
  }
  return { better, matters };
}

/**
 * `solveNonlinear` for a model of unknown shape. A parameter with no effect where the solver stops, like b in
 * exp(-b·x) for a huge b, leaves a slope of zero that is no minimum. It is tried at other sizes, as are all of them if
 * the solver got stuck, and the search goes on from any that is better. If such a parameter has an effect somewhere,
 * but nowhere a good one, the fit has not converged.
 */
function solveAcrossPlateaus(problem: NonlinearProblem, start: number[], maxIterations: number): NonlinearSolution {
  let solution = solveNonlinear(problem, start, maxIterations);
  for (let restart = 0; ; restart++) {
    const { parameters, misfit, converged, iterations, effects } = solution;
    const isExact = misfit <= 1e-12 * euclideanNorm(Float64Array.from(problem.observed));
    const suspects = [...parameters.keys()].filter(
      (j) => problem.lower[j] < problem.upper[j] && (!converged || effects[j] === 0),
    );
    if (isExact || suspects.length === 0) return solution;

    const { better, matters } = probe(problem, parameters, suspects);
    // In a·b·x at a = b = 0, neither has any effect until both move.
    const nudged = parameters.map((value, j) => (value === 0 && effects[j] === 0 ? clamp(problem, j, 1) : value));
    const from = better ?? (nudged.some((value, j) => value !== parameters[j]) ? nudged : undefined);
    const mayRestart = from && restart < MAX_RESTARTS && iterations < maxIterations;
    const next = mayRestart && solveNonlinear(problem, from, maxIterations - iterations);
    if (!next || !(next.misfit < misfit * (1 - 1e-10))) return { ...solution, converged: converged && !matters };
    solution = { ...next, iterations: iterations + next.iterations };
  }
}

/**
 * Solves from a user's guess. A guess of the wrong size, such as all ones, can send the first steps across a pole or
 * onto a plateau. So if the misfit ends above `poorMisfit`, or the search fails, it starts once more from the guess
 * with its parameters resized one at a time, and keeps the better end. Both runs share the iterations.
 */
export function solveFromGuess(
  problem: NonlinearProblem,
  guess: number[],
  maxIterations: number,
  poorMisfit: number,
): NonlinearSolution {
  const first = solveAcrossPlateaus(problem, guess, maxIterations);
  const isSound = first.converged && first.determined;
  if ((isSound && first.misfit <= poorMisfit) || first.iterations >= maxIterations) return first;
  let start = guess;
  for (let round = 0; round < MAX_RESIZES; round++) {
    const { better } = probe(problem, start, [...guess.keys()]);
    if (!better) break;
    start = better;
  }
  if (start === guess) return first;
  const second = solveAcrossPlateaus(problem, start, maxIterations - first.iterations);
  const iterations = first.iterations + second.iterations;
  // In noisy data the minimum beside the guess is the one that was meant, unless another is far better.
  return { ...(second.misfit < first.misfit * (isSound ? 0.5 : 1 - 1e-6) ? second : first), iterations };
}
