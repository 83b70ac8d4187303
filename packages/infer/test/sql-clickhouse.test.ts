import type { SqlQuery } from "@ogive/infer";
import { beforeAll, describe, expect, test } from "vitest";
import { type ColumnType, connect, type Engine } from "./sql/engine.js";
import { testExample } from "./sql/example.js";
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

const TYPES: Record<ColumnType, string> = {
  int: "Nullable(Int32)",
  bigint: "Nullable(UInt64)",
  real: "Nullable(Float32)",
  double: "Nullable(Float64)",
  decimal: "Nullable(Decimal(18, 2))",
  text: "Nullable(String)",
  boolean: "Nullable(UInt8)",
  day: "Nullable(Date)",
  moment: "Nullable(DateTime)",
  list: "Array(String)",
};

const quote = (name: string) => `\`${name.replace(/[\\`]/g, "\\$&")}\``;
const escape = (text: string) => text.replace(/[\\'\t\n]/g, "\\$&");
const part = (table: string) => `other.${quote(`${table} part`)}`;

function tabSeparated(cell: unknown, type: ColumnType): string {
  if (cell == null) return "\\N";
  if (type === "list") return `[${(cell as string[]).map((item) => `'${escape(item)}'`)}]`;
  return type === "moment" ? String(Date.parse(String(cell)) / 1000) : escape(String(cell));
}

async function distribute(table: string) {
  const engine = `Distributed(pair, other, '${escape(table)} part')`;
  await send(shards[0], `CREATE TABLE other.${quote(table)} AS ${part(table)} ENGINE = ${engine}`);
}

/** The first half of each table is on one shard, and the second half on the other. */
const engine: Engine = {
  dialect: "clickhouse",
  schema: "other",
  quote,
  query: queryAt(""),
  async load(table, columns, rows) {
    const entries = Object.entries(columns);
    const definitions = entries.map(([name, type]) => `${quote(name)} ${TYPES[type]}`);
    const lines = rows.map((row) => `${entries.map(([name, type]) => tabSeparated(row[name], type)).join("\t")}\n`);
    for (const [i, url] of shards.entries()) {
      await send(url, `CREATE TABLE ${part(table)} (${definitions}) ENGINE = MergeTree ORDER BY tuple()`);
      const half = lines.slice((i * lines.length) >> 1, ((i + 1) * lines.length) >> 1);
      if (half.length > 0) await send(url, `INSERT INTO ${part(table)} FORMAT TabSeparated\n${half.join("")}`);
    }
    await distribute(table);
  },
  async generate(table, count, expressions) {
    for (const [i, url] of shards.entries()) {
      const numbers = `SELECT number + ${(i * count) / 2} AS n FROM numbers(${count / 2})`;
      await send(
        url,
        `CREATE TABLE ${part(table)} ENGINE = MergeTree ORDER BY tuple() AS SELECT ${expressions} FROM (${numbers})`,
      );
    }
    await distribute(table);
  },
};

describe.skipIf(shards.length === 0)("SqlGuesser on two ClickHouse shards (run scripts/test-databases.sh)", () => {
  beforeAll(async () => {
    for (const url of shards) {
      await send(url, "DROP DATABASE IF EXISTS other");
      await send(url, "CREATE DATABASE other");
    }
  });

  testEngine(engine, 1000);
  testExample("clickhouse");

  test("works for a user who may only read", async () => {
    const { remote } = await connect(engine, "penguins", { query: queryAt("&readonly=1") });
    expect((await remote.guess("species", { flipper_length_mm: 222 }))!.value).toBe("Gentoo");
  });

  test("reads enums and fixed strings", async () => {
    const mood = "CAST(toInt8(n < 100) AS Enum8('glad' = 0, 'sad' = 1)) AS mood";
    await engine.generate(
      "own types",
      200,
      `${mood}, toFixedString(toString(intDiv(n, 100)), 4) AS padded, (n, n) AS pair`,
    );
    const { remote } = await connect(engine, "own types");
    expect(await remote.fill([{ padded: "1" }, { mood: "sad" }])).toEqual([
      { padded: "1", mood: "glad" },
      { padded: "0", mood: "sad" },
    ]);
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
