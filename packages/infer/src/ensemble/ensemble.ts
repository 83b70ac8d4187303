import { createRandom } from "@ogive/kernel/internal/random";
import { classTask } from "../calibration/classes.js";
import { numberTask } from "../calibration/numbers.js";
import type { Combiner, Predictive, Task } from "../calibration/predictive.js";
import { lossStrata, type Strata } from "../calibration/strata.js";
import type { Learner, Model, Query, TrainingSet } from "../learners/learner.js";
import { LEARNERS } from "../learners/list.js";
import type { Outcome } from "../schema/outcome.js";
import { finish, type Steps } from "../steps.js";
import { Evidence, STEP_QUERIES, tryModel } from "./evidence.js";
import { weighRecent } from "./recent.js";

/** A stratum's held-out queries are made up to this many, which pins a 90% interval's coverage to two points. */
const STRATUM_QUERIES = 250;
/** With fewer than this, a stratum takes the combiner of all held-out queries. */
const MIN_STRATUM_QUERIES = 30;
/** A stratum of a series with fewer than the first has its gaps cut anew, and then needs the second. */
const MIN_CUT_QUERIES = 80;
const MIN_RECUT_QUERIES = 10;

/** All that an ensemble has learned, as plain data. */
export interface EnsembleState {
  /** Each learner's state by its name, unless it had nothing to add. */
  learners: Record<string, unknown>;
  /** Each feature's share in the guesses. */
  importance: Float64Array;
  /** The combiner of all held-out queries, and that of each stratum once it has been needed. */
  overall: Combiner;
  strata: Combiner[];
}

/** A fitted learner, and where its estimates start in the stack. */
interface Entry {
  model: Model;
  offset: number;
}

/** The base learners of one target, cross-fitted, stacked and calibrated. */
export class Ensemble {
  readonly state: EnsembleState;
  readonly #entries: Entry[] = [];
  readonly #priors: number[] = [];
  readonly #task: Task;
  readonly #strata: Strata;
  /** The evidence on the held-out queries. It is dropped once every stratum is calibrated. */
  #trials: Evidence[] = [];
  /** How many of the removals have been taken in, or -1 before the first edit. */
  #forgotten = -1;

  /** Opens what was learned, or without a state, starts empty for `fit`. */
  constructor(
    readonly data: TrainingSet,
    readonly seed: number,
    state?: EnsembleState,
  ) {
    this.state = state ?? { learners: {}, importance: new Float64Array(0), overall: { shares: [] }, strata: [] };
    this.#task = data.target.classCount ? classTask : numberTask;
    this.#strata = data.series?.strata ?? lossStrata;
    for (const learner of LEARNERS) if (this.state.learners[learner.name]) this.#open(learner);
  }

  #open(learner: Learner): Entry {
    const { data } = this;
    const model = learner.open(this.state.learners[learner.name], data);
    data.baseline = model.baseline ?? data.baseline;
    data.finder = model.finder ?? data.finder;
    const entry = { model, offset: this.#priors.length };
    this.#entries.push(entry);
    this.#priors.push(...model.priors);
    return entry;
  }

  /** Fits each learner in turn. It gives up, with false, as soon as `isPointless` says so. */
  *fit(isPointless?: () => boolean): Steps<boolean> {
    const { data, state } = this;
    this.#trials = data.heldOut.map((query) => new Evidence(query));
    for (const learner of LEARNERS) {
      if (data.features.length === 0 && !learner.standsAlone) continue;
      // Each learner draws its own numbers, so that adding one changes no other.
      const seed = [...learner.name].reduce((sum, letter) => sum + letter.charCodeAt(0), this.seed);
      const learned = yield* learner.fit(data, createRandom(seed));
      if (!learned) continue;
      state.learners[learner.name] = learned;
      const { model, offset } = this.#open(learner);
      const errors = yield* tryModel(model, offset, this.#trials, data);
      data.errors.set(learner.name, Math.min(...errors));
      if (model.finder && isPointless?.()) return false;
    }
    state.overall = this.#task.calibrate(this.#trials, this.#priors, data, this.#scales());
    state.importance = this.#weighFeatures();
    return true;
  }

  /** Each learner's own importance, as far as the stack uses it. A baseline keeps what it explains, whoever builds on it. */
  #weighFeatures(): Float64Array {
    const { errors, features, baseline } = this.data;
    const importance = new Float64Array(features.length);
    const total = (amounts: Float64Array | number[]): number =>
      [...amounts].reduce((sum, amount) => sum + amount, 1e-300);
    const [first, ...later] = errors.values();
    const gained = baseline ? Math.max(0.003, first - Math.min(...later)) : 1;
    for (const entry of this.#entries) {
      const amounts = entry.model.importance().map((amount) => Math.max(0, amount));
      const share = entry.model.baseline
        ? Math.max(0, 1 - first)
        : gained * Math.max(0.003, total(sharesOf(entry, this.state.overall)));
      const scale = share / total(amounts);
      amounts.forEach((amount, f) => (importance[f] += scale * amount));
    }
    const sum = total(importance);
    return importance.map((amount) => (sum > 1e-200 ? amount / sum : 1 / importance.length));
  }

  /** For each estimate: what its fitted share is multiplied by. */
  #scales(): number[] {
    const scale = Math.min(...this.#entries.map(({ model }) => model.neighborScale ?? 1));
    return this.#entries.flatMap(({ model }) => model.priors.map(() => (model.finder ? scale : 1)));
  }

  /** The learner that guesses from neighbouring times. */
  get #timed(): Entry | undefined {
    return this.#entries.find(({ model }) => model.anchors);
  }

  *#calibrate(stratum: number): Steps<void> {
    const { data, state } = this;
    const { importance, overall } = state;
    const trials = this.#trials.filter(({ query }) => this.#strata.of(query, importance, data) === stratum);
    const taken = new Set(trials.map(({ query }) => query.example));
    const random = createRandom(this.seed + stratum);
    const wanted = (data.isLinear ? 2 * MIN_STRATUM_QUERIES : STRATUM_QUERIES) - trials.length;
    const make = this.#strata.makeQueries;
    let queries = make(stratum, data, importance, taken, wanted, random, false);
    // Where few cut gaps have this reach, new ones are cut. The other learners would see into those, so they get no share.
    const isRecut =
      Boolean(this.#timed) && trials.length + queries.length < Math.min(MIN_CUT_QUERIES, this.#trials.length / 2);
    if (isRecut) queries = make(stratum, data, importance, taken, wanted, random, true);
    const hasOwn = this.#entries.some(({ model }) => model.stratum === stratum);
    const entries = this.#entries.filter(({ model }) =>
      isRecut ? model.anchors : hasOwn ? model.stratum === stratum || model.finder || model.absorb : !model.stratum,
    );
    for (const query of queries) {
      const evidence = new Evidence(query);
      for (const { model, offset } of entries) evidence.consult(model, offset);
      if (trials.push(evidence) % STEP_QUERIES === 0) yield;
    }
    if (isRecut && trials.length < MIN_RECUT_QUERIES) trials.push(...this.#trials);
    const isOverall = taken.size === this.#trials.length || (!isRecut && trials.length < MIN_STRATUM_QUERIES);
    // All held-out queries say more about the shares than the learners' own priors do.
    const isOpen = (p: number): boolean =>
      entries.some(({ model, offset }) => p >= offset && p < offset + model.priors.length);
    const priors = this.#priors.map((prior, p) => (+isOpen(p) * (prior + 3 * overall.shares[p])) / 4);
    const scales = stratum === this.#strata.copies ? [] : this.#scales();
    state.strata[stratum] = isOverall ? overall : this.#task.calibrate(trials, priors, data, scales);
  }

  /** Calibrates every stratum that has not been needed yet. Nothing is left to learn afterwards. */
  *complete(): Steps<void> {
    for (let stratum = 0; stratum < this.#strata.count; stratum++)
      if (!this.state.strata[stratum]) yield* this.#calibrate(stratum);
    this.#trials = [];
    for (const { model } of this.#entries) if (model.prepare) yield* model.prepare();
  }

  /** Takes in the rows inserted up to `end`, and those removed, in turn. No stratum may be calibrated among them, or history would show. */
  absorb(end: number, removals: readonly number[][]): void {
    if (this.#forgotten < 0) finish(this.complete());
    for (this.#forgotten = Math.max(0, this.#forgotten); this.#forgotten < removals.length; this.#forgotten++) {
      const [row, then] = removals[this.#forgotten];
      for (const { model } of this.#entries) {
        model.absorb?.(then);
        model.forget?.(row);
      }
    }
    for (const { model } of this.#entries) model.absorb?.(end);
  }

  /** Whether most of a stack's weight lies on the series learner, or on what the others make of the time and the groups. */
  #restsOnTime(combiner: Combiner): boolean {
    const { series, features, finder } = this.data;
    if (!series || !this.#timed) return false;
    const sum = (amounts: readonly number[]): number => amounts.reduce((total, amount) => total + amount, 0);
    const own = sum(sharesOf(this.#timed, combiner)) / sum(combiner.shares);
    const ofTime = sum(features.map(({ field }, f) => (series.timeline.has(field) ? this.state.importance[f] : 0)));
    return !finder || Math.max(own, ofTime) > 0.5;
  }

  predict(query: Query, outcome: Outcome): Predictive {
    const { data, state } = this;
    const stratum = this.#strata.of(query, state.importance, data);
    if (!state.strata[stratum]) finish(this.#calibrate(stratum));
    const combiner = state.strata[stratum];
    const evidence = new Evidence(query);
    for (const entry of this.#entries) if (hasShare(entry, combiner)) evidence.consult(entry.model, entry.offset);
    const isSeries = this.#restsOnTime(combiner);
    const weighNeighbors = (): number[] => {
      const entry = this.#entries.find(({ model }) => model.finder)!;
      // An interval needs the very scatter that it was calibrated on, even from a learner with no share.
      const source = this.#timed ?? entry;
      if (!hasShare(source, combiner) && !data.target.classCount) evidence.consult(source.model, source.offset);
      if (isSeries) return source.model.anchors!(query);
      const total = combiner.shares.reduce((sum, share) => sum + share, 1e-300);
      return data.finder!.weigh(
        query,
        sharesOf(entry, combiner).map((share) => share / total),
      );
    };
    const share = 1 - data.rowCount / data.table.rowCount;
    const recent = share > 0 && !isSeries ? weighRecent(query, data, share) : undefined;
    const rest = 1 - (recent?.reduce((sum, weight) => sum + weight) ?? 0);
    return this.#task.combine(combiner, {
      recent,
      data,
      ensemble: this,
      outcome,
      evidence,
      weighNeighbors: recent ? () => weighNeighbors().map((weight, i) => rest * weight + recent[i]) : weighNeighbors,
      basis: isSeries ? "series" : "similar",
    });
  }

  release(): void {
    for (const { model } of this.#entries) model.release?.();
  }
}

const sharesOf = ({ model, offset }: Entry, { shares }: Combiner): number[] =>
  shares.slice(offset, offset + model.priors.length);
const hasShare = (entry: Entry, combiner: Combiner): boolean =>
  entry.model.priors.some((_, p) => combiner.shares[entry.offset + p] > 0);
