import { euclideanNorm } from "@ogive/kernel/internal/qr";
import { normalQuantile, normalSf, studentQuantile, studentSf } from "@ogive/kernel/internal/special";
import { clusteredUncertainty, type Fitted, robustUncertainty, type Uncertainty } from "../least-squares/index.js";
import type { Formula } from "./formula.js";
import type { Clusters } from "./sample.js";

/** What tests and intervals rest on. The covariances are those of `spread`, times `deviation` squared. */
export interface Inference extends Uncertainty {
  deviation: number;
  /** Infinite where statistics are normal, and not Student's. */
  df: number;
}

/** A sum of multiples of a basis's coefficients. */
export type Contrast = readonly { from: number; high: number }[];

/** Below this share of its neighbours, a number that should be zero is rounding. */
const NOISE = 1e-7;

/** Clears the entries of a direction that only rounding keeps from zero. */
export function withoutNoise(direction: Float64Array): Float64Array {
  const floor = NOISE * euclideanNorm(direction);
  return direction.map((value) => (Math.abs(value) > floor ? value : 0));
}

/** Whether a contrast changes along any of these directions, which are free of noise. */
export function isUnbounded(contrast: Contrast, directions: readonly Float64Array[]): boolean {
  return directions.some((direction) => {
    let [sum, size] = [0, 0];
    for (const { from, high } of contrast) {
      sum += high * direction[from];
      size += Math.abs(high * direction[from]);
    }
    return Math.abs(sum) > NOISE * size;
  });
}

/** Null where the data sets no bound on the contrast. */
export function standardErrorOf(contrast: Contrast, { spread, unbounded, deviation }: Inference): number | null {
  if (isUnbounded(contrast, unbounded)) return null;
  const row = new Float64Array(spread[0].length);
  for (const { from, high } of contrast) spread[from].forEach((value, k) => (row[k] += high * value));
  return euclideanNorm(row) * deviation;
}

/** How many standard errors an interval reaches to each side. */
export function criticalValue(level: number, df: number): number {
  return -(df === Infinity ? normalQuantile((1 - level) / 2) : studentQuantile((1 - level) / 2, df));
}

export function twoSidedP(statistic: number, df: number): number {
  return 2 * (df === Infinity ? normalSf(Math.abs(statistic)) : studentSf(Math.abs(statistic), df));
}

/** The inference that the formula asks for, given the model's own. */
export function chooseInference(
  fit: Omit<Fitted, "uncertainty">,
  own: Inference,
  { errorType }: Formula,
  clusters: Clusters | null,
): Inference | null {
  const model = { ...own, unbounded: own.unbounded.map(withoutNoise) };
  if (errorType === "model") return model;
  // Residuals are all that a sandwich goes by.
  if (fit.matrix.rowCount <= fit.coefficients.length) return null;
  const fitted = { ...fit, uncertainty: own };
  const sandwich = clusters
    ? clusteredUncertainty(fitted, clusters.indexes, clusters.count)
    : robustUncertainty(fitted);
  const df = clusters && own.df < Infinity ? clusters.count - 1 : own.df;
  if (own.deviation === 0) return { ...sandwich, deviation: 0, df };
  const unbounded = sandwich.unbounded.map(withoutNoise);
  // A coefficient that zeroes the residuals' sum in every cluster leaves no trace of its error.
  sandwich.spread.forEach((row, j) => {
    if (euclideanNorm(row) >= NOISE * own.deviation * euclideanNorm(own.spread[j])) return;
    unbounded.push(Float64Array.from(own.spread, (_, k) => Number(k === j)));
  });
  return { spread: sandwich.spread, unbounded, deviation: 1, df };
}
