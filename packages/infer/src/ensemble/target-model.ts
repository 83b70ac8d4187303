import { createRandom, type Random } from "@ogive/kernel/internal/random";
import type { Table } from "@ogive/kernel/internal/table";
import { isUnfamiliar } from "../calibration/cautions.js";
import type { Predictive } from "../calibration/predictive.js";
import { LOSS_STRATA, lossStratum, maskToStratum } from "../calibration/strata.js";
import { HANDFUL } from "../encoding/encoding.js";
import type { Feature } from "../encoding/feature.js";
import { Query } from "../learners/learner.js";
import { type Series, seriesOf } from "../learners/series/series.js";
import { type Field, isQuantitative, numberAt } from "../schema/field.js";
import { Outcome } from "../schema/outcome.js";
import type { Snapshot } from "../snapshot.js";
import { finish, type Steps } from "../steps.js";
import type { Guess } from "../types.js";
import { anglePredictive, componentsOf } from "./angle.js";
import { Ensemble, type EnsembleState } from "./ensemble.js";
import { closestGuess, distancesTo, fallbackGuess, matchedGuess, type Reading, weightedGuess } from "./few-rows.js";
import { Lookup } from "./lookup.js";
import { centralRange, isNominal } from "./nominal.js";
import { MAX_WAITING, type TrainingOptions, TrainingSet } from "./training-set.js";

const MAX_SELF_LOOKUP = 50_000;
/** Examples teach a stratum when it has this share of them. */
const MIN_STRATUM_SHARE = 0.05;
/** With most of its features unknown, a query gains little from more examples than this. */
const MAX_SPARSE_EXAMPLES = 4000;

/** All that has been learned of one target, as plain data. What is absent is learned when it is needed. */
export interface TargetState {
  usual?: EnsembleState;
  sparse?: EnsembleState;
  /** Whether the numbers turned out to be codes, which are guessed as classes. */
  isNominal?: boolean;
  /** The states of the model for queries that have no time, and then of an angle's components. */
  parts: TargetState[];
  reach: number;
  /** Whether no query can need more. */
  isComplete?: boolean;
}

/** Guesses one field: it picks the way that suits the stored rows and what each query knows. */
export class TargetModel {
  /** The target as it is now. */
  outcome: Outcome;
  /** False for categories, and for numbers with just two values. */
  readonly isNumber: boolean;
  readonly #snapshot: Snapshot;
  /** The target as of the snapshot, and the features that it may use. */
  readonly #options: TrainingOptions;
  readonly #features: Feature[];
  readonly #lookups: Lookup[];
  /** One ensemble serves every pattern of gaps like those of the stored rows, up to the stratum `state.reach`. */
  #usual: Ensemble | undefined;
  /** The other is for queries that lack far more than any stored row does. */
  #sparse: Ensemble | undefined;
  #fallback: { edits: number; guess: Guess } | undefined;
  /** How many of the removals the outcome has taken in. */
  #forgotten = 0;

  /** The target along the table's timeline, and the model for the queries that are not on it. */
  readonly series: Series | undefined;
  #timeless: TargetModel | undefined;
  /** For an angle: the models of its cosine and its sine, which do all the guessing. */
  readonly #components: TargetModel[];

  constructor(
    snapshot: Snapshot,
    field: Field,
    readonly state: TargetState = { parts: [], reach: 0 },
    isTimeless = false,
  ) {
    const { encoding, rowCount } = (this.#snapshot = snapshot);
    const isNumbered = field.type === "identifier" && !field.column.tags;
    const outcome = (this.outcome = new Outcome(isNumbered ? { ...field, type: "number" } : field).absorb(rowCount));
    const { rows } = outcome;
    this.isNumber = isQuantitative(outcome.field) && outcome.countDistinct(rows, 2) !== 2;
    this.#lookups = snapshot
      .keyFields()
      .flatMap((key) => (key.column === field.column ? [] : new Lookup(key, snapshot.roster.removed)));
    // Among a handful of rows, even a field that only one of them has is worth comparing.
    const isUsable = ({ sources, spread }: Feature): boolean =>
      (spread > 0 || rows.length <= HANDFUL) &&
      !sources.some(({ column }) => column === field.column) &&
      rows.some((row) => sources.every(({ column }) => !Number.isNaN(column.values[row])));
    const places = Int32Array.from(encoding.features.keys()).filter((f) => isUsable(encoding.features[f]));
    this.#features = Array.from(places, (f) => encoding.features[f]);
    this.#components =
      field.isAngle && this.isNumber ? componentsOf(field).map((part, i) => this.#part(part, i + 1)) : [];
    this.series = isTimeless
      ? undefined
      : (this.#components[0]?.series ?? seriesOf(snapshot.timeline, outcome, snapshot.settings.seed));
    this.#options = { places, outcome, isNumber: this.isNumber && !state.isNominal, series: this.series };
  }

  #part(field: Field, place: number): TargetModel {
    const part = new TargetModel(this.#snapshot, field, this.state.parts[place], place === 0);
    this.state.parts[place] = part.state;
    return part;
  }

  /** Takes in the rows inserted since the snapshot. What is learned keeps to the snapshot's, whenever it is learned. */
  absorb(): this {
    const { table, roster, isEdited } = this.#snapshot;
    if (!isEdited) return this;
    if (this.outcome === this.#options.outcome) this.outcome = new Outcome(this.outcome.field);
    this.outcome.absorb(table.rowCount);
    while (this.#forgotten < roster.removals.length) this.outcome.forget(roster.removals[this.#forgotten++][0]);
    return this;
  }

  /** Has all that is learned take in the edits now. */
  catchUp(): void {
    const { table, roster, isEdited } = this.#snapshot;
    for (const part of [this.#timeless, ...this.#components]) part?.catchUp();
    this.absorb();
    if (isEdited) for (const own of [this.#usual, this.#sparse]) own?.absorb(table.rowCount, roster.removals);
  }

  get #canLearn(): boolean {
    return this.#options.outcome.rows.length > HANDFUL && (this.#features.length > 0 || Boolean(this.series));
  }

  *#fit(masking?: TrainingOptions["masking"]): Steps<Ensemble> {
    const { encoding, settings } = this.#snapshot;
    const options = this.#options;
    const data = yield* TrainingSet.draw(encoding, { ...options, masking }, createRandom(settings.seed));
    const saved = masking ? this.state.sparse : this.state.usual;
    yield;
    const ensemble = new Ensemble(data, settings.seed, saved);
    if (saved) return ensemble;
    const pair = (query: Query): [number, number] => [query.row, data.finder!.find(query).rows[0]];
    const isCodes = (): boolean => options.isNumber && !masking && isNominal(options.outcome, data.heldOut.map(pair));
    if (yield* ensemble.fit(isCodes)) return ensemble;
    ensemble.release();
    this.state.isNominal = true;
    options.isNumber = false;
    return yield* this.#fit();
  }

  /** Learns what the usual queries need, unless that is done or there is too little to learn from. */
  *learn(): Steps<void> {
    for (const component of this.#components) yield* component.learn();
    if (this.#usual || !this.#canLearn || this.#components.length > 0) return;
    const usual = (this.#usual = yield* this.#fit());
    if (this.state.usual) return;
    const { heldOut, waiting } = usual.data;
    const strata = (rows: Float32Array[]): number[] =>
      rows.map((cells) => lossStratum(usual.state.importance, cells)).sort((a, b) => b - a);
    const taught = strata(heldOut.map(({ cells }) => cells))[Math.floor(MIN_STRATUM_SHARE * heldOut.length)];
    this.state.reach =
      this.series || waiting.length > MAX_WAITING / 2 ? LOSS_STRATA : Math.max(taught, ...strata(waiting));
    this.state.usual = usual.state;
  }

  *#learnSparse(): Steps<Ensemble> {
    const { reach, usual } = this.state;
    const apply = (example: Float32Array, random: Random): void => {
      const stratum = reach + 1 + Math.floor(random() * (LOSS_STRATA - 1 - reach));
      for (let own = stratum; own < LOSS_STRATA && lossStratum(usual!.importance, example) <= reach; own++) {
        maskToStratum(own, this.#features, usual!.importance, example, random);
      }
    };
    this.#sparse ??= yield* this.#fit({ most: MAX_SPARSE_EXAMPLES, apply });
    this.state.sparse = this.#sparse.state;
    return this.#sparse;
  }

  /** Learns, calibrates and indexes all that any query can need. */
  *complete(): Steps<void> {
    yield* this.learn();
    for (const component of this.#components) yield* component.complete();
    if (this.#usual) {
      yield* this.#usual.complete();
      // With one feature, a query that lacks any lacks all.
      const canBeSparse = this.state.reach < LOSS_STRATA - 1 && this.#features.length > 1;
      if (canBeSparse) yield* (yield* this.#learnSparse()).complete();
    }
    if (this.series && this.#components.length === 0)
      yield* (this.#timeless ??= this.#part(this.outcome.field, 0)).complete();
    for (const lookup of this.#lookups) yield* lookup.prepare(this.outcome.rows);
    for (const { levels } of this.#features) if (levels) yield* levels.loosen();
    this.state.isComplete = true;
  }

  #ensembleFor(cells: Float32Array): Ensemble {
    if (!this.#usual) finish(this.learn());
    const isSparse = lossStratum(this.#usual!.state.importance, cells) > this.state.reach;
    const ensemble = isSparse ? (this.#sparse ?? finish(this.#learnSparse())) : this.#usual!;
    const { table, roster, isEdited } = this.#snapshot;
    if (isEdited) ensemble.absorb(table.rowCount, roster.removals);
    return ensemble;
  }

  /** The ensemble for the usual queries, if it has been needed. */
  get ensemble(): Ensemble | undefined {
    return this.#usual;
  }

  /** What an ensemble for the target is fitted with, or undefined if there is too little to learn from. */
  get training(): TrainingOptions | undefined {
    return this.#canLearn ? this.#options : undefined;
  }

  /** Each field's share in the guesses. What a derived feature has is split among its sources. */
  importance(): Map<string, number> {
    if (this.#components.length > 0) return this.#components[1].importance();
    finish(this.learn());
    const varying = this.#features.filter(({ spread }) => spread > 0);
    const shares = new Map<string, number>();
    varying.forEach(({ sources }, f) => {
      const share = this.#usual?.state.importance[f] ?? 1 / varying.length;
      for (const { name } of sources) shares.set(name, (shares.get(name) ?? 0) + share / sources.length);
    });
    return shares;
  }

  #read(table: Table, row: number): Reading {
    const { places } = this.#options;
    return { table, row, cells: this.#snapshot.encoding.read(table, row, places, new Float32Array(places.length)) };
  }

  #query({ table, row, cells }: Reading): [Ensemble, Query] {
    const ensemble = this.#ensembleFor(cells);
    return [ensemble, new Query(table, row, cells, ensemble.data.completion)];
  }

  /** What is believed of a row of any table. */
  predict(table: Table, row: number): Predictive {
    const { outcome, isNumber } = this;
    if (this.#components.length > 0)
      return anglePredictive(
        outcome,
        this.#components.map((part) => part.absorb().predict(table, row)),
      );
    const reading = this.#read(table, row);
    if (this.series) return this.#predictInSeries(this.series, reading);
    const matches = this.#lookUp(reading);
    let guess: Guess;
    if (matches) return this.#matched(reading, matchedGuess(outcome, isNumber, matches));
    if (reading.cells.every(Number.isNaN)) {
      guess = this.#fallbackGuess();
      if (isUnfamiliar(this.#features, table, row)) guess.caution = "unfamiliar";
    } else if (!this.#canLearn)
      guess = closestGuess(outcome, isNumber, this.#distances(reading, outcome.rows, isNumber));
    else {
      const [ensemble, query] = this.#query(reading);
      return ensemble.predict(query, outcome);
    }
    return { value: () => guess.value, explain: () => guess };
  }

  /** A row or two that match vouch for little alone. Where the learners agree, the guess is at least as sure as they are. */
  #matched(reading: Reading, guess: Guess): Predictive {
    const explain = (): Guess => {
      if (this.isNumber || !this.#canLearn || reading.cells.every(Number.isNaN)) return guess;
      const [ensemble, query] = this.#query(reading);
      const { value, confidence } = ensemble.predict(query, this.outcome).explain();
      const agrees = JSON.stringify(value) === JSON.stringify(guess.value);
      return agrees ? { ...guess, confidence: Math.max(guess.confidence!, confidence!) } : guess;
    };
    return { value: () => guess.value, explain };
  }

  #predictInSeries(series: Series, reading: Reading): Predictive {
    const { table, row, cells } = reading;
    const snapshot = this.#snapshot;
    // Learning must come before the rows inserted since are taken in.
    if (snapshot.isEdited && this.#canLearn) this.#ensembleFor(cells);
    series.absorb(snapshot.table.rowCount);
    series.forget(snapshot.roster.removals);
    const window = series.windowOf(table, row);
    if (!window) return (this.#timeless ??= this.#part(this.outcome.field, 0)).absorb().predict(table, row);
    if (this.#canLearn) {
      const [ensemble, query] = this.#query(reading);
      query.window = window;
      return ensemble.predict(query, this.outcome);
    }
    const guess: Guess = { ...weightedGuess(this.outcome, this.isNumber, window.rows, window.line), basis: "series" };
    return { value: () => guess.value, explain: () => guess };
  }

  /** Guesses for a row of any table. Without `explain`, all but the value is left out. */
  guess(table: Table, row: number, explain: boolean): Guess | Pick<Guess, "value"> {
    const predictive = this.predict(table, row);
    return explain ? this.#explain(predictive) : { value: predictive.value() };
  }

  /** A number that was guessed as a class still gets its interval. */
  #explain(predictive: Predictive): Guess {
    const guess = predictive.explain();
    if (this.isNumber) guess.interval ??= centralRange(guess.distribution);
    return guess;
  }

  /** A query whose neighbours are held elsewhere, or undefined if the stored rows must answer it. */
  #remoteQuery(table: Table, row: number): [Ensemble, Query] | undefined {
    // A label that the stored rows lack may well be among those others.
    for (const { field, levels, corpus } of this.#features) {
      const column = table.column(field.name);
      if (column && !corpus) levels?.adopt(column, row);
    }
    const reading = this.#read(table, row);
    return this.#canLearn && !reading.cells.every(Number.isNaN) ? this.#query(reading) : undefined;
  }

  /**
   * The terms of the distance from a query, for an engine to find its neighbours by. `value` is a number's warped form.
   * Undefined means that no search would help, and `guess` gives the answer.
   */
  plan(table: Table, row: number): { feature: Feature; weight: number; value: number }[] | undefined {
    const [ensemble, query] = this.#remoteQuery(table, row) ?? [];
    if (!ensemble || !query) return undefined;
    const { weights } = ensemble.data.finder!;
    const { filled, doubt } = query.completed;
    return this.#features.flatMap((feature, f) => {
      const weight = weights[f] * (1 - doubt[f]);
      return weight > 0 && !feature.isDerived ? [{ feature, weight, value: feature.warp ? filled[f] : NaN }] : [];
    });
  }

  /** Guesses with neighbours from `candidates`, to which the guess's indexes then refer. */
  guessAmong(table: Table, row: number, candidates: Table): Guess {
    const [ensemble, query] = this.#remoteQuery(table, row) ?? [];
    const { field } = this.outcome;
    const column = candidates.column(field.name);
    const valueAt = (at: number): number => (isQuantitative(field) ? numberAt(field, column!, at) : column!.values[at]);
    const rows = new Int32Array(column ? candidates.rowCount : 0)
      .map((_, at) => at)
      .filter((at) => !Number.isNaN(valueAt(at)));
    if (!ensemble || !query || rows.length === 0) return { ...(this.guess(table, row, true) as Guess), neighbors: [] };
    query.candidates = { table: candidates, rows };
    return this.#explain(ensemble.predict(query, this.outcome));
  }

  #distances(query: Reading, rows: readonly number[], screen = false): number[] {
    const { table, rowCount } = this.#snapshot;
    return distancesTo(
      this.#features,
      query,
      rows.map((row) => this.#read(table, row)),
      screen,
      rowCount <= HANDFUL,
    );
  }

  /** The stored rows that a query describes: they have its key, and differ from it in nothing else that it knows. */
  #lookUp(query: Reading): number[] | undefined {
    const stored = this.#snapshot.table;
    for (const lookup of this.#lookups) {
      // A stored row's identifier is its own, and an index of a million of them is not free.
      if (query.table === stored && lookup.field.type === "identifier" && stored.rowCount > MAX_SELF_LOOKUP) continue;
      const found = lookup.find(query.table, query.row, this.outcome.rows);
      const distances = this.#distances(query, found);
      const matches = found.filter((_, i) => distances[i] === 0);
      if (matches.length > 0) return matches;
    }
    return undefined;
  }

  #fallbackGuess(): Guess {
    const { outcome } = this;
    const edits = outcome.rows.length + 2 * this.#forgotten;
    if (this.#fallback?.edits !== edits) {
      this.#fallback = { edits, guess: fallbackGuess(outcome, this.isNumber) };
    }
    return structuredClone(this.#fallback.guess);
  }

  /** Hands on the kernel memory at once. The model learns anew if it is used again. */
  release(): void {
    this.#usual?.release();
    this.#sparse?.release();
    for (const model of [this.#timeless, ...this.#components]) model?.release();
    this.#usual = this.#sparse = this.state.usual = this.state.sparse = undefined;
  }
}
