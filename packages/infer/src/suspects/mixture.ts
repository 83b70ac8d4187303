// A cell is either right, and then follows a mixture of the candidate densities, or wrong, and then has nothing to do with its
// row. Expectation-maximisation finds the weights, and so how often the field is wrong.

const ROUNDS = 25;
/** The share of the cells that ignore their row which is taken to be wrong. The rest are true exceptions. */
const WRONG_SHARE = 0.85;
/** If more cells than this ignore their row, the field is hard to guess rather than often wrong. */
const MAX_WRONG = 0.03;

/**
 * Fits the mixture to cells' `ratios`, each cell counting by its entry in `counts`, or once. Gives the odds that a cell is wrong.
 */
export function fitMixture(ratios: readonly number[][], counts?: readonly number[]): (ratios: number[]) => number {
  const size = ratios[0].length;
  let weights = Array.from({ length: size }, (_, k): number => (k ? 0.98 / (size - 1) : 0.02));
  for (let round = 0; round < ROUNDS; round++) {
    // Half a cell for each candidate keeps it from vanishing.
    const sums = Array<number>(size).fill(0.5);
    for (let i = 0; i < ratios.length; i++) {
      const own = ratios[i];
      let total = weights[0];
      for (let k = 1; k < size; k++) total += weights[k] * own[k];
      const scale = (counts?.[i] ?? 1) / total;
      sums[0] += scale * weights[0];
      for (let k = 1; k < size; k++) sums[k] += scale * weights[k] * own[k];
    }
    const total = sums.reduce((sum, amount) => sum + amount);
    weights = sums.map((sum) => sum / total);
  }
  const wrong = Math.min(MAX_WRONG, WRONG_SHARE * weights[0]);
  weights[0] -= wrong;
  return (own) => wrong / own.reduce((sum, ratio, k) => sum + weights[k] * ratio, wrong / 1000);
}
