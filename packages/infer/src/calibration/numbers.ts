// A number is a blend of the learners' estimates. Its interval is conformal: held-out errors, each in units of its own query's
// spread, give the quantiles.
import { blendShares } from "../ensemble/blend.js";
import type { Evidence } from "../ensemble/evidence.js";
import type { Guess } from "../types.js";
import { addCaution } from "./cautions.js";
import { around, COVERAGE, interpolate, tally, tilt, toNeighbors } from "./guess.js";
import type { Combiner, Grounds, Predictive, Task } from "./predictive.js";

/** From this many held-out rows, each end of an interval is set by itself, so that it can lean with a skew. */
const MIN_LEANING_ROWS = 150;
/** The part of an interval's variance that is the same for every query, against a typical query's own. */
const COMMON_VARIANCE = 0.15;

export interface NumberCombiner extends Combiner {
  common: number;
  /** The interval's ends, in spreads from the blend. */
  below: number;
  above: number;
}

function blend(shares: number[], values: number[]): number {
  let sum = 0;
  for (let p = 0; p < values.length; p++) sum += shares[p] * values[p];
  return sum;
}

/** How much the neighbours and the learners disagree. The neighbours may all agree with each other, and yet not with the blend. */
function varianceOf(shares: number[], { numbers, center, variance }: Evidence): number {
  const mean = blend(shares, numbers);
  return numbers.reduce((sum, value, p) => sum + shares[p] * (value - mean) ** 2, variance + (center - mean) ** 2);
}

export class NumberPredictive implements Predictive {
  /** The estimate, standardised. */
  readonly mean: number;

  constructor(
    readonly combiner: NumberCombiner,
    readonly grounds: Grounds,
  ) {
    const { evidence, data, recent = [] } = grounds;
    const stacked = blend(combiner.shares, evidence.numbers);
    const departure = (i: number): number => data.target.encode(evidence.query.neighbors!.values[i], 0) - stacked;
    this.mean = recent.reduce((mean, weight, i) => mean + weight * departure(i), stacked);
  }

  restore(standard: number): number {
    const { outcome, data, evidence } = this.grounds;
    const estimate = outcome.bound(data.target.restore(standard));
    return data.series?.bound(evidence.query.window!, estimate) ?? estimate;
  }

  /** The unit of the interval's ends, standardised. */
  get spread(): number {
    const { mean } = this;
    const { data, outcome, evidence } = this.grounds;
    const [min, max] = [outcome.min, outcome.max].map((value) => data.target.encode(value, 0));
    // No held-out row vouches for an estimate beyond the data.
    const beyond = Math.max(0, min - mean, mean - max);
    return Math.sqrt(varianceOf(this.combiner.shares, evidence) + this.combiner.common + (beyond / 4) ** 2);
  }

  value(): unknown {
    return this.grounds.outcome.present(this.restore(this.mean));
  }

  explain(): Guess {
    const { mean } = this;
    const { below, above } = this.combiner;
    const { data, outcome, evidence } = this.grounds;
    const standardize = (value: number): number => data.target.encode(value, 0);
    const weights = this.grounds.weighNeighbors();
    const { rows, values } = evidence.query.neighbors!;
    const { spread } = this;
    const leaning = tilt(
      values.map((value) => standardize(value) - mean),
      weights,
    );
    const guess: Guess = {
      value: this.value(),
      distribution: tally(values, leaning).map(([value, weight]) => [outcome.present(value), weight]),
      interval: around(
        outcome,
        this.restore(mean),
        this.restore(mean + below * spread),
        this.restore(mean + above * spread),
      ),
      neighbors: toNeighbors(rows, weights),
      fallback: false,
      basis: this.grounds.basis,
    };
    return addCaution(guess, this.grounds);
  }
}

export const numberTask: Task<NumberCombiner> = {
  calibrate(trials, priors, { target, series }) {
    const residuals = trials.map(({ numbers, query }) =>
      priors.map((_, p) => target.forms[0][query.example] - (numbers[p] ?? 0)),
    );
    // The groups of a panel may differ in scale a thousandfold, and the small ones should have a say too.
    const evened = residuals.map((own, i) =>
      own.map((error) => error / (series ? Math.sqrt(trials[i].variance + 1e-12) : 1)),
    );
    const shares = blendShares(evened, priors);
    const variances = Float64Array.from(trials, (evidence) => varianceOf(shares, evidence));
    const common = COMMON_VARIANCE * interpolate(variances.slice().sort(), 0.6 * trials.length) + 1e-24;
    const errors = variances.map((own, i) => blend(shares, residuals[i]) / Math.sqrt(own + common)).sort();
    const place = (p: number): number => p * (errors.length + 1) - 1;
    const half = interpolate(errors.map(Math.abs).sort(), place(COVERAGE));
    const [below, above] =
      errors.length < MIN_LEANING_ROWS
        ? [-half, half]
        : [1 - COVERAGE, 1 + COVERAGE].map((p) => interpolate(errors, place(p / 2)));
    return { shares, common, below, above };
  },

  combine: (combiner, grounds) => new NumberPredictive(combiner, grounds),
};
