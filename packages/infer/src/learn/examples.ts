import type { Encoder, Source } from "../features/encoder.js";

/** A shuffled sample of the stored rows that have the target, encoded. */
export interface Examples {
  encoder: Encoder;
  /** One point and one row of terms for each example, end to end. */
  points: Float32Array;
  terms: Float64Array;
}

export function encodeExamples(encoder: Encoder, source: Source, rows: Int32Array): Examples {
  const points = new Float32Array(rows.length * (encoder.width + 1));
  const terms = new Float64Array(rows.length * encoder.termCount);
  const weights = encoder.evenWeights();
  for (let i = 0; i < rows.length; i++) {
    encoder.readStored(source, rows[i], weights);
    points.set(encoder.point, i * (encoder.width + 1));
    terms.set(encoder.terms, i * encoder.termCount);
  }
  return { encoder, points, terms };
}

/** What is learned: a standardised number for each example, or a class below `classCount`. */
export interface Target {
  values: Float64Array;
  /** Zero for numbers. */
  classCount: number;
}

/** The share of the target's variation that each term explains alone, among the `chosen` examples. */
export function associations({ encoder, terms }: Examples, target: Target, chosen: Int32Array): Float64Array {
  const size = encoder.termCount;
  const { values, classCount } = target;
  const groups = classCount || 1;
  const [sums, squares] = [new Float64Array(size), new Float64Array(size)];
  const products = new Float64Array(groups * size);
  const totals = new Float64Array(groups);
  for (const i of chosen) {
    const [group, amount] = classCount ? [values[i], 1] : [0, values[i]];
    totals[group] += amount;
    for (let j = 0; j < size; j++) {
      const term = terms[i * size + j];
      sums[j] += term;
      squares[j] += term * term;
      products[group * size + j] += term * amount;
    }
  }
  const n = chosen.length;
  return sums.map((sum, j) => {
    const variation = squares[j] - (sum * sum) / n;
    let explained = 0;
    totals.forEach((total, group) => {
      explained += (products[group * size + j] - (sum * total) / n) ** 2 / (classCount ? total || 1 : n);
    });
    return variation > 1e-9 * n ? explained / variation : 0;
  });
}
