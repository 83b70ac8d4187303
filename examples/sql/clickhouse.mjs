// Guesses from a Distributed table in ClickHouse, over HTTP. It needs no driver. OGIVE_CLICKHOUSE holds the address of
// each shard of the cluster named "pair", with spaces between.
import { readCsv, SqlGuesser } from "ogive";
import { ask, requireSetting } from "./ask.mjs";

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

  await ask(await SqlGuesser.connect({ query, dialect: "clickhouse", table: [database, "penguins"], key: "id" }));
} finally {
  for (const url of shards) await send(url, `DROP DATABASE IF EXISTS ${database}`);
}
