/** The pull toward the prior shares is worth this many rows' error. */
const PRIOR_ROWS = 12;
/** A share below this is dropped, so that its learner need not be consulted. */
const MIN_SHARE = 0.03;

function addProducts(products: Float64Array, errors: number[]): void {
  const { length } = errors;
  for (let a = 0; a < length; a++) for (let b = 0; b < length; b++) products[a * length + b] += errors[a] * errors[b];
}

/** Moves the best amount of weight between two estimates, which keeps the sum. */
function trade(shares: number[], a: number, b: number, products: Float64Array, offsets: number[]): void {
  const size = shares.length;
  let slope = offsets[b] - offsets[a];
  for (let c = 0; c < size; c++) slope += shares[c] * (products[b * size + c] - products[a * size + c]);
  const curvature = products[a * (size + 1)] + products[b * (size + 1)] - 2 * products[a * size + b];
  const move = curvature > 0 ? Math.max(-shares[a], Math.min(shares[b], slope / curvature)) : 0;
  shares[a] += move;
  shares[b] -= move;
}

/**
 * The mix of several estimates that has the least squared error, given each one's error on each held-out row. The
 * shares are not negative and sum to 1. With few rows they stay near `prior`, and a prior of zero stays zero.
 */
export function blendShares(residuals: readonly number[][], prior: readonly number[]): number[] {
  const size = prior.length;
  const products = new Float64Array(size * size);
  residuals.forEach((errors) => addProducts(products, errors));
  const open = [...prior.keys()].filter((a) => prior[a] > 0);
  const pull = (PRIOR_ROWS * Math.min(...open.map((a) => products[a * (size + 1)]))) / residuals.length + 1e-24;
  const start = normalize(prior);
  // Moving toward the prior is one more term of the same quadratic form.
  const offsets = start.map((share) => -pull * share);
  for (let a = 0; a < size; a++) products[a * (size + 1)] += pull;
  const shares = [...start];
  for (let round = 0; round < 40; round++) {
    for (let a = 0; a < open.length; a++)
      for (let b = 0; b < a; b++) trade(shares, open[a], open[b], products, offsets);
  }
  // Fading out, rather than cutting off, keeps the shares continuous in the data.
  return normalize(shares.map((share) => Math.max(0, Math.min(share, 2 * (share - MIN_SHARE)))));
}

function normalize(amounts: readonly number[]): number[] {
  const total = amounts.reduce((sum, amount) => sum + amount);
  return amounts.map((amount) => amount / total);
}
