import { describeGaps } from "@ogive/infer";
import { createRandom } from "@ogive/kernel/internal/random";
import fc from "fast-check";
import { expect, test } from "vitest";

test("counts gaps, runs and patterns as a plain count does", () => {
  const cell = fc.constantFrom(1, 2, "x", null, undefined, "", NaN);
  const isGap = (value) => value == null || value === "" || value !== value;
  const tables = fc.array(fc.record({ a: cell, b: cell, c: cell }), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(tables, (rows) => {
      const { fields, patterns } = describeGaps(rows);
      for (const { field, missing, share, longestRun } of fields) {
        const marks = rows.map((row) => (isGap(row[field]) ? "#" : " ")).join("");
        expect([missing, share]).toEqual([marks.replaceAll(" ", "").length, missing / rows.length]);
        expect(longestRun).toBe(Math.max(...marks.split(" ").map(({ length }) => length)));
      }
      const lacks = rows.map((row) => String(["a", "b", "c"].filter((name) => isGap(row[name]))));
      expect(patterns.flatMap((pattern) => Array(pattern.count).fill(String(pattern.fields))).sort()).toEqual(
        lacks.sort(),
      );
      expect(patterns.map(({ count }) => count)).toEqual(patterns.map(({ count }) => count).sort((a, b) => b - a));
    }),
    { seed: 1 },
  );
});

test("names the labels, the range or the other gap that tells where a field is missing", () => {
  const random = createRandom(2);
  const rows = Array.from({ length: 1200 }, (_, i) => {
    const [pet, age, skipped] = [["dog", "cat", "none"][i % 3], 20 + 10 * (i % 5), random() < 0.1];
    const [dogKilos, pension] = [pet === "dog" ? random() : null, age > 50 ? random() : null];
    return { pet, age, dogKilos, pension, first: skipped ? null : random(), second: skipped ? null : random() };
  });
  const { fields } = describeGaps(rows);
  const exact = { share: 1, shareElsewhere: 0, strength: 1 };
  expect(fields.map(({ predictors }) => predictors[0])).toEqual([
    undefined,
    undefined,
    { field: "pet", basis: "values", where: 'pet is "cat" or "none"', ...exact },
    { field: "age", basis: "values", where: "age is at most 50", ...exact },
    { field: "second", basis: "gaps", where: "second is missing", ...exact },
    { field: "first", basis: "gaps", where: "first is missing", ...exact },
  ]);
});

test("seldom finds a cause for gaps that fall at random", () => {
  const random = createRandom(3);
  const fields = [30, 100, 1000].flatMap((length) =>
    [0.02, 0.1, 0.5].flatMap((share) => {
      const cell = (i: number) => (random() < share ? null : i % 2 ? random() : `k${Math.floor(random() * i)}`);
      const row = () => Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`f${i}`, cell(i)]));
      return describeGaps(Array.from({ length }, row)).fields;
    }),
  );
  // At 1 in 100, more than 7 of these 270 would come up less than once in a hundred times.
  expect(fields.filter(({ predictors }) => predictors.length > 0).length).toBeLessThanOrEqual(7);
});

test("takes tables with no rows, no gaps or nothing but gaps, and refuses a wrong call", () => {
  expect(describeGaps([])).toEqual({ fields: [], patterns: [] });
  expect(describeGaps([{ a: 1 }]).patterns).toEqual([{ fields: [], count: 1, share: 1 }]);
  expect(describeGaps(JSON.parse('[{"__proto__": null, "b": 1}]'), { ignore: ["b"] }).fields).toEqual([
    { field: "__proto__", missing: 1, share: 1, longestRun: 1, predictors: [] },
  ]);
  expect(() => describeGaps([1])).toThrow(/describeGaps: row 0/);
  expect(() => describeGaps([], { feilds: [] })).toThrow(/feilds/);
});
