import type { FieldName } from "@ogive/kernel";
import { checkInteger, checkNames, checkOptions, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { isRecord, notARow, toArray } from "@ogive/kernel/internal/table";
import { evaluateField } from "./evaluate.js";
import { fillCopies } from "./fill/copies.js";
import { FILL_OPTIONS, findGaps, guessRows } from "./fill/gaps.js";
import { sift } from "./fill/sift.js";
import { needsGuesses } from "./fill/thresholds.js";
import type { TargetModel } from "./ensemble/target-model.js";
import { checkKey } from "./live/roster.js";
import { rowAt } from "./live/rows.js";
import { storeOf } from "./live/stores.js";
import { createQuery, type GuessQuery } from "./query.js";
import { recommend } from "./recommend/recommend.js";
import { listRules } from "./rules/text.js";
import { type SavedGuesser, saveStore } from "./saved.js";
import { publicField } from "./schema/field.js";
import { finish } from "./steps.js";
import { GUESSER_OPTIONS, readSettings } from "./settings.js";
import { Store } from "./store.js";
import type {
  FieldItem,
  FieldValue,
  Filled,
  FillOptions,
  Guess,
  GuesserField,
  GuesserRule,
  GuessEvaluation,
  KnownFields,
  LiveGuesserOptions,
  OwnFields,
  Recommendation,
  RecommendOptions,
  RowKey,
  WithGaps,
} from "./types.js";

/** The store that the guesser being constructed takes over, in place of an empty one. */
let adopted: Store | undefined;

export function guesserOver(store: Store): Guesser {
  adopted = store;
  return new Guesser();
}

function checkField(caller: string, field: unknown): string {
  if (typeof field === "string") return field;
  throw typeError("INVALID_ARGUMENT", `${caller}: the field must be a name such as "price", but got ${show(field)}.`);
}

/**
 * Stores rows, and guesses any field of a new row from the stored rows that resemble it. It learns what "resemble" means
 * for each field the first time that the field is asked for.
 * @example
 * const guesser = new Guesser([{ size: 1, kind: "mouse" }, { size: 90, kind: "deer" }]);
 * guesser.guess("kind", { size: 2 })?.value; // "mouse"
 */
export class Guesser<Row extends object = Record<string, unknown>> {
  readonly #store: Store;

  constructor(rows: Iterable<Row> = [], options: LiveGuesserOptions<NoInfer<Row>> = {}) {
    checkOptions("Guesser", options, [...GUESSER_OPTIONS, "key", "relearn"]);
    this.#store =
      adopted ??
      new Store(readSettings("Guesser", options as LiveGuesserOptions)).insert("Guesser", rows).checkAxes("Guesser");
    adopted = undefined;
    storeOf.set(this, () => this.#store);
  }

  /** How many rows are stored. */
  get size(): number {
    return this.#store.size;
  }

  /** The stored fields, in the order first seen, with the type that each is taken to have. */
  get fields(): GuesserField[] {
    const store = this.#store;
    return store.columns.map((column) => {
      const field = store.fields(column.name).get(column.name);
      const count = store.count(column);
      return field ? publicField(field, count) : { name: column.name, type: "empty", count };
    });
  }

  /** Whether the rows have changed so much since the last learning that `relearn: "auto"` would learn again. */
  get isStale(): boolean {
    return this.#store.isStale;
  }

  /** Stores a row, or several. Their values are copied. If one is refused, none is stored. */
  insert(rowOrRows: WithGaps<Row> | Iterable<WithGaps<Row>>): this {
    this.#store.insert("insert", isRecord(rowOrRows) ? [rowOrRows] : (rowOrRows as Iterable<Row>));
    return this;
  }

  /** Stores a row or several, each whole and in the place of the stored row with its key, if any. If one is refused, none is. */
  upsert(rowOrRows: WithGaps<Row> | Iterable<WithGaps<Row>>): this {
    this.#keyed("upsert").insert("upsert", isRecord(rowOrRows) ? [rowOrRows] : (rowOrRows as Iterable<Row>), true);
    return this;
  }

  /** Removes the row with a key, or several. A key that no row has is passed over. */
  remove(keyOrKeys: RowKey | Iterable<RowKey>): this {
    const store = this.#keyed("remove");
    const isMany = typeof keyOrKeys === "object" && Symbol.iterator in Object(keyOrKeys);
    store.remove(
      (isMany ? [...(keyOrKeys as Iterable<RowKey>)] : [keyOrKeys]).map((key) => checkKey("remove", "a key", key)),
    );
    return this;
  }

  /** A copy of the stored row with a key, without its gaps and ignored fields. */
  get(key: RowKey): Row | undefined {
    const { table, roster } = this.#keyed("get");
    const row = roster.rows.get(checkKey("get", "the key", key));
    return row === undefined ? row : (rowAt(table, row) as Row);
  }

  /**
   * Learns now, from the rows as they are: these `fields` and any that it was told to learn before, or by default all that
   * `fill` would fill. `toJSON` then holds what was learned. See `learnAsync` to do so without blocking.
   */
  learn(fields?: FieldName<Row> | readonly FieldName<Row>[]): this {
    const store = this.#store;
    const choose = store.readFields("learn", fields);
    if (!store.isUpToDate) finish(store.describe());
    finish(store.learn(choose(store)));
    return this;
  }

  /**
   * For a list field, the items that `known` lacks and would likeliest have. For another field, its likeliest values. The best
   * comes first.
   * @example guesser.recommend("items", { items: ["flour", "eggs"] }, { count: 3 });
   */
  recommend<Field extends FieldName<Row>>(
    field: Field,
    known: OwnFields<Row> = {},
    options: RecommendOptions = {},
  ): Recommendation<FieldItem<Row, Field>>[] {
    const name = checkField("recommend", field);
    if (!isRecord(known)) throw notARow("recommend", "what is known", known);
    return recommend(this.#store, name, known, options) as Recommendation<FieldItem<Row, Field>>[];
  }

  /** Guesses one field from whatever is `known` of the others. It is null when no stored row has the field. */
  guess<Field extends FieldName<Row>>(field: Field, known?: OwnFields<Row>): Guess<FieldValue<Row, Field>> | null;
  /** @deprecated What is known has a key that is not a field of the rows, and that is ignored. Check its spelling. */
  guess<Field extends FieldName<Row>>(field: Field, known?: KnownFields<Row>): Guess<FieldValue<Row, Field>> | null;
  guess<Field extends FieldName<Row>>(field: Field, known: object = {}): Guess<FieldValue<Row, Field>> | null {
    const name = checkField("guess", field);
    if (!isRecord(known)) throw notARow("guess", "what is known", known);
    const query = this.#store.readQueries("guess", [known], name);
    if (!this.#store.hasValues(name)) return null;
    return this.#store.guessing(name, query, true)(0) as Guess<FieldValue<Row, Field>>;
  }

  /** Copies of the rows, with their gaps filled from the stored rows. The rows themselves are not stored. */
  fill<Given extends object>(rows: Iterable<Given>, options?: FillOptions<Row>): Filled<Row, Given>[];
  /** A copy of the row, with its gaps filled from the stored rows. The row itself is not stored. */
  fill<Given extends object>(row: Given, options?: FillOptions<Row>): Filled<Row, Given>;
  fill(rowOrRows: object, options: FillOptions<Row> = {}): object {
    checkOptions("fill", options, FILL_OPTIONS);
    const store = this.#store;
    const rows = isRecord(rowOrRows) ? [rowOrRows] : toArray("fill", rowOrRows as Iterable<object>);
    const table = store.readQueries("fill", rows);
    const chosen = options as FillOptions;
    const { gaps, skipped } = findGaps("fill", store, table, chosen);
    for (const gap of gaps) gap.results = guessRows(store, table, gap, needsGuesses(chosen) ? "full" : "value");
    sift(store, table, gaps, chosen, skipped);
    const copies = fillCopies(rows, table, store.table, gaps, chosen, skipped);
    return isRecord(rowOrRows) ? copies[0] : copies;
  }

  /** Guesses the fields in `select` from what `where` knows. */
  query<Field extends FieldName<Row>>(request: {
    select: Field | readonly Field[];
    where?: KnownFields<Row>;
  }): GuessQuery<Field> {
    checkOptions("query", request, ["select", "where"]);
    const { select, where = {} } = request;
    if (!isRecord(where)) throw notARow("query", "where", where);
    return createQuery(
      checkNames("query", "select", typeof select === "string" ? [select] : select) as Field[],
      (field) => this.guess(field, where),
      (field) => this.#store.snapshot().fields.get(field)?.type === "category",
    );
  }

  /** How much each other field counts in guessing this one, most first. The shares sum to 1. */
  importance(field: FieldName<Row>): Record<string, number> {
    const shares = this.#requireModel("importance", field).importance();
    const others = this.#store.columns.filter(({ name }) => name !== field);
    const entries = others.map(
      ({ name }) => [name, shares.get(name) ?? (shares.size > 0 ? 0 : 1 / others.length)] as const,
    );
    return Object.fromEntries(entries.sort((a, b) => b[1] - a[1]));
  }

  /**
   * Cross-validates the guesses for a field, in 5 `folds` by default. The metric is R² for numbers and dates, and accuracy
   * for the rest and for numbers with just two values. At most 20,000 rows are tested.
   */
  evaluate(field: FieldName<Row>, options: { folds?: number } = {}): GuessEvaluation {
    checkOptions("evaluate", options, ["folds"]);
    const folds = checkInteger("evaluate", "folds", options.folds ?? 5, 2);
    // A copy is free of removed rows.
    const store = this.size < this.#store.table.rowCount ? finish(this.#store.copy()) : this.#store;
    return evaluateField(store, this.#requireModel("evaluate", field, store), folds);
  }

  /** The rules that the stored rows follow: keys, formulas, orders, and constants within a group. */
  rules(): GuesserRule[] {
    return listRules(this.#store.rules().book);
  }

  /** The stored rows, the settings and what `learn` learned, as plain data for `loadModel`. */
  toJSON(): SavedGuesser {
    return saveStore(this.#store);
  }

  #keyed(caller: string): Store {
    if (this.#store.settings.key !== undefined) return this.#store;
    throw typeError("NO_KEY", `${caller}: the rows have no key. Name one, as in new Guesser(rows, { key: "id" }).`);
  }

  #requireModel(caller: string, field: unknown, store = this.#store): TargetModel {
    const { name } = store.table.require(caller, checkField(caller, field));
    const model = store.model(name);
    if (model) return model;
    throw rangeError(
      "TOO_FEW_ROWS",
      `${caller}: no row has a value for the field ${show(name)}. Choose another field.`,
    );
  }
}
