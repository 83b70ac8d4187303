// Ridge regression on terms that are often unknown.
import { crossProducts, submatrix } from "../../encoding/matrix.js";
import { solveRidge } from "../trend/ridge.js";

/** An empty list that engines store as doubles from the start. Lists that begin with whole numbers would have every reader compiled twice. */
export function fractions(): number[] {
  const list = [0.5];
  list.pop();
  return list;
}

export function dot(weights: ArrayLike<number>, values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) if (weights[i]) sum += weights[i] * values[i];
  return sum;
}

/** An example's terms, of which the first is an estimate to improve on. NaN is unknown. */
export interface Example {
  terms: number[];
  truth: number;
  weight: number;
}

/** The weighted cross products of the terms after the first, and of what the first leaves of the truth. */
export function productsOf(examples: Example[], size: number): Float64Array {
  return crossProducts(examples.length, size, (i, row) => {
    const { terms, truth, weight } = examples[i];
    for (let j = 1; j < size; j++) row[j - 1] = weight * terms[j] || 0;
    row[size - 1] = weight * (truth - terms[0]);
  });
}

/** Gives a function that improves an estimate. It solves anew for each pattern of unknown terms, so that the known ones make up for them. */
export function regressionOf(products: Float64Array): (terms: number[]) => number {
  const fits = new Map<string, Float64Array>();
  return (terms) => {
    const size = terms.length;
    let pattern = "";
    for (let j = 1; j < size; j++) if (terms[j] !== terms[j]) pattern += `${j},`;
    let slopes = fits.get(pattern);
    if (!slopes) {
      const kept = [...terms.keys()].filter((j) => j === size - 1 || !Number.isNaN(terms[j + 1]));
      const columns = kept.slice(0, -1).map((j) => ({ group: j, kind: j < 3 ? 2 : j % 2 }));
      // With means of zero there is no intercept: given nothing to go by, the first estimate stands.
      const moments = {
        count: products.at(-1)! + 1,
        means: new Float64Array(kept.length),
        scatter: submatrix(products, size + 1, kept),
      };
      const fit = solveRidge(columns, moments);
      fits.set(pattern, (slopes = new Float64Array(size)));
      for (let k = 0; k < columns.length; k++) slopes[kept[k] + 1] = fit[k];
    }
    return terms[0] + dot(slopes, terms);
  };
}
