import { choleskyTwin, type CholeskyFunctions } from "@ogive/kernel/internal/dense";
import { moments, solve, submatrix } from "./matrix.js";

const ROUNDS = 6;
/** With more unknowns than this in a row, their variances are not worked out, and count as undiminished. */
const MAX_EXACT_VARIANCES = 48;

/** A multivariate normal distribution, which estimates a row's unknown terms from its known ones. */
export class Gaussian {
  readonly size: number;
  /** After `complete`: for each unknown term, the share of its variance that the known terms leave unexplained. */
  readonly doubt: Float64Array;
  readonly #precision: Float64Array;
  readonly #unknown: Int32Array;
  readonly #deviations: Float64Array;
  /** A row's system is too small to be worth a trip into WebAssembly memory: a vector, then its matrix. */
  readonly #heap: Float64Array;
  readonly #solver: CholeskyFunctions;

  constructor(
    readonly means: Float64Array,
    readonly covariance: Float64Array,
  ) {
    const size = (this.size = means.length);
    this.#precision = solve(covariance, size);
    this.doubt = new Float64Array(size);
    this.#unknown = new Int32Array(size);
    this.#deviations = new Float64Array(size);
    this.#heap = new Float64Array(size * (size + 1));
    this.#solver = choleskyTwin(this.#heap);
  }

  /** The distribution of just these terms. */
  marginal(kept: readonly number[]): Gaussian {
    const means = Float64Array.from(kept, (term) => this.means[term]);
    return new Gaussian(means, submatrix(this.covariance, this.size, kept));
  }

  /** Replaces each NaN in `row` by its conditional mean, and adds their conditional covariance to `scatter`. */
  complete(row: Float64Array, scatter?: Float64Array): void {
    const { size, means, covariance, doubt } = this;
    const [precision, unknown, deviations, heap] = [this.#precision, this.#unknown, this.#deviations, this.#heap];
    let count = 0;
    for (let j = 0; j < size; j++) {
      if (row[j] === row[j]) deviations[j] = row[j] - means[j];
      else deviations[(unknown[count++] = j)] = 0;
    }
    for (let a = 0; a < count; a++) {
      const start = unknown[a] * size;
      let pull = 0;
      for (let j = 0; j < size; j++) pull -= precision[start + j] * deviations[j];
      heap[a] = pull;
      for (let b = 0; b <= a; b++) heap[size + a * count + b] = precision[start + unknown[b]];
    }
    const isSolved = this.#solver.cholesky(8 * size, count) === count;
    if (isSolved) this.#solver.choleskySolve(8 * size, count, 0);
    for (let a = 0; a < count; a++) row[unknown[a]] = means[unknown[a]] + (isSolved ? heap[a] : 0);

    const isExact = isSolved && count <= MAX_EXACT_VARIANCES;
    for (let a = 0; a < count; a++) {
      const j = unknown[a];
      for (let b = 0; b < count; b++) heap[b] = a !== b ? 0 : isExact ? 1 : covariance[j * (size + 1)];
      if (isExact) this.#solver.choleskySolve(8 * size, count, 0);
      doubt[j] = Math.min(1, heap[a] / covariance[j * (size + 1)]);
      if (scatter) for (let b = 0; b < count; b++) scatter[j * size + unknown[b]] += heap[b];
    }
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
  for (let j = 0; j < size; j++) independent[j * (size + 1)] = variances[j] = variances[j] / counts[j] || 1;

  // The ridge is worth this many rows in which no two terms are related.
  const prior = 1 + size / 10 + (size * size) / rows.length;
  let gaussian = new Gaussian(centers, independent);
  const rounds = counts.some((count) => count < rows.length) ? ROUNDS : 1;
  for (let round = 0; round < rounds; round++) {
    const extra = independent.map((variance) => variance * prior);
    const { means, scatter } = moments(rows.length, size, (i, row) => {
      row.set(rows[i]);
      gaussian.complete(row, extra);
    });
    gaussian = new Gaussian(
      means,
      scatter.map((sum, at) => (sum + extra[at]) / (rows.length + prior)),
    );
  }
  return gaussian;
}
