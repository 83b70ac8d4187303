// Forward selection of the columns that add up to another. Cells may be NaN, and a few may be wrong.
import { choleskyTwin } from "@ogive/kernel/internal/dense";
import { quantile, sortPresent } from "./sample.js";

const MAX_TERMS = 24;
/** Each of k equal parts explains at least 1/k of what is left, so a column that explains less than this is no part. */
const MIN_GAIN = 0.06;

export interface Fit {
  /** Indexes of columns, and their weights. */
  terms: number[];
  weights: number[];
  /** Four residuals in five are within this. */
  scale: number;
  /** Whether a row is complete, and no outlier. */
  isInlier: (row: number) => boolean;
}

/** The regression of `y` on `x` in the rows that have both: slope, share of variance explained, and count. */
function regress(y: Float64Array, x: Float64Array): [slope: number, gain: number, count: number] {
  let [count, sumX, sumY, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < y.length; i++) {
    const product = x[i] * y[i];
    if (product !== product) continue;
    count++;
    sumX += x[i];
    sumY += y[i];
    xx += x[i] * x[i];
    xy += product;
    yy += y[i] * y[i];
  }
  xy -= (sumX * sumY) / count;
  const slope = xy / (xx - (sumX * sumX) / count);
  return [slope, (slope * xy) / (yy - (sumY * sumY) / count), count];
}

/** Weighted least squares. Returns the weights of `xs`, and writes the residuals. */
function refit(y: Float64Array, xs: Float64Array[], trust: Float64Array, residuals: Float64Array): number[] {
  const size = xs.length;
  const all = [...xs, y];
  // The normal equations: a row for each x, then the right side.
  const heap = new Float64Array(size * (size + 1));
  for (let a = 0; a <= size; a++) {
    for (let b = 0; b <= a && b < size; b++) {
      let sum = 0;
      for (let i = 0; i < y.length; i++) if (trust[i] > 0) sum += trust[i] * all[a][i] * all[b][i];
      heap[a * size + b] = sum;
    }
  }
  const solver = choleskyTwin(heap);
  if (solver.cholesky(0, size) < size) heap.fill(NaN);
  solver.choleskySolve(0, size, 8 * size * size);
  const weights = [...heap.subarray(size * size)];
  residuals.set(y);
  xs.forEach((x, j) => {
    for (let i = 0; i < y.length; i++) residuals[i] -= weights[j] * x[i];
  });
  return weights;
}

/** Yields each fit that leaves little of `y`, with one more term than the last. Columns have a spread of about 1. */
export function* stepwise(y: Float64Array, columns: Float64Array[]): Generator<Fit> {
  const terms: number[] = [];
  const xs: Float64Array[] = [y.map(() => 1)];
  const residuals = y.slice();
  const trust = xs[0].slice();
  // Each column, less what the chosen ones explain of it.
  const rest = [...columns];
  // By luck, the best of the columns explains about 2 ln(columns) / rows.
  const luck = 2.5 * Math.log(columns.length + 1);
  while (terms.length < MAX_TERMS) {
    let [best, most] = [-1, MIN_GAIN];
    rest.forEach((x, j) => {
      const [, gain, count] = regress(residuals, x);
      if (gain > most && gain > luck / count && count > 3 * terms.length + 8 && !terms.includes(j))
        [best, most] = [j, gain];
    });
    if (best < 0) return;
    terms.push(best);
    xs.push(columns[best]);
    trust.forEach((_, i) => Number.isNaN(y[i] + columns[best][i]) && (trust[i] = 0));

    // Reweighting as for Cauchy errors: a wrong cell's pull shrinks with the scale, so an exact fit is reached exactly.
    let weights: number[] = [];
    let sizes: Float64Array = residuals;
    let scale = Infinity;
    for (let round = 0, before = 0; round < 8 && (round < 2 || scale < 0.7 * before); round++) {
      weights = refit(y, xs, trust, residuals).slice(1);
      sizes = sortPresent(residuals.map(Math.abs));
      [before, scale] = [scale, quantile(sizes, 0.8) + 1e-14];
      for (let i = 0; i < y.length; i++) trust[i] = 1 / (1 + (residuals[i] / scale / 3) ** 2);
    }
    if (scale < 0.2) yield { terms, weights, scale, isInlier: (row) => trust[row] > 0.2 };
    const clip = quantile(sizes, 0.97);
    if (!(clip > 1e-11)) return;
    for (let i = 0; i < y.length; i++) residuals[i] = Math.max(-clip, Math.min(clip, residuals[i]));
    const chosen = rest[best];
    rest.forEach((x, j) => {
      const [slope, gain] = regress(x, chosen);
      const left = (rest[j] = x.slice());
      // Nothing but rounding is left of a copy.
      for (let i = 0; i < y.length; i++) left[i] -= gain > 1 - 1e-12 ? NaN : slope * chosen[i];
    });
  }
}
