import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fillMissing, Guesser, loadModel } from "@ogive/infer";
import { setBackend } from "@ogive/kernel";
import { Ensemble } from "../src/ensemble/ensemble.js";
import { dataset, errorOf, makeRows } from "./tables.js";

const penguins = dataset("penguins");
const cellsOf = (rows, options) => {
  const cells = [];
  fillMissing(rows, { ...options, onFill: (cell) => cells.push(cell) });
  return cells;
};

afterEach(() => {
  setBackend("wasm-simd");
  vi.restoreAllMocks();
});

test("on any small table, every guess is well formed and only gaps change", () => {
  const gappy = (cell) => fc.option(cell, { freq: 4 });
  const row = fc.record({
    whole: gappy(fc.integer({ min: -3, max: 3 })),
    real: gappy(fc.double({ noNaN: true, noDefaultInfinity: true })),
    same: gappy(fc.constant(7)),
    kind: gappy(fc.constantFrom("a", "b", "c")),
    flag: gappy(fc.boolean()),
    at: gappy(fc.date({ noInvalidDate: true })),
    text: gappy(fc.lorem({ maxCount: 4 })),
    tags: gappy(fc.array(fc.nat(4), { maxLength: 3 })),
  });
  const sum = (weights) => weights.reduce((total, weight) => total + weight, 0);
  fc.assert(
    fc.property(fc.array(row, { maxLength: 40, size: "max" }), (rows) => {
      const cells = [];
      const filled = fillMissing(rows, { onFill: (cell) => cells.push(cell) });
      expect(fillMissing(rows)).toEqual(filled);
      const expected = rows.map((given) => ({ ...given }));
      for (const { row, field, value, distribution, neighbors, confidence, interval } of cells) {
        expect(rows[row][field]).toBeNull();
        expected[row][field] = value;
        expect(typeof value).toBe(typeof rows.find((other) => other[field] !== null)[field]);
        for (const weights of [distribution.map(([, weight]) => weight), neighbors.map(({ weight }) => weight)]) {
          expect(sum(weights)).toBeCloseTo(1, 9);
          expect(weights.every((weight, i) => weight >= 0 && !(weight > weights[i - 1]))).toBe(true);
        }
        expect(neighbors.every(({ index }) => rows[index][field] !== null)).toBe(true);
        if (interval)
          expect(interval[0] <= +value && +value <= interval[1] && interval.every(Number.isFinite)).toBe(true);
        else expect(confidence > 0 && confidence <= 1).toBe(true);
      }
      expect(filled).toEqual(expected);
    }),
    { numRuns: 25 },
  );
});

describe("guesses do not depend on", () => {
  const usual = cellsOf(penguins);

  test("the back end", () => {
    const few = penguins.filter((_, i) => i % 3 === 0);
    const fast = cellsOf(few);
    setBackend("js");
    expect(cellsOf(few)).toEqual(fast);
  });

  test("the order of keys", () => {
    const reversed = penguins.map((row) => Object.fromEntries(Object.entries(row).reverse()));
    const sorted = (cells) => cells.toSorted((a, b) => a.row - b.row || a.field.localeCompare(b.field));
    expect(sorted(cellsOf(reversed))).toEqual(sorted(usual));
  });

  test("the names of labels", () => {
    const rename = { male: "a", female: "z", Adelie: "y", Gentoo: "b", Dream: "A" };
    const renamed = penguins.map((row) => Object.fromEntries(Object.entries(row).map(([k, v]) => [k, rename[v] ?? v])));
    const gist = ({ value, confidence, interval }) => [rename[value] ?? value, confidence, interval];
    expect(cellsOf(renamed).map(gist)).toEqual(usual.map(gist));
  });

  test("units or origins", () => {
    const converted = penguins.map((row) => ({
      ...row,
      body_mass_g: row.body_mass_g && row.body_mass_g / 453.6 + 1000,
    }));
    const fields = ["sex", "beak_length_mm"];
    const expected = cellsOf(penguins, { fields });
    cellsOf(converted, { fields }).forEach(({ value, confidence, field }, i) => {
      if (field === "sex")
        expect([value, confidence]).toEqual([expected[i].value, expect.closeTo(expected[i].confidence, 4)]);
      else expect(value).toBeCloseTo(expected[i].value, 4);
    });
  });

  test("what was asked before", () => {
    const [fresh, used] = [new Guesser(penguins), new Guesser(penguins)];
    for (const row of penguins.slice(0, 20)) used.fill({ island: row.island, beak_depth_mm: row.beak_depth_mm });
    expect(used.fill(penguins.slice(0, 12))).toEqual(fresh.fill(penguins.slice(0, 12)));
  });
});

describe("inserting after guessing", () => {
  const make = ({ uniform }) => ((x) => ({ x, w: uniform(), y: x < 0.5 ? "low" : "high" }))(uniform());

  test("a new row counts at once, even with a class of its own", () => {
    const guesser = new Guesser(makeRows(200, make));
    expect(guesser.guess("y", { x: 5, w: 0.5 }).value).toBe("high");
    guesser.insert([4.9, 5, 5.1].map((x) => ({ x, w: 0.5, y: "huge" })));
    const guess = guesser.guess("y", { x: 5, w: 0.5 });
    expect(guess.value).toBe("huge");
    expect(guess.neighbors[0].index).toBeGreaterThanOrEqual(200);
  });

  test("a new field can be guessed at once", () => {
    const guesser = new Guesser(makeRows(200, make));
    expect(guesser.guess("note", { x: 1 })).toBeNull();
    expect(guesser.insert({ x: 1, note: "odd" }).guess("note", { x: 1 }).value).toBe("odd");
  });

  test("one row at a time, learning is repeated only as often as the table grows by a quarter", () => {
    const grown = vi.spyOn(Ensemble.prototype, "fit");
    const rows = makeRows(2000, make);
    const guesser = new Guesser(rows.slice(0, 100));
    for (const row of rows.slice(100)) guesser.insert(row).guess("y", row);
    // log(20) / log(1.25) is 13.4.
    expect(new Set(grown.mock.contexts).size).toBeLessThanOrEqual(14);
  });

  test("a refused batch leaves nothing behind", () => {
    const guesser = new Guesser(makeRows(50, make));
    const before = JSON.stringify(guesser);
    expect(() => guesser.insert([{ x: 0.1, y: "new", extra: 1 }, { x: Infinity }])).toThrow();
    expect(() => guesser.insert([{ x: 0.1, y: "new" }, { x: "n/a" }])).toThrow();
    expect(JSON.stringify(guesser)).toBe(before);
    expect(guesser.insert({ x: 0.2, y: "other" }).toJSON().columns[2].cells.at(-1)).toBe("other");
  });
});

describe("saving", () => {
  test("a loaded guesser gives identical guesses, also after inserts between guesses", () => {
    const guesser = new Guesser(penguins.slice(0, 290), {
      seed: 3,
      types: { island: "text" },
      ignore: ["beak_depth_mm"],
    });
    for (const row of penguins.slice(290)) guesser.insert(row).guess("sex", row);
    const loaded = loadModel(JSON.stringify(guesser));
    for (const row of penguins.slice(330)) expect(loaded.guess("sex", row)).toEqual(guesser.guess("sex", row));
    expect(loaded.toJSON()).toEqual(guesser.toJSON());
  });

  test("format version 1 opens whole", () => {
    const saved = JSON.parse(readFileSync(new URL("fixtures/guesser-1.json", import.meta.url), "utf8"));
    expect(loadModel(saved).fill({ size: 88 })).toEqual({
      size: 88,
      kind: "deer",
      wild: true,
      seen: new Date("2024-05-01"),
      tags: ["horns"],
      home: { zone: 7 },
    });
    expect(loadModel(saved).toJSON().columns).toEqual(saved.columns);
  });

  test("a newer or damaged model is refused by name", () => {
    const saved = new Guesser([{ x: 1 }, { x: 2 }]).toJSON();
    expect(errorOf(() => loadModel({ ...saved, version: 99 }))).toMatchObject({ code: "NEWER_MODEL" });
    expect(errorOf(() => loadModel({ ...saved, rowCount: 3 })).message).toContain("model.columns[0].cells");
    expect(errorOf(() => loadModel("{"))).toMatchObject({ code: "DAMAGED_MODEL" });
  });
});
