// Forward selection of the columns that add up to another. Cells may be NaN, and a few may be wrong.
import { choleskyTwin } from "@ogive/kernel/internal/dense";
import { quantile, sortPresent } from "./sample.js";

const MAX_TERMS = 24;
/** Each of k equal parts explains at least 1/k of what is left, so a column that explains less than this is no part. */
const MIN_GAIN = 0.07;
/** In a wide table, later steps choose among this many of the columns that did best so far. */
const SHORTLIST = 24;
/** A fit that leaves less than this of the spread may be near a formula. It is an R² of 0.96. */
const CLOSE = 0.25;
const EXACT = 1e-9;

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
  let count = 0;
  let sumX = 0;
  let sumY = 0;
  let xx = 0;
  let xy = 0;
  let yy = 0;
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

/** What is left of `y` once `x` has explained what it can. Nothing but rounding is left of a copy, so that is all gaps. */
function without(y: Float64Array, x: Float64Array): Float64Array {
  const [slope, gain] = regress(y, x);
  const left = y.slice();
  for (let i = 0; i < y.length; i++) left[i] -= gain > 1 - 1e-12 ? NaN : slope * x[i];
  return left;
}

/** Weighted least squares. Returns the weights of `xs`, and writes the residuals. */
function refit(y: Float64Array, xs: Float64Array[], trust: Float64Array, residuals: Float64Array): number[] {
  const size = xs.length;
  const all = [...xs, y];
  // The normal equations: a row for each x, then the right side.
  const heap = new Float64Array(size * (size + 1));
  for (let a = 0; a <= size; a++) {
    for (let b = 0; b <= a && b < size; b++) {
      const u = all[a];
      const v = all[b];
      let sum = 0;
      for (let i = 0; i < y.length; i++) if (trust[i] > 0) sum += trust[i] * u[i] * v[i];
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
  let open = [...columns.keys()];
  let scale = Infinity;
  while (terms.length < MAX_TERMS) {
    const gains: number[] = [];
    const choose = (among: number[]): number[] =>
      among
        .filter((j) => {
          const [, gain, count] = regress(residuals, rest[j]);
          gains[j] = gain > luck / count && count > 3 * terms.length + 8 ? gain : gain / 100;
          return gain >= 0 && !terms.includes(j);
        })
        .sort((a, b) => gains[b] - gains[a])
        .slice(0, SHORTLIST);
    open = choose(open);
    // A small part shows only once the large ones are taken off.
    if (!(gains[open[0]] > MIN_GAIN) && scale < CLOSE && columns.length > SHORTLIST) open = choose([...columns.keys()]);
    const best = open.shift()!;
    if (!(gains[best] > MIN_GAIN)) return;
    terms.push(best);
    xs.push(columns[best]);
    trust.forEach((_, i) => Number.isNaN(y[i] + columns[best][i]) && (trust[i] = 0));

    // Reweighting as for Cauchy errors: a wrong cell's pull shrinks with the scale, so an exact fit is reached exactly.
    let weights: number[] = [];
    let sizes: Float64Array = residuals;
    for (let round = 0, before = Infinity; round < 8 && (round === 0 || scale < Math.min(0.5, 0.7 * before)); round++) {
      weights = refit(y, xs, trust, residuals).slice(1);
      sizes = sortPresent(residuals.map(Math.abs));
      if (round > 0) before = scale;
      scale = quantile(sizes, 0.8) + 1e-14;
      for (let i = 0; i < y.length; i++) trust[i] = 1 / (1 + (residuals[i] / scale / 3) ** 2);
    }
    if (scale < CLOSE) yield { terms, weights, scale, isInlier: (row) => trust[row] > 0.2 };
    if (!(quantile(sizes, 1) > EXACT)) return;
    // Clipped, so that wrong cells do not choose the next term. If few rows are off, this just marks which.
    const clip = quantile(sizes, 0.97) + EXACT;
    for (let i = 0; i < y.length; i++) residuals[i] = Math.max(-clip, Math.min(clip, residuals[i]));
    for (const j of open) rest[j] = without(rest[j], rest[best]);
  }
}
