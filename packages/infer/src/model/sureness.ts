// Makes the mean confidence on held-out rows equal their accuracy.

/** A candidate with less chance than this is not listed. */
export const MIN_CHANCE = 1e-4;
/** So many made-up rows, on which the chances were right as they stood, keep a small sample from going to extremes. */
const PRIOR_ROWS = 20;

/** The first of the likeliest. The margin keeps rounding from choosing between equals. */
export function likeliest(chances: Float64Array): number {
  let best = 0;
  for (let c = 1; c < chances.length; c++) if (chances[c] > chances[best] + 1e-9) best = c;
  return best;
}

/** Raises the chances to a power, and scales them to sum to 1 again. */
export function temper(chances: Float64Array, power: number): void {
  let total = 0;
  for (let c = 0; c < chances.length; c++) total += chances[c] **= power;
  for (let c = 0; c < chances.length; c++) chances[c] /= total;
}

/**
 * The `power` that sharpens or flattens the chances, and the `trust` that the truth is among the candidates at all.
 * Each truth is an index into its row of chances, or -1.
 */
export function fitSureness(rows: Float64Array[], truths: number[]): { power: number; trust: number } {
  const listed = rows.filter((_, i) => truths[i] >= 0);
  const right = rows.filter((chances, i) => likeliest(chances) === truths[i]).length;
  const gaps = listed.map((chances) => {
    const top = chances[likeliest(chances)];
    return chances.map((chance) => Math.log(chance / top));
  });
  const expected = (power: number): number => {
    let sum = 0;
    for (const logs of gaps) {
      let total = 0;
      for (let c = 0; c < logs.length; c++) total += Math.exp(power * logs[c]);
      sum += 1 / total;
    }
    return sum;
  };
  const goal = right + ((expected(1) - right) * PRIOR_ROWS) / (listed.length + PRIOR_ROWS);
  let [low, high] = [-1, 1];
  for (let step = 0; step < 8; step++) {
    const middle = (low + high) / 2;
    if (expected(Math.exp(middle)) < goal) low = middle;
    else high = middle;
  }
  return { power: Math.exp((low + high) / 2), trust: (listed.length + 0.75) / (rows.length + 1) };
}
