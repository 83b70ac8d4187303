import type { SqlQuery } from "@ogive/infer";
import { expect, test } from "vitest";
import { connect, type Engine } from "./engine.js";

/**
 * Each expression makes one of four values from K, which is 0 to 3. Rows selected by each of the drivers must find
 * their own K again, among more rows than one search fetches.
 */
export function testDriverValues(
  engine: Engine,
  expressions: Record<string, string>,
  drivers: SqlQuery[] = [engine.query],
) {
  test.each(Object.entries(expressions))("matches a driver's own %s", async (type, expression) => {
    const table = `driver ${type.replace(/\W/g, "_")}`;
    const label = "CASE WHEN K = 0 THEN 'a' WHEN K = 1 THEN 'b' WHEN K = 2 THEN 'c' ELSE 'd' END";
    await engine.generate(
      table,
      400,
      `n AS id, ${expression} AS given, ${label} AS label`.replaceAll(/\bK\b/g, "(n % 4)"),
    );
    const { remote } = await connect(engine, table, { key: "id" });
    for (const query of drivers) {
      const rows = await query(
        `SELECT id, given FROM ${engine.quote(engine.schema)}.${engine.quote(table)} WHERE id < 4 ORDER BY id`,
        [],
      );
      const found: unknown[] = [];
      await remote.fill(rows, {
        onFill: ({ value, neighbors }) => found.push([value, neighbors.every(({ row }) => row.label === value)]),
      });
      expect(found).toEqual([..."abcd"].map((value) => [value, true]));
    }
  });
}
