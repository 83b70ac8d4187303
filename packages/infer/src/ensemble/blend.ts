/** The pull toward the prior shares is worth this many rows' error. */
const PRIOR_ROWS = 12;
/** A share below this is dropped, so that its learner need not be consulted. */
const MIN_SHARE = 0.03;

/**
 * The mix of several estimates that has the least squared error, given each one's error on each held-out row. The
 * shares are not negative and sum to 1. With few rows they stay near `prior`, and a prior of zero stays zero.
 */
export function blendShares(residuals: readonly number[][], prior: readonly number[]): number[] {
  const size = prior.length;
  const products = new Float64Array(size * size);
  for (const errors of residuals) {
    for (let a = 0; a < size; a++) for (let b = 0; b < size; b++) products[a * size + b] += errors[a] * errors[b];
  }
  const open = [...prior.keys()].filter((a) => prior[a] > 0);
  const pull = (PRIOR_ROWS * Math.min(...open.map((a) => products[a * (size + 1)]))) / residuals.length + 1e-24;
  const start = normalize(prior);
  const shares = [...start];
  const slope = (a: number): number =>
    shares.reduce((sum, share, b) => sum + share * products[a * size + b], pull * (shares[a] - start[a]));
  // Weight moves between two estimates at a time, which keeps the sum.
  for (let round = 0; round < 40; round++) {
    for (const a of open) {
      for (const b of open) {
        if (b >= a) break;
        const curvature = products[a * (size + 1)] + products[b * (size + 1)] - 2 * products[a * size + b];
        const step = (slope(b) - slope(a)) / (Math.max(0, curvature) + 2 * pull);
        const move = Math.max(-shares[a], Math.min(shares[b], step));
        shares[a] += move;
        shares[b] -= move;
      }
    }
  }
  // Fading out, rather than cutting off, keeps the shares continuous in the data.
  return normalize(shares.map((share) => Math.max(0, Math.min(share, 2 * (share - MIN_SHARE)))));
}

function normalize(amounts: readonly number[]): number[] {
  const total = amounts.reduce((sum, amount) => sum + amount);
  return amounts.map((amount) => amount / total);
}
