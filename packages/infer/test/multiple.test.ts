// The tables are drawn from known distributions, which give the expected values.
import { describe, expect, test } from "vitest";
import { imputeMultiple } from "@ogive/infer";
import { errorOf, makeRows, mean } from "./tables.js";

const covariance = (a, b) => mean(a.map((value, i) => value * b[i])) - mean(a) * mean(b);
const column = (rows, name) => rows.map((row) => row[name]);

describe("imputeMultiple", () => {
  test("keeps the spread of a field and its tie to another that is missing in the same rows", () => {
    // Given z, both a and b have variance 1.09, and covariance 1.
    const rows = makeRows(400, ({ normal, i }) => {
      const [z, shared] = [normal(), normal()];
      return i % 4 ? { z, a: z + shared + 0.3 * normal(), b: shared + 0.3 * normal() } : { z, a: null, b: null };
    });
    const drawn = imputeMultiple(rows, { count: 10 }).flatMap((table) => table.filter((_, i) => i % 4 === 0));
    const [a, b] = [drawn.map(({ a, z }) => a - z), column(drawn, "b")];
    for (const value of [covariance(a, a), covariance(b, b), covariance(a, b)])
      expect(Math.abs(value - 1.05)).toBeLessThan(0.3);
  });

  test("varies the model between imputations", () => {
    // The mean of 600 draws from one fixed model would have variance 1/600. Knowing it from 60 rows adds 1/60.
    const rows = makeRows(660, ({ normal, i }) => ({ x: normal(), y: i % 11 ? null : normal() }));
    const means = imputeMultiple(rows, { count: 40 }).map((table) => mean(column(table, "y")));
    expect(covariance(means, means)).toSatisfy((variance) => variance > 0.4 / 60 && variance < 3 / 60);
  });

  test("fills every type in its own form, obeys the rules, and is repeatable", () => {
    const rows = makeRows(150, ({ uniform, i }) => {
      const [adults, children] = [uniform(), uniform()].map((share) => Math.round(90 * share));
      const row = {
        ...{ adults, children, total: adults + children, town: `t${i % 6}`, county: `c${i % 3}` },
        ...{ isOpen: uniform() < 0.5, day: new Date(Date.UTC(2024, 0, Math.ceil(300 * uniform()))) },
        ...{ tags: uniform() < 0.5 ? ["new"] : ["old", "big"], price: `$${Math.ceil(50 * uniform())}.00` },
      };
      for (const name of Object.keys(row)) if (uniform() < 0.12) row[name] = null;
      return row;
    });
    const before = structuredClone(rows);
    const tables = imputeMultiple(rows, { count: 3 });
    for (const table of tables) {
      table.forEach((row, i) => {
        expect(row).toMatchObject(Object.fromEntries(Object.entries(rows[i]).filter(([, value]) => value !== null)));
        expect(row.total).toBe(row.adults + row.children);
        expect(row.county).toBe(`c${row.town[1] % 3}`);
        expect([typeof row.isOpen, row.day.getUTCHours(), Array.isArray(row.tags)]).toEqual(["boolean", 0, true]);
        expect(row.price).toMatch(/^\$\d+\.00$/);
      });
    }
    expect(tables[0]).not.toEqual(tables[1]);
    expect(imputeMultiple(rows, { count: 3 })).toEqual(tables);
    expect(rows).toEqual(before);
  });

  test("leaves the same refused cells in every table", () => {
    const rows = makeRows(60, ({ normal, i }) => ({ x: normal(), y: i < 4 ? null : normal() }));
    const skipped = [];
    const options = { count: 2, accept: ({ row }) => row > 0, onSkip: (cell) => skipped.push(cell) };
    for (const table of imputeMultiple(rows, options))
      expect(table.slice(0, 4).map(({ y }) => y === null)).toEqual([true, false, false, false]);
    expect(skipped).toEqual([{ row: 0, field: "y", reason: "not-accepted" }]);
  });

  test("gives plain copies of a table without gaps, and refuses what it cannot do", () => {
    expect(imputeMultiple([{ x: 1 }], { count: 2 })).toEqual([[{ x: 1 }], [{ x: 1 }]]);
    expect(errorOf(() => imputeMultiple([{ x: 2 }, { x: 3 }, { x: null }])).code).toBe("TOO_FEW_ROWS");
    expect(errorOf(() => imputeMultiple([], { count: 1 })).code).toBe("INVALID_OPTION");
    expect(errorOf(() => imputeMultiple(Array(30_000).fill({ x: 1 }), { count: 1000 })).code).toBe("TOO_LARGE");
  });
});
