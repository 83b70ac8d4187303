import { NULL_PENALTY } from "./dialects/dialect.js";
import type { SampledTerm } from "./measure.js";

/** Further than any row. */
export const UNBOUNDED = 1e300;

function addCosts(distances: Float64Array, rows: readonly number[], term: SampledTerm): void {
  const { weight, sampled } = term;
  if (term.test === "gap") {
    const { value } = term;
    const ifNull = Math.abs(value) + NULL_PENALTY;
    for (let i = 0; i < rows.length; i++) {
      const gap = Math.abs((sampled as Float64Array)[rows[i]] - value);
      distances[i] += weight * (gap === gap ? gap : ifNull);
    }
    return;
  }
  const { test, value } = term;
  for (let i = 0; i < rows.length; i++) {
    const text = sampled[rows[i]] as string;
    if (test === "differs" ? text !== value : !text.includes(value)) distances[i] += weight;
  }
}

/**
 * A distance within which the table all but surely has the rows that are wanted, judged by the sample's `rows`. Of the
 * wanted rows the sample holds a Poisson number with mean `expected`, so a sampled row that ranks far beyond that number
 * lies beyond them all. `ties` stand in for the draws that the engine adds.
 */
export function estimateRadius(
  terms: readonly SampledTerm[],
  rows: readonly number[],
  ties: Float64Array,
  expected: number,
): number {
  const rank = Math.ceil(expected + 3.5 * Math.sqrt(expected) + 2);
  const distances = ties.slice();
  for (const term of terms) addCosts(distances, rows, term);
  const least = new Float64Array(rank).fill(UNBOUNDED);
  for (const distance of distances) {
    if (distance >= least[rank - 1]) continue;
    let at = rank - 1;
    for (; at > 0 && least[at - 1] > distance; at--) least[at] = least[at - 1];
    least[at] = distance;
  }
  // The engine rounds in its own way.
  return least[rank - 1] * (1 + 1e-12);
}
