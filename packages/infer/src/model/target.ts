import type { Table } from "@ogive/kernel/internal/table";
import type { Encoder, Source } from "../features/encoder.js";
import type { Feature } from "../features/feature.js";
import { type Field, isQuantitative, numberAt } from "../schema/field.js";
import type { Guess } from "../types.js";
import { Lookup } from "./lookup.js";
import { centralRange, isNominal } from "./nominal.js";
import { Outcome } from "../schema/outcome.js";
import { closestGuess, distancesTo, fallbackGuess, HANDFUL, matchedGuess } from "./plain.js";
import { Predictor } from "./predictor.js";
import type { Snapshot } from "./snapshot.js";

/** A query that knows this few features gets a predictor for exactly those. */
const MAX_EXACT_FEATURES = 3;
/** So does a query that lacks a feature with more than this share of the importance, without that feature. */
const DOMINANT = 0.4;
/** The predictors for such subsets that a target keeps: at least 8, and more while they index few rows in all. */
const VARIANTS = { least: 8, most: 128, rows: 200_000 };
const MAX_SELF_LOOKUP = 50_000;

/** Guesses one field: it picks the way that suits the stored rows and what each query knows. */
export class TargetModel {
  readonly outcome: Outcome;
  /** False for categories, and for numbers with just two values. */
  readonly isNumber: boolean;
  readonly #snapshot: Snapshot;
  readonly #encoder: Encoder;
  /** How many rows had the field at the snapshot. */
  readonly #count: number;
  readonly #sources = new WeakMap<Table, Map<Encoder, Source>>();
  /** Predictors by the features that they leave out, the most recently used last. */
  readonly #variants = new Map<string, Predictor>();
  readonly #lookups: Lookup[];
  #base: Predictor | undefined;
  /** Whether the numbers turned out to be codes, which are guessed as classes. */
  #isNominal = false;
  #fallback: { rowCount: number; guess: Guess } | undefined;

  constructor(snapshot: Snapshot, field: Field) {
    this.#snapshot = snapshot;
    const isNumbered = field.type === "identifier" && !field.column.tags;
    const outcome = (this.outcome = new Outcome(isNumbered ? { ...field, type: "number" } : field));
    this.#count = outcome.absorb(snapshot.rowCount).rows.length;
    this.isNumber = isQuantitative(outcome.field) && outcome.countDistinct(outcome.rows, 2) !== 2;
    this.#lookups = snapshot.keyFields().flatMap((key) => (key === field ? [] : new Lookup(key, outcome.rows)));
    // Among a handful of rows, even a field that only one of them has is worth comparing.
    const features = (this.#count > HANDFUL ? snapshot.varying : snapshot.features).filter(
      (feature) => feature.field !== field,
    );
    this.#encoder = snapshot.encoder(features.filter((feature) => this.#isShared(feature)));
  }

  /** Whether any row has both the feature and the target. */
  #isShared({ field: { column } }: Feature): boolean {
    return this.outcome.rows.some((row) => !Number.isNaN(column.values[row]));
  }

  /** Takes in the rows inserted since the snapshot. */
  absorb(): this {
    this.outcome.absorb(this.#snapshot.table.rowCount);
    return this;
  }

  #source(encoder: Encoder, table: Table): Source {
    let sources = this.#sources.get(table);
    if (!sources) this.#sources.set(table, (sources = new Map()));
    let source = sources.get(encoder);
    if (!source) sources.set(encoder, (source = encoder.bind(table)));
    return source;
  }

  #learn(features: readonly Feature[]): Predictor {
    const snapshot = this.#snapshot;
    const isNumber = this.isNumber && !this.#isNominal;
    const isLight = features.length <= MAX_EXACT_FEATURES && features.length < this.#encoder.features.length - 1;
    const options = { count: this.#count, isNumber, isLight, seed: snapshot.settings.seed };
    return new Predictor(this.outcome, snapshot.encoder(features), snapshot.table, options);
  }

  /** The predictor that uses every feature, or undefined when there is too little to learn from. */
  get base(): Predictor | undefined {
    const { features } = this.#encoder;
    if (this.#base || this.#count <= HANDFUL || features.length === 0) return this.#base;
    this.#base = this.#learn(features);
    if (this.isNumber && !this.#isNominal && isNominal(this.outcome, this.#base.pairs)) {
      this.#isNominal = true;
      this.#base.release();
      this.#base = this.#learn(features);
    }
    return this.#base;
  }

  /** Each feature's share in the guesses. */
  importance(): Map<string, number> {
    const { features } = this.#encoder;
    const shares = this.base?.importance;
    const varying = features.filter(({ spread }) => spread > 0);
    return new Map(varying.map(({ field }, f) => [field.name, shares?.[f] ?? 1 / varying.length]));
  }

  /**
   * The features that the encoder's row lacks and that are worth learning anew without. When one field says it all, the
   * rest get no weight, though they may say much in its absence.
   */
  #toLeaveOut(known: number): number[] {
    const { doubt } = this.#encoder;
    if (known === doubt.length) return [];
    const unknown = [...doubt.keys()].filter((f) => doubt[f] > 0);
    if (known <= MAX_EXACT_FEATURES && this.#isUnusual(unknown)) return unknown;
    const { importance } = this.base!;
    return unknown.filter((f) => importance[f] > DOMINANT);
  }

  /** Whether few stored rows lack all of these features. Where gaps abound, a predictor for each pattern is too dear. */
  #isUnusual(unknown: number[]): boolean {
    const { features } = this.#encoder;
    const expectedGaps = features.reduce((sum, { field }) => sum + 1 - field.count / this.#snapshot.rowCount, 0);
    return unknown.length > expectedGaps + 3 * Math.sqrt(expectedGaps);
  }

  #predictorFor(known: number): Predictor {
    const base = this.base!;
    const omitted = this.#toLeaveOut(known);
    if (omitted.length === 0) return base;
    const key = omitted.join();
    let variant = this.#variants.get(key);
    this.#variants.delete(key);
    variant ??= this.#learn(this.#encoder.features.filter((_, f) => !omitted.includes(f)));
    for (const [oldKey, old] of this.#variants) {
      if (this.#variants.size < Math.max(VARIANTS.least, Math.min(VARIANTS.most, VARIANTS.rows / this.#count))) break;
      this.#variants.delete(oldKey);
      old.release();
    }
    this.#variants.set(key, variant);
    return variant;
  }

  /** Guesses for a row of any table. Without `explain`, all but the value may be left out. */
  guess(table: Table, row: number, explain: boolean): Guess | Pick<Guess, "value"> {
    const encoder = this.#encoder;
    const matches = this.#lookUp(table, row);
    if (matches) return matchedGuess(this.outcome, this.isNumber, matches);
    const known = encoder.read(this.#source(encoder, table), row);
    if (known === 0) return this.#fallbackGuess();
    if (this.#count <= HANDFUL)
      return closestGuess(this.outcome, this.isNumber, encoder, this.#source(encoder, this.#snapshot.table));
    const predictor = this.#predictorFor(known);
    return this.#finish(predictor.guess(this.#source(predictor.encoder, table), row, explain));
  }

  /** A number that was guessed as a class still gets its interval. */
  #finish<Found extends Partial<Guess>>(guess: Found): Found {
    if (this.#isNominal && guess.distribution) guess.interval = centralRange(guess.distribution);
    return guess;
  }

  /** The predictor for a query whose neighbours are held elsewhere, or undefined if the stored rows must answer it. */
  #remotePredictor(table: Table, row: number): Predictor | undefined {
    const encoder = this.#encoder;
    const source = this.#source(encoder, table);
    encoder.features.forEach((feature, f) => source[f] && feature.adopt?.(source[f], row));
    const known = encoder.read(source, row);
    return known > 0 && this.#count > HANDFUL ? this.#predictorFor(known) : undefined;
  }

  /**
   * The terms of the distance from a query, for an engine to find its neighbours by. `value` is a number's warped form.
   * Undefined means that no search would help, and `guess` gives the answer.
   */
  plan(table: Table, row: number): { feature: Feature; weight: number; value: number }[] | undefined {
    const predictor = this.#remotePredictor(table, row);
    if (!predictor) return undefined;
    const { encoder, weights } = predictor;
    encoder.read(this.#source(encoder, table), row);
    encoder.complete();
    return encoder.features.flatMap((feature, f) => {
      const weight = weights[f] * (1 - encoder.doubt[f]);
      return weight > 0 ? [{ feature, weight, value: feature.warp ? encoder.terms[f] : NaN }] : [];
    });
  }

  /** Guesses with neighbours from `candidates`, to which the guess's indexes then refer. */
  guessAmong(table: Table, row: number, candidates: Table): Guess {
    const predictor = this.#remotePredictor(table, row);
    const { field } = this.outcome;
    const column = candidates.column(field.name);
    const valueAt = (at: number): number => (isQuantitative(field) ? numberAt(field, column!, at) : column!.values[at]);
    const rows = new Int32Array(column ? candidates.rowCount : 0)
      .map((_, at) => at)
      .filter((at) => !Number.isNaN(valueAt(at)));
    if (!predictor || rows.length === 0) return { ...(this.guess(table, row, true) as Guess), neighbors: [] };
    return this.#finish(predictor.guessAmong(this.#source(predictor.encoder, table), row, candidates, rows));
  }

  /** The stored rows that a query describes: they have its key, and differ from it in nothing else that it knows. */
  #lookUp(table: Table, row: number): number[] | undefined {
    const encoder = this.#encoder;
    const stored = this.#snapshot.table;
    for (const lookup of this.#lookups) {
      // A stored row's identifier is its own, and an index of a million of them is not free.
      if (table === stored && lookup.field.type === "identifier" && stored.rowCount > MAX_SELF_LOOKUP) continue;
      const found = lookup.find(table, row);
      if (found.length === 0) continue;
      encoder.read(this.#source(encoder, table), row);
      const distances = distancesTo(encoder, this.#source(encoder, stored), found);
      const matches = found.filter((_, i) => distances[i] === 0);
      if (matches.length > 0) return matches;
    }
    return undefined;
  }

  #fallbackGuess(): Guess {
    const { outcome } = this;
    if (this.#fallback?.rowCount !== outcome.rows.length) {
      this.#fallback = { rowCount: outcome.rows.length, guess: fallbackGuess(outcome, this.isNumber) };
    }
    return structuredClone(this.#fallback.guess);
  }

  /** Hands on the kernel memory at once. The model learns anew if it is used again. */
  release(): void {
    for (const predictor of [this.#base, ...this.#variants.values()]) predictor?.release();
    this.#base = undefined;
    this.#variants.clear();
  }
}
