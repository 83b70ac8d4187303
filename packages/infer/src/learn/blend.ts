import { T } from "../tuning.js";

/** A share below this is dropped, so that its part need not be worked out. */
const MIN_SHARE = 0.03;

/** Finds the mix of several predictors that has the least squared error on held-out rows. */
export class Blender {
  readonly #prior: readonly number[];
  readonly #products: Float64Array;
  #rows = 0;

  /** With few rows to judge by, the mix stays near `prior`. */
  constructor(prior: readonly number[]) {
    this.#prior = prior;
    this.#products = new Float64Array(prior.length ** 2);
  }

  /** Adds a row's errors: an equal number for each predictor, end to end. */
  add(errors: Float64Array): void {
    const size = this.#prior.length;
    const length = errors.length / size;
    this.#rows++;
    for (let a = 0; a < size; a++) {
      for (let b = 0; b <= a; b++) {
        let product = 0;
        for (let j = 0; j < length; j++) product += errors[a * length + j] * errors[b * length + j];
        this.#products[b * size + a] = this.#products[a * size + b] += product;
      }
    }
  }

  /** Shares that are not negative and sum to 1. They are found by moving weight between two at a time. */
  solve(): number[] {
    const [prior, products] = [this.#prior, this.#products];
    const size = prior.length;
    const least = Math.min(...prior.map((_, a) => products[a * (size + 1)]));
    const pull = (T.blendPrior * least) / this.#rows + 1e-12;
    const shares = [...prior];
    const slope = (a: number): number =>
      shares.reduce((sum, share, b) => sum + share * products[a * size + b], pull * (shares[a] - prior[a]));
    for (let round = 0; round < 40; round++) {
      for (let a = 0; a < size; a++) {
        for (let b = 0; b < a; b++) {
          const curvature = products[a * (size + 1)] + products[b * (size + 1)] - 2 * products[a * size + b];
          const step = (slope(b) - slope(a)) / (Math.max(0, curvature) + 2 * pull);
          const move = Math.max(-shares[a], Math.min(shares[b], step));
          shares[a] += move;
          shares[b] -= move;
        }
      }
    }
    // Fading out, rather than cutting off, keeps the shares continuous in the data.
    const kept = shares.map((share) => Math.max(0, Math.min(share, 2 * (share - MIN_SHARE))));
    const total = kept.reduce((sum, share) => sum + share);
    return kept.map((share) => share / total);
  }
}
