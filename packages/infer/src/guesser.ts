import type { FieldName } from "@ogive/kernel";
import { checkInteger, checkNames, checkOptions, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { isRecord, notARow, toArray } from "@ogive/kernel/internal/table";
import { evaluateField } from "./evaluate.js";
import { fillCopies } from "./fill/copies.js";
import { FILL_OPTIONS, findGaps, guessRows } from "./fill/gaps.js";
import type { TargetModel } from "./ensemble/target-model.js";
import { createQuery, type GuessQuery } from "./query.js";
import { listRules } from "./rules/text.js";
import { type SavedGuesser, saveStore } from "./saved.js";
import { publicField } from "./schema/field.js";
import { GUESSER_OPTIONS, readSettings, Store } from "./store.js";
import type {
  FieldValue,
  Filled,
  FillOptions,
  Guess,
  GuesserField,
  GuesserOptions,
  GuesserRule,
  GuessEvaluation,
  KnownFields,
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

  constructor(rows: Iterable<Row> = [], options: GuesserOptions<NoInfer<Row>> = {}) {
    checkOptions("Guesser", options, GUESSER_OPTIONS);
    this.#store = adopted ?? new Store(readSettings("Guesser", options)).insert("Guesser", rows).checkAxes("Guesser");
    adopted = undefined;
  }

  /** How many rows are stored. */
  get size(): number {
    return this.#store.table.rowCount;
  }

  /** The stored fields, in the order first seen, with the type that each is taken to have. */
  get fields(): GuesserField[] {
    const store = this.#store;
    return store.table.columns.map((column) => {
      const field = store.snapshot(column.name).fields.get(column.name);
      const count = store.count(column);
      return field ? publicField(field, count) : { name: column.name, type: "empty", count };
    });
  }

  /** Stores a row, or several. Their values are copied. If one is refused, none is stored. */
  insert(rowOrRows: WithGaps<Row> | Iterable<WithGaps<Row>>): this {
    this.#store.insert("insert", isRecord(rowOrRows) ? [rowOrRows] : (rowOrRows as Iterable<Row>));
    return this;
  }

  /** Guesses one field from whatever is `known` of the others. It is null when no stored row has the field. */
  guess<Field extends FieldName<Row>>(
    field: Field,
    known: KnownFields<Row> = {},
  ): Guess<FieldValue<Row, Field>> | null {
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
    const { gaps } = findGaps("fill", store, table, options as FillOptions);
    for (const gap of gaps) gap.results = guessRows(store, table, gap, options.onFill ? "full" : "value");
    const copies = fillCopies(rows, table, store.table, gaps, options.onFill);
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
    const others = this.#store.table.columns.filter(({ name }) => name !== field);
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
    return evaluateField(this.#store, this.#requireModel("evaluate", field), folds);
  }

  /** The rules that the stored rows follow: keys, formulas, orders, and constants within a group. */
  rules(): GuesserRule[] {
    return listRules(this.#store.rules().book);
  }

  /** The stored rows and settings, as plain data for `loadModel`. */
  toJSON(): SavedGuesser {
    return saveStore(this.#store);
  }

  #requireModel(caller: string, field: unknown): TargetModel {
    const { name } = this.#store.table.require(caller, checkField(caller, field));
    const model = this.#store.model(name);
    if (model) return model;
    throw rangeError(
      "TOO_FEW_ROWS",
      `${caller}: no row has a value for the field ${show(name)}. Choose another field.`,
    );
  }
}
