import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { createRandom, sampleIndexes, shuffleInPlace } from "@ogive/kernel/internal/random";
import { readField, readTable, Table } from "@ogive/kernel/internal/table";

test("every cell comes back as it went in, however the rows are batched and their keys ordered", () => {
  const cell = fc.oneof(
    fc.double({ noDefaultInfinity: true }),
    fc.string(),
    fc.boolean(),
    fc.date({ noInvalidDate: true }),
    fc.array(fc.nat()),
    fc.constant(null),
  );
  const row = fc.dictionary(fc.constantFrom("a", "b", "constructor", "__proto__"), cell);
  fc.assert(
    fc.property(fc.array(fc.array(row)), (batches) => {
      const table = batches.reduce((grown, batch) => grown.append("test", batch), new Table());
      const rows = batches.flat();
      expect(table.rowCount).toBe(rows.length);
      expect(table.columns.map(({ name }) => name)).toEqual([...new Set(rows.flatMap(Object.keys))]);
      for (const column of table.columns) {
        const given = rows.map((one) => Object.getOwnPropertyDescriptor(one, column.name)?.value ?? null);
        expect(rows.map((_, i) => column.get(i))).toEqual(
          given.map((value) => (value === "" || Number.isNaN(value) ? null : value)),
        );
      }
    }),
  );
});

test("`only` and `ignore` reach into nested objects, and what they leave out is not checked", () => {
  const rows = [{ a: { b: 1, c: Infinity }, d: 2 }];
  const names = (options) => readTable("test", rows, options).columns.map(({ name }) => name);
  expect(names({ only: ["a.b"] })).toEqual(["a.b"]);
  expect(names({ ignore: ["a.c"] })).toEqual(["a.b", "d"]);
  expect(names({ ignore: ["a"] })).toEqual(["d"]);
  expect([readField(rows[0], "a.b"), readField({ "a.b": 3 }, "a.b"), readField({}, "constructor")]).toEqual([
    1,
    3,
    undefined,
  ]);
});

test("a big integer that a double cannot hold stays exact, as text", () => {
  const column = readTable("test", [{ n: 5n }, { n: 9007199254740993n }]).column("n");
  expect([column.get(0), column.get(1)]).toEqual([5, "9007199254740993"]);
});

test("shuffles and samples give each of the six orders of three items equally often", () => {
  const random = createRandom(1);
  for (const draw of [() => shuffleInPlace([0, 1, 2], random), () => sampleIndexes(3, 5, random)]) {
    const counts = new Map();
    for (let i = 0; i < 6000; i++) ((key) => counts.set(key, (counts.get(key) ?? 0) + 1))(draw().join());
    expect(counts.size).toBe(6);
    // The 0.999 quantile of chi-squared on 5 degrees of freedom is 20.5.
    expect([...counts.values()].reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0)).toBeLessThan(20.5);
  }
});

test("rows past the limit on cells are refused before their columns are made", () => {
  const rows = Array.from({ length: 100_000 }, (_, i) => ({ at: { [`key${i % 6000}`]: i } }));
  const table = new Table();
  const addColumn = vi.spyOn(table, "addColumn");
  expect(() => table.append("test", rows)).toThrow("100000 rows of 5001 fields are over 500000000 cells");
  expect(addColumn.mock.calls.length).toBeLessThan(200);
  expect(new Table({ ignore: ["at"] }).append("test", rows).rowCount).toBe(100_000);
});
