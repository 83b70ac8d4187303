import { describe, expect, test } from "vitest";
import { drawLarge } from "../../src/sql/fill-all/large-sample.js";
import { verifyRules } from "../../src/sql/fill-all/verify.js";
import { Sample } from "../../src/sql/sample.js";
import { Source } from "../../src/sql/source.js";
import { collect, connect, type Engine, sampleAtMost } from "./engine.js";

const range = (length: number) => Array.from({ length }, (_, n) => n);
const cents = (value: number) => Math.round(100 * value) / 100;

/** The engine tries a sample's rules on the whole table. */
export function testVerifying(engine: Engine) {
  const draw = async (table: string) => {
    const { dialect, query, schema } = engine;
    return Sample.draw(
      "test",
      await Source.open("test", { dialect, query, table: [schema, table], key: "id" }),
      "1 = 1",
    );
  };

  describe("rules in fillAll", () => {
    test("those that only the sample follows are dropped, by every shard", { timeout: 120_000 }, async () => {
      sampleAtMost(400);
      // The keys and the seed decide the sample, so a first table tells which rows it will have.
      await engine.load(
        "numbered",
        { id: "int", n: "int" },
        range(1200).map((n) => ({ id: n, n })),
      );
      const { table } = (await drawLarge("test", await draw("numbered"))).store;
      const sampled = new Set(table.column("n")!.values.subarray(0, table.rowCount));
      const refunds = range(1200).filter((n) => !sampled.has(n) && n % 100 < 2);

      const made = (n: number, isBroken: boolean) => {
        const [net, tax] = [refunds.includes(n) ? -200 - n : (n * n) % 97, (n * 31) % 89];
        const [size, how] = [1 + ((n * 17) % 23), ["cash", "card", "bank"][((n * n) % 1009) % 3]];
        return {
          ...{ id: n, net, tax, size, how, gross: net + tax },
          area: size * (tax + (isBroken ? 5 + (n % 7) : 0)),
          tip: how === "cash" && !isBroken ? 0 : 1 + ((n * 13) % 37),
        };
      };
      const fill = async (name: string, isBroken: (n: number) => boolean) => {
        const rows = range(1200).map((n) => made(n, isBroken(n)));
        for (const row of rows) {
          if (row.id % 20 === 0) row.gross = null;
          if (row.id % 20 === 5) row.area = null;
          if (row.id % 20 === 10) row.tip = null;
        }
        const types = Object.fromEntries(Object.keys(rows[0]).map((key) => [key, key === "how" ? "text" : "int"]));
        await engine.load(name, types, rows);
        const { remote } = await connect(engine, name, { key: "id" });
        const cells = await collect(remote);
        return { remote, cells, rules: [...new Set(cells.flatMap(({ rule }) => rule ?? []))].sort() };
      };

      const kept = await fill("kept", () => false);
      expect(kept.rules).toEqual(["area = size × tax", "gross = net + tax", 'tip is 0 where how is "cash"']);
      for (const { key, field, value } of kept.cells.filter(({ field }) => field === "area" || field === "gross")) {
        expect([key, field, value]).toEqual([key, field, made(key, false)[field]]);
      }
      // No sampled total is negative, but some in the table are.
      expect(kept.cells.some(({ field, value }) => field === "gross" && value < 0)).toBe(true);

      const broken = await fill("broken", (n) => !sampled.has(n) && n % 7 < 2);
      expect(broken.rules).toEqual(["gross = net + tax"]);
      const parts = [];
      for (const index of [0, 1]) parts.push(...(await collect(broken.remote, { shard: [index, 2] })));
      expect(parts.sort((a, b) => a.key - b.key)).toEqual(broken.cells);
    });

    // The expected counts are those of the rulebook, which works on the fetched cells and shares no code with the SQL.
    test("the engine counts the rows that follow and break each kind of rule", { timeout: 120_000 }, async () => {
      const day = (days: number) => new Date(Date.UTC(2020, 0, 1 + days)).toISOString().slice(0, 10);
      const rows = range(600).map((n) => {
        const [a, b, count, rebate] = [((n * 37) % 101) / 10, ((n * 11) % 53) / 10, (n % 9) - 2, 25 * (n % 5)];
        const age = 20 + (n % 40);
        const row = {
          ...{ id: n, a, b, count, rebate, age, sum: cents(a + b), start: day(n), end: day(n + count) },
          paid: cents(count * a * (1 - rebate / 100)),
          ratio: b > 0 ? cents(Math.sqrt(Math.abs(count)) / b) : 1,
          spelled: String(a * 10 + 0.5),
          band: age < 35 ? "it's young" : "old",
          flag: n % 2,
          fee: n % 2 ? 0.1 : n,
        };
        if (n === 104) Object.assign(row, { sum: -1, paid: 99, ratio: 99, end: day(0), spelled: "0", fee: 3 });
        if (n === 121) Object.assign(row, { band: "old", fee: 3 });
        if (n % 17 === 0) row[["a", "count", "band", "age", "end"][n % 5]] = null;
        return row;
      });
      const types = { id: "int", a: "real", b: "real", count: "int", rebate: "int", age: "int", sum: "decimal" };
      const more = { start: "day", end: "day", paid: "double", ratio: "double", spelled: "text", band: "text" };
      await engine.load("ruled", { ...types, ...more, flag: "boolean", fee: "real" }, rows);
      const formula = (fields, weights, rest) => ({
        ...{ kind: "formula", fields, weights: [-1, ...weights], isProduct: false, constant: 0, precision: 1e-13 },
        ...{ rates: fields.map(() => 0), errors: fields.map(() => 0), ...rest },
      });
      const rounded = { isProduct: true, constant: 1, errors: [0.006, 0, 0, 0] };
      const yes = engine.dialect === "clickhouse" ? 1 : true;
      const claims = [
        formula(["sum", "a", "b"], [1, 1]),
        formula(["spelled", "a"], [10], { constant: 0.5 }),
        formula(["end", "start", "count"], [1, 86_400_000]),
        formula(["paid", "count", "a", "rebate"], [1, 1, 1], { ...rounded, rates: [0, 0, 0, -0.01] }),
        formula(["ratio", "count", "b"], [0.5, -1], rounded),
        { kind: "order", fields: ["a", "sum"] },
        { kind: "constant", fields: ["fee", "flag"], value: 0.1, low: yes, high: yes },
        { kind: "constant", fields: ["band", "age"], value: "it's young", low: 20, high: 34, isBand: true },
      ];
      const { source, store } = await draw("ruled");
      const { book } = store.rules();
      const all = claims.map((claim) => ({ ...book.test(claim, range(600)), examples: [] }));
      expect(all.filter(({ tested, broken }) => tested < 200 || broken > 2)).toEqual([]);
      expect(all.filter(({ broken }) => broken === 0)).toEqual([]);
      const unsure = { tested: 1, broken: 0, examples: [] };
      const narrow = { ...claims.at(-1), high: 30, ...unsure };
      const reversed = { kind: "order", fields: ["sum", "a"], ...unsure };
      book.adopt([reversed, ...claims.map((claim) => ({ ...claim, ...unsure })), narrow]);
      const verified = await verifyRules("test", source, book);
      expect(verified.slice(0, -1)).toEqual(all);
      expect(verified.at(-1)).toMatchObject({ high: 30, isBand: false });

      const wild = [5e-324, 1e-200, 1e-20, 1e20, 1e200, 1.7e308, -1.7e308, 0, -1];
      const cells = range(729).map((id) => ({
        id,
        x: wild[id % 9],
        y: wild[Math.floor(id / 9) % 9],
        z: wild[Math.floor(id / 81)],
      }));
      await engine.load("wild", { id: "int", x: "double", y: "double", z: "double" }, cells);
      const odd = await draw("wild");
      const trials = [formula(["z", "x", "y"], [1e-3, 1e3]), formula(["z", "x", "y"], [2.5, -2], rounded)];
      const oddBook = odd.store.rules().book.adopt(trials.map((claim) => ({ ...claim, ...unsure })));
      expect(await verifyRules("test", odd.source, oddBook)).toEqual([]);
    });
  });
}
