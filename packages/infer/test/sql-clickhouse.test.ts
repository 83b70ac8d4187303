import type { SqlQuery } from "@ogive/infer";
import { beforeAll, describe, expect, test } from "vitest";
import { clickhouseEngine, testClickhouseTypes } from "./sql/clickhouse.js";
import { connect } from "./sql/engine.js";
import { testExample } from "./sql/example.js";
import { testFillAll } from "./sql/fill-all.js";
import { testEngine } from "./sql/suite.js";

const shards = process.env.OGIVE_CLICKHOUSE?.split(" ") ?? [];

async function send(url: string, sql: string): Promise<string> {
  const response = await fetch(url, { method: "POST", body: sql });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text;
}

const queryAt =
  (settings: string): SqlQuery =>
  async (sql) => {
    if (sql.startsWith("INSERT")) return send(shards[0], sql).then(() => []);
    return JSON.parse(await send(shards[0] + settings, `${sql} FORMAT JSON`)).data;
  };

const engine = clickhouseEngine(
  shards.map((url) => (sql) => send(url, sql)),
  queryAt(""),
);

describe.skipIf(shards.length === 0)("SqlGuesser on two ClickHouse shards (run scripts/test-databases.sh)", () => {
  beforeAll(async () => {
    for (const url of shards) {
      await send(url, "DROP DATABASE IF EXISTS other");
      await send(url, "CREATE DATABASE other");
    }
  });

  testEngine(engine, 500);
  testFillAll(engine);
  testClickhouseTypes(engine);
  testExample("clickhouse");

  test("works for a user who may only read", async () => {
    const { remote } = await connect(engine, "penguins", { query: queryAt("&readonly=1") });
    expect((await remote.guess("species", { flipper_length_mm: 222 }))!.value).toBe("Gentoo");
  });

  test.skipIf(!process.env.OGIVE_SHARD_PID)(
    "rejects once a shard stops, though the user's settings skip it",
    async () => {
      const query = queryAt("&skip_unavailable_shards=1");
      const { remote } = await connect(engine, "penguins", { query });
      process.kill(Number(process.env.OGIVE_SHARD_PID), "SIGKILL");
      await expect.poll(() => send(shards[1], "SELECT 1").catch(() => "down")).toBe("down");
      const failure = { code: "QUERY_FAILED", cause: { message: expect.stringMatching(/connection/i) } };
      await expect(remote.guess("species", { body_mass_g: 5000 })).rejects.toMatchObject(failure);
      await expect(remote.fill([{ body_mass_g: 5000 }, { body_mass_g: 3000 }])).rejects.toMatchObject(failure);
      await expect(connect(engine, "penguins", { query })).rejects.toMatchObject(failure);
      // Left to those settings, the cluster answers from half of the rows.
      expect(await query("SELECT toString(count()) AS n FROM other.penguins", [])).toEqual([{ n: "172" }]);
    },
  );
});
