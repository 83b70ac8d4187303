// Cautions and thresholds, on tables whose laws are known.
import { describe, expect, test } from "vitest";
import { fillMissing, fillMissingAsync, Guesser } from "@ogive/infer";
import { errorOf, makeRows, mean } from "./tables.js";

const width = ({ interval: [low, high] }) => high - low;
function cellsOf(rows, options) {
  const [filled, skipped] = [[], []];
  fillMissing(rows, { ...options, onFill: (cell) => filled.push(cell), onSkip: (cell) => skipped.push(cell) });
  return { filled, skipped };
}

describe("cautions", () => {
  test.each([
    ["a label", (isAsked) => (isAsked ? "car" : "bus")],
    ["a number", (isAsked, share) => Math.round(isAsked ? 18 + 50 * share : 17 * share)],
  ])("a field that %s rules out is marked never-present, and its other gaps are not", (_, gateOf) => {
    const rows = makeRows(240, ({ uniform, i }) => ({
      gate: gateOf(i % 3 > 0, uniform()),
      shoe: Math.round(36 + 10 * uniform()),
      litres: i % 3 > 0 && i % 10 > 0 ? Math.round(30 + 30 * uniform()) : null,
    }));
    const { filled } = cellsOf(rows);
    for (const { row, caution } of filled) expect(caution).toBe(row % 3 ? undefined : "never-present");
    const widthOf = (isMarked) => mean(filled.filter(({ caution }) => Boolean(caution) === isMarked).map(width));
    expect(widthOf(true)).toBeGreaterThan(1.5 * widthOf(false));
  });

  test("a number far from any stored widens the interval, until such a row is stored", () => {
    const rows = makeRows(200, ({ uniform, normal }) => {
      const [area, age] = [40 + 100 * uniform(), 60 * uniform()];
      return { area, age, rent: 300 + 6 * area - 3 * age + 25 * normal() };
    });
    const guesser = new Guesser(rows);
    const ask = (age) => guesser.guess("rent", { area: 90, age });
    expect([ask(30).caution, ask(65).caution, ask(9000).caution]).toEqual([undefined, undefined, "out-of-range"]);
    expect(width(ask(9000))).toBeGreaterThan(2 * width(ask(30)));
    expect(guesser.insert({ area: 90, age: 9000, rent: 500 }) && ask(9000).caution).toBeUndefined();
  });

  test("a text or a label unlike any stored is unfamiliar, and less sure", () => {
    const shops = ["Corner Bakery", "Harbour Garage", "Village Pharmacy"];
    const texts = new Guesser(makeRows(150, ({ i }) => ({ payee: `${shops[i % 3]} ${700 + i}`, kind: "abc"[i % 3] })));
    expect(texts.guess("kind", { payee: "Corner Bakery 5555" })).not.toHaveProperty("caution");
    for (const payee of ["Cornish Baker", "Garbage Harbor", "Zoo"]) {
      const { caution, confidence } = texts.guess("kind", { payee });
      expect([caution, confidence < 0.7]).toEqual(["unfamiliar", true]);
    }
    const labels = new Guesser(
      makeRows(150, ({ i, uniform }) => ({ town: `t${i % 3}`, x: uniform(), pay: 10 * (i % 3) + uniform() })),
    );
    expect(labels.guess("pay", { town: "t1", x: 0.5 }).caution).toBeUndefined();
    expect(labels.guess("pay", { town: "elsewhere", x: 0.5 }).caution).toBe("unfamiliar");
  });
});

describe("thresholds", () => {
  // The colour is a toss-up for depths from 4 to 6.
  const rows = makeRows(400, ({ uniform, i }) => {
    const depth = 10 * uniform();
    const isDark = Math.abs(depth - 5) < 1 ? uniform() < 0.5 : depth > 5;
    return { depth, colour: i % 5 ? (isDark ? "dark" : "light") : null, remark: null };
  });

  test("minConfidence leaves the toss-ups, and every gap is either filled or reported", async () => {
    const options = { minConfidence: 0.85 };
    const { filled, skipped } = cellsOf(rows, options);
    const refused = skipped.filter(({ reason }) => reason === "low-confidence");
    expect(filled.length + refused.length).toBe(80);
    expect(skipped.filter(({ reason }) => reason === "unfillable")).toHaveLength(400);
    expect(filled.filter(({ row }) => Math.abs(rows[row].depth - 5) < 0.6).length).toBeLessThanOrEqual(1);
    expect(refused.filter(({ row }) => Math.abs(rows[row].depth - 5) > 2)).toEqual([]);
    const copies = fillMissing(rows, options);
    expect(copies.filter(({ colour }) => colour === null)).toEqual(refused.map(({ row }) => rows[row]));
    expect(await fillMissingAsync(rows, { ...options, threads: 2 })).toEqual(copies);
    expect(new Guesser(rows).fill(rows, options)).toEqual(copies);
  });

  test("accept sees the whole guess", () => {
    const { filled, skipped } = cellsOf(rows, { fields: ["colour"], accept: ({ value }) => value === "dark" });
    expect(new Set(filled.map(({ value }) => value))).toEqual(new Set(["dark"]));
    expect(new Set(skipped.map(({ reason }) => reason))).toEqual(new Set(["not-accepted"]));
  });

  test("maxGap leaves a long run whole, and fills a run of just that length", () => {
    const isGap = (i) => (i >= 20 && i < 23) || (i >= 50 && i < 54);
    const series = makeRows(90, ({ i }) => ({ level: isGap(i) ? null : Math.sin(i / 7) }));
    const { filled, skipped } = cellsOf(series, { time: true, maxGap: 3 });
    expect(filled.map(({ row }) => row)).toEqual([20, 21, 22]);
    expect(skipped).toEqual([50, 51, 52, 53].map((row) => ({ row, field: "level", reason: "long-gap" })));
  });

  test.each([{ minConfidence: 90 }, { minConfidence: NaN }, { maxGap: 1.5 }, { accept: true }, { onSkip: 1 }])(
    "refuses %j",
    (options) => expect(errorOf(() => fillMissing(rows, options)).code).toBe("INVALID_OPTION"),
  );
});
