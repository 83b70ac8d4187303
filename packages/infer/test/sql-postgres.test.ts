import { SqlGuesser, type SqlQuery } from "@ogive/infer";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testDriverValues } from "./sql/driver-values.js";
import { connect, standardEngine } from "./sql/engine.js";
import { testExample } from "./sql/example.js";
import { testFillAll } from "./sql/fill-all.js";
import { testEngine } from "./sql/suite.js";

const connectionString = process.env.OGIVE_POSTGRES;

describe.skipIf(!connectionString)("SqlGuesser on PostgreSQL (run scripts/test-databases.sh)", () => {
  const pool = new pg.Pool({ connectionString, options: "-c TimeZone=America/Lima" });
  const query: SqlQuery = async (sql, params) => (await pool.query(sql, params)).rows;
  const engine = standardEngine("postgres", query);

  beforeAll(async () => {
    await pool.query('DROP SCHEMA IF EXISTS "my schema" CASCADE; CREATE SCHEMA "my schema"');
    await pool.query(`BEGIN; SET LOCAL search_path = "my schema";
      CREATE TYPE size AS ENUM ('s', 'm l', 'x,"l', 'NULL');
      CREATE DOMAIN amount AS float8; CREATE DOMAIN mass AS amount; CREATE DOMAIN masses AS mass[]; COMMIT`);
  });
  afterAll(() => pool.end());

  testEngine(engine, 1000);
  testFillAll(engine);
  testExample("postgres");
  testDriverValues(engine, {
    "char(5)": "chr(97 + K)::char(5)",
    "char(5)[]": "ARRAY[chr(97 + K)::char(5)]",
    inet: "(ARRAY['10.0.0.1', '::1', '10.0.0.0/8', '10.0.0.2'])[K + 1]::inet",
    "enum[]": `ARRAY[(enum_range(NULL::"my schema".size))[K + 1]]`,
    interval: "make_interval(months => K * 13 - 14, days => K - 1, secs => K * 1.5)",
    "date[]": "ARRAY[date '2020-01-01' + K]",
    "timestamptz[]": "ARRAY[to_timestamp(1600000000 + K * 0.25)]",
    "real[]": "ARRAY[(K + 0.1)::real]",
    "numeric[]": "ARRAY[(K / 2.0)::numeric(6, 2)]",
    money: "(K * 1000.25 - 1500)::money",
    "money[]": "ARRAY[(K * 1000.5)::money]",
    point: "point(K, 0.5)",
    "nested domain": `K::"my schema".mass`,
    "domain over an array": `ARRAY[K]::"my schema".masses`,
  });

  test("reads a domain by the type at its root", async () => {
    await engine.generate("nested", 20, `n::"my schema".mass AS mass, ARRAY[n % 3]::"my schema".masses AS masses`);
    const { remote } = await connect(engine, "nested");
    expect((await remote.guess("mass", { masses: [1] }))!.neighbors[0].row).toEqual({
      mass: expect.any(Number),
      masses: [1],
    });
  });

  test("copes with a numeric beyond a double's range", async () => {
    await engine.generate(
      "beyond",
      100,
      "CASE n WHEN 0 THEN 1e-400 WHEN 1 THEN 1e400 ELSE n END AS x, n >= 50 AS high",
    );
    const { remote } = await connect(engine, "beyond");
    expect(await remote.fill([{ x: 10 }, { x: 90 }])).toMatchObject([{ high: false }, { high: true }]);
  });

  test("draws the rows of each partition by themselves, with no key", async () => {
    const parts = Array.from(
      { length: 20 },
      (_, i) => `CREATE TABLE "my schema".part${i} PARTITION OF "my schema".parted FOR VALUES IN (${i})`,
    );
    await pool.query(`CREATE TABLE "my schema".parted (part int, place int) PARTITION BY LIST (part); ${parts.join(";")};
      INSERT INTO "my schema".parted SELECT n / 3000, n % 3000 FROM generate_series(0, 59999) n`);
    const places = new Set<unknown>();
    const logged: SqlQuery = async (sql, params) => {
      const rows = await query(sql, params);
      if (rows.length === 20_000) for (const row of rows) places.add(row.o_p0.split(",")[1]);
      return rows;
    };
    await connect(engine, "parted", { query: logged });
    // A place is missed in all 20 partitions with the chance (2/3)^20. Drawn together, only a third would be there.
    expect(places.size).toBeGreaterThan(2990);
  });

  test("reads the columns that a user is granted", async () => {
    const { client, query } = await openClient();
    await client.query(`BEGIN; CREATE ROLE guest; GRANT USAGE ON SCHEMA "my schema" TO guest;
      GRANT SELECT (species, body_mass_g) ON "my schema".penguins TO guest; SET LOCAL ROLE guest`);
    const { remote } = await connect(engine, "penguins", { query, ignore: ["sex"] });
    expect(await remote.fill({ body_mass_g: 5800 })).toEqual({ body_mass_g: 5800, species: "Gentoo" });
    await expect(remote.guess("island")).rejects.toThrow('may not read the column "island"');
    await expect(connect(engine, "tied", { query })).rejects.toThrow("permission denied");
    await client.end();
  });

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
