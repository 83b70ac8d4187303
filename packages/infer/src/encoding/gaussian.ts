import { crossProducts, solve, submatrix, toMoments } from "./matrix.js";

/** Further rounds of expectation-maximisation changed no score in the third decimal. */
const ROUNDS = 5;
/** The numbers that are kept for patterns of gaps already met. */
const MAX_KEPT = 500_000;

/** What is the same for all rows with one pattern of gaps. */
interface Pattern {
  unknown: number[];
  known: number[];
  /** The inverse of the precision among the unknown terms, or if the known ones are far fewer, of their covariance. */
  inverse: Float64Array;
  isFromKnown: boolean;
  /** For each unknown term: the share of its variance that the known terms leave unexplained. */
  doubts: number[];
}

/** Writes the product of a vector with a matrix's block at `rows` and `columns`. */
function multiplyBlock(
  matrix: Float64Array,
  rows: number[],
  columns: number[],
  vector: number[],
  out: number[] = [],
): number[] {
  const size = rows.length + columns.length;
  for (let i = 0; i < rows.length; i++) {
    let sum = 0;
    for (let j = 0, start = rows[i] * size; j < columns.length; j++) sum += matrix[start + columns[j]] * vector[j];
    out[i] = sum;
  }
  return out;
}

function multiply(matrix: Float64Array, size: number, vector: number[], out: number[] = []): number[] {
  for (let i = 0, at = 0; i < size; i++) {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += matrix[at++] * vector[j];
    out[i] = sum;
  }
  return out;
}

/** A multivariate normal distribution, which estimates a row's unknown terms from its known ones. */
export class Gaussian {
  readonly #patterns = new Map<number | string, Pattern>();
  readonly #shifts: number[] = [];
  readonly #between: number[] = [];
  #kept = 0;

  constructor(
    readonly means: Float64Array,
    readonly covariance: Float64Array,
    readonly precision = solve(covariance, means.length),
  ) {}

  /** The distribution of just these terms. Sweeping the others out of the precision is cheaper than inverting again. */
  marginal(kept: readonly number[]): Gaussian {
    const size = this.means.length;
    const precision = this.precision.slice();
    const isKept = new Set(kept);
    for (let gone = 0; gone < size; gone++) {
      if (isKept.has(gone)) continue;
      const pivot = precision.slice(gone * size, (gone + 1) * size);
      for (let i = 0; i < size; i++) {
        const factor = pivot[i] / pivot[gone];
        for (let j = 0; j < size; j++) precision[i * size + j] -= factor * pivot[j];
      }
    }
    const means = Float64Array.from(kept, (term) => this.means[term]);
    return new Gaussian(means, submatrix(this.covariance, size, kept), submatrix(precision, size, kept));
  }

  #patternOf(row: Float64Array): Pattern {
    const { covariance } = this;
    const size = row.length;
    // The key has a bit for each term, in a number while that is small.
    let key: number | string = 0;
    for (let j = 0; j < size; j++) {
      if (row[j] !== row[j]) key = j < 30 ? (key as number) | (1 << j) : `${key} ${j}`;
    }
    let pattern = this.#patterns.get(key);
    if (pattern) return pattern;

    const [known, unknown]: number[][] = [[], []];
    for (let j = 0; j < size; j++) (row[j] === row[j] ? known : unknown).push(j);
    const isFromKnown = 2 * known.length < unknown.length;
    const side = isFromKnown ? known : unknown;
    const inverse = solve(submatrix(isFromKnown ? covariance : this.precision, size, side), side.length);
    const doubts = unknown.map((term, i) => {
      const variance = covariance[term * (size + 1)];
      if (!isFromKnown) return Math.min(1, inverse[i * (side.length + 1)] / variance);
      const shared = known.map((other) => covariance[term * size + other]);
      return (
        1 - multiply(inverse, known.length, shared).reduce((sum, value, j) => sum + value * shared[j], 0) / variance
      );
    });
    if ((this.#kept += inverse.length + size) > MAX_KEPT) {
      this.#patterns.clear();
      this.#kept = 0;
    }
    this.#patterns.set(key, (pattern = { unknown, known, inverse, isFromKnown, doubts }));
    return pattern;
  }

  /** Replaces each NaN in `row` by its conditional mean. */
  complete(row: Float64Array): Pattern {
    const pattern = this.#patternOf(row);
    const { unknown, known, inverse, isFromKnown } = pattern;
    const { means } = this;
    const shifts = this.#shifts;
    const between = this.#between;
    for (let j = 0; j < known.length; j++) shifts[j] = row[known[j]] - means[known[j]];
    if (isFromKnown)
      multiplyBlock(this.covariance, unknown, known, multiply(inverse, known.length, shifts, between), shifts);
    else multiply(inverse, unknown.length, multiplyBlock(this.precision, unknown, known, shifts, between), shifts);
    for (let i = 0; i < unknown.length; i++) row[unknown[i]] = means[unknown[i]] + (isFromKnown ? 1 : -1) * shifts[i];
    return pattern;
  }

  /** Adds `count` times the covariance that a pattern's known terms leave among its unknown ones. */
  addLeftover({ unknown, known, inverse, isFromKnown }: Pattern, count: number, scatter: Float64Array): void {
    const { covariance } = this;
    const size = this.means.length;
    unknown.forEach((term, a) => {
      const shared = isFromKnown ? known.map((other) => covariance[term * size + other]) : [];
      const explained = isFromKnown
        ? multiplyBlock(covariance, unknown, known, multiply(inverse, known.length, shared))
        : [];
      for (let b = 0; b < unknown.length; b++) {
        const at = term * size + unknown[b];
        scatter[at] += count * (isFromKnown ? covariance[at] - explained[b] : inverse[a * unknown.length + b]);
      }
    });
  }
}

/** Fits a normal distribution to rows with NaN for gaps, by expectation-maximisation with a ridge. */
export function fitGaussian(rows: readonly Float64Array[], size: number): Gaussian {
  const counts = new Float64Array(size);
  const centers = new Float64Array(size);
  const variances = new Float64Array(size);
  for (const row of rows) {
    for (let j = 0; j < size; j++) {
      if (row[j] !== row[j]) continue;
      const step = row[j] - centers[j];
      centers[j] += step / ++counts[j];
      variances[j] += step * (row[j] - centers[j]);
    }
  }
  const independent = new Float64Array(size * size);
  for (let j = 0; j < size; j++) independent[j * (size + 1)] = variances[j] / counts[j] || 1;

  // The ridge is worth this many rows in which no two terms are related.
  const prior = 1 + size / 10 + (size * size) / rows.length;
  const sum = (some: readonly Float64Array[], then?: (row: Float64Array) => void): Float64Array =>
    crossProducts(some.length, size, (i, row) => (row.set(some[i]), then?.(row)));
  const gappy = rows.filter((row) => row.includes(NaN));
  const whole = sum(rows.filter((row) => !row.includes(NaN)));
  let gaussian = new Gaussian(centers, independent);
  for (let round = 0; round < (gappy.length > 0 ? ROUNDS : 1); round++) {
    const uses = new Map<Pattern, number>();
    const products = sum(gappy, (row) => {
      const pattern = gaussian.complete(row);
      uses.set(pattern, (uses.get(pattern) ?? 0) + 1);
    });
    const { means, scatter } = toMoments(products.map((product, at) => product + whole[at]));
    for (const [pattern, count] of uses) gaussian.addLeftover(pattern, count, scatter);
    for (let at = 0; at < scatter.length; at++) {
      scatter[at] = (scatter[at] + prior * independent[at]) / (rows.length + prior);
    }
    gaussian = new Gaussian(means, scatter);
  }
  return gaussian;
}
