// A class is chosen by pooling the learners' chances, which are then sharpened or flattened until the mean confidence on
// held-out rows equals their accuracy.
import { type Ballot, fitPowers, pool } from "../ensemble/pool.js";
import { reviseChances } from "../ensemble/recent.js";
import type { Guess } from "../types.js";
import { addCaution } from "./cautions.js";
import { heaviestFirst, toNeighbors } from "./guess.js";
import type { Combiner, Grounds, Predictive, Task } from "./predictive.js";

/** A candidate with less chance than this is not listed. */
const MIN_CHANCE = 1e-4;
/** So many made-up rows, on which the chances were right as they stood, keep a small sample from going to extremes. */
const PRIOR_ROWS = 20;

export interface ClassCombiner extends Combiner {
  /** The power to which the pooled chances are raised. */
  sharpness: number;
  /** The most that so many held-out rows can vouch for. */
  trust: number;
}

/** The first of the likeliest. The margin keeps rounding from choosing between equals. */
function likeliest(chances: number[]): number {
  let best = 0;
  for (let c = 1; c < chances.length; c++) if (chances[c] > chances[best] + 1e-9) best = c;
  return best;
}

export class ClassPredictive implements Predictive {
  readonly ballot: Ballot;
  /** The chance of each of the ballot's levels. */
  readonly chances: number[];

  constructor(
    readonly combiner: ClassCombiner,
    readonly grounds: Grounds,
  ) {
    this.ballot = grounds.evidence.ballot(combiner.shares.length, grounds.data);
    this.chances = pool(this.ballot, combiner.shares, combiner.sharpness);
    if (grounds.outcome !== grounds.data.outcome) reviseChances(this.ballot.levels, this.chances, grounds);
  }

  #cell(candidate: number): unknown {
    return this.grounds.data.outcome.levels.cell(this.ballot.levels[candidate]);
  }

  value(): unknown {
    return this.#cell(likeliest(this.chances));
  }

  explain(): Guess {
    const { chances, grounds } = this;
    const best = likeliest(chances);
    const rivals = [...chances.keys()].filter((c) => c !== best && chances[c] >= MIN_CHANCE);
    const listed = heaviestFirst([best, ...rivals].map((c) => [c, Math.min(chances[c], chances[best])]));
    const weights = grounds.weighNeighbors();
    const guess: Guess = {
      value: this.#cell(best),
      distribution: listed.map(([c, chance]) => [this.#cell(c), chance]),
      confidence: this.combiner.trust * chances[best],
      neighbors: toNeighbors(grounds.evidence.query.neighbors!.rows, weights),
      fallback: false,
      basis: grounds.basis,
    };
    return addCaution(guess, grounds);
  }
}

export const classTask: Task<ClassCombiner> = {
  calibrate(trials, priors, data, scales = []) {
    const { levelOf, classes } = data.target;
    const { counts } = data.outcome.levels;
    const ballots = trials.map((evidence) => evidence.ballot(priors.length, data));
    const truths = trials.map(({ query }) => levelOf[classes[query.example]]);
    // No learner can name a class that only the held-out row has, so such a row says nothing of which to believe.
    const canTell = (_: unknown, i: number): boolean => counts[truths[i]] > 1;
    const shares = fitPowers(ballots.filter(canTell), truths.filter(canTell), priors).map(
      (power, p) => power * (scales[p] ?? 1),
    );
    const bests = ballots.map((ballot) => likeliest(pool(ballot, shares)));
    const right = bests.filter((best, i) => ballots[i].levels[best] === truths[i]).length;
    const expected = (sharpness: number): number =>
      ballots.reduce((sum, ballot, i) => sum + pool(ballot, shares, sharpness)[bests[i]], 0);
    const goal = right + ((expected(1) - right) * PRIOR_ROWS) / (trials.length + PRIOR_ROWS);
    let low = -1;
    let high = 1;
    for (let step = 0; step < 8; step++) {
      const middle = (low + high) / 2;
      if (expected(Math.exp(middle)) < goal) low = middle;
      else high = middle;
    }
    return { shares, sharpness: Math.exp((low + high) / 2), trust: (trials.length + 0.75) / (trials.length + 1) };
  },

  combine: (combiner, grounds) => new ClassPredictive(combiner, grounds),
};
