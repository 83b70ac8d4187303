// Guesses from a Parquet file, which DuckDB searches in place, and writes a copy with its NULLs filled.
// Needs @duckdb/node-api.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DuckDBInstance } from "@duckdb/node-api";
import { SqlGuesser } from "ogive";
import { ask, countGaps, FIELDS, toGuesses } from "./ask.mjs";

const connection = await (await DuckDBInstance.create()).connect();
const query = async (sql, params) => (await connection.runAndReadAll(sql, params)).getRowObjects();

const folder = mkdtempSync(join(tmpdir(), "ogive-"));
try {
  const csv = fileURLToPath(new URL("../../datasets/penguins.csv", import.meta.url));
  const table = join(folder, "penguins.parquet");
  await query("COPY (SELECT row_number() OVER () AS id, * FROM read_csv($1)) TO $2 (FORMAT parquet)", [csv, table]);

  const penguins = await SqlGuesser.connect({ query, dialect: "duckdb", table, key: "id" });
  await ask(penguins);

  await query("CREATE TABLE guesses (id BIGINT, field VARCHAR, value VARCHAR)");
  const appender = await connection.createAppender("guesses");
  for await (const cells of penguins.fillAll({ fields: FIELDS })) {
    for (const { id, field, value } of toGuesses(cells)) {
      appender.appendBigInt(BigInt(id));
      appender.appendVarchar(field);
      appender.appendVarchar(value);
      appender.endRow();
    }
    appender.flushSync();
  }
  appender.closeSync();

  // A file is written anew. A stored table would take an UPDATE, as in postgres.mjs.
  const filled = join(folder, "filled.parquet");
  await query(
    `COPY (
      SELECT p.* REPLACE (coalesce(p.body_mass_g, mass.value::BIGINT) AS body_mass_g, coalesce(p.sex, sex.value) AS sex)
      FROM read_parquet($1) p
      LEFT JOIN guesses mass ON mass.id = p.id AND mass.field = 'body_mass_g'
      LEFT JOIN guesses sex ON sex.id = p.id AND sex.field = 'sex'
      ORDER BY p.id
    ) TO $2 (FORMAT parquet)`,
    [table, filled],
  );
  const quote = (path) => `'${path.replaceAll("'", "''")}'`;
  await countGaps(query, quote(table), "Before");
  await countGaps(query, quote(filled), "After");
} finally {
  rmSync(folder, { recursive: true });
}
