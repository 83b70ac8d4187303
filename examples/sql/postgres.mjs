// Guesses from a temporary table in PostgreSQL, and fills its NULLs. Needs pg, and OGIVE_POSTGRES set to a connection string.
import { readCsv, SqlGuesser } from "ogive";
import pg from "pg";
import { ask, countGaps, FIELDS, requireSetting, toGuesses } from "./ask.mjs";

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

  const penguins = await SqlGuesser.connect({ query, dialect: "postgres", table: "penguins", key: "id" });
  await ask(penguins);

  // The guesses wait in a table of their own, so that no other shard, and no resumed run, learns from them.
  await countGaps(query, "penguins", "Before");
  await query("CREATE TEMPORARY TABLE guesses (id integer, field text, value text, PRIMARY KEY (id, field))");
  for await (const cells of penguins.fillAll({ fields: FIELDS })) {
    const batch = JSON.stringify(toGuesses(cells));
    await query("INSERT INTO guesses SELECT * FROM json_populate_recordset(NULL::guesses, $1)", [batch]);
  }
  await query(`UPDATE penguins SET
      body_mass_g = coalesce(penguins.body_mass_g, guessed.body_mass_g::integer), sex = coalesce(penguins.sex, guessed.sex)
    FROM (
      SELECT id, max(value) FILTER (WHERE field = 'body_mass_g') AS body_mass_g, max(value) FILTER (WHERE field = 'sex') AS sex
      FROM guesses GROUP BY id
    ) guessed WHERE guessed.id = penguins.id`);
  await countGaps(query, "penguins", "After");
} finally {
  await client.end();
}
