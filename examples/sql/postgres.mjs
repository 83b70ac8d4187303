// Guesses from a temporary table in PostgreSQL. Needs pg, and OGIVE_POSTGRES set to a connection string.
import { readCsv, SqlGuesser } from "ogive";
import pg from "pg";
import { ask, requireSetting } from "./ask.mjs";

const client = new pg.Client({ connectionString: requireSetting("OGIVE_POSTGRES") });
await client.connect();
const query = async (sql, params) => (await client.query(sql, params)).rows;

try {
  const { rows } = readCsv(new URL("../../datasets/penguins.csv", import.meta.url));
  await query(`CREATE TEMPORARY TABLE penguins (
    id integer, species text, island text, beak_length_mm numeric, beak_depth_mm numeric,
    flipper_length_mm integer, body_mass_g integer, sex text)`);
  const json = JSON.stringify(rows.map((row, i) => ({ id: i + 1, ...row })));
  await query("INSERT INTO penguins SELECT * FROM json_populate_recordset(NULL::penguins, $1)", [json]);

  await ask(await SqlGuesser.connect({ query, dialect: "postgres", table: "penguins", key: "id" }));
} finally {
  await client.end();
}
