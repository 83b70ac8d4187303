import type { Ensemble } from "../ensemble/ensemble.js";
import type { Evidence } from "../ensemble/evidence.js";
import type { TrainingSet } from "../learners/learner.js";
import type { Outcome } from "../schema/outcome.js";
import type { Guess } from "../types.js";

/** What is believed of one cell. */
export interface Predictive {
  value(): unknown;
  explain(): Guess;
}

/** How to weigh the learners' estimates and how sure to be, as found out of fold in one stratum. It is plain data. */
export interface Combiner {
  shares: number[];
}

/** What a belief is formed from. */
export interface Grounds {
  ensemble: Ensemble;
  data: TrainingSet;
  /** The target as it is now, with the rows inserted since it was learned. */
  outcome: Outcome;
  /** What the learners that have a share say. */
  evidence: Evidence;
  basis: Guess["basis"];
  /** The weight that each neighbour takes from the stack, if some were stored since it was fitted. */
  recent?: number[];
  /** Consults the neighbours too, if they have none, and gives each one's weight in the guess. */
  weighNeighbors(): number[];
}

/** The side of an ensemble that differs between numbers and classes. */
export interface Task<Own extends Combiner = Combiner> {
  /**
   * Fits a combiner to the evidence on held-out queries. An estimate whose prior is zero gets no share.
   * For classes, each share is then multiplied by its entry in `scales`, if any.
   */
  calibrate(trials: Evidence[], priors: number[], data: TrainingSet, scales?: number[]): Own;
  combine(combiner: Own, grounds: Grounds): Predictive;
}
