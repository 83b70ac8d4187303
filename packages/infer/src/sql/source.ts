import {
  checkChoice,
  invalidOption,
  rangeError,
  show,
  suggestName,
  typeError,
  withCode,
} from "@ogive/kernel/internal/base";
import { createRandom } from "@ogive/kernel/internal/random";
import { isRecord } from "@ogive/kernel/internal/table";
import { readSettings, type StoreSettings } from "../settings.js";
import { type Fetched, toFetched } from "./cells.js";
import { clickhouse } from "./dialects/clickhouse.js";
import type { Dialect, Scan, SqlColumn, Statement } from "./dialects/dialect.js";
import { duckdb } from "./dialects/duckdb.js";
import { isPacked, PACK_CELLS, PACKED_NULL } from "./dialects/packing.js";
import { postgres } from "./dialects/postgres.js";
import type { SqlGuesserOptions, SqlQuery } from "./types.js";

const DIALECTS = { postgres, duckdb, clickhouse };

function checkTable(caller: string, table: unknown): string[] {
  const names: unknown[] = Array.isArray(table) ? table : [table];
  const isName = (name: unknown): name is string => typeof name === "string" && name !== "" && !name.includes("\0");
  if (names.length >= 1 && names.length <= 3 && names.every(isName)) return [...names];
  throw invalidOption(caller, "table", 'a name, or a schema and a name such as ["sales", "homes"]', table);
}

export function queryFailed(message: string, options?: ErrorOptions): Error {
  return withCode("QUERY_FAILED", new Error(message, options));
}

/** A table in a database, and the way to read it. */
export class Source {
  readonly dialect: Dialect;
  readonly settings: StoreSettings;
  /** The columns that are compared and guessed. */
  columns: SqlColumn[] = [];
  key: SqlColumn | undefined;
  /** What a row's draw is made from: its key, which no change of storage moves, or else its place. */
  drawsByKey = false;
  /** As in `Scan`. */
  prefix = "o_";
  readonly #query: SqlQuery;
  readonly #names: string[];
  readonly #table: string;
  #described: SqlColumn[] = [];
  #position = "";

  private constructor(caller: string, options: SqlGuesserOptions) {
    const { query, dialect, table, key } = options;
    if (typeof query !== "function") throw invalidOption(caller, "query", "a function (sql, params) => rows", query);
    if (key !== undefined && typeof key !== "string") throw invalidOption(caller, "key", "a column's name", key);
    this.#query = query;
    this.dialect = DIALECTS[checkChoice(caller, "dialect", dialect, Object.keys(DIALECTS) as (typeof dialect)[])]();
    this.#names = checkTable(caller, table);
    this.#table = this.#names.map(this.dialect.quote).join(".");
    this.settings = readSettings(caller, options);
  }

  static async open(caller: string, options: SqlGuesserOptions): Promise<Source> {
    const source = new Source(caller, options);
    await source.#describe(caller, options.key);
    return source;
  }

  async #describe(caller: string, key: string | undefined): Promise<void> {
    const isDotted = this.#names.length === 1 && /^\w+\.(?!parquet$|csv$|json$)\w+$/.test(this.#names[0]);
    const hint = isDotted ? `\nTo name a schema, use table: ${JSON.stringify(this.#names[0].split("."))}.` : "";
    const run = (statement: Statement): ReturnType<Source["run"]> => this.run(caller, statement, hint);
    ({ columns: this.#described, position: this.#position } = await this.dialect.describe(
      this.#table,
      this.#names,
      run,
    ));
    while (this.#described.some(({ name }) => name.toLowerCase().startsWith(this.prefix))) this.prefix += "_";

    const { ignore, types } = this.settings;
    for (const name of ignore) this.#find(caller, name);
    for (const name of types.keys()) if (!ignore.includes(name)) this.require(caller, name);
    this.key = key === undefined ? undefined : this.require(caller, key);
    this.drawsByKey = this.key !== undefined;
    this.columns = this.#described.filter(({ name, kind }) => kind && name !== key && !ignore.includes(name));
    if (this.columns.length > 0) return;
    throw rangeError("UNSUPPORTED", `${caller}: ${this.label} has no column left to read. Check key and ignore.`);
  }

  /** The table's name, for messages. */
  get label(): string {
    return `the table ${show(this.#names.join("."))}`;
  }

  #find(caller: string, name: string): SqlColumn {
    const column = this.#described.find((other) => other.name === name);
    if (column) return column;
    const names = this.#described.map((other) => other.name);
    throw rangeError(
      "UNKNOWN_FIELD",
      `${caller}: ${this.label} has no column ${show(name)}. ${suggestName(name, names)}`,
    );
  }

  /** The named column, which must be of a type that can be read. */
  require(caller: string, name: string): SqlColumn {
    const column = this.#find(caller, name);
    if (column.kind) return column;
    if (column.isDenied) throw typeError("UNSUPPORTED", `${caller}: this user may not read the column ${show(name)}.`);
    const fault = `the column ${show(name)} has the type ${show(column.type)}, which cannot be read`;
    throw typeError("UNSUPPORTED", `${caller}: ${fault}. Cast it in a view.`);
  }

  /** The column to guess, or undefined if it is absent, ignored or the key. */
  target(caller: string, name: string): SqlColumn | undefined {
    if (this.settings.ignore.includes(name) || !this.#described.some((column) => column.name === name))
      return undefined;
    const column = this.require(caller, name);
    return column === this.key ? undefined : column;
  }

  /** Reads every column, and then the key. Samples and searches each draw from a `stream` of their own. */
  scan(where: string, stream: 0 | 1): Scan {
    const random = createRandom(this.settings.seed);
    const salt = Math.floor([random(), random()][stream] * 2 ** 31);
    return {
      table: this.#table,
      columns: this.key ? [...this.columns, this.key] : this.columns,
      prefix: this.prefix,
      where,
      draw: this.dialect.draw(this.drawsByKey ? this.key!.sql : this.#position, salt),
    };
  }

  async run(caller: string, { sql, params }: Statement, hint = ""): Promise<Record<string, unknown>[]> {
    let rows: unknown;
    try {
      rows = await this.#query.call(undefined, sql, params);
    } catch (cause) {
      const reason = (cause instanceof Error && (cause.message || (cause as { code?: string }).code)) || String(cause);
      throw queryFailed(`${caller}: reading ${this.label} failed: ${reason}${hint}`, { cause });
    }
    if (Array.isArray(rows) && rows.every(isRecord)) return rows;
    const fault = `query must give an array of row objects, but gave ${show(rows)}${Array.isArray(rows) ? " of other things" : ""}`;
    throw typeError("INVALID_ROWS", `${caller}: ${fault}. Return the rows of the driver's result, keyed by column.`);
  }

  /** One item of a row that a statement gave, by its name less the prefix. */
  item(caller: string, row: Record<string, unknown> | undefined, name: string): unknown {
    const item = row?.[this.prefix + name];
    if (item !== undefined) return item;
    const fault = `query gave no column ${show(this.prefix + name)}, which the statement selects`;
    throw typeError("INVALID_ROWS", `${caller}: ${fault}. Return the rows with their names and NULLs unchanged.`);
  }

  /** The cells of a row that a search gave. */
  cells(caller: string, row: Record<string, unknown>): Fetched[] {
    const count = this.columns.length + (this.key ? 1 : 0);
    return Array.from({ length: count }, (_, i) => toFetched(this.item(caller, row, `c${i}`)));
  }

  /** The cells of rows that came packed. */
  unpack(caller: string, rows: Record<string, unknown>[], columns: readonly SqlColumn[]): Fetched[][] {
    let count = 0;
    const places = columns.map((column) => (isPacked(column) ? count++ : -1));
    const names = places.map((place, i) => (place < 0 ? `c${i}` : `p${Math.floor(place / PACK_CELLS)}`));
    const keys = names.map((name) => this.prefix + name);
    return rows.map((row) => {
      let pack: string[] = [];
      return places.map((place, i) => {
        if (place < 0) return toFetched(row[keys[i]] ?? this.item(caller, row, names[i]));
        if (place % PACK_CELLS === 0) pack = String(row[keys[i]] ?? this.item(caller, row, names[i])).split(",");
        const cell = pack[place % PACK_CELLS];
        return cell === PACKED_NULL ? null : cell;
      });
    });
  }
}
