import type { SqlQuery } from "@ogive/infer";
import { afterAll, describe, expect, test } from "vitest";
import { clickhouseEngine, testClickhouseTypes, UNQUOTED } from "./sql/clickhouse.js";
import { connect } from "./sql/engine.js";
import { testFillAll } from "./sql/fill-all.js";
import { testEngine } from "./sql/suite.js";

// It takes a while, so it runs with the servers' tests and not in `npm test`.
const session = process.env.OGIVE_CHDB ? new (await import("chdb")).Session() : undefined;

describe.skipIf(!session)("SqlGuesser on embedded ClickHouse (run scripts/test-databases.sh)", () => {
  const send = async (sql: string) => session!.query(sql, "JSON");
  const query: SqlQuery = async (sql) => JSON.parse((await send(sql)) || "{}").data ?? [];
  const engine = clickhouseEngine([send], query);
  session?.query("CREATE DATABASE other");
  session?.query("SET session_timezone = 'Asia/Tokyo', output_format_json_quote_64bit_integers = 1");
  afterAll(() => session!.close());

  testEngine(engine, 500);
  testFillAll(engine);
  testClickhouseTypes(engine);

  test("refuses an integer that JSON has rounded to the same number as another", async () => {
    await engine.generate("close", 100, "toUInt64(bitXor(18446744073709551615, n % 2)) AS code, n % 2 AS side");
    const { remote } = await connect(engine, "close");
    const rows = await query(`SELECT code FROM other.close LIMIT 1 ${UNQUOTED}`, []);
    await expect(remote.fill(rows)).rejects.toMatchObject({
      code: "INVALID_VALUE",
      message: expect.stringMatching(/"code".*quote_64bit/),
    });
  });
});
