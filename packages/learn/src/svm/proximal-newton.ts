// The proximal point method on the dual, for the linear kernel. Each round moves the multipliers to
// clip(α + σ·shortfall), at the plane that Newton's method finds for that rule. Only rows near their margin enter the
// Hessian, and a few dozen passes over the rows suffice however many there are.
import { crossProducts, partialCholesky, solveNormal } from "../least-squares/index.js";
import type { Duel, PlaneSolution } from "./problem.js";

/** The search ends when the objective is provably within this share of its optimum. */
const DUALITY_GAP = 1e-6;
const MAX_STEPS = 500;

interface State {
  /** The normal, and then the bias. */
  plane: Float64Array;
  /** For each row, 1 less its signed score. */
  shortfalls: Float64Array;
  /** The multipliers of the round before. */
  anchors: Float64Array;
  sigma: number;
}

/** The multipliers at the present plane, and what they leave unmet. */
interface Survey {
  alphas: Float64Array;
  /** The plane that the multipliers make, less the present one; and their signed sum, which should be zero. */
  pull: Float64Array;
  /** The rows whose multiplier lies between its bounds. */
  free: number[];
  /** The shares of the objective that the pull, and multipliers at odds with their rows, add to the duality gap. */
  pullGap: number;
  slackGap: number;
}

function survey({ points, dimension, rows, signs, cost }: Duel, { plane, shortfalls, anchors, sigma }: State): Survey {
  const alphas = new Float64Array(rows.length);
  const pull = plane.map((value, j) => (j < dimension ? -value : 0));
  const free: number[] = [];
  let objective = pull.reduce((sum, value) => sum + (value * value) / 2, 0);
  let slack = 0;
  for (let i = 0; i < rows.length; i++) {
    const alpha = (alphas[i] = Math.min(cost, Math.max(0, anchors[i] + sigma * shortfalls[i])));
    // A huge cost would otherwise blow up the rounding of a row that lies on its margin.
    const loss = cost * Math.max(0, shortfalls[i] - 1e-9);
    objective += loss;
    slack += loss - alpha * shortfalls[i];
    if (alpha === 0) continue;
    if (alpha < cost) free.push(rows[i]);
    const signed = alpha * signs[i];
    for (let j = 0, start = rows[i] * dimension; j < dimension; j++) pull[j] += signed * points[start + j];
    pull[dimension] += signed;
  }
  const unmet = pull.reduce((sum, value, j) => sum + (j < dimension ? (value * value) / 2 : Math.abs(value)), 0);
  return { alphas, pull, free, pullGap: unmet / objective, slackGap: slack / objective };
}

function newtonDirection({ points, dimension }: Duel, { pull, free }: Survey, sigma: number): Float64Array {
  const size = dimension + 1;
  const fill = (start: number, count: number, out: Float64Array): void => {
    for (let i = 0; i < count; i++) {
      for (let j = 0, from = free[start + i] * dimension; j < dimension; j++) out[j * count + i] = points[from + j];
    }
    out.fill(1, dimension * count, size * count);
  };
  const hessian = crossProducts({ rowCount: free.length, columnCount: size, fill });
  for (let j = 0; j < size; j++) {
    // The bias has no penalty, and so no curvature while no row is free. The last factor outweighs any rounding.
    hessian[j * size + j] = (hessian[j * size + j] + (j < dimension ? 1 / sigma : 1e-6)) * (1 + 1e-11);
  }
  return solveNormal(
    partialCholesky(hessian, size, size, 0).triangle,
    pull.map((value) => value / sigma),
  );
}

/** Moves the plane to about the lowest point along a direction, where the objective's slope changes sign. */
function advance({ points, dimension, rows, signs, cost }: Duel, state: State, direction: Float64Array): void {
  const { plane, shortfalls, anchors, sigma } = state;
  const gains = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    let score = direction[dimension];
    for (let j = 0, start = rows[i] * dimension; j < dimension; j++) score += direction[j] * points[start + j];
    gains[i] = signs[i] * score;
  }
  const slopeAt = (step: number): number => {
    let slope = 0;
    for (let j = 0; j < dimension; j++) slope += (plane[j] + step * direction[j]) * direction[j];
    for (let i = 0; i < gains.length; i++) {
      // Clipping by absolute values has no branch to mispredict.
      const wanted = anchors[i] + sigma * (shortfalls[i] - step * gains[i]);
      slope -= (gains[i] * (Math.abs(wanted) - Math.abs(wanted - cost) + cost)) / 2;
    }
    return slope;
  };

  let low = { step: 0, slope: slopeAt(0) };
  let high = { step: 1, slope: slopeAt(1) };
  const enough = Math.abs(low.slope) / 4;
  let { step } = high;
  for (let tries = 0; high.slope > enough && tries < 50; tries++) {
    // False position, kept off the ends of the bracket so that it shrinks from both sides.
    step = low.step + (high.step - low.step) * Math.min(0.9, Math.max(0.1, low.slope / (low.slope - high.slope) || 0));
    const slope = slopeAt(step);
    if (slope < -enough) low = { step, slope };
    else high = { step, slope };
  }
  for (let j = 0; j <= dimension; j++) plane[j] += step * direction[j];
  for (let i = 0; i < gains.length; i++) shortfalls[i] -= step * gains[i];
}

/** Solves the dual for many rows of few coordinates. Each step is at most O(rows · dimension² + dimension³). */
export function solveTall(duel: Duel): PlaneSolution {
  const { dimension, rows, signs, cost } = duel;
  const plane = new Float64Array(dimension + 1);
  const anchors = new Float64Array(rows.length);
  const state = { plane, shortfalls: anchors.map(() => 1), anchors, sigma: Math.min(cost, 10) / 2 };
  for (let iterations = 0; ; iterations++) {
    const found = survey(duel, state);
    const { alphas, pullGap, slackGap } = found;
    const converged = pullGap + slackGap < DUALITY_GAP;
    if (converged || iterations === MAX_STEPS) {
      const multipliers = alphas.map((alpha, i) => alpha * signs[i]);
      return { multipliers, normal: plane.subarray(0, dimension), bias: plane[dimension], iterations, converged };
    }
    if (pullGap > slackGap / 10) {
      advance(duel, state, newtonDirection(duel, found, state.sigma));
    } else {
      anchors.set(alphas);
      state.sigma = Math.min(4 * state.sigma, 1e6 * cost);
    }
  }
}
