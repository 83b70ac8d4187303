import { euclideanNorm } from "../qr/index.js";
import type { NonlinearProblem } from "./problem.js";

/** Where to sample, in steps from the parameter: on both sides, or on one where a bound or a NaN is in the way. */
const STENCILS = [
  [1, -1],
  [1, 2],
  [-1, -2],
];
const FIRST_STEP = 1e-5;
/** Longer steps are not sought once rounding is this small a share of the derivative. */
const LEAST_ERROR = 1e-13;
const MAX_NOISE = 1e-5;
const MAX_ROUNDS = 12;
const ROUGH_ERROR = 1e-8;

/**
 * Derivatives by finite differences. A fixed share of the parameter is a poor step for a parameter near zero, or for
 * a peak's position on an axis of timestamps. So each step is tuned until the errors from rounding and from curvature
 * balance, and is kept for the next call. The model is never evaluated outside the bounds.
 */
export function numericalDerivatives({
  observed,
  lower,
  upper,
  predict,
}: Omit<NonlinearProblem, "differentiate">): NonlinearProblem["differentiate"] {
  const rows = observed.length;
  const near = new Float64Array(rows);
  const far = new Float64Array(rows);
  const steps = lower.map(() => 0);
  const lengths = lower.map(() => 0);
  let point: number[];
  let predicted: Float64Array;
  let rounding: number;
  /** The model's own relative noise, where that is found to be more than a double's rounding. */
  let noise = 0;
  let kept: { derivatives: Float64Array; error: number } | undefined;

  /** Writes the slopes of the chords to a step away. Returns the step as rounded, or 0 if it cannot be taken. */
  function chord(j: number, step: number, out: Float64Array): number {
    const origin = point[j];
    const moved = origin + step;
    if (moved === origin || !(moved >= lower[j] && moved <= upper[j])) return 0;
    point[j] = moved;
    predict(point, out);
    point[j] = origin;
    const taken = moved - origin;
    let poison = 0;
    for (let i = 0; i < rows; i++) poison += 0 * (out[i] = (out[i] - predicted[i]) / taken);
    return poison === 0 ? taken : 0;
  }

  /** Leaves the slopes of parabolas through three points in `near`, and in `far` how much the chords disagree. */
  function parabola(j: number, step: number): boolean {
    for (const [first, second] of STENCILS) {
      const a = chord(j, first * step, near);
      const b = a && chord(j, second * step, far);
      if (!b) continue;
      for (let i = 0; i < rows; i++) {
        far[i] -= near[i];
        near[i] -= far[i] * (a / (b - a));
      }
      return true;
    }
    return false;
  }

  /** One evaluation, with a fraction of the tuned step. Fails if that step no longer suits. */
  function roughColumn(j: number, out: Float64Array): boolean {
    const step = Math.min(steps[j] / 100, rounding / lengths[j] / 1e-9);
    if (!chord(j, step, near)) return false;
    const length = euclideanNorm(near);
    if (!(length < 100 * lengths[j] && rounding < 1e-6 * length * step)) return false;
    lengths[j] = length;
    out.set(near, j * rows);
    return true;
  }

  function preciseColumn(j: number, out: Float64Array): number {
    const shortest = 4 * Number.EPSILON * Math.abs(point[j]);
    let step = Math.max(shortest, steps[j] || FIRST_STEP * (Math.abs(point[j]) || 1));
    let least = 1;
    let leastBend = 0;
    let mayBeNoise = true;
    let sampled = lower[j] === upper[j];
    steps[j] = lengths[j] = 0;
    out.fill(0, j * rows, (j + 1) * rows);
    for (let round = 0; round < MAX_ROUNDS && step >= shortest; round++) {
      if (!parabola(j, step)) {
        step /= 1000;
        continue;
      }
      sampled = true;
      const length = euclideanNorm(near);
      const bend = euclideanNorm(far);
      const lost = rounding / (length * step) || 0;
      // A curve that is odd about this point shows no bend, but its slope still drifts as the step grows.
      const drift = steps[j] && step > steps[j] ? Math.abs(length / lengths[j] - 1) - 10 * least : 0;
      const curved = Math.max((bend / length) ** 2 / 6, drift);
      if (lost + curved < least / 2) {
        least = lost + curved;
        leastBend = bend;
        steps[j] = step;
        lengths[j] = length;
        out.set(near, j * rows);
      } else if (least < 1e-3) {
        const roughness = (leastBend * steps[j]) / 2;
        const size = euclideanNorm(predicted);
        const isNoise = step < steps[j] && (bend > 3 * leastBend || !length) && roughness > 10 * rounding;
        if (!mayBeNoise || !isNoise || roughness > MAX_NOISE * size) break;
        // A true bend fades with a shorter step. This one grew, so it is noise, as from a model that integrates.
        mayBeNoise = false;
        rounding = roughness;
        noise = roughness / size;
        step = steps[j];
        least = 1;
        continue;
      }
      const factor = length ? Math.min(Math.cbrt(lost / curved), lost / LEAST_ERROR) : bend ? 0 : Infinity;
      if (least < 5 * LEAST_ERROR || (factor > 0.2 && factor < 5)) break;
      step *= bend * step < 10 * rounding && lost > 0.1 ? 1e4 : Math.min(1e4, Math.max(1e-4, factor));
    }
    if (!sampled) out[j * rows] = NaN;
    return steps[j] ? least : 0;
  }

  /** Whether the point has moved too little since the last precise derivatives to change their first eight digits. */
  function isUnmoved(parameters: readonly number[], size: number): boolean {
    return parameters.every((value, j) => {
      const move = Math.abs(value - point[j]);
      return move <= 1e-3 * steps[j] && move * lengths[j] <= 1e-8 * size;
    });
  }

  return (parameters, out, values, precise) => {
    const size = euclideanNorm(values);
    if (precise && kept && isUnmoved(parameters, size)) {
      out.set(kept.derivatives);
      return kept.error;
    }
    point = [...parameters];
    predicted = values;
    // Terms that cancel are rounded at their own size, not at the size of what is left.
    const terms = lengths.reduce((sum, length, j) => Math.max(sum, Math.abs(length * point[j])), 0);
    rounding = (Number.EPSILON + noise) * size + (precise ? Number.EPSILON * terms : 0);
    let error = precise ? LEAST_ERROR : ROUGH_ERROR;
    for (let j = 0; j < point.length; j++) {
      if (precise || !steps[j] || !roughColumn(j, out)) error = Math.max(error, preciseColumn(j, out));
    }
    error = Math.min(error, ROUGH_ERROR);
    kept = precise ? { derivatives: out.slice(), error } : undefined;
    return error;
  };
}
