// The trend: a ridge regression for numbers, or a linear discriminant for classes. Each field's columns get a penalty
// of their own, found by MacKay's evidence updates, so that fields that do not matter drop out.
import { Basis, Shape } from "./basis.js";
import type { Examples, Target } from "./examples.js";
import { moments, solve, submatrix } from "./matrix.js";

const EVIDENCE_ROUNDS = 4;
/** A field's own penalty is drawn toward the common one by this many degrees of freedom. */
const POOLING = 0.5;

export class Trend {
  readonly #basis: Basis;
  readonly #row: Float64Array;
  /** For each output, a coefficient for each column. */
  readonly #coefficients: Float64Array;
  readonly #offsets: Float64Array;
  /** How far each feature moves the outputs, as a variance. */
  readonly effects: Float64Array;

  /** Fits the `chosen` examples. The outputs are the number, or each class's log likelihood up to a constant. */
  constructor(examples: Examples, target: Target, chosen: Int32Array, scores: Float64Array) {
    const { encoder, terms } = examples;
    const { values, classCount } = target;
    const basis = (this.#basis = new Basis(examples, scores, chosen));
    const size = basis.columns.length;
    const outputs = classCount || 1;
    const n = chosen.length;
    this.#row = new Float64Array(size);

    const { means, scatter } = moments(n, size + outputs, (i, row) => {
      basis.expand(terms, chosen[i] * encoder.termCount, row);
      if (classCount) row.fill(0, size)[size + values[chosen[i]]] = 1;
      else row[size] = values[chosen[i]];
    });
    const at = (i: number, j: number): number => scatter[i * (size + outputs) + j];
    const gram = submatrix(
      scatter,
      size + outputs,
      basis.columns.map((_, j) => j),
    );
    const sides = Float64Array.from({ length: outputs * size }, (_, k) => at(size + Math.floor(k / size), k % size));
    let variation = 1e-12;
    for (let c = size; c < size + outputs; c++) variation += at(c, c);

    const matrix = penalize(basis, gram, sides, variation, n);
    const counts = means.slice(size).map((share) => share * n);
    if (classCount) {
      // What is left of the scatter within the classes, and each class's mean.
      counts.forEach((count, c) => {
        const side = sides.subarray(c * size, (c + 1) * size);
        for (let i = 0; i < size; i++)
          for (let j = 0; j < size; j++) matrix[i * size + j] -= (side[i] * side[j]) / (count || 1);
        for (let j = 0; j < size; j++) side[j] *= n / (count || 1);
      });
    }
    const coefficients = (this.#coefficients = solve(matrix, size, sides));
    this.#offsets = new Float64Array(outputs).fill(classCount ? 0 : means[size]);
    this.effects = new Float64Array(encoder.features.length);
    for (let c = 0; c < outputs; c++) {
      basis.columns.forEach(({ feature }, i) => {
        const coefficient = coefficients[c * size + i];
        this.#offsets[c] -= coefficient * (means[i] + (classCount ? sides[c * size + i] / (2 * n) : 0));
        for (let j = 0; j < size; j++) {
          if (basis.columns[j].feature !== feature) continue;
          this.effects[feature] +=
            coefficient * gram[i * size + j] * coefficients[c * size + j] * (classCount ? counts[c] : 1);
        }
      });
    }
  }

  /** Adds `share` of each output, for the row whose terms start at `start`, to `out`. */
  addTo(out: Float64Array, share: number, terms: Float64Array, start = 0): void {
    const [row, coefficients] = [this.#row, this.#coefficients];
    this.#basis.expand(terms, start, row);
    for (let c = 0, at = 0; c < this.#offsets.length; c++) {
      let sum = this.#offsets[c];
      for (let j = 0; j < row.length; j++) sum += coefficients[at++] * row[j];
      out[c] += share * sum;
    }
  }
}

/** The Gram matrix with each column's penalty on its diagonal. */
function penalize(
  { columns }: Basis,
  gram: Float64Array,
  sides: Float64Array,
  variation: number,
  n: number,
): Float64Array {
  const size = columns.length;
  const outputs = sides.length / size;
  // Penalties are set for standardised numbers and plain indicators.
  const units = columns.map(({ shape }, j) => (shape === Shape.Indicator ? 0.25 : gram[j * (size + 1)] / n + 1e-12));
  const groupOf = columns.map(({ feature, shape }) => 4 * feature + shape);
  const penalties = columns.map(({ shape }) => (shape === Shape.Hinge ? 10 : 1) * (1 + size / 4));
  const matrix = gram.slice();
  const penalized = (): Float64Array => {
    for (let j = 0; j < size; j++) matrix[j * (size + 1)] = gram[j * (size + 1)] + penalties[j] * units[j];
    return matrix;
  };

  for (let round = 0; round < EVIDENCE_ROUNDS; round++) {
    const inverse = solve(penalized(), size);
    // For each group of columns, and for each shape: the degrees of freedom used, and the squared coefficients.
    const tallies = new Map<number, { freedom: number; energy: number }>();
    let residual = variation;
    let used = 0;
    columns.forEach(({ shape }, i) => {
      const freedom = Math.max(1e-9, 1 - penalties[i] * units[i] * inverse[i * (size + 1)]);
      let energy = 0;
      for (let c = 0; c < outputs; c++) {
        let coefficient = 0;
        for (let j = 0; j < size; j++) coefficient += inverse[i * size + j] * sides[c * size + j];
        energy += coefficient * coefficient * units[i];
        residual -= coefficient * sides[c * size + i];
      }
      residual -= penalties[i] * energy;
      used += freedom;
      for (const key of [groupOf[i], -1 - shape]) {
        const tally = tallies.get(key) ?? { freedom: 0, energy: 0 };
        tallies.set(key, { freedom: tally.freedom + freedom, energy: tally.energy + energy });
      }
    });
    const noise = Math.max(residual, 1e-10 * variation) / Math.max(1, n - 1 - used);
    columns.forEach(({ shape }, j) => {
      const [own, pool] = [tallies.get(groupOf[j])!, tallies.get(-1 - shape)!];
      const variance = (own.energy + (POOLING * pool.energy) / pool.freedom) / (own.freedom + POOLING);
      penalties[j] = Math.max(1e-7, Math.min(1e4 * n, noise / (variance + 1e-300)));
    });
  }
  return penalized();
}
