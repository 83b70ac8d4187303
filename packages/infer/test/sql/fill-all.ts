import type { SqlKeyedCell, SqlQuery } from "@ogive/infer";
import { beforeAll, describe, expect, test } from "vitest";
import { collect, connect, type Engine, sampleAtMost } from "./engine.js";
import { testVerifying } from "./verify.js";

/** Gives at most 20 rows of each page, as a driver with a cap would, so that a small table has many pages. */
const inShortPages =
  ({ query }: Engine): SqlQuery =>
  async (sql, params) =>
    (await query(sql, params)).slice(0, / IS NULL.* LIMIT /.test(sql) ? 20 : Infinity);

const byKey = (a: SqlKeyedCell, b: SqlKeyedCell) => Number(a.key) - Number(b.key);

/** What `fillAll` must do on every engine. */
export function testFillAll(engine: Engine) {
  const unless = (condition: string, value: string) => `CASE WHEN ${condition} THEN NULL ELSE ${value} END`;
  const toText = (value: string) => (engine.dialect === "clickhouse" ? `toString(${value})` : `(${value})::text`);

  testVerifying(engine);

  describe("fillAll", () => {
    // The keys are in no order. The size is 3x + 1 with a wobble of up to 2, and the side tells whether x is below 50.
    const rows = Array.from({ length: 600 }, (_, n) => {
      const x = (n * 37) % 100;
      return { id: ((n * 7) % 600) - 300, x, size: 3 * x + (((n * n) % 7) % 3), side: x < 50 ? "low" : "hi'gh" };
    });
    const blanked = rows.map((row, n) => ({
      ...row,
      size: n % 11 === 0 ? null : row.size,
      side: n % 13 === 0 ? null : n === 1 ? "" : row.side,
      name: `it's ${"aB"[n % 2]}\\${n}`,
      wide: String(2n ** 62n + BigInt(n)),
      at: new Date(Date.UTC(2020, 0, 1, n)).toISOString(),
    }));
    const keys = ["id", "name", "wide", "at"];
    const open = async (key = "id", query = inShortPages(engine)) =>
      (await connect(engine, "all", { key, query, ignore: keys.filter((other) => other !== key) })).remote;
    let whole: SqlKeyedCell[];

    beforeAll(async () => {
      const types = {
        id: "int",
        x: "int",
        size: "int",
        side: "text",
        name: "text",
        wide: "bigint",
        at: "moment",
      } as const;
      await engine.load("all", types, blanked);
      whole = await collect(await open("id", engine.query));
    }, 120_000);

    test("gives every NULL once, in key order, and leaves empty text", () => {
      const nulls = blanked
        .toSorted((a, b) => a.id - b.id)
        .flatMap((row) => ["size", "side"].filter((field) => row[field] === null).map((field) => [row.id, field]));
      expect(whole.map(({ key, field }) => [key, field])).toEqual(nulls);
      const truth = (cell: SqlKeyedCell) => rows.find(({ id }) => id === cell.key)![cell.field];
      const sizes = whole.filter(({ field }) => field === "size");
      expect(Math.max(...sizes.map((cell) => Math.abs(Number(cell.value) - truth(cell))))).toBeLessThan(6);
      expect(sizes.every(({ interval }) => interval)).toBe(true);
      expect(whole.filter((cell) => cell.field === "side" && cell.value !== truth(cell)).length).toBeLessThan(2);
    });

    test.each(["whole", "sampled"])("shards in short pages together give exactly all, of a %s table", async (how) => {
      if (how === "sampled") sampleAtMost(400);
      const all = await collect(await open("id", engine.query));
      const parts = [];
      for (const index of [0, 1, 2]) parts.push(await collect(await open(), { shard: [index, 3] }));
      expect(Math.min(...parts.map(({ length }) => length))).toBeGreaterThan(whole.length / 6);
      expect(parts.flat().sort(byKey)).toEqual(all);
      expect(all).toHaveLength(whole.length);
    });

    test.each(["name", "wide", "at"])("pages and resumes by the key %s", async (key) => {
      const remote = await open(key);
      const cells = await collect(remote, { fields: ["size"] });
      const expected = blanked.filter(({ size }) => size === null).map((row) => row[key]);
      const stored = JSON.parse(JSON.stringify(cells.map((cell) => cell.key)));
      expect(stored.toSorted()).toEqual(expected.sort());
      expect(await collect(remote, { fields: ["size"], after: stored[29] })).toEqual(cells.slice(30));
    });

    test("rejects when the connection drops, and resumes after the last key", async () => {
      let isDown = false;
      const remote = await open("id", (sql, params) =>
        isDown ? Promise.reject(new Error("connection lost")) : inShortPages(engine)(sql, params),
      );
      const batches = remote.fillAll();
      const first = (await batches.next()).value!;
      isDown = true;
      await expect(batches.next()).rejects.toMatchObject({
        code: "QUERY_FAILED",
        cause: { message: "connection lost" },
      });
      isDown = false;
      const progress = [];
      const rest = await collect(remote, { after: first.at(-1)!.key, onProgress: (step) => progress.push(step) });
      expect([...first, ...rest]).toEqual(whole);
      expect([progress[0], progress.at(-1)]).toEqual([0, rest.length].map((done) => ({ done, total: rest.length })));
    });

    test("gives the same on worker threads", async () => {
      expect(await collect(await open(), { threads: 2 })).toEqual(whole);
    });

    test("tells of every NULL that a threshold refuses, or that cannot be filled", async () => {
      const skipped = [];
      const onSkip = (cell) => skipped.push(cell);
      const cells = await collect(await open(), { minConfidence: 1, accept: ({ key }) => Number(key) < 0, onSkip });
      const reasonOf = ({ key, confidence = 1 }) => (confidence < 1 ? "low-confidence" : key >= 0 && "not-accepted");
      expect(cells).toEqual(whole.filter((cell) => !reasonOf(cell)));
      expect(skipped).toEqual(
        whole.filter(reasonOf).map((cell) => ({ key: cell.key, field: cell.field, reason: reasonOf(cell) })),
      );
      expect(new Set(skipped.map(({ reason }) => reason)).size).toBe(2);

      await engine.load("hollow", { id: "int", x: "int", none: "int" }, [
        { id: 1, x: 1 },
        { id: 2, x: 2 },
      ]);
      skipped.length = 0;
      expect(await collect((await connect(engine, "hollow", { key: "id" })).remote, { onSkip })).toEqual([]);
      expect(skipped).toEqual([1, 2].map((key) => ({ key, field: "none", reason: "unfillable" })));
    });

    test("stops when aborted", async () => {
      const controller = new AbortController();
      const batches = (await open()).fillAll({ signal: controller.signal });
      await batches.next();
      controller.abort(new Error("enough"));
      await expect(batches.next()).rejects.toThrow("enough");
    });

    test("refuses a key that is absent, repeated or NULL, and bad options", async () => {
      await expect(collect((await connect(engine, "all")).remote)).rejects.toThrow(/needs a key/);
      for (const [table, id] of Object.entries({
        twice: "CASE WHEN n = 3 THEN 0 ELSE n END",
        none: unless("n = 3", "n"),
      })) {
        await engine.generate(table, 400, `${id} AS id, n % 7 AS x, ${unless("n % 3 = 0", "n % 5")} AS y`);
        await expect(collect((await connect(engine, table, { key: "id" })).remote)).rejects.toThrow(/NULL or repeated/);
      }
      const remote = await open();
      for (const options of [
        { shard: [2, 2] },
        { shard: 1 },
        { after: "1; DROP" },
        { after: 2 ** 60 },
        { signal: 1 },
      ]) {
        await expect(collect(remote, options)).rejects.toMatchObject({ code: "INVALID_OPTION" });
      }
      await expect(collect(remote, { fields: ["sise"] })).rejects.toThrow(/"size"/);
    });

    test("keys and formulas hold for rows and groups that the sample lacks", { timeout: 300_000 }, async () => {
      // Each customer has two rows, on different servers of a cluster, and a third of the rows are sampled.
      sampleAtMost(20_000);
      const town = (customer: number) => `t${((customer * customer) % 1009) % 40}`;
      const customer = "(n % 30000)";
      const townSql = `concat('t', ${toText(`((${customer} % 1009) * (${customer} % 1009)) % 1009 % 40`)})`;
      const columns = [
        `n AS id, concat('c', ${toText(customer)}) AS customer, n % 97 AS net, n % 89 AS tax`,
        `${unless("n % 463 = 0", townSql)} AS town, ${unless("n % 467 = 0", "n % 97 + n % 89")} AS total`,
      ];
      await engine.generate("orders", 60_000, columns.join(", "));
      const { remote } = await connect(engine, "orders", { key: "id" });
      const cells = await collect(remote);
      expect(cells).toHaveLength(130 + 129);
      const truth = ({ key, field }) => (field === "town" ? town(key % 30_000) : (key % 97) + (key % 89));
      expect(cells.map(({ value }) => value)).toEqual(cells.map(truth));
      expect(await collect(remote, { shard: [1, 2] })).toSatisfy(
        (part) => part.length > 90 && part.every((cell) => JSON.stringify(cells).includes(JSON.stringify(cell))),
      );
    });
  });
}
