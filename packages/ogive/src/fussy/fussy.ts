import {
  type FieldItem,
  type FieldValue,
  type Filled,
  type FillOptions,
  type Guess,
  Guesser,
  type GuesserField,
  type GuesserRule,
  type GuessEvaluation,
  type KnownFields,
  type LiveGuesserOptions,
  type Recommendation,
  type RecommendOptions,
  type RowKey,
  type SavedGuesser,
} from "@ogive/infer";
import { storeOf, toKey } from "@ogive/infer/internal";
import { isRecord, notARow, readField, toArray } from "@ogive/kernel/internal/table";
import { readJson, readRecords } from "./files.js";
import { createResult } from "./query.js";
import { Store } from "./store.js";
import { toolbox } from "./toolbox.js";
import type { FussyQuery, FussyRecord, FussyResult, FussySchema, FussyStats } from "./types.js";

/** A trial for `toolbox.bench`. */
export interface FussyBenchOptions {
  /** Receives the training records, and makes the guesses. */
  instance: Fussy;
  training?: readonly object[];
  testing: readonly object[];
  /** The field to guess. It is hidden from each test record. */
  compare: string;
  /** Accepted and unused, as are `progress` and `debug`: ogive prints nothing. */
  name?: string;
  progress?: boolean;
  debug?: boolean;
  /** Called for each test record, with its own value of the field and the guess. */
  onTest?: (truth: unknown, guess: unknown) => void;
  onComplete?: (stats: FussyStats) => void;
}

/** Helpers for loading records and for trying a `Fussy` on them. */
export interface FussyToolbox {
  /** The records of a CSV file, or the slice of them between `from` and `to`. */
  dataset(path: string, schema: FussySchema, from?: number, to?: number): FussyRecord[];
  /** A copy in an order that differs from call to call. */
  shuffle<Item>(items: readonly Item[]): Item[];
  /** Inserts the training records, guesses one field of each test record, and counts the wrong guesses. */
  bench(options: FussyBenchOptions): FussyStats;
  /** A line such as `performance: 87.50% (2 errors for 16 tests)`. */
  pstats(stats: FussyStats): string;
}

/**
 * The drop-in for fussy: a `Guesser` with fussy's `query`, `import`, `repair` and `toolbox`. It guesses from
 * `objects` as they are at that moment, so each call first reads through them. For many guesses, use `repair` or a
 * plain `Guesser`.
 * @example
 * const fussy = new Fussy().insert([{ food: "rice", taste: "good" }, { food: "grass", taste: "bad" }]);
 * fussy.query({ select: "taste", where: { food: "rice" } }).best(); // { taste: "good" }
 */
export class Fussy extends Guesser {
  /** The stored records: the very array that the constructor was given. It may be changed or replaced. */
  objects: FussyRecord[];
  /** What was last worked out from `objects`, and from a query's own objects. */
  #store: Store;
  #queryStore: Store;
  readonly #options: LiveGuesserOptions;

  constructor(objects?: Iterable<object> | null, options: LiveGuesserOptions = {}) {
    // `objects` may be changed in any way, so the inherited store stays empty, and each member asks one that can be replaced.
    super([], options);
    this.objects = toArray("Fussy", objects ?? []) as FussyRecord[];
    this.#store = new Store(options);
    this.#queryStore = new Store(options);
    this.#options = options;
    storeOf.set(this, () => storeOf.get(this.#current().guesser)!());
  }

  /** Helpers for loading records and for trying a `Fussy` on them. */
  static get toolbox(): FussyToolbox {
    return toolbox;
  }

  /** The same as `Fussy.toolbox`. */
  get toolbox(): FussyToolbox {
    return toolbox;
  }

  /** Adds a record, several records, or those in the JSON file at a path. */
  override insert(records: object | string): this {
    const given = typeof records === "string" ? readJson("Fussy.insert", records) : records;
    const list = isRecord(given) ? [given] : [...toArray("Fussy.insert", given as Iterable<unknown>)];
    const bad = list.findIndex((record) => !isRecord(record));
    if (bad >= 0) throw notARow("Fussy.insert", `row ${bad}`, list[bad]);
    if (this.#options.key !== undefined) this.#check((guesser) => guesser.insert(list as object[]));
    for (const record of list) this.objects.push(record as FussyRecord);
    return this;
  }

  /** Puts a record, or several, in `objects`: each in the place of the one with its key, or else at the end. */
  override upsert(records: object): this {
    const list = isRecord(records) ? [records] : [...toArray("upsert", records as Iterable<FussyRecord>)];
    this.#check((guesser) => guesser.upsert(list));
    const places = new Map(this.objects.map((record, place) => [this.#keyOf(record), place]));
    for (const record of list)
      this.objects[places.get(this.#keyOf(record)) ?? this.objects.length] = record as FussyRecord;
    return this;
  }

  /** Takes the record with a key, or several, out of `objects`. */
  override remove(keyOrKeys: RowKey | Iterable<RowKey>): this {
    const { objects } = this;
    const left = this.#check((guesser) => guesser.remove(keyOrKeys));
    const kept = objects.filter((record) => left.get(this.#keyOf(record)!));
    kept.forEach((record, place) => (objects[place] = record));
    objects.length = kept.length;
    return this;
  }

  /** A copy of the record with a key. */
  override get(key: RowKey): FussyRecord | undefined {
    return this.#current().guesser.get(key);
  }

  /** Learns now, from the records as they are. */
  override learn(fields?: string | readonly string[]): this {
    this.#current().guesser.learn(fields);
    return this;
  }

  /** Whether the records have changed enough to learn again. */
  override get isStale(): boolean {
    return this.#current().guesser.isStale;
  }

  /** The items that a list lacks, or a field's likeliest values, best first. */
  override recommend<Field extends string>(
    field: Field,
    known?: object,
    options?: RecommendOptions,
  ): Recommendation<FieldItem<FussyRecord, Field>>[] {
    return this.#current().guesser.recommend(field, known, options);
  }

  /** Adds the records of a CSV file whose columns the schema lists. A first line that repeats their names is skipped. */
  import(path: string, schema: FussySchema): this {
    return this.insert(readRecords("Fussy.import", path, schema));
  }

  /** Guesses the selected fields from what `where` knows. Nothing is worked out until the result is read. */
  override query<Field extends string>(query: FussyQuery<Field>): FussyResult<Field> {
    const store = (): Store => {
      if (query?.objects == null) return this.#current();
      return (this.#queryStore = this.#queryStore.following(toArray("Fussy.query", query.objects)));
    };
    return createResult(store, query) as FussyResult<Field>;
  }

  /** Copies of the records, by default the stored ones, with their missing fields guessed. */
  repair(records: Iterable<object> = this.objects): FussyRecord[] {
    return this.fill(records);
  }

  /** How many records are stored. */
  override get size(): number {
    return this.objects.length;
  }

  /** The stored fields, with the type that each is taken to have. */
  override get fields(): GuesserField[] {
    return this.#current().guesser.fields;
  }

  /** Guesses one field, with how sure the guess is and what it rests on. */
  override guess<Field extends string>(
    field: Field,
    known?: KnownFields<FussyRecord>,
  ): Guess<FieldValue<FussyRecord, Field>> | null {
    return this.#current().guesser.guess(field, known);
  }

  /** Copies of the rows, with their gaps filled from the stored records. */
  override fill<Given extends object>(rows: Iterable<Given>, options?: FillOptions): Filled<FussyRecord, Given>[];
  /** A copy of the row, with its gaps filled from the stored records. */
  override fill<Given extends object>(row: Given, options?: FillOptions): Filled<FussyRecord, Given>;
  override fill(rowOrRows: object, options?: FillOptions): object {
    return this.#current().guesser.fill(rowOrRows, options);
  }

  /** How much each other field counts in guessing this one. */
  override importance(field: string): Record<string, number> {
    return this.#current().guesser.importance(field);
  }

  /** Cross-validates the guesses for a field. */
  override evaluate(field: string, options?: { folds?: number }): GuessEvaluation {
    return this.#current().guesser.evaluate(field, options);
  }

  /** The rules that the stored records follow. */
  override rules(): GuesserRule[] {
    return this.#current().guesser.rules();
  }

  /** The stored records as plain data, which `loadModel` turns into a `Guesser`. */
  override toJSON(): SavedGuesser {
    return this.#current().guesser.toJSON();
  }

  #keyOf(record: object): ReturnType<typeof toKey> {
    return toKey(readField(record, this.#options.key!));
  }

  /** Tries an edit on the guesser, which refuses a bad one before `objects` is touched. The next call reads them anew. */
  #check(edit: (guesser: Guesser) => Guesser): Guesser {
    const { guesser } = this.#current();
    this.#store = new Store(this.#options);
    return edit(guesser);
  }

  #current(): Store {
    return (this.#store = this.#store.following(toArray("Fussy", this.objects)));
  }
}
