// What every base learner gets and gives. A new one is a folder beside this file, and a line in list.ts.
import type { Random } from "@ogive/kernel/internal/random";
import type { Table } from "@ogive/kernel/internal/table";
import type { Completed, Completion } from "../encoding/completion.js";
import type { TrainingSet } from "../ensemble/training-set.js";
import type { Steps } from "../steps.js";
import type { Window } from "./series/window.js";

export type { TrainingSet };

export interface Learner<State = unknown> {
  name: string;
  /** Whether it can do without any feature. */
  standsAlone?: true;
  /**
   * Fits all folds at once, so that they can share work. Undefined means that it has nothing to add. The state is plain data
   * and typed arrays, so that it can be saved or sent to a thread. A member `folds`, at any depth, must serve only
   * held-out queries, since it is not saved.
   */
  fit(data: TrainingSet, random: Random): Steps<State | undefined>;
  /** Builds indexes. This is also the way to load a state. */
  open(state: State, data: TrainingSet): Model;
}

export interface Model {
  /** For each estimate that it gives: the weight in the stack before any row is seen. */
  readonly priors: readonly number[];
  /** For a model that guesses from neighbouring times: makes those a query's neighbours, and gives their weights. */
  anchors?(query: Query): number[];
  /** The one stratum that it is made for. There it answers with the learners that know single rows, and elsewhere it has no share. */
  readonly stratum?: number;
  predict(query: Query, out: Estimates): void;
  /** How much each feature counts, on any scale. */
  importance(): Float64Array;
  /** Takes in the rows inserted since, up to `end`. The result must not depend on when it is called. */
  absorb?(end: number): void;
  /** Takes a stored row's part out of the answers to real queries. Its cells must still be in the table. */
  forget?(row: number): void;
  /** For classes: what the neighbours' fitted powers are multiplied by, if this model does their work better. */
  readonly neighborScale?: number;
  /** Builds in steps what the first query would otherwise build at once. */
  prepare?(): Steps<void>;
  /** Hands on kernel memory at once. */
  release?(): void;
  /** What it offers to later learners, which find it on the training set. */
  readonly baseline?: Baseline;
  readonly finder?: NeighborFinder;
}

/** Where a model puts its estimates for one query. An `index` is a place in its priors. */
export interface Estimates {
  /** A standardised number. */
  number(index: number, value: number): void;
  /** How far the truth is likely to lie from `center`, as a variance. Intervals grow with the last one given. */
  scatter(center: number, variance: number): void;
  /** The chance of a level of the target. Very unlikely ones may be left out. */
  chance(index: number, level: number, chance: number): void;
}

/** A smooth estimate of a number, whose residuals later learners model. */
export interface Baseline {
  /** The estimate in each form of the target, by one fold's fit or with -1 by the final one. The array is reused. */
  estimate(cells: Float32Array, completed: Completed, fold: number): Float64Array;
  /** What that fit leaves of each example, in each form. */
  residuals(fold: number): Float64Array[];
  /** The variance that a row's estimated numbers bring to the estimate. */
  uncertainty(completed: Completed): number;
}

/** The rows nearest to one query, with their values or levels. */
export interface Neighbors {
  rows: number[];
  values: number[];
  /** Kriging weights that take the values as nearly exact, and as noisy. */
  smallNugget: number[];
  largeNugget: number[];
}

export interface NeighborFinder {
  /** Each feature's weight in the distance. */
  readonly weights: Float64Array;
  /** The query's neighbours. They are searched once, and kept on the query. */
  find(query: Query): Neighbors;
  /** Each neighbour's weight in a guess, given the shares of this model's own estimates. */
  weigh(query: Query, shares: readonly number[]): number[];
}

/** An encoded row to guess for. The caller owns it, and no model keeps a current row. */
export class Query {
  /** For a held-out row: the fold whose fit must answer, its example, and the stored rows that it must not see. */
  fold = -1;
  example = -1;
  hidden: readonly number[] = [];
  /** Rows of another table among which to find the neighbours, in place of the stored rows. */
  candidates: { table: Table; rows: Int32Array } | undefined;
  neighbors: Neighbors | undefined;
  /** In a series: the row's time, and the known points around it. */
  window: Window | undefined;
  readonly #completion: Pick<Completion, "complete">;
  #completed: Completed | undefined;

  constructor(
    readonly table: Table,
    readonly row: number,
    /** One number for each feature of the training set. NaN is unknown. */
    readonly cells: Float32Array,
    completion: Pick<Completion, "complete">,
  ) {
    this.#completion = completion;
  }

  get completed(): Completed {
    return (this.#completed ??= this.#completion.complete(this.cells));
  }
}
