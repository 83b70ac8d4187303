import { solveR, solveRTranspose } from "@ogive/kernel/internal/qr";
import { BLOCK_ROWS, type Design, type Matrix } from "./design.js";
import type { Factorization } from "./factor.js";
import type { Family } from "./family.js";
import type { Problem } from "./likelihood.js";
import { type GlmSolution, newton, uncertaintyInLimit } from "./newton.js";

const MAX_ITERATIONS = 100;
/** A pilot fit sees one block of rows in this many, and gives up after a few steps. */
const PILOT_STRIDE = 16;
const PILOT_ITERATIONS = 10;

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

/** With many rows a term, a fit to a sample lands near enough to save the first few passes over them all. */
function pilotFit({ matrix, family }: Problem, penalties: Float64Array, start: Float64Array): Float64Array | null {
  const rowCount = Math.floor(matrix.rowCount / (PILOT_STRIDE * BLOCK_ROWS)) * BLOCK_ROWS;
  if (rowCount < Math.max(1000, 50 * start.length)) return null;
  const rows = new Int32Array(rowCount).map((_, i) => i + (i - (i % BLOCK_ROWS)) * (PILOT_STRIDE - 1));
  const { weights, columnCount } = matrix;
  const sample: Matrix = {
    rowCount,
    columnCount,
    weights: weights && Float64Array.from(rows, (row) => weights[row]),
    fill: (first, count, out) => matrix.fill(rows[first], count, out),
  };
  const lighter = penalties.map((penalty) => penalty / PILOT_STRIDE);
  const pilot = newton({ matrix: sample, family: family.sample(rows) }, lighter, start, PILOT_ITERATIONS);
  return pilot.converged ? pilot.coefficients : null;
}

function maximize(problem: Problem, penalties: Float64Array, start: Float64Array): GlmSolution {
  const near = pilotFit(problem, penalties, start);
  const quick = near && newton(problem, penalties, near, PILOT_ITERATIONS);
  // A sample that misled must not be taken for separation.
  const solution = quick?.converged ? quick : newton(problem, penalties, start, MAX_ITERATIONS);
  return solution.separated
    ? { ...solution, uncertainty: uncertaintyInLimit(problem, solution.coefficients) }
    : solution;
}

/**
 * Maximum likelihood on a factored design of full rank. The search starts from the least-squares fit of the response
 * that the design was factored with, or from zero if there was none.
 */
export function solveGlm(design: Design, family: Family, factorization: Factorization): GlmSolution {
  const { penalties, method, triangle, moments } = factorization;
  const size = design.columnCount;
  const isWhitened = method === "qr" && penalties.every((penalty) => penalty === 0);
  const start = new Float64Array(family.runs * size);
  start.set(moments);
  solveRTranspose(triangle, start);
  if (!isWhitened) solveR(triangle, start);
  const solution = maximize({ matrix: isWhitened ? whiten(design, factorization) : design, family }, penalties, start);
  if (!isWhitened) return solution;

  const restore = (vector: Float64Array): Float64Array => {
    for (let at = 0; at < vector.length; at += size) solveR(triangle, vector.subarray(at));
    return vector;
  };
  const { spread = [], unbounded = [] } = solution.uncertainty ?? {};
  [solution.coefficients, ...unbounded].forEach(restore);
  spread[0]?.forEach((_, column) => {
    restore(Float64Array.from(spread, (row) => row[column])).forEach((value, j) => (spread[j][column] = value));
  });
  return solution;
}
