import { dotProduct, euclideanNorm, inverseRows, solveR } from "../qr/index.js";
import { BLOCK_ROWS, type Design, type Matrix } from "./design.js";
import type { Factorization } from "./factor.js";
import { type Likelihood, likelihood, type Logit, marginRange } from "./likelihood.js";
import { partialCholesky, solveNormal } from "./triangle.js";

export interface LogitSolution {
  /** One run of coefficients for each class but class 0. */
  coefficients: Float64Array;
  /** Rows whose dot products are the covariances of the coefficients. Null unless the fit converged. */
  spread: Float64Array[] | null;
  deviance: number;
  iterations: number;
  converged: boolean;
  /** Whether the likelihood has no maximum, because some direction helps certain rows and harms none. */
  separated: boolean;
}

const MAX_ITERATIONS = 100;
/** A pilot fit sees one block of rows in this many, and gives up after a few steps. */
const PILOT_STRIDE = 16;
const PILOT_ITERATIONS = 10;
const MAX_HALVINGS = 40;
/** Below this share of its diagonal entry, a pivot of the Hessian is rounding. */
const LOST_PIVOT = 1e-13;

/** The design times R⁻¹, whose columns are orthonormal, so that the Hessian does not square a poor condition. */
function whiten(design: Design, { triangle }: Factorization): Matrix {
  const { matrix, rows } = triangle;
  const fill = (start: number, count: number, out: Float64Array): void => {
    design.fill(start, count, out);
    for (let j = 0; j < design.columnCount; j++) {
      for (let k = 0; k < j; k++) {
        for (let i = 0; i < count; i++) out[j * count + i] -= matrix[j * rows + k] * out[k * count + i];
      }
      for (let i = 0; i < count; i++) out[j * count + i] /= matrix[j * rows + j];
    }
  };
  return { rowCount: design.rowCount, columnCount: design.columnCount, weights: design.weights, fill };
}

/**
 * Adds the ridge penalty and returns it. With over two classes it falls on each class's distance from the mean of all
 * of them, so that no answer depends on which class comes first.
 */
function addPenalty(state: Likelihood, coefficients: Float64Array, penalties: Float64Array): number {
  const [total, size] = [coefficients.length, penalties.length];
  const overlap = total === size ? 0 : 1 / (total / size + 1);
  let penalty = 0;
  for (let a = 0; a < total; a++) {
    for (let b = a % size; b < total; b += size) {
      const entry = penalties[a % size] * (Number(a === b) - overlap);
      penalty += (entry * coefficients[a] * coefficients[b]) / 2;
      state.gradient[a] -= entry * coefficients[b];
      if (b <= a) state.hessian[a * total + b] += entry;
    }
  }
  return penalty;
}

function newton(problem: Logit, penalties: Float64Array, start: Float64Array, maxIterations: number): LogitSolution {
  const { weights, rowCount } = problem.matrix;
  const typicalWeight = weights ? weights.reduce((sum, weight) => sum + weight) / rowCount : 1;
  const isPenalized = penalties.some((penalty) => penalty > 0);
  const evaluate = (coefficients: Float64Array): Likelihood & { coefficients: Float64Array; objective: number } => {
    const state = likelihood(problem, coefficients);
    return { ...state, coefficients, objective: state.loss + addPenalty(state, coefficients, penalties) };
  };

  let state = evaluate(start);
  for (let iterations = 1; ; iterations++) {
    const { coefficients, gradient, hessian, objective } = state;
    const stopped = { coefficients, spread: null, deviance: 2 * state.loss, iterations, converged: false };
    const { triangle, kept } = partialCholesky(hessian, start.length, start.length, LOST_PIVOT);
    const step = new Float64Array(start.length);
    const keptGradient = Float64Array.from(kept, (j) => gradient[j]);
    solveNormal(triangle, keptGradient).forEach((change, k) => (step[kept[k]] = change));
    const gain = dotProduct(step, gradient) / typicalWeight;
    const move = (share: number): Float64Array => coefficients.map((value, j) => value + share * step[j]);
    const stride = euclideanNorm(step) / Math.max(1, euclideanNorm(coefficients));

    if (gain < 1e-10) {
      // The design has full rank, so the Hessian loses rank only where chances have reached 0 or 1.
      if (kept.length < start.length) return { ...stopped, converged: isPenalized, separated: !isPenalized };
      if (stride < 1e-8 || (gain < 1e-20 && stride < 1e-4)) {
        return { ...stopped, coefficients: move(1), spread: inverseRows(triangle), converged: true, separated: false };
      }
      // Steps that gain nothing and yet stay long are heading for infinity, provided that they harm no row.
      if (!isPenalized && stride >= 1e-4) {
        const [least, most] = marginRange(problem, step);
        if (least >= -1e-11 * most || gain < 1e-24) return { ...stopped, separated: true };
      }
    }
    if (iterations === maxIterations) return { ...stopped, separated: false };
    for (let halvings = 0; ; halvings++) {
      state = evaluate(move(2 ** -halvings));
      if (state.objective <= objective * (1 + 1e-12)) break;
      if (halvings === MAX_HALVINGS) return { ...stopped, separated: !isPenalized && kept.length < start.length };
    }
  }
}

/** With many rows a term, a fit to a sample lands near enough to save the first few passes over them all. */
function pilotFit(
  { matrix, classes, classCount }: Logit,
  penalties: Float64Array,
  zeros: Float64Array,
): Float64Array | null {
  const rowCount = Math.floor(matrix.rowCount / (PILOT_STRIDE * BLOCK_ROWS)) * BLOCK_ROWS;
  if (rowCount < Math.max(1000, 50 * zeros.length)) return null;
  const source = (i: number): number => i + (i - (i % BLOCK_ROWS)) * (PILOT_STRIDE - 1);
  const { weights, columnCount } = matrix;
  const sample: Matrix = {
    rowCount,
    columnCount,
    weights: weights && new Float64Array(rowCount).map((_, i) => weights[source(i)]),
    fill: (start, count, out) => matrix.fill(source(start), count, out),
  };
  const problem = { matrix: sample, classes: new Int32Array(rowCount).map((_, i) => classes[source(i)]), classCount };
  const pilot = newton(
    problem,
    penalties.map((penalty) => penalty / PILOT_STRIDE),
    zeros,
    PILOT_ITERATIONS,
  );
  return pilot.converged ? pilot.coefficients : null;
}

function maximize(problem: Logit, penalties: Float64Array): LogitSolution {
  const zeros = new Float64Array((problem.classCount - 1) * penalties.length);
  const start = pilotFit(problem, penalties, zeros);
  const solution = start && newton(problem, penalties, start, PILOT_ITERATIONS);
  // A sample that misled must not be taken for separation.
  return solution?.converged ? solution : newton(problem, penalties, zeros, MAX_ITERATIONS);
}

/** Maximum likelihood by Newton's method with step halving, on a factored design of full rank. */
export function solveLogit(
  design: Design,
  classes: Int32Array,
  classCount: number,
  factorization: Factorization,
): LogitSolution {
  const { penalties, method, triangle } = factorization;
  const size = design.columnCount;
  const isWhitened = method === "qr" && penalties.every((penalty) => penalty === 0);
  const matrix = isWhitened ? whiten(design, factorization) : design;
  const solution = maximize({ matrix, classes, classCount }, penalties);
  if (!isWhitened) return solution;

  const restore = (vector: Float64Array): Float64Array => {
    for (let at = 0; at < vector.length; at += size) solveR(triangle, vector.subarray(at));
    return vector;
  };
  const { coefficients, spread } = solution;
  restore(coefficients);
  for (let column = 0; spread && column < spread.length; column++) {
    restore(Float64Array.from(spread, (row) => row[column])).forEach((value, j) => (spread[j][column] = value));
  }
  return solution;
}
