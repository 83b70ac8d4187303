import { SqlGuesser, type SqlQuery } from "@ogive/infer";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { connect, standardEngine } from "./sql/engine.js";
import { testExample } from "./sql/example.js";
import { testEngine } from "./sql/suite.js";

const connectionString = process.env.OGIVE_POSTGRES;

describe.skipIf(!connectionString)("SqlGuesser on PostgreSQL (run scripts/test-databases.sh)", () => {
  const pool = new pg.Pool({ connectionString, options: "-c TimeZone=America/Lima" });
  const query: SqlQuery = async (sql, params) => (await pool.query(sql, params)).rows;
  const engine = standardEngine("postgres", query);

  beforeAll(async () => {
    await pool.query('DROP SCHEMA IF EXISTS "my schema" CASCADE; CREATE SCHEMA "my schema"');
  });
  afterAll(() => pool.end());

  testEngine(engine, 4000);
  testExample("postgres");

  async function openClient() {
    const client = new pg.Client({ connectionString });
    await client.connect();
    return { client, query: (async (sql, params) => (await client.query(sql, params)).rows) as SqlQuery };
  }

  test("reads a view by the search path, in a read-only transaction", async () => {
    await pool.query('CREATE VIEW "my schema".seen AS SELECT * FROM "my schema".tied');
    const { client, query } = await openClient();
    await client.query('SET search_path = "my schema"; BEGIN READ ONLY');
    const remote = await SqlGuesser.connect({ query, dialect: "postgres", table: "seen" });
    expect(Math.abs((await remote.guess("label"))!.confidence! - 0.7)).toBeLessThan(0.013);
    expect(await remote.fill([{ side: 0 }, { side: 1 }])).toMatchObject([{ label: "late" }, { label: "late" }]);
    await client.end();
  });

  test("reads enums, domains, money and padded text, and passes over JSON and bytes", async () => {
    await pool.query(`CREATE TYPE "my schema".mood AS ENUM ('sad', 'glad'); CREATE DOMAIN "my schema".age AS int`);
    const columns = [
      `(CASE WHEN n < 100 THEN 'sad' ELSE 'glad' END)::"my schema".mood AS mood`,
      'n::"my schema".age AS age',
      "(n + 1000.5)::money AS pay",
      "(n / 100)::char(5) AS padded",
      "timestamp '1900-01-01' + n * interval '1 hour' AS stamp",
      "'infinity'::date AS never, 'NaN'::numeric AS nothing, '{}'::jsonb AS json, 'x'::bytea AS bytes",
    ];
    await engine.generate("own types", 200, columns.join(", "));
    const { remote } = await connect(engine, "own types");
    const asked = [{ age: 150 }, { pay: 1150.5 }, { padded: 1 }, { stamp: new Date("1900-01-07") }, { age: 20 }];
    const filled = await remote.fill(asked);
    expect(filled.map(({ mood }) => mood)).toEqual(["glad", "glad", "glad", "glad", "sad"]);
    expect(Object.keys(filled[0]).sort()).toEqual(["age", "mood", "padded", "pay", "stamp"]);
  });

  test("rejects with the cause when the connection drops", async () => {
    const { client, query } = await openClient();
    const dropped = new Promise((resolve) => client.on("error", resolve));
    const { remote } = await connect(engine, "penguins", { query });
    const [{ pid }] = (await client.query("SELECT pg_backend_pid() AS pid")).rows;
    await pool.query("SELECT pg_terminate_backend($1)", [pid]);
    await dropped;
    await expect(remote.guess("species", { body_mass_g: 5000 })).rejects.toMatchObject({
      code: "QUERY_FAILED",
      cause: { message: expect.stringMatching(/connection/i) },
    });
  });
});
