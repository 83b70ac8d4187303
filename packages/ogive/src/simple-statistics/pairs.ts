import * as stats from "@ogive/stats";
import { lineThrough, orNull } from "@ogive/stats/internal";
import { sum } from "./averages.js";
import { allFinite, coerced, demand, type List, orNaN } from "./input.js";
import { sumNthPowerDeviations } from "./moments.js";
import { ranksOf } from "./ranks.js";

function demandPairs(x: List, y: List): void {
  demand(x.length === y.length, "sampleCovariance requires samples with equal lengths");
  demand(x.length >= 2, "sampleCovariance requires at least two data points in each sample");
}

/** The covariance with divisor n - 1. */
export function sampleCovariance(x: List, y: List): number {
  demandPairs(x, y);
  return orNaN([x, y], () => stats.sampleCovariance(x, y));
}

/** Pearson's correlation. */
export function sampleCorrelation(x: List, y: List): number {
  demandPairs(x, y);
  return orNaN([x, y], () => stats.sampleCorrelation(x, y));
}

/** Spearman's correlation, with ties at their mean rank. */
export const sampleRankCorrelation = (x: List, y: List): number => sampleCorrelation(ranksOf(x), ranksOf(y));

export const columnOf = (points: readonly List[], index: number): List => coerced(points.map((point) => point[index]));

/** The slope m and the intercept b of the least-squares line through `[x, y]` points. One point gives a level line. */
export function linearRegression(data: readonly List[]): { m: number; b: number } {
  if (data.length === 1) return { m: 0, b: data[0][1] };
  const [x, y] = [columnOf(data, 0), columnOf(data, 1)];
  const line = allFinite(x) && allFinite(y) ? orNull(() => lineThrough("linearRegression", [x, y])) : null;
  return { m: line?.slope ?? NaN, b: line?.intercept ?? NaN };
}

/** That line as a function of x. */
export function linearRegressionLine(mb: { m: number; b: number }): (x: number) => number {
  return (x) => mb.m * x + mb.b;
}

/** 1 - RSS / TSS of a function against `[x, y]` points; 1 for fewer than two points. */
export function rSquared(x: readonly List[], func: (x: number) => number): number {
  if (x.length < 2) return 1;
  return 1 - sum(x.map(([at, height]) => (height - func(at)) ** 2)) / sumNthPowerDeviations(columnOf(x, 1), 2);
}
