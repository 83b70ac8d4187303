import { applyQTranspose, euclideanNorm, factorQr, type Qr, solveR, solveRTranspose } from "../qr/index.js";

/** The residuals near a point, as a linear function of the step: in the basis Q, `residuals + R·step`. */
export interface LinearModel {
  /** The factors of the derivatives at the point. */
  qr: Qr;
  residuals: Float64Array;
  from: readonly number[];
  /** For each parameter, how much one unit of it counts toward a step's length. */
  scale: readonly number[];
  lower: readonly number[];
  upper: readonly number[];
}

/** Writes the first `rank` residuals that the linear model expects at `to`. */
export function extrapolate({ qr, residuals, from }: LinearModel, to: readonly number[], out: Float64Array): void {
  const { matrix, rows, columns, order } = qr;
  for (let i = 0; i < qr.rank; i++) {
    let sum = residuals[i];
    for (let j = i; j < columns; j++) sum += matrix[j * rows + i] * (to[order[j]] - from[order[j]]);
    out[i] = sum;
  }
}

/** Solves trust-region subproblems by Moré's method (1978), on R alone, so at a cost that ignores the row count. */
export interface Stepper {
  /** Sets `to` to the best point that is within the bounds and about `radius` away. Returns the step's length. */
  step(model: LinearModel, to: number[], radius: number): number;
  /** Whether the radius shortened the last step. */
  isDamped(): boolean;
  /** Moves `to` so as to cancel `error`, in the basis Q, with the last step's damping. Returns the move's length. */
  correct(model: LinearModel, error: Float64Array, to: number[]): number;
}

export function createStepper(size: number): Stepper {
  const stacked = new Float64Array(2 * size * size);
  const vector = new Float64Array(2 * size);
  const pinned = new Uint8Array(size);
  let damping = 0;
  let damped: Qr | undefined;

  /** Factors the scaled R on top of √damping times the identity, leaving out the pinned parameters. */
  function factor({ qr, scale }: LinearModel): Qr {
    stacked.fill(0);
    for (let j = 0; j < size; j++) {
      const parameter = qr.order[j];
      if (pinned[parameter] || !scale[parameter]) continue;
      const column = 2 * size * j;
      for (let i = 0; i <= j && i < qr.rank; i++) stacked[column + i] = qr.matrix[j * qr.rows + i] / scale[parameter];
      stacked[column + size + j] = Math.sqrt(damping);
    }
    return factorQr(stacked, 2 * size, size, "in-order", 0);
  }

  /** Replaces the residuals in `vector` by minus the scaled step that best cancels them, and gives its length. */
  function solve({ qr, scale }: LinearModel): number {
    if (damped) {
      vector.fill(0, qr.rank);
      applyQTranspose(damped, vector);
      solveR(damped, vector);
    } else {
      solveR(qr, vector);
      for (let k = 0; k < qr.rank; k++) vector[k] *= scale[qr.order[k]];
    }
    return euclideanNorm(vector, 0, (damped ?? qr).rank);
  }

  /** Takes the step in `vector`, cut off at the bounds. Gives the parameter that meets its bound first, or -1. */
  function move({ qr, scale, lower, upper }: LinearModel, to: number[]): number {
    let blocked = -1;
    let soonest = Infinity;
    for (let k = 0; k < (damped ?? qr).rank; k++) {
      const j = qr.order[damped ? damped.order[k] : k];
      const wanted = to[j] - vector[k] / scale[j];
      const allowed = wanted < lower[j] ? lower[j] : wanted > upper[j] ? upper[j] : wanted;
      if (allowed !== wanted && (allowed - to[j]) / (wanted - to[j]) < soonest) {
        soonest = (allowed - to[j]) / (wanted - to[j]);
        blocked = j;
      }
      to[j] = allowed;
    }
    return blocked;
  }

  function step(model: LinearModel, to: number[], radius: number): number {
    const { from, scale } = model;
    for (let j = 0; j < size; j++) pinned[j] = 0;
    for (let pins = 0; ; pins++) {
      for (let j = 0; j < size; j++) if (!pinned[j]) to[j] = from[j];
      damping = 0;
      // Most steps are plain Gauss-Newton ones, for which R serves as it is.
      for (let tries = pins ? 1 : 0; ; tries++) {
        damped = tries ? factor(model) : undefined;
        extrapolate(model, to, vector);
        const length = solve(model);
        if (!(length > 1.1 * radius) || tries > 30) break;
        if (!damped) continue;
        // Newton's method on 1/length, which is concave in the damping, so it closes in from one side.
        solveRTranspose(damped, vector);
        damping += (length / radius - 1) * (length / euclideanNorm(vector, 0, damped.rank)) ** 2 || 1e-30;
      }
      const blocked = move(model, to);
      if (blocked < 0) break;
      pinned[blocked] = 1;
    }
    for (let j = 0; j < size; j++) vector[j] = scale[j] * (to[j] - from[j]);
    return euclideanNorm(vector, 0, size);
  }

  function correct(model: LinearModel, error: Float64Array, to: number[]): number {
    for (let i = 0; i < model.qr.rank; i++) vector[i] = error[i];
    const length = solve(model);
    move(model, to);
    return length;
  }

  return { step, correct, isDamped: () => damping > 0 };
}
