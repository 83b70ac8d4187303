import { type Random, shuffleInPlace } from "@ogive/kernel/internal/random";
import type { Table } from "@ogive/kernel/internal/table";
import type { Completed, Completion } from "../encoding/completion.js";
import type { Encoding } from "../encoding/encoding.js";
import type { Feature } from "../encoding/feature.js";
import { type Baseline, type NeighborFinder, Query } from "../learners/learner.js";
import type { Series } from "../learners/series/series.js";
import type { Outcome } from "../schema/outcome.js";
import { inSteps, type Steps } from "../steps.js";
import { findMasks } from "./masks.js";
import { findRepeats, type Units } from "./repeats.js";
import { Target } from "./target.js";

/** Beyond these, doubling the examples gained under a percent on the large tables tried. */
const MAX_EXAMPLES = 100_000;
const MAX_CELLS = 3_000_000;
const MAX_KEPT_EXAMPLES = 20_000;
const MAX_FOLDS = 5;
/** Enough held-out rows to pin a 90% interval's coverage to about one point. */
const HELD_OUT = 1000;
/** A larger table has one fold, which holds out this share of the examples, within `HELD_OUT` and twice that. */
const ONE_FOLD = { examples: 5000, share: 1 / 12 };
/** With more features than this, each fold is dear, and the rows that no fold holds out must choose the features. */
const WIDE_FEATURES = 100;
/** Masked copies are at most this share of a large table's examples. More gained nothing on the tables tried. */
const MASKED_SHARE = 0.3;
/** The rows lacking the target whose gaps are looked at. */
export const MAX_WAITING = 1000;
/** The cells that are read, and the examples that are masked, between two pauses. */
const STEP_CELLS = 20_000;
const STEP_MASKS = 256;

export interface TrainingOptions {
  /** The features that the target may use, by their places in the encoding. */
  places: Int32Array;
  /** The target, as of the encoding's rows and no later. */
  outcome: Outcome;
  isNumber: boolean;
  /** The target along its timeline, if the queries lie on one. */
  series?: Series;
  /** Masks every example in place of the usual copies of some, for queries unlike any stored row. It takes fewer examples. */
  masking?: { most: number; apply(cells: Float32Array, random: Random): void };
  /** Holds every example out in one of so many folds, so that each stored row can be judged. It takes at most `most`. */
  crossFit?: { folds: number; most: number };
}

/**
 * Sorts examples by a multiplicative hash, which mixes the folds and the masked copies, so that the first so many are a fair
 * sample. The second factor is the first's inverse.
 */
export const mix = (examples: Int32Array): Int32Array =>
  examples
    .map((i) => Math.imul(i, 0x9e3779b1))
    .sort()
    .map((hash) => Math.imul(hash, 0x0e8b2f51));

/** The examples that one target is learned from: shuffled, encoded, masked and dealt into folds. */
export class TrainingSet {
  readonly table: Table;
  /** How many of the table's rows count. Later ones were inserted since. */
  readonly rowCount: number;
  readonly outcome: Outcome;
  readonly features: Feature[];
  readonly completion: Completion;
  readonly isWide: boolean;
  readonly series: Series | undefined;
  /** All rows that have the target, in random order. */
  shuffled!: Int32Array;
  grouping!: Units;
  /** Some of the rows that lack the target and have a feature. They are what most queries will look like. */
  waiting!: Float32Array[];
  /** How many examples there are. Those from `unmasked` on are masked copies of earlier ones. */
  count = 0;
  unmasked = 0;
  /** How many of the first examples are stored rows as they stand, and are few enough to keep what is worked out of each. */
  keptCount = 0;
  /** For each example: its stored row, its cells, its unit's number, and the fold that holds it out or -1. */
  rows!: Int32Array;
  cells!: Float32Array;
  units!: Int32Array;
  folds!: Int8Array;
  foldCount = 0;
  target!: Target;
  /** What the learners fitted so far offer, and each one's least mean error on the held-out examples. */
  baseline: Baseline | undefined;
  finder: NeighborFinder | undefined;
  /** Whether the table is wide, and the trend has been found to leave little for the others. */
  isLinear = false;
  readonly errors = new Map<string, number>();
  readonly #encoding: Encoding;
  readonly #places: Int32Array;
  #heldOut: Query[] | undefined;
  #completed: Completed[] = [];
  /** One more than the kept example of each stored row, or 0. */
  #exampleOf = new Int32Array(0);

  private constructor(encoding: Encoding, { places, outcome, series }: TrainingOptions) {
    this.#encoding = encoding;
    this.#places = places;
    this.table = encoding.table;
    this.rowCount = encoding.rowCount;
    this.outcome = outcome;
    this.series = series;
    this.features = Array.from(places, (f) => encoding.features[f]);
    this.completion = encoding.completion(places);
    this.isWide = places.length > WIDE_FEATURES;
  }

  static *draw(encoding: Encoding, options: TrainingOptions, random: Random): Steps<TrainingSet> {
    const { outcome, isNumber, series } = options;
    yield* encoding.prepare();
    const data = new TrainingSet(encoding, options);
    const scratch = new Float32Array(data.features.length);
    const { values } = outcome.field.column;
    const cellsOf = (row: number): Float32Array => data.read(data.table, row, scratch);
    yield;
    data.shuffled = shuffleInPlace(new Int32Array(outcome.rows), random);
    data.grouping = series ?? (yield* findRepeats(outcome.rows, cellsOf, (row) => values[row]));
    data.waiting = data.#findWaiting();
    yield* data.#readExamples(options, random);
    data.#deal(options.crossFit?.folds);
    yield;
    data.target = new Target(outcome, data.rows, isNumber, series);
    return data;
  }

  *#readExamples({ masking, crossFit }: TrainingOptions, random: Random): Steps<void> {
    const { table, shuffled, waiting } = this;
    const width = this.#places.length;
    const most = (masking ?? crossFit)?.most ?? MAX_EXAMPLES;
    const unmasked = (this.unmasked = Math.min(shuffled.length, most, Math.ceil(MAX_CELLS / width)));
    const stepRows = Math.ceil(STEP_CELLS / (width + 1));
    const read = (rows: Int32Array, cells: Float32Array) => (i: number) =>
      this.#encoding.read(table, rows[i], this.#places, cells, i * width);
    const first = new Float32Array(masking ? 0 : Math.min(unmasked, ONE_FOLD.examples) * width);
    yield* inSteps(first.length / width, stepRows, read(shuffled, first));
    const masks = masking ? [] : findMasks(waiting, first, width);
    // Enough copies to learn from, however rare the masks, and not so many that they double the time.
    const wanted = Math.max(100, (masks.length / waiting.length) * Math.max(400, MASKED_SHARE * unmasked));
    const copies = masks.length && Math.min(unmasked, Math.round(wanted));
    const count = (this.count = unmasked + copies);
    const rows = (this.rows = new Int32Array(count));
    rows.set(shuffled.subarray(0, unmasked));
    for (let k = 0; k < copies; k++) rows[unmasked + k] = shuffled[Math.floor((k * unmasked) / copies)];
    yield* inSteps(count, stepRows, read(rows, (this.cells = new Float32Array(count * width))));
    yield* inSteps(masking ? count : copies, STEP_MASKS, (k) => {
      if (masking) return masking.apply(this.cellsOf(k), random);
      for (const f of masks[Math.floor(random() * masks.length)]) this.cells[(unmasked + k) * width + f] = NaN;
    });
    if (count > MAX_KEPT_EXAMPLES) return;
    this.#completed = Array<Completed>(count);
    this.keptCount = masking ? 0 : unmasked;
    this.#exampleOf = new Int32Array(this.rowCount);
    rows.subarray(0, this.keptCount).forEach((row, i) => (this.#exampleOf[row] = i + 1));
  }

  /** Numbers the units, and deals them into folds. With `crossFolds`, every one is held out. */
  #deal(crossFolds?: number): void {
    const { unmasked } = this;
    const numbers = new Int32Array(this.rowCount);
    let unitCount = 0;
    this.units = this.rows.map((row) => (numbers[this.grouping.rowsOf(row)[0]] ||= ++unitCount) - 1);
    const needed = Math.ceil((HELD_OUT * MAX_FOLDS) / unmasked);
    this.foldCount = unmasked >= ONE_FOLD.examples ? 1 : this.isWide ? 2 : Math.min(MAX_FOLDS, needed, unitCount);
    const heldOut = Math.max(HELD_OUT, Math.min(2 * HELD_OUT, ONE_FOLD.share * unmasked));
    let share = Math.min(1 / Math.min(MAX_FOLDS, unitCount), heldOut / unmasked);
    if (crossFolds) share = 1 / (this.foldCount = Math.min(crossFolds, unitCount));
    this.folds = new Int8Array(this.count).map((_, i) => {
      const fold = Math.floor((this.units[i] + 0.5) / (share * unitCount));
      return fold < this.foldCount ? fold : -1;
    });
  }

  #findWaiting(): Float32Array[] {
    const { values } = this.outcome.field.column;
    const step = Math.max(1, (this.rowCount - this.shuffled.length) / MAX_WAITING);
    const waiting: Float32Array[] = [];
    for (let row = 0, seen = 0, next = 0; row < this.rowCount; row++) {
      if (values[row] === values[row] || seen++ < next) continue;
      next += step;
      const cells = this.read(this.table, row);
      if (!cells.every(Number.isNaN)) waiting.push(cells);
    }
    return waiting;
  }

  /** The cells of a row of any table. */
  read(table: Table, row: number, out: Float32Array = new Float32Array(this.#places.length)): Float32Array {
    return this.#encoding.read(table, row, this.#places, out);
  }

  /** One cell of a row that counts. */
  storedCell(row: number, f: number): number {
    return this.#encoding.storedCell(row, this.#places[f]);
  }

  cellsOf(example: number): Float32Array {
    const { length } = this.#places;
    return this.cells.subarray(example * length, (example + 1) * length);
  }

  /** An example, completed. Each is worked out once, unless there are very many: then the result lasts only until the next call. */
  completedOf(example: number, cells?: Float32Array): Completed {
    if (this.count > MAX_KEPT_EXAMPLES) return this.completion.complete(cells ?? this.cellsOf(example), true);
    return (this.#completed[example] ??= this.completion.complete(this.cellsOf(example)));
  }

  /** The same for a row of any table, given its cells. */
  complete(table: Table, row: number, cells: Float32Array): Completed {
    const example = table === this.table && row < this.#exampleOf.length ? this.#exampleOf[row] - 1 : -1;
    return example >= 0 ? this.completedOf(example) : this.completion.complete(cells, true);
  }

  /** One of the examples for each unit that they have: its last, in the place of its first. */
  distinct(examples: Int32Array): Int32Array {
    const places = new Int32Array(this.count);
    const chosen = new Int32Array(examples.length);
    let size = 0;
    examples.forEach((i) => (chosen[(places[this.units[i]] ||= ++size) - 1] = i));
    return chosen.subarray(0, size);
  }

  /** At most so many examples, evenly from all folds. */
  spread(most: number, among: Int32Array = new Int32Array(this.count).map((_, i) => i)): Int32Array {
    if (among.length <= most) return among;
    return new Int32Array(most).map((_, k) => among[Math.floor((k * among.length) / most)]);
  }

  /** The examples that may choose settings: those never held out, or all if those are under half. */
  choosers(most: number): Int32Array {
    const reserved = this.spread(Infinity).filter((i) => this.folds[i] < 0);
    return this.spread(most, 2 * reserved.length >= this.count ? reserved : undefined);
  }

  /** A held-out example as a query: answered by the fold that never saw it, and blind to its own unit. */
  query(example: number, cells?: Float32Array): Query {
    const completion =
      cells || this.count > MAX_KEPT_EXAMPLES ? this.completion : { complete: () => this.completedOf(example) };
    const query = new Query(this.table, this.rows[example], cells ?? this.cellsOf(example), completion);
    query.fold = this.folds[example];
    query.example = example;
    query.hidden = this.grouping.rowsOf(query.row);
    query.window = this.series?.hide(query.row);
    return query;
  }

  /** The held-out queries that judge the learners, in random order. */
  get heldOut(): Query[] {
    if (this.#heldOut) return this.#heldOut;
    const examples = this.spread(
      Math.max(HELD_OUT, Math.min(2 * HELD_OUT, Math.round(this.count / 20))),
      this.spread(Infinity).filter((i) => this.folds[i] >= 0),
    );
    return (this.#heldOut = Array.from(mix(examples), (example) => this.query(example)).filter(
      ({ window }) => window || !this.series,
    ));
  }
}
