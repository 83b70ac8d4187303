// DuckDB writes each file, and judges what comes back.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { expect, test } from "vitest";
import { conversionOf } from "../src/input/parquet/types.js";
import { folder, ogive, ogiveJson, writeFile } from "./harness.js";

const connection = await (await DuckDBInstance.create()).connect();
const query = async (sql: string) => (await connection.runAndReadAll(sql)).getRowsJson();
const quoted = (name: string) => `'${join(folder, name)}'`;
const copy = (select: string, name: string, options = "") =>
  query(`COPY (${select}) TO ${quoted(name)} (FORMAT parquet${options})`);

/** For each type, the value of the even rows and that of the odd ones. */
const TYPES = {
  TINYINT: [-128, 127],
  UINTEGER: [1, 4294967295],
  BIGINT: ["-9007199254740993", "9007199254740993"],
  UBIGINT: [3, "18446744073709551615"],
  FLOAT: [0.1, -2.7],
  DOUBLE: [0.1, 1e300],
  "DECIMAL(4,2)": [-99.99, 0.07],
  "DECIMAL(18,3)": [-1.001, 123456789.125],
  "DECIMAL(38,18)": [-0.1, 12345678901.5],
  BOOLEAN: [true, false],
  VARCHAR: ["größe", "=東京"],
  UUID: ["00000000-0000-4000-8000-000000000001", "ffffffff-0000-4000-8000-000000000002"],
  DATE: ["1931-05-06", "2024-02-29"],
  TIME: ["08:30:00", "23:59:59"],
  TIMESTAMP: ["1969-12-31 23:59:58", "2024-02-29 10:00:00"],
  TIMESTAMP_NS: ["1969-12-31 23:59:58", "2024-02-29 10:00:00"],
  TIMESTAMPTZ: ["2001-01-01 00:00:00+02", "2024-02-29 10:00:00+00"],
};

test("a gap of each type is filled with its group's value, under the same schema", async () => {
  const select = (hasGaps: boolean) => {
    const columns = Object.entries(TYPES).map(([type, [even, odd]], place) => {
      const value = `CASE WHEN ${hasGaps} AND i // 2 = ${place} THEN NULL WHEN i % 2 = 0 THEN '${even}' ELSE '${odd}' END`;
      return `(${value})::${type} AS "${type}"`;
    });
    return `SELECT ${columns} FROM range(60) t(i)`;
  };
  await copy(select(true), "types.parquet", ", KV_METADATA {source: 'test'}");
  await copy(select(false), "truth.parquet");
  const { status, stderr } = ogive(["fill", "types.parquet", "-o", "filled.parquet"]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("Filled 34 gaps")]);
  expect(await query(`FROM ${quoted("filled.parquet")}`)).toEqual(await query(`FROM ${quoted("truth.parquet")}`));
  for (const view of ["parquet_schema", "parquet_kv_metadata"]) {
    const [before, after] = ["types.parquet", "filled.parquet"].map(
      (name) => `SELECT * EXCLUDE (file_name) FROM ${view}(${quoted(name)})`,
    );
    expect(await query(after)).toEqual(await query(before));
  }
  // A filter trusts the least and greatest values that the footer records.
  for (const [type, values] of Object.entries(TYPES)) {
    for (const value of values) {
      expect(
        await query(`SELECT count(*)::INT FROM ${quoted("filled.parquet")} WHERE "${type}" = '${value}'::${type}`),
      ).toEqual([[30]]);
    }
  }
});

test.each(["snappy", "zstd", "gzip", "brotli", "lz4", "uncompressed"])(
  "with %s, over several row groups, no value that was there changes by a digit",
  async (codec) => {
    const columns = {
      wide: "('12345678901234567890.' || lpad(i::VARCHAR, 18, '0'))::DECIMAL(38,18)",
      fine: "make_timestamp_ns(1700000000123456789 + i * 1000003)",
      endless: "CASE WHEN i = 7 THEN 'inf' ELSE i / 3 END::DOUBLE",
      list: "[i % 3, NULL]",
      record: "{x: i % 5, y: 'a'}",
      map: "MAP {'k' || i: i}",
      span: "to_days(i::INT)",
      blob: "'\\xFF'::BLOB",
    };
    const names = Object.keys(columns);
    const withGaps = Object.entries(columns).map(
      ([name, value]) => `CASE WHEN i NOT IN (5, 4100) THEN ${value} END AS "${name}"`,
    );
    const version = codec === "gzip" ? ", PARQUET_VERSION v2" : "";
    await copy(
      `SELECT i, ${withGaps} FROM range(4200) t(i)`,
      "in.parquet",
      `, COMPRESSION ${codec}, ROW_GROUP_SIZE 2048${version}`,
    );
    const fields =
      codec === "snappy"
        ? ["--ignore", "list"]
        : ["-f", "wide", "--ignore", "list", "--ignore", "record", "--ignore", "fine"];
    const { status, stderr } = ogive(["fill", "in.parquet", "-o", "out.parquet", "--threads", "1", ...fields]);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/cannot be read: "map", "span"/)]);
    const differs = names.map((name) => `count(*) FILTER (a."${name}" IS DISTINCT FROM b."${name}")::INT`);
    const joined = `${quoted("in.parquet")} a POSITIONAL JOIN ${quoted("out.parquet")} b`;
    expect(await query(`SELECT ${differs} FROM ${joined} WHERE a.i NOT IN (5, 4100)`)).toEqual([names.map(() => 0)]);
    const others = codec === "snappy" ? 2 : 0;
    expect(await query(`SELECT ${differs} FROM ${joined}`)).toEqual([[2, others, others, 0, 0, 0, 0, 0]]);
  },
);

test("a column keeps its dictionary, and gets true statistics", async () => {
  const size = "CASE WHEN i = 7 THEN NULL WHEN i = 8 THEN 'nan'::DOUBLE ELSE (i % 4) * 1.5::DOUBLE END AS size";
  const select = `SELECT 'k' || i % 4 AS kind, ${size}, CASE WHEN i <> 9 THEN 'same' END AS lone FROM range(400) t(i)`;
  await copy(select, "indexed.parquet");
  expect(ogive(["fill", "indexed.parquet", "-o", "out.parquet", "-f", "size", "-f", "lone"]).status).toBe(0);
  const columns = "encodings LIKE '%DICTIONARY%', stats_max_value, stats_null_count::INT";
  expect(await query(`SELECT ${columns} FROM parquet_metadata(${quoted("out.parquet")})`)).toEqual([
    [true, "k3", 0],
    [true, "4.5", 0],
    [true, "same", 0],
  ]);
  expect(await query(`SELECT *, count(*)::INT FROM ${quoted("out.parquet")} GROUP BY ALL ORDER BY ALL`)).toEqual(
    [0, 1, 2, 3].map((k) => [`k${k}`, 1.5 * k, "same", 100]),
  );
});

test("other commands read it, with its records' fields", async () => {
  await copy("SELECT i::DECIMAL(5,1) AS n, {day: DATE '2024-01-01' + i::INT} AS at FROM range(5) t(i)", "few.parquet");
  expect(JSON.stringify(ogiveJson(["describe", "few.parquet"]))).toMatch(/"field":"n".*"mean":2.*"at.day".*2024-01-05/);
  expect(JSON.stringify(ogiveJson(["describe", "few.parquet", "--also-missing", "n=4"]))).toContain('"mean":1.5');
  const bytes = readFileSync(join(folder, "few.parquet"));
  expect(ogive(["fill", "-"], { input: bytes }).bytes).toEqual(bytes);
});

test("a damaged or encrypted file is refused by name", async () => {
  await copy("FROM range(500)", "whole.parquet");
  const bytes = readFileSync(join(folder, "whole.parquet"));
  const failure = (input: Buffer) => ogive(["fill", writeFile("bad.parquet", input)]).stderr;
  expect(failure(bytes.subarray(0, -20))).toContain("Is it cut short?");
  expect(failure(Buffer.from(bytes).fill(255, 5, 40))).toContain("The Parquet file is damaged");
  expect(failure(Buffer.from("PARE....PARE"))).toContain("is encrypted");
});

test("Spark's old timestamps convert both ways", () => {
  // Julian day 2,451,545 is 1 January 2000.
  const bytes = Buffer.alloc(12);
  bytes.writeBigInt64LE(3_600_000_000_000n);
  bytes.writeInt32LE(2_451_545, 8);
  const { read, write } = conversionOf({ name: "at", type: "INT96" });
  expect([read(bytes), write(new Date("2000-01-01T01:00Z"))]).toEqual([new Date("2000-01-01T01:00Z"), bytes]);
});
