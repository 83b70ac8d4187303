// Ridge regressions and linear discriminants, for all folds from one pass over the rows. Each group of columns gets a
// penalty of its own, found by MacKay's evidence updates, so that groups that do not matter drop out.
import { crossProducts, type Moments, solve, submatrix, toMoments } from "../../encoding/matrix.js";
import type { Steps } from "../../steps.js";

/** The penalties have all but settled by then, and a round sooner where the columns outnumber the rows and are strongly pooled. */
const EVIDENCE_ROUNDS = 4;
/** A group's own penalty is drawn toward that of its kind by this many degrees of freedom. */
const POOLING = 0.5;
/** With fewer rows than this for each column, the pull grows in proportion, since a column's own evidence is then mostly chance. */
const POOLED_ROWS = 4;
/** With this many rows for each column, penalties chosen on all rows flatter the held-out ones by next to nothing. */
const AMPLE_ROWS = 8;

export interface RidgeColumn {
  /** Columns of one group share a penalty, and groups of one kind start from the same. Neither number is negative. */
  group: number;
  kind: number;
  /** The starting penalty, against the usual 1. */
  caution?: number;
  isIndicator?: boolean;
}

export interface RidgeProblem {
  columns: RidgeColumn[];
  /** Numbers, each fitted by itself; or with `isDiscriminant` the classes, of which one is 1 in each row. */
  outputs: number;
  isDiscriminant?: boolean;
  /** The examples to use. `folds` has the fold that holds each out, or -1. */
  examples: Int32Array;
  folds: Int8Array;
  foldCount: number;
  /** Writes an example's columns, which must be of about unit scale, and then its outputs. */
  write(example: number, row: Float64Array): void;
}

/** For each output: a coefficient for each column, then the intercept. A discriminant gives log likelihoods. */
export interface RidgeFit {
  coefficients: Float32Array;
  folds: Float32Array[];
  /** How far each column moves the outputs. Those of a group add up to a variance. */
  effects: Float32Array;
}

export function* fitRidge(problem: RidgeProblem): Steps<RidgeFit> {
  const { columns, outputs, isDiscriminant, examples, folds, foldCount, write } = problem;
  const size = columns.length;
  const parts: Float64Array[] = [];
  for (let fold = -1; fold < foldCount; fold++) {
    const own = examples.filter((i) => folds[i] === fold);
    parts.push(crossProducts(own.length, size + outputs, (k, row) => write(own[k], row)));
    yield;
  }
  const total = parts.reduce((sums, part) => addTo(sums, part, 1), new Float64Array(parts[0].length));
  const all = toMoments(total);

  // Held-out rows must not choose the penalties where that would show: then the rest do, once or fold by fold.
  const isAmple = all.count >= AMPLE_ROWS * size;
  const chooser = isAmple ? all : parts[0].at(-1)! >= all.count / 2 ? toMoments(parts[0]) : undefined;
  const sets = isDiscriminant ? [[...Array(outputs).keys()]] : Array.from({ length: outputs }, (_, c) => [c]);
  const shared = chooser && sets.map((set) => choosePenalties(columns, chooser, set));
  const fits: Float32Array[] = [];
  for (const part of parts) {
    const moments = part === parts[0] ? all : toMoments(addTo(total.slice(), part, -1));
    const fit = new Float32Array(outputs * (size + 1));
    sets.forEach((set, s) =>
      fitOutputs(moments, shared?.[s] ?? choosePenalties(columns, moments, set), set, fit, isDiscriminant),
    );
    fits.push(fit);
    yield;
  }

  const [coefficients] = fits;
  const effects = Float32Array.from(columns, ({ group }, i) => {
    let effect = 0;
    for (let j = 0; j < size; j++) {
      if (columns[j].group !== group) continue;
      for (let c = 0; c < outputs; c++) {
        const weight = (all.scatter[i * (size + outputs) + j] / all.count) * (isDiscriminant ? all.means[size + c] : 1);
        effect += coefficients[c * (size + 1) + i] * coefficients[c * (size + 1) + j] * weight;
      }
    }
    return effect;
  });
  return { coefficients, folds: fits.slice(1), effects };
}

/** Writes each output of a fit, for the columns from `start` on. */
export function applyRidge(fit: Float32Array, columns: Float64Array, start: number, out: Float64Array): Float64Array {
  const size = ((fit.length / out.length) | 0) - 1;
  for (let c = 0, at = 0; c < out.length; c++) {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += fit[at++] * columns[start + j];
    out[c] = sum + fit[at++];
  }
  return out;
}

/** Adds `factor` times one array to another. */
function addTo(sums: Float64Array, amounts: Float64Array, factor: number): Float64Array {
  for (let at = 0; at < sums.length; at++) sums[at] += factor * amounts[at];
  return sums;
}

/** Takes `factor` times the products of a vector's entries off a square matrix. */
function subtractProducts(matrix: Float64Array, vector: Float64Array, factor: number): void {
  const size = vector.length;
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) matrix[i * size + j] -= vector[i] * vector[j] * factor;
}

/** The coefficients of one output, whose moments follow those of the columns. */
export function solveRidge(columns: RidgeColumn[], moments: Moments): Float64Array {
  const [matrix, sides] = equations(moments, choosePenalties(columns, moments, [0]), [0]);
  return solve(matrix, columns.length, sides);
}

/** The columns' scatter with the penalties on its diagonal, and their products with each output of the `set`. */
function equations({ means, scatter }: Moments, penalties: number[], set: number[]): [Float64Array, Float64Array] {
  const size = penalties.length;
  const matrix = submatrix(scatter, means.length, [...penalties.keys()]);
  penalties.forEach((penalty, j) => (matrix[j * (size + 1)] += penalty));
  const sides = new Float64Array(set.length * size);
  set.forEach((c, k) => sides.set(scatter.subarray((size + c) * means.length).subarray(0, size), k * size));
  return [matrix, sides];
}

function fitOutputs(
  moments: Moments,
  penalties: number[],
  set: number[],
  out: Float32Array,
  isDiscriminant?: boolean,
): void {
  const { count, means } = moments;
  const size = penalties.length;
  const [matrix, sides] = equations(moments, penalties, set);
  for (const c of isDiscriminant ? set : []) {
    // What is left of the scatter within the classes, and each class's mean.
    const members = Math.round(means[size + c] * count) || 1;
    const side = sides.subarray(c * size, (c + 1) * size);
    subtractProducts(matrix, side, 1 / members);
    for (let j = 0; j < size; j++) side[j] *= count / members;
  }
  const solved = solve(matrix, size, sides);
  set.forEach((c, k) => {
    let intercept = isDiscriminant ? 0 : means[size + c];
    for (let j = 0; j < size; j++) {
      out[c * (size + 1) + j] = solved[k * size + j];
      intercept -= out[c * (size + 1) + j] * (means[j] + (isDiscriminant ? sides[k * size + j] / (2 * count) : 0));
    }
    out[c * (size + 1) + size] = intercept;
  });
}

export function choosePenalties(columns: RidgeColumn[], moments: Moments, set: number[]): number[] {
  const { count, means, scatter } = moments;
  const size = columns.length;
  const pooling = POOLING * Math.max(1, (POOLED_ROWS * size) / count);
  const diagonal = (j: number): number => Math.max(0, scatter[j * (means.length + 1)]);
  const variation = set.reduce((sum, c) => sum + diagonal(size + c), 1e-12);
  // Penalties are set for standardised numbers and plain indicators.
  const units = columns.map(({ isIndicator }, j) => (isIndicator ? 0.25 : diagonal(j) / count + 1e-9));
  const penalties = columns.map(({ caution = 1 }, j) => caution * (1 + size / 4) * units[j]);

  for (let round = 0; round < (size > count ? EVIDENCE_ROUNDS - 1 : EVIDENCE_ROUNDS); round++) {
    const [matrix, sides] = equations(moments, penalties, set);
    const inverse = new Float64Array(size);
    const solved = solve(matrix, size, sides, inverse);
    // For each group and each kind: the degrees of freedom used, and the squared coefficients.
    const tallies = new Map<number, { freedom: number; energy: number }>();
    let residual = variation;
    let used = 0;
    columns.forEach(({ group, kind }, i) => {
      const freedom = Math.max(1e-9, 1 - penalties[i] * inverse[i]);
      let squares = 0;
      for (let k = 0; k < set.length; k++) {
        const coefficient = solved[k * size + i];
        squares += coefficient * coefficient;
        residual -= coefficient * sides[k * size + i];
      }
      residual -= penalties[i] * squares;
      used += freedom;
      for (const key of [group, -1 - kind]) {
        const tally = tallies.get(key) ?? { freedom: 0, energy: 0 };
        tallies.set(key, { freedom: tally.freedom + freedom, energy: tally.energy + squares * units[i] });
      }
    });
    const noise = Math.max(residual, 1e-10 * variation) / Math.max(1, count - 1 - used);
    columns.forEach(({ group, kind }, j) => {
      const own = tallies.get(group)!;
      const pool = tallies.get(-1 - kind)!;
      const variance = (own.energy + (pooling * pool.energy) / pool.freedom) / (own.freedom + pooling);
      penalties[j] = Math.max(1e-7, Math.min(1e4 * count, noise / (variance + 1e-300))) * units[j];
    });
  }
  return penalties;
}
