import type { FieldName } from "@ogive/kernel";
import { checkNames, checkOptions, isMissing, show, typeError } from "@ogive/kernel/internal/base";
import { isRecord, notARow, readField, toArray } from "@ogive/kernel/internal/table";
import { fillCopies } from "../fill/copies.js";
import { FILL_OPTIONS, type Gaps } from "../fill/gaps.js";
import { sift } from "../fill/sift.js";
import { checkThresholds, needsGuesses } from "../fill/thresholds.js";
import { publicField, whyUnfilled } from "../schema/field.js";
import { LEARNING_OPTIONS } from "../settings.js";
import type { FieldValue, Filled, FillOptions, Guess, GuesserField, KnownFields, SkippedCell } from "../types.js";
import type { SqlColumn } from "./dialects/dialect.js";
import { fillAll } from "./fill-all/fill-all.js";
import { drawForRare, Sample } from "./sample.js";
import { Searcher } from "./search.js";
import { Source } from "./source.js";
import type { SqlFillAllOptions, SqlFillOptions, SqlKeyedCell, SqlGuess, SqlGuesserOptions } from "./types.js";

/**
 * Guesses fields from a table that stays in PostgreSQL, DuckDB or ClickHouse. It learns from a sample of at most 20,000
 * rows. For each guess the engine searches the whole table, and only the nearest rows come back. It only reads.
 * A statement that fails rejects with the code `QUERY_FAILED`, and the driver's error as its `cause`.
 * @example
 * const query = async (sql, params) => (await pool.query(sql, params)).rows;
 * const remote = await SqlGuesser.connect({ query, dialect: "postgres", table: "homes", key: "id" });
 * await remote.guess("price", { rooms: 3, district: "north" });
 */
export class SqlGuesser<Row extends object = Record<string, unknown>> {
  readonly #sample: Sample;
  readonly #searchers = new Map<string, Promise<Searcher | undefined>>();

  private constructor(sample: Sample) {
    if (!(sample instanceof Sample))
      throw typeError("UNSUPPORTED", "SqlGuesser: use await SqlGuesser.connect(options).");
    this.#sample = sample;
  }

  /** Reads the table's columns, counts its rows and draws the sample. Connect again when the data has changed in kind. */
  static async connect<Row extends object = Record<string, unknown>>(
    options: SqlGuesserOptions<NoInfer<Row>>,
  ): Promise<SqlGuesser<Row>> {
    const caller = "SqlGuesser.connect";
    checkOptions(caller, options, ["query", "dialect", "table", "key", ...LEARNING_OPTIONS]);
    const source = await Source.open(caller, options as SqlGuesserOptions);
    return new SqlGuesser(await Sample.draw(caller, source, "1 = 1"));
  }

  /** How many rows the table had on connecting. */
  get size(): number {
    return this.#sample.population;
  }

  /** The columns that are read, with the type that each is taken to have and how many rows of the sample have it. */
  get fields(): GuesserField[] {
    return Array.from(this.#sample.store.snapshot().fields.values(), (field) => publicField(field, field.count));
  }

  /** Guesses one field from whatever is `known` of the others. It is null when no row of the table has the field. */
  async guess<Field extends FieldName<Row>>(
    field: Field,
    known: KnownFields<Row> = {},
  ): Promise<SqlGuess<FieldValue<Row, Field>> | null> {
    if (typeof field !== "string") {
      throw typeError("INVALID_ARGUMENT", `guess: the field must be a name such as "price", but got ${show(field)}.`);
    }
    if (!isRecord(known)) throw notARow("guess", "what is known", known);
    const column = this.#sample.source.target("guess", field);
    const searcher = column && (await this.#searcher("guess", column));
    let found: Guess | null = null;
    await searcher?.guess("guess", searcher.sample.readQueries("guess", [known], field), [0], true, (_, guess) => {
      found = guess;
    });
    return found;
  }

  /** Copies of the rows, with their gaps filled from the table. Many searches share each pass over it. */
  fill<Given extends object>(rows: Iterable<Given>, options?: SqlFillOptions<Row>): Promise<Filled<Row, Given>[]>;
  /** A copy of the row, with its gaps filled from the table. */
  fill<Given extends object>(row: Given, options?: SqlFillOptions<Row>): Promise<Filled<Row, Given>>;
  async fill(rowOrRows: object, options: SqlFillOptions<Row> = {}): Promise<object> {
    checkOptions(
      "fill",
      options,
      FILL_OPTIONS.filter((name) => name !== "maxGap"),
    );
    const settings = options as FillOptions;
    checkThresholds("fill", settings);
    const { fields } = settings;
    const isWhole = needsGuesses(settings);
    const skipped: SkippedCell[] = [];
    const { source, store } = this.#sample;
    const chosen = fields && checkNames("fill", "fields", fields).map((name) => source.require("fill", name));
    const rows = isRecord(rowOrRows) ? [rowOrRows] : [...toArray("fill", rowOrRows as Iterable<object>)];
    rows.forEach((row, i) => {
      if (!isRecord(row)) throw notARow("fill", `row ${i}`, row);
    });
    const table = this.#sample.readQueries("fill", rows);

    const gaps: Gaps[] = [];
    for (const column of source.columns) {
      const { name } = column;
      const field = store.snapshot().fields.get(name);
      if (chosen && !chosen.includes(column)) continue;
      const isFillable = chosen ?? !(field && whyUnfilled(field));
      const lacking = [...rows.keys()].filter((row) => isMissing(readField(rows[row], name)));
      const searcher = isFillable && lacking.length > 0 ? await this.#searcher("fill", column) : undefined;
      if (!searcher) for (const row of lacking) skipped.push({ row, field: name, reason: "unfillable" });
      if (!searcher) continue;
      const queries = searcher.sample === this.#sample ? table : searcher.sample.readQueries("fill", rows);
      const results = new Map<number, unknown>();
      await searcher.guess("fill", queries, lacking, isWhole, (row, guess) => {
        results.set(row, isWhole ? guess : guess.value);
      });
      gaps.push({ field: name, rows: Int32Array.from(results.keys()), results: [...results.values()] });
    }
    sift(store, table, gaps, settings, skipped);
    const copies = fillCopies(rows, table, store.table, gaps, settings, skipped);
    return isRecord(rowOrRows) ? copies[0] : copies;
  }

  /**
   * Guesses every NULL of the table, and gives the cells in batches, in the order of the `key`, which must be unique. A
   * row's cells are all in one batch. The table is not changed.
   * @example
   * for await (const cells of remote.fillAll({ fields: ["price"] })) await save(cells); // { key, field, value, interval }[]
   */
  fillAll(options: SqlFillAllOptions<Row> = {}): AsyncGenerator<SqlKeyedCell[], void, void> {
    return fillAll(this.#sample, options as SqlFillAllOptions);
  }

  /** Calls made at the same time share one searcher. A failure is not kept, so the next call tries again. */
  #searcher(caller: string, column: SqlColumn): Promise<Searcher | undefined> {
    let searcher = this.#searchers.get(column.name);
    if (!searcher) {
      this.#searchers.set(column.name, (searcher = this.#learn(caller, column)));
      searcher.catch(() => this.#searchers.delete(column.name));
    }
    return searcher;
  }

  async #learn(caller: string, column: SqlColumn): Promise<Searcher | undefined> {
    const sample = (await drawForRare(caller, this.#sample.source, column, this.#sample)) ?? this.#sample;
    const model = sample.store.model(column.name);
    return model && new Searcher(sample, model);
  }
}
