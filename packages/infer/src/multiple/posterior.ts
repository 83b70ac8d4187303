// A regression of what the ensemble gets wrong on held-out rows. Its mean undoes the ensemble's shrinkage, which would weaken
// every relation that an analysis looks for. Its draws are the doubt about the model, which differs between imputations.
import { type Random, randomNormal } from "@ogive/kernel/internal/random";
import { logistic } from "../calibration/logistic.js";
import { crossProducts, solve, toMoments } from "../encoding/matrix.js";
import { choosePenalties, type RidgeColumn } from "../learners/trend/ridge.js";

/** A straight term's penalty, in rows. It only keeps the fit defined, as a flat prior would not. */
const FLAT = 0.2;
const NEWTON_STEPS = 4;

export function product(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

export interface Posterior {
  mean: Float64Array;
  /** One set of coefficients for each imputation. */
  draws: Float64Array[];
}

export interface Regression {
  columns: RidgeColumn[];
  rows: Float64Array[];
  /** What the ensemble says of each row, and the truth: numbers, or with `isLogistic`, log odds and 0 or 1. */
  offsets: number[];
  truths: number[];
  isLogistic: boolean;
}

export function fitPosterior(problem: Regression, count: number, random: Random): Posterior {
  const { columns, rows, offsets, truths, isLogistic } = problem;
  const size = columns.length;
  const mean = new Float64Array(size);
  const fitted = (i: number): number => (isLogistic ? logistic : Number)(offsets[i] + product(rows[i], mean));
  const varianceAt = (i: number): number => (isLogistic ? fitted(i) * (1 - fitted(i)) : 1);
  // The errors are scaled to about 1, however good the ensemble is.
  const scale = Math.sqrt(rows.reduce((sum, _, i) => sum + (truths[i] - fitted(i)) ** 2, 0) / rows.length) || 1;
  const plain = crossProducts(rows.length, size + 1, (i, row) => {
    row.set(rows[i]);
    row[size] = (truths[i] - fitted(i)) / scale;
  });
  const typical = rows.reduce((sum, _, i) => sum + varianceAt(i), 0) / rows.length;
  const penalties = choosePenalties(columns, toMoments(plain), [0]).map((penalty, j) =>
    columns[j].kind ? Math.max(1, penalty * typical) : FLAT,
  );

  let inverse: Float64Array = mean;
  /** The change in the coefficients that follows from a pull on each row, and on each coefficient. */
  function respond(pullOn: (i: number) => number, prior: (j: number) => number): Float64Array {
    const slopes = mean.map((_, j) => prior(j));
    rows.forEach((row, i) => {
      const pull = pullOn(i);
      for (let j = 0; j < size; j++) slopes[j] += pull * row[j];
    });
    return mean.map((_, j) => product(slopes, inverse.subarray(j * size)));
  }
  for (let step = 0; step < (isLogistic ? NEWTON_STEPS : 1); step++) {
    const lower = crossProducts(rows.length, size, (i, row) => {
      const weight = Math.sqrt(varianceAt(i));
      for (let j = 0; j < size; j++) row[j] = weight * rows[i][j];
    });
    const curvature = new Float64Array(size * size);
    for (let a = 0; a < size; a++) {
      for (let b = 0; b <= a; b++)
        curvature[a * size + b] = curvature[b * size + a] = lower[a * (size + 1) + b] + (a === b ? penalties[a] : 0);
    }
    inverse = solve(curvature, size);
    const change = respond(
      (i) => truths[i] - fitted(i),
      (j) => -penalties[j] * mean[j],
    );
    // A full step can overshoot where the classes all but separate.
    const damping = isLogistic ? Math.min(1, 1.5 / Math.hypot(...change)) : 1;
    change.forEach((amount, j) => (mean[j] += damping * amount));
  }

  // The wild bootstrap: each row's own error sets its noise, so that unequal variances are allowed for.
  const noises = rows.map((_, i) => (isLogistic ? Math.sqrt(varianceAt(i)) : truths[i] - fitted(i)));
  const draws = Array.from({ length: count }, () =>
    respond(
      (i) => (random() < 0.5 ? noises[i] : -noises[i]),
      (j) => (isLogistic ? 1 : scale) * Math.sqrt(penalties[j]) * randomNormal(random),
    ).map((change, j) => mean[j] + change),
  );
  return { mean, draws };
}
