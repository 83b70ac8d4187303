// Guesses from a Parquet file, which DuckDB searches in place. Needs @duckdb/node-api.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DuckDBInstance } from "@duckdb/node-api";
import { SqlGuesser } from "ogive";
import { ask } from "./ask.mjs";

const connection = await (await DuckDBInstance.create()).connect();
const query = async (sql, params) => (await connection.runAndReadAll(sql, params)).getRowObjects();

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
try {
  const csv = fileURLToPath(new URL("../../datasets/penguins.csv", import.meta.url));
  const table = join(folder, "penguins.parquet");
  await query("COPY (SELECT row_number() OVER () AS id, * FROM read_csv($1)) TO $2 (FORMAT parquet)", [csv, table]);

  await ask(await SqlGuesser.connect({ query, dialect: "duckdb", table, key: "id" }));
} finally {
  rmSync(folder, { recursive: true });
}
