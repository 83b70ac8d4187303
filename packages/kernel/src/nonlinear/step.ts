import { applyQTranspose, euclideanNorm, factorQr, type Qr, solveR, solveRTranspose } from "../qr/index.js";
import type { NonlinearProblem } from "./problem.js";

/** The residuals as a linear function of the step: in the basis Q of the derivatives' QR, `residuals + R·step`. */
export interface LinearModel {
  qr: Qr;
  residuals: Float64Array;
  /** For each parameter, how much one unit of it counts toward a step's length. */
  scale: number[];
}

export interface Stepper {
  /** The step's damping. Zero means the Gauss-Newton step, which the radius did not shorten. */
  damping: number;
  /** Sets `to` to the best point within the bounds and about `radius` of `from`. Returns the step's length. */
  step(model: LinearModel, from: readonly number[], to: number[], radius: number): number;
  /** Moves `to` so as to cancel `error`, in the basis Q, with the last step's damping. Returns the move's length. */
  correct(model: LinearModel, error: Float64Array, to: number[]): number;
}

/** Writes the first `rank` residuals that the linear model expects at `to`. */
export function extrapolate(
  { qr, residuals }: LinearModel,
  from: readonly number[],
  to: readonly number[],
  out: Float64Array,
): void {
  for (let i = 0; i < qr.rank; i++) {
    out[i] = residuals[i];
    for (let j = i; j < qr.columns; j++) out[i] += qr.matrix[j * qr.rows + i] * (to[qr.order[j]] - from[qr.order[j]]);
  }
}

/** Solves trust-region subproblems by Moré's method (1978), on R alone, so at a cost that ignores the row count. */
export function createStepper({ lower, upper }: NonlinearProblem): Stepper {
  const size = lower.length;
  const stacked = new Float64Array(2 * size * size);
  const vector = new Float64Array(2 * size);
  const pinned = lower.map(() => false);
  let damped: Qr;

  /** Factors the scaled R on top of √damping times the identity, leaving out the pinned parameters. */
  function factor({ qr, scale }: LinearModel, damping: number): void {
    stacked.fill(0);
    for (let j = 0; j < size; j++) {
      const parameter = qr.order[j];
      if (pinned[parameter] || !scale[parameter]) continue;
      const column = 2 * size * j;
      for (let i = 0; i <= j && i < qr.rank; i++) stacked[column + i] = qr.matrix[j * qr.rows + i] / scale[parameter];
      stacked[column + size + j] = Math.sqrt(damping);
    }
    damped = factorQr(stacked, 2 * size, size, "in-order", 0);
  }

  /** Replaces the residuals in `vector` by minus the scaled step that best cancels them, and gives its length. */
  function solve({ qr }: LinearModel): number {
    for (let i = qr.rank; i < 2 * size; i++) vector[i] = 0;
    applyQTranspose(damped, vector);
    solveR(damped, vector);
    return euclideanNorm(vector, 0, damped.rank);
  }

  /** Takes the step in `vector`, cut off at the bounds. Gives the parameter that meets its bound first, or -1. */
  function move({ qr, scale }: LinearModel, to: number[]): number {
    let blocked = -1;
    let soonest = Infinity;
    for (let k = 0; k < damped.rank; k++) {
      const j = qr.order[damped.order[k]];
      const wanted = to[j] - vector[k] / scale[j];
      const allowed = Math.min(upper[j], Math.max(lower[j], wanted));
      const share = (allowed - to[j]) / (wanted - to[j]);
      if (allowed !== wanted && share < soonest) {
        soonest = share;
        blocked = j;
      }
      to[j] = allowed;
    }
    return blocked;
  }

  return {
    damping: 0,
    step(model, from, to, radius) {
      for (let j = 0; j < size; j++) pinned[j] = false;
      for (;;) {
        for (let j = 0; j < size; j++) if (!pinned[j]) to[j] = from[j];
        this.damping = 0;
        // Newton's method on 1/length, which is concave in the damping, so it closes in from one side.
        for (let tries = 0; ; tries++) {
          factor(model, this.damping);
          extrapolate(model, from, to, vector);
          const length = solve(model);
          if (!(length > 1.1 * radius) || tries > 30) break;
          solveRTranspose(damped, vector);
          this.damping += (length / radius - 1) * (length / euclideanNorm(vector, 0, damped.rank)) ** 2 || 1e-30;
        }
        const blocked = move(model, to);
        if (blocked < 0) break;
        pinned[blocked] = true;
      }
      for (let j = 0; j < size; j++) vector[j] = model.scale[j] * (to[j] - from[j]);
      return euclideanNorm(vector, 0, size);
    },
    correct(model, error, to) {
      for (let i = 0; i < model.qr.rank; i++) vector[i] = error[i];
      const length = solve(model);
      move(model, to);
      return length;
    },
  };
}
