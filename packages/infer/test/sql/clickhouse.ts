import type { SqlQuery } from "@ogive/infer";
import { expect, test } from "vitest";
import { testDriverValues } from "./driver-values.js";
import { type ColumnType, connect, type Engine } from "./engine.js";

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

/** Runs a statement on one server. */
type Send = (sql: string) => Promise<unknown>;

/** Each server has an equal share of every table, in order. A lone server has no cluster, and merges its one part. */
export function clickhouseEngine(servers: Send[], query: SqlQuery): Engine {
  const count = servers.length;
  const distribute = (table: string) => {
    const whole =
      count > 1
        ? `Distributed(pair, other, '${escape(table)} part')`
        : `Merge(other, '^${escape(table.replace(/\W/g, "."))} part$')`;
    return servers[0](`CREATE TABLE other.${quote(table)} AS ${part(table)} ENGINE = ${whole}`);
  };
  return {
    dialect: "clickhouse",
    schema: "other",
    quote,
    query,
    async load(table, columns, rows) {
      const entries = Object.entries(columns);
      const definitions = entries.map(([name, type]) => `${quote(name)} ${TYPES[type]}`);
      const lines = rows.map((row) => `${entries.map(([name, type]) => tabSeparated(row[name], type)).join("\t")}\n`);
      for (const [i, send] of servers.entries()) {
        await send(`CREATE TABLE ${part(table)} (${definitions}) ENGINE = MergeTree ORDER BY tuple()`);
        const share = lines.slice(Math.floor((i * lines.length) / count), Math.floor(((i + 1) * lines.length) / count));
        if (share.length > 0) await send(`INSERT INTO ${part(table)} FORMAT TabSeparated\n${share.join("")}`);
      }
      await distribute(table);
    },
    async generate(table, rowCount, expressions) {
      for (const [i, send] of servers.entries()) {
        const numbers = `SELECT number + ${(i * rowCount) / count} AS n FROM numbers(${rowCount / count})`;
        await send(
          `CREATE TABLE ${part(table)} ENGINE = MergeTree ORDER BY tuple() AS SELECT ${expressions} FROM (${numbers})`,
        );
      }
      await distribute(table);
    },
  };
}

/** Wide integers come as JSON numbers, which is the default of current versions. */
export const UNQUOTED = "SETTINGS output_format_json_quote_64bit_integers = 0";

/** What a ClickHouse of any version must do with its own types. */
export function testClickhouseTypes(engine: Engine) {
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

  testDriverValues(
    engine,
    {
      FixedString: "toFixedString(toString(K), 4)",
      UInt64: "toUInt64(bitXor(18446744073709551615, toUInt64(K * 100000)))",
      "Array(UInt64)": "[toUInt64(bitXor(18446744073709551615, toUInt64(K * 100000)))]",
      "Array(Float32)": "[toFloat32(K + 0.1)]",
      "Array(Decimal)": "[toDecimal32(K, 2)]",
      "Array(Date)": "[toDate('2020-01-01') + K]",
      "Array(DateTime)": "[toDateTime('2020-01-01 10:00:00') + K]",
    },
    [engine.query, (sql) => engine.query(`${sql} ${UNQUOTED}`, [])],
  );
}
