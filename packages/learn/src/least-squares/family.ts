/** What one block's rows contribute. Each array has a run of BLOCK_ROWS for each of a row's scores. */
export interface Pieces {
  /** Scores on the way in, and weighted residuals on the way out. */
  scores: Float64Array;
  /** The root of the loss's second derivative by each score. */
  roots: Float64Array;
  /** The product of two of these is the second derivative by two different scores, but for its sign. */
  shares: Float64Array;
}

/** Some consecutive rows. */
export interface Block {
  start: number;
  count: number;
  /** Those of all rows, if they differ. */
  weights: Float64Array | undefined;
  /** A fitted chance or count whose weighted value is below this counts as zero. */
  floor: number;
}

/** The outcomes of a generalised linear model, and how they depend on each row's scores X·β. */
export interface Family {
  /** How many scores a row has, each with its own run of coefficients. */
  runs: number;
  /** Fills the pieces from their scores, and gives half the block's deviance. */
  weigh(block: Block, pieces: Pieces): number;
  /** The least and the most by which a change of scores helps any of the block's rows. */
  margins(block: Block, change: Float64Array): [number, number];
  /** The family of some of the rows. */
  sample(rows: Int32Array): Family;
}

/** Least squares, as far as its standard errors need a family. */
export function normalFamily(response: Float64Array): Pick<Family, "runs" | "weigh"> {
  function weigh({ start, count, weights }: Block, { scores, roots }: Pieces): number {
    let loss = 0;
    for (let i = 0; i < count; i++) {
      const weight = weights ? weights[start + i] : 1;
      const residual = response[start + i] - scores[i];
      scores[i] = weight * residual;
      roots[i] = Math.sqrt(weight);
      loss += (scores[i] * residual) / 2;
    }
    return loss;
  }
  return { runs: 1, weigh };
}

/** Half the deviance of a count whose expected value has this logarithm. Written about log(count), it does not cancel. */
export function poissonLoss(count: number, logMean: number): number {
  if (count === 0) return Math.exp(logMean);
  const excess = logMean - Math.log(count);
  return count * (Math.expm1(excess) - excess);
}

/** Counts whose expected value is exp(score + offset). */
export function poissonFamily(counts: Float64Array, offsets: Float64Array): Family {
  return {
    runs: 1,
    weigh({ start, count, weights, floor }, { scores, roots }) {
      let loss = 0;
      for (let i = 0; i < count; i++) {
        const weight = weights ? weights[start + i] : 1;
        const logMean = scores[i] + offsets[start + i];
        const expected = weight * Math.exp(logMean);
        loss += weight * poissonLoss(counts[start + i], logMean);
        scores[i] = weight * counts[start + i] - expected;
        roots[i] = expected < floor ? 0 : Math.sqrt(expected);
      }
      return loss;
    },
    margins({ start, count }, change) {
      let [least, most] = [0, 0];
      for (let i = 0; i < count; i++) {
        // Only a count of zero can be helped without end.
        const margin = counts[start + i] > 0 ? -Math.abs(change[i]) : -change[i];
        least = Math.min(least, margin);
        most = Math.max(most, margin);
      }
      return [least, most];
    },
    sample: (rows) =>
      poissonFamily(
        Float64Array.from(rows, (row) => counts[row]),
        Float64Array.from(rows, (row) => offsets[row]),
      ),
  };
}
