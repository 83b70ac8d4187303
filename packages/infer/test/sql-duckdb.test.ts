import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { type SqlFilledCell, SqlGuesser, type SqlQuery } from "@ogive/infer";
import { afterAll, describe, expect, test, vi } from "vitest";
import { testDriverValues } from "./sql/driver-values.js";
import { connect, standardEngine } from "./sql/engine.js";
import { testExample } from "./sql/example.js";
import { testFillAll } from "./sql/fill-all.js";
import { testEngine } from "./sql/suite.js";

const instance = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" });
const connection = await instance.connect();
const query: SqlQuery = async (sql, params) => (await connection.runAndReadAll(sql, params)).getRowObjects();
const engine = standardEngine("duckdb", query);
const folder = mkdtempSync(join(tmpdir(), "ogive-"));
await connection.run(`CREATE SCHEMA "my schema"; SET TimeZone = 'America/Lima'`);

afterAll(() => {
  instance.closeSync();
  rmSync(folder, { recursive: true });
});

describe("SqlGuesser on DuckDB", () => {
  testEngine(engine, 1000);
  testFillAll(engine);
  testExample("duckdb");
  testDriverValues(
    engine,
    {
      "FLOAT[]": "[(K + 0.1)::float, 7]",
      "DOUBLE[2]": "[K, K + 10]::double[2]",
      "DECIMAL[]": "[(K / 2)::decimal(6, 2)]",
      "DATE[]": "[date '2020-01-01' + K::int]",
      "TIMESTAMP[]": "[timestamp '2020-01-01 10:00:00' + to_milliseconds(K * 250)]",
      "TIMESTAMPTZ[]": "[to_timestamp(1600000000 + K * 10)]",
      INTERVAL: "to_months((K * 13 - 14)::int) + to_days((K - 1)::int) + to_milliseconds(K * 1500)",
      TIME: "make_time(K, 30, 1.5)",
      UBIGINT: "18446744073709551615::ubigint - K::ubigint",
    },
    (["getRowObjects", "getRowObjectsJS", "getRowObjectsJson"] as const).map(
      (form) => async (sql) => (await connection.runAndReadAll(sql))[form](),
    ),
  );

  test("reads a Parquet file by its path, as it reads the table", async () => {
    const path = join(folder, "it's penguins.parquet");
    await connection.run(`COPY "my schema".penguins TO '${path.replaceAll("'", "''")}'`);
    const file = await SqlGuesser.connect({ query, dialect: "duckdb", table: path, key: "id" });
    const { remote } = await connect(engine, "penguins", { key: "id" });
    const known = { flipper_length_mm: 222, sex: "male" };
    expect(await file.guess("body_mass_g", known)).toEqual(await remote.guess("body_mass_g", known));
  });

  test("samples a sorted Parquet file fairly without a key", async () => {
    const path = join(folder, "tied.parquet");
    await connection.run(`COPY "my schema".tied TO '${path}'`);
    const file = await SqlGuesser.connect({ query, dialect: "duckdb", table: path });
    expect(Math.abs((await file.guess("label"))!.confidence! - 0.7)).toBeLessThan(0.013);
    expect(await file.fill([{ side: 0 }, { side: 1 }])).toMatchObject([{ label: "late" }, { label: "late" }]);
  });

  test.each(["getRowObjectsJS", "getRowObjectsJson"] as const)("takes rows from %s too", async (form) => {
    const other: SqlQuery = async (sql, params) => (await connection.runAndReadAll(sql, params))[form]();
    const [first, second] = [await connect(engine, "forms"), await connect(engine, "forms", { query: other })];
    expect(await second.remote.guess("day", { price: 9 })).toEqual(await first.remote.guess("day", { price: 9 }));
  });

  test("passes over columns that it cannot read, and says so if one is named", async () => {
    const odd = "'x'::blob AS bytes, {a: n} AS nested, 'infinity'::date AS never, [n, NULL] AS pair";
    await engine.generate("odd", 50, `n AS x, n * 2 AS y, ${odd}`);
    const { remote } = await connect(engine, "odd");
    expect(remote.fields.map(({ name, type }) => `${name} ${type}`)).toEqual([
      "x number",
      "y number",
      "never empty",
      "pair list",
    ]);
    expect(Math.abs((await remote.guess("y", { x: 20, pair: [20n, null] }))!.value - 40)).toBeLessThan(3);
    await expect(remote.fill({}, { fields: ["bytes"] })).rejects.toMatchObject({ code: "UNSUPPORTED" });
    await expect(remote.guess("bytes")).rejects.toMatchObject({ code: "UNSUPPORTED" });
  });

  test("takes midnight by the local clock as that day", async () => {
    vi.stubEnv("TZ", "Pacific/Auckland");
    try {
      const { remote } = await connect(engine, "forms");
      const [local, utc] = [new Date(2020, 2, 5), new Date("2020-03-05")];
      expect(local).not.toEqual(utc);
      expect(await remote.guess("price", { day: local })).toEqual(await remote.guess("price", { day: utc }));
    } finally {
      vi.unstubAllEnvs();
    }
  });

  test("reports no cell when a later search fails, and recovers", async () => {
    const cause = new Error("connection lost");
    let allowed = Infinity;
    const flaky: SqlQuery = (sql, params) => (allowed-- > 0 ? query(sql, params) : Promise.reject(cause));
    const { remote } = await connect(engine, "sorted", { query: flaky, key: "id" });
    const cells: SqlFilledCell[] = [];
    allowed = 1;
    const filling = remote.fill({ x: 10 }, { onFill: (cell) => cells.push(cell) });
    await expect(filling).rejects.toMatchObject({ code: "QUERY_FAILED", cause });
    expect(cells).toEqual([]);
    allowed = Infinity;
    expect(await remote.fill({ x: 10 })).toMatchObject({ quarter: "a", rare: expect.any(Number) });
  });

  const wrap =
    (change: (rows: object[]) => object[]): SqlQuery =>
    async (sql, params) => {
      const rows = [...(await query(sql, params))];
      return /ORDER BY draw/.test(sql) ? change(rows) : rows;
    };
  test.each([
    [{ dialect: "mysql" }, "INVALID_OPTION", /dialect must be one of "postgres", "duckdb", "clickhouse"/],
    [{ query: undefined }, "INVALID_OPTION", /query must be a function/],
    [{ table: "" }, "INVALID_OPTION", /table must be a name/],
    [{ table: ["a", "b\0"] }, "INVALID_OPTION", /table must be a name/],
    [{ tabel: "x" }, "INVALID_OPTION", /Did you mean "table"/],
    [{ table: "main.absent" }, "QUERY_FAILED", /use table: \["main","absent"\]/],
    [{ key: "ID" }, "UNKNOWN_FIELD", /no column "ID"\. Did you mean "id"/],
    [{ ignore: ["iland"] }, "UNKNOWN_FIELD", /Did you mean "island"/],
    [{ types: { sexx: "text" } }, "UNKNOWN_FIELD", /Did you mean "sex"/],
    [{ query: async () => ({ rows: [] }) }, "INVALID_ROWS", /must give an array of row objects, but gave an object/],
    [{ query: wrap((rows) => rows.map(Object.values)) }, "INVALID_ROWS", /must give an array of row objects/],
    [{ query: wrap((rows) => rows.map(() => ({}))) }, "INVALID_ROWS", /gave no column/],
    [{ query: wrap((rows) => rows.slice(0, 100)) }, "QUERY_FAILED", /344 rows .* but 100 came/],
  ])("refuses to connect with %o", async (options, code, message) => {
    const connecting = SqlGuesser.connect({
      query,
      dialect: "duckdb",
      table: ["my schema", "penguins"],
      ...(options as object),
    });
    await expect(connecting).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test("refuses bad arguments as Guesser does", async () => {
    const { remote } = await connect(engine, "penguins");
    await expect(remote.guess(3)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    await expect(remote.guess("sex", 3)).rejects.toMatchObject({ code: "INVALID_ROW" });
    await expect(remote.guess("sex", { body_mass_g: "heavy" })).rejects.toMatchObject({ code: "MIXED_TYPES" });
    await expect(remote.guess("sex", { body_mass_g: Infinity })).rejects.toMatchObject({ code: "NOT_FINITE" });
    await expect(remote.fill("rows")).rejects.toMatchObject({ code: "INVALID_ROWS" });
    await expect(remote.fill([{}, null])).rejects.toThrow(/row 1 is null/);
    await expect(remote.fill({}, { fields: ["mass"] })).rejects.toMatchObject({ code: "UNKNOWN_FIELD" });
    await expect(remote.fill({}, { onFill: 1 })).rejects.toMatchObject({ code: "INVALID_OPTION" });
    expect(() => new SqlGuesser({})).toThrow(/use await SqlGuesser.connect/);
  });
});
