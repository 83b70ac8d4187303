import type { Estimates, Model, Query, TrainingSet } from "../learners/learner.js";
import { inSteps, type Steps } from "../steps.js";
import { type Ballot, logChance } from "./pool.js";

/** A smaller chance moves the pool by under 3%. */
const MIN_CHANCE = 0.001;
/** The classes that no learner names count as no more than this many. */
const MAX_UNLISTED = 40;
/** The queries that are answered between two pauses. */
export const STEP_QUERIES = 64;

/** What the learners say about one query. */
export class Evidence implements Estimates {
  /** For a number: each estimate, by its place in the stack. */
  readonly numbers: number[] = [];
  center = 0;
  variance = 0;
  /** For a class: triples of an estimate's place, a level and its `logChance`. */
  readonly #votes: number[] = [];
  #offset = 0;

  constructor(readonly query: Query) {}

  /** Asks a model whose estimates start at this place in the stack. */
  consult(model: Model, offset: number): this {
    this.#offset = offset;
    model.predict(this.query, this);
    return this;
  }

  number(index: number, value: number): void {
    while (this.numbers.length <= this.#offset + index) this.numbers.push(0);
    this.numbers[this.#offset + index] = value;
  }

  scatter(center: number, variance: number): void {
    this.center = center;
    this.variance = variance;
  }

  chance(index: number, level: number, chance: number): void {
    if (chance > MIN_CHANCE) this.#votes.push(this.#offset + index, level, logChance(chance));
  }

  /** The votes as a table, for a stack of `size` estimates. The commonest class comes first, and so wins a tie. */
  ballot(size: number, { target }: TrainingSet): Ballot {
    const votes = this.#votes;
    const levels = [target.levelOf[0]];
    for (let at = 0; at < votes.length; at += 3) if (!levels.includes(votes[at + 1])) levels.push(votes[at + 1]);
    const logs = new Float64Array(size * levels.length);
    for (let at = 0; at < votes.length; at += 3)
      logs[votes[at] * levels.length + levels.indexOf(votes[at + 1])] = votes[at + 2];
    return { levels, logs, unlisted: Math.max(0, Math.min(MAX_UNLISTED, target.classCount - levels.length)) };
  }

  /** One estimate's error on a held-out query: squared for a number, and for a class between 0 and 1. */
  error(place: number, { target }: TrainingSet): number {
    const { example } = this.query;
    if (!target.classCount) return (target.forms[0][example] - this.numbers[place]) ** 2;
    const votes = this.#votes;
    let right = 0;
    let rival = 0;
    for (let at = 0; at < votes.length; at += 3) {
      if (votes[at] !== place) continue;
      if (votes[at + 1] === target.levelOf[target.classes[example]]) right = votes[at + 2];
      else rival = Math.max(rival, votes[at + 2]);
    }
    // A near miss counts as nearly half an error, which tells two good learners apart better than a count does.
    return 1 / (1 + Math.exp(4 * (right - rival)));
  }
}

/** Adds a model's estimates, from the place `offset`, to the evidence on held-out queries. Gives each one's mean error. */
export function* tryModel(model: Model, offset: number, trials: Evidence[], data: TrainingSet): Steps<number[]> {
  const errors = model.priors.map(() => 0);
  yield* inSteps(trials.length, STEP_QUERIES, (i) => {
    trials[i].consult(model, offset);
    for (let p = 0; p < errors.length; p++) errors[p] += trials[i].error(offset + p, data) / trials.length;
  });
  return errors;
}
