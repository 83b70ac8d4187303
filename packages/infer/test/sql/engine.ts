import {
  type SqlFillAllOptions,
  SqlGuesser,
  type SqlGuesserOptions,
  type SqlKeyedCell,
  type SqlQuery,
} from "@ogive/infer";
import { onTestFinished } from "vitest";
import { PART, WHOLE } from "../../src/sql/fill-all/large-sample.js";

export type Row = Record<string, unknown>;
export type ColumnType =
  "int" | "bigint" | "real" | "double" | "decimal" | "text" | "boolean" | "day" | "moment" | "list";

/** A database as the shared tests see it. */
export interface Engine {
  dialect: SqlGuesserOptions["dialect"];
  query: SqlQuery;
  /** A schema other than the default one. */
  schema: string;
  /** Creates a table in `schema`. Cells are given as the text that the engine parses, or as numbers or arrays. */
  load(table: string, columns: Record<string, ColumnType>, rows: Row[]): Promise<void>;
  /** Creates a table in `schema` from expressions in `n`, which counts up from 0. A cluster splits it at the middle. */
  generate(table: string, count: number, expressions: string): Promise<void>;
  quote(name: string): string;
}

export const doubleQuote = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** A cell as a literal that PostgreSQL and DuckDB cast to the column's type. */
function standardLiteral(cell: unknown): string {
  if (cell == null) return "NULL";
  if (Array.isArray(cell)) return `ARRAY[${cell.map(standardLiteral).join(", ")}]::text[]`;
  return `'${String(cell).replaceAll("'", "''")}'`;
}

const STANDARD_TYPES: Record<ColumnType, string> = {
  int: "integer",
  bigint: "bigint",
  real: "real",
  double: "float8",
  decimal: "decimal(18, 2)",
  text: "text",
  boolean: "boolean",
  day: "date",
  moment: "timestamptz",
  list: "text[]",
};

/** PostgreSQL or DuckDB, once it has the schema. */
export function standardEngine(dialect: Engine["dialect"], query: SqlQuery): Engine {
  const schema = "my schema";
  const name = (table: string) => `${doubleQuote(schema)}.${doubleQuote(table)}`;
  return {
    dialect,
    query,
    schema,
    quote: doubleQuote,
    async load(table, columns, rows) {
      const definitions = Object.entries(columns).map(([key, type]) => `${doubleQuote(key)} ${STANDARD_TYPES[type]}`);
      await query(`CREATE TABLE ${name(table)} (${definitions})`, []);
      const values = rows.map((row) => `(${Object.keys(columns).map((key) => standardLiteral(row[key]))})`);
      if (rows.length > 0) await query(`INSERT INTO ${name(table)} VALUES ${values}`, []);
    },
    async generate(table, count, expressions) {
      await query(
        `CREATE TABLE ${name(table)} AS SELECT ${expressions} FROM generate_series(0, ${count - 1}) s (n)`,
        [],
      );
    },
  };
}

/** Connects to a table of the engine, and logs each statement with the number of rows that it gave. */
export async function connect(engine: Engine, table: string, options: Partial<SqlGuesserOptions> = {}) {
  const log: { sql: string; rows: number }[] = [];
  const query: SqlQuery = async (sql, params) => {
    const rows = await (options.query ?? engine.query)(sql, params);
    log.push({ sql, rows: rows.length });
    return rows;
  };
  const remote = await SqlGuesser.connect<Row>({
    dialect: engine.dialect,
    table: [engine.schema, table],
    ...options,
    query,
  });
  return { remote, log };
}

export async function collect(remote: SqlGuesser, options?: SqlFillAllOptions) {
  const cells: SqlKeyedCell[] = [];
  for await (const batch of remote.fillAll(options)) cells.push(...batch);
  return cells;
}

/** For the rest of a test, no table is held whole, at most so many rows are learned from, and blocks are small. */
export function sampleAtMost(rows: number) {
  const before = [WHOLE.rows, PART.rows, PART.blockCells];
  [WHOLE.rows, PART.rows, PART.blockCells] = [0, rows, 500];
  onTestFinished(() => void ([WHOLE.rows, PART.rows, PART.blockCells] = before));
}
