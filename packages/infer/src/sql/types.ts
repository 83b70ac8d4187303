import type { FieldName } from "@ogive/kernel";
import type { FillOptions, FillProgress, Guess, GuesserOptions, SkipReason } from "../types.js";

/**
 * Runs one statement, and gives all of its rows as objects keyed by column. It must reject if the statement fails.
 * `params` are the texts for `$1`, `$2` and so on. For ClickHouse there are none.
 */
export type SqlQuery = (sql: string, params: string[]) => PromiseLike<readonly object[]> | readonly object[];

/** Where a `SqlGuesser` finds its rows, and how it reads them. */
export interface SqlGuesserOptions<Row = Record<string, unknown>> extends Pick<
  GuesserOptions<Row>,
  "types" | "ignore" | "seed"
> {
  /** Your driver's way to run a statement. */
  query: SqlQuery;
  /** The engine behind `query`. */
  dialect: "postgres" | "duckdb" | "clickhouse";
  /** A table or view, unquoted: `"homes"`, or with its schema `["sales", "homes"]`. For DuckDB, also a file's path. */
  table: string | readonly string[];
  /** A column that names each row. Neighbours carry it as `key`. It is neither compared nor filled. */
  key?: FieldName<Row>;
}

/** A row of the table that a guess rests on. */
export interface SqlNeighbor {
  /** Its place among the rows fetched for this guess. A table's rows have no order, so use `key` to find it again. */
  index: number;
  weight: number;
  /** Its value in the `key` column, if one was named. An integer too large for a number is text. */
  key?: unknown;
  /** Its values, in the columns that are read. */
  row: Record<string, unknown>;
}

/** A guess from a table in a database. */
export interface SqlGuess<Value = unknown> extends Guess<Value> {
  /** The rows behind the guess, heaviest first. */
  neighbors: SqlNeighbor[];
}

/** One cell that a `SqlGuesser` filled. */
export interface SqlFilledCell extends SqlGuess {
  /** The row's place in the input, from 0. */
  row: number;
  field: string;
}

/** The options of `SqlGuesser.fill`. */
export interface SqlFillOptions<Row = Record<string, unknown>> extends Omit<FillOptions<Row>, "onFill" | "maxGap"> {
  /** Called for each filled cell, row by row, with the whole guess, once every search has succeeded. */
  onFill?: (cell: SqlFilledCell) => void;
}

/** The guess for one NULL of the table. */
export interface SqlKeyedCell extends Omit<Guess, "distribution" | "neighbors" | "fallback"> {
  /** The row's value in the `key` column. An integer too large for a number is text. */
  key: unknown;
  field: string;
}

/** The options of `SqlGuesser.fillAll`. */
export interface SqlFillAllOptions<Row = Record<string, unknown>> extends Pick<
  FillOptions<Row>,
  "fields" | "minConfidence"
> {
  /** A cell that this refuses is not given. */
  accept?: (cell: SqlKeyedCell) => boolean;
  /** Called for each cell, before its batch is given. */
  onFill?: (cell: SqlKeyedCell) => void;
  /** Called for each NULL that gets no cell, with the reason. */
  onSkip?: (cell: { key: unknown; field: string; reason: SkipReason }) => void;
  /** Takes one of `count` parts of the rows, numbered from 0. Together the parts give exactly the whole's cells. */
  shard?: readonly [index: number, count: number];
  /** Resumes with the rows whose key comes after this one. */
  after?: unknown;
  /** How many workers to use on a table that is small enough to hold whole. By default, every core. */
  threads?: number;
  /** Aborting rejects with the signal's reason, once the statement or the learning that is under way has ended. */
  signal?: AbortSignal;
  /** Counts the NULLs of this shard. */
  onProgress?: (progress: FillProgress) => void;
}
