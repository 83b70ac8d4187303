// Guesses from a Distributed table in ClickHouse, over HTTP, and makes a copy with its NULLs filled. It needs no driver.
// OGIVE_CLICKHOUSE holds the address of each shard of the cluster named "pair", with spaces between.
import { readCsv, SqlGuesser } from "ogive";
import { ask, countGaps, FIELDS, requireSetting, toGuesses } from "./ask.mjs";

const shards = requireSetting("OGIVE_CLICKHOUSE").split(" ");

async function send(url, sql) {
  const response = await fetch(url, { method: "POST", body: sql });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text;
}

async function query(sql) {
  // A statement can fail after the status is sent. The JSON is then cut short, or has an `exception`.
  const { data, exception } = JSON.parse(await send(shards[0], `${sql} FORMAT JSON`));
  if (exception) throw new Error(exception);
  return data;
}

const { rows } = readCsv(new URL("../../datasets/penguins.csv", import.meta.url));
const lines = rows.map((row, i) => JSON.stringify({ id: i + 1, ...row }));
const database = `ogive_example_${process.pid}`;
try {
  for (const [shard, url] of shards.entries()) {
    await send(url, `CREATE DATABASE ${database}`);
    await send(
      url,
      `CREATE TABLE ${database}.part (
        id UInt32, species String, island String, beak_length_mm Nullable(Float64), beak_depth_mm Nullable(Float64),
        flipper_length_mm Nullable(UInt16), body_mass_g Nullable(UInt16), sex Nullable(String)
      ) ENGINE = MergeTree ORDER BY id`,
    );
    const share = lines.filter((_, i) => i % shards.length === shard);
    await send(url, `INSERT INTO ${database}.part FORMAT JSONEachRow\n${share.join("\n")}`);
  }
  await send(
    shards[0],
    `CREATE TABLE ${database}.penguins AS ${database}.part ENGINE = Distributed(pair, ${database}, part)`,
  );

  const penguins = await SqlGuesser.connect({ query, dialect: "clickhouse", table: [database, "penguins"], key: "id" });
  await ask(penguins);

  await countGaps(query, `${database}.penguins`, "Before");
  const guesses = `${database}.guesses`;
  await send(
    shards[0],
    `CREATE TABLE ${guesses} (id UInt32, field String, value String) ENGINE = MergeTree ORDER BY id`,
  );
  // Separate machines could each take one of these parts. They have nothing to do with the cluster's own shards.
  for (const index of [0, 1]) {
    for await (const cells of penguins.fillAll({ fields: FIELDS, shard: [index, 2] })) {
      const batch = toGuesses(cells).map((guess) => JSON.stringify(guess));
      await send(shards[0], `INSERT INTO ${guesses} FORMAT JSONEachRow\n${batch.join("\n")}`);
    }
  }
  // An update rewrites whole columns anyway, so the filled rows go to a new table.
  await send(shards[0], `CREATE TABLE ${database}.filled AS ${database}.part`);
  await send(
    shards[0],
    `INSERT INTO ${database}.filled
    SELECT id, species, island, beak_length_mm, beak_depth_mm, flipper_length_mm,
      coalesce(body_mass_g, toUInt16OrNull(guessed_mass)), coalesce(sex, nullIf(guessed_sex, ''))
    FROM ${database}.penguins GLOBAL ANY LEFT JOIN (
      SELECT id, anyIf(value, field = 'body_mass_g') AS guessed_mass, anyIf(value, field = 'sex') AS guessed_sex
      FROM ${guesses} GROUP BY id
    ) AS guessed USING id`,
  );
  await countGaps(query, `${database}.filled`, "After");
} finally {
  for (const url of shards) await send(url, `DROP DATABASE IF EXISTS ${database}`);
}
