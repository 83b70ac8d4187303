// Dual coordinate descent for the linear kernel (Hsieh and others, 2008). That method has no room for the constraint
// that a free bias brings, so the bias is held near its value of the pass before: the method of multipliers.
import { createRandom, DEFAULT_SEED, shuffleInPlace } from "@ogive/kernel/internal/random";
import type { Duel, PlaneSolution } from "./problem.js";

/** The search ends when the objective is provably within this share of its optimum. */
const DUALITY_GAP = 1e-3;

/** One visit to each active row. Returns how many stay active, having moved those to the front. */
function sweep(duel: Duel, active: Int32Array, state: State): number {
  const { points, dimension, rows, signs, cost } = duel;
  const { alphas, squares, normal, margin, biasWeight } = state;
  let { bias } = state;
  let worst = 0;
  let kept = 0;
  for (let at = 0; at < active.length; at++) {
    const i = active[at];
    const start = rows[i] * dimension;
    let score = bias;
    for (let j = 0; j < dimension; j++) score += normal[j] * points[start + j];
    const slope = 1 - signs[i] * score;
    const before = alphas[i];
    if ((before === 0 && slope < -margin) || (before === cost && slope > margin)) continue;
    active[kept++] = i;
    alphas[i] = Math.min(cost, Math.max(0, before + slope / squares[i]));
    if (alphas[i] === before) continue;
    worst = Math.max(worst, Math.abs(slope));
    const change = (alphas[i] - before) * signs[i];
    for (let j = 0; j < dimension; j++) normal[j] += change * points[start + j];
    bias += biasWeight * change;
    state.imbalance += change;
  }
  state.bias = bias + biasWeight * state.imbalance;
  state.margin = worst;
  return kept;
}

interface State {
  alphas: Float64Array;
  /** Each row's squared length, plus `biasWeight`. */
  squares: Float64Array;
  normal: Float64Array;
  bias: number;
  /** How far the bias moves for a unit of imbalance. */
  biasWeight: number;
  /** The signed sum of the multipliers, which is zero at the optimum. */
  imbalance: number;
  /** A row at a bound is set aside when it is this far from wanting to leave it. */
  margin: number;
}

/** The gap between the primal and dual objectives, as a share of the primal. */
function relativeGap(
  { points, dimension, rows, signs, cost }: Duel,
  { alphas, normal, bias, imbalance }: State,
): number {
  let primal = normal.reduce((sum, value) => sum + (value * value) / 2, 0);
  let gap = Math.abs(imbalance);
  for (let i = 0; i < rows.length; i++) {
    let score = bias;
    for (let j = 0, start = rows[i] * dimension; j < dimension; j++) score += normal[j] * points[start + j];
    const slope = 1 - signs[i] * score;
    primal += cost * Math.max(0, slope);
    gap += cost * Math.max(0, slope) - alphas[i] * slope;
  }
  return gap / primal;
}

/** Solves the dual where there are too many coordinates for a Hessian. Each pass is O(rows · dimension). */
export function solveWide(duel: Duel): PlaneSolution {
  const { points, dimension, rows, signs } = duel;
  const count = rows.length;
  // Under a low cost the multipliers are tiny, and the bias would crawl.
  const biasWeight = Math.max(1, 1 / (duel.cost * count));
  const squares = Float64Array.from(rows, (row) =>
    points.subarray(row * dimension, (row + 1) * dimension).reduce((sum, value) => sum + value * value, biasWeight),
  );
  const [alphas, normal] = [new Float64Array(count), new Float64Array(dimension)];
  const state = { alphas, squares, normal, bias: 0, biasWeight, imbalance: 0, margin: Infinity };
  const random = createRandom(DEFAULT_SEED);
  const maxVisits = 1000 * count + 2e8 / (dimension + 10);
  let [iterations, visits, converged] = [0, 0, false];
  while (!converged && visits < maxVisits) {
    // Rows that were set aside return once the others have had several passes' worth of work.
    let active = rows.map((_, i) => i);
    for (const end = visits + 5 * count; visits < end && active.length > 0; iterations++) {
      visits += active.length + 1;
      active = active.subarray(0, sweep(duel, shuffleInPlace(active, random), state));
    }
    converged = relativeGap(duel, state) < DUALITY_GAP;
    state.margin = Infinity;
  }
  return { multipliers: alphas.map((alpha, i) => alpha * signs[i]), normal, bias: state.bias, iterations, converged };
}
