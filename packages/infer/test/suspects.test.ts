// Each table is made from a known law and then spoiled, so the wrong cells are known.
import { describe, expect, test } from "vitest";
import { findSuspects } from "@ogive/infer";
import { findVariants } from "../src/suspects/spelling.js";
import { errorOf, makeRows } from "./tables.js";

const tenths = (value) => Math.round(10 * value) / 10;
const people = () =>
  makeRows(400, ({ uniform, normal }) => {
    const cm = Math.round(150 + 50 * uniform());
    return { cm, kilos: tenths(cm - 100 + 4 * normal()), home: uniform() < 0.5 ? "owner" : "tenant" };
  });
const spoil = (rows, changes) => rows.map((row, i) => ({ ...row, ...changes[i] }));
const places = (suspects) => suspects.map(({ row, field }) => `${row} ${field}`).sort();

describe("findSuspects", () => {
  test("finds next to nothing in a clean table", () => {
    expect(findSuspects(people()).length).toBeLessThanOrEqual(2);
  });

  test("names each kind of fault, with the value expected, and spares the rest of the row", () => {
    const rows = people();
    const tall = rows.findIndex(({ cm }, i) => cm > 195 && i > 60);
    const spoiled = spoil(rows, {
      5: { kilos: rows[5].kilos / 10 },
      9: { cm: rows[9].cm / 2.54 },
      12: { home: "ownr" },
      13: { home: "Tenant " },
      20: { kilos: -999 },
      21: { kilos: -999 },
      22: { kilos: -999 },
      30: { cm: "tall" },
      [tall]: { kilos: 52 },
    });
    const before = structuredClone(spoiled);
    const suspects = findSuspects(spoiled);
    const at = (row) => suspects.filter((suspect) => suspect.row === row);
    expect(at(5)).toMatchObject([{ field: "kilos", kind: "scale", reason: "looks 10 times too small" }]);
    expect(Math.abs(at(5)[0].expected.value - rows[5].kilos)).toBeLessThan(12);
    expect(at(9)).toMatchObject([{ field: "cm", kind: "scale" }]);
    expect(at(12)).toMatchObject([{ value: "ownr", kind: "spelling", expected: { value: "owner" } }]);
    expect(at(13)).toMatchObject([{ kind: "spelling", expected: { value: "tenant" } }]);
    expect(at(20)).toMatchObject([{ value: -999, kind: "sentinel" }]);
    expect(at(30)).toMatchObject([{ value: "tall", kind: "type" }]);
    // Either of the two cells would explain that row.
    const shared = findSuspects(spoiled, { minScore: 0.2 }).filter(({ row }) => row === tall);
    expect(shared.reduce((sum, { score }) => sum + score, 0)).toSatisfy((sum) => sum > 0.6 && sum < 1.2);
    expect(suspects.length).toBeLessThanOrEqual(11);
    expect(suspects.map(({ score }) => score)).toEqual(suspects.map(({ score }) => score).sort((a, b) => b - a));
    expect(spoiled).toEqual(before);
  });

  test("blames the one cell of a broken formula that the rest of the row speaks against", () => {
    const rows = makeRows(300, ({ uniform, normal }) => {
      const [hours, weight] = [1 + 20 * uniform(), 1 + 20 * uniform()];
      const [labour, parts] = [hours, weight].map((amount) => Math.round(30 * amount + 8 * normal()));
      return { hours, weight, labour, parts, total: labour + parts };
    });
    const spoiled = spoil(rows, { 7: { total: rows[7].total + 150 }, 8: { parts: rows[8].parts + 150 } });
    const suspects = findSuspects(spoiled).filter(({ row }) => row === 7 || row === 8);
    expect(places(suspects)).toEqual(["7 total", "8 parts"]);
    for (const { row, field, kind, expected } of suspects)
      expect([kind, expected.value]).toEqual(["rule", rows[row][field]]);
  });

  test("lists a row that breaks a rule even when nothing tells which cell is wrong", () => {
    const rows = makeRows(200, ({ uniform }) => {
      const [a, b] = [uniform(), uniform()].map((share) => Math.round(1000 * share));
      return { a, b, sum: a + b };
    });
    expect(findSuspects(spoil(rows, { 3: { sum: rows[3].sum + 9 } })).map(({ row }) => row)).toEqual([3]);
  });

  test("finds a spike in a series, and not the readings beside it", () => {
    const rows = makeRows(400, ({ normal, i }) => ({
      at: new Date(Date.UTC(2024, 0, 1, i)),
      level: tenths(50 + 20 * Math.sin(i / 9) + 0.5 * normal()),
    }));
    expect(places(findSuspects(spoil(rows, { 113: { level: 65 } })))).toEqual(["113 level"]);
  });

  test("scores every cell of the chosen fields at a minScore of 0, and heeds bounds", () => {
    const suspects = findSuspects(people().slice(0, 60), { fields: ["cm"], minScore: 0, bounds: { cm: [0, 197] } });
    expect(places(suspects)).toEqual(Array.from({ length: 60 }, (_, row) => `${row} cm`).sort());
    for (const { value, kind, score } of suspects) {
      expect(kind === "bounds").toBe(value > 197);
      expect(score).toSatisfy((own) => own >= 0 && own <= 1);
    }
  });

  test("finds a number far out in a table of one field, and among a few set values", () => {
    const lone = makeRows(40, ({ normal, i }) => ({ x: i === 3 ? 60 : normal() }));
    expect(places(findSuspects(lone))).toEqual(["3 x"]);
    const ratings = makeRows(80, ({ normal, i }) => ({ stars: i === 7 ? 44 : 1 + (i % 5), x: normal() }));
    expect(places(findSuspects(ratings, { fields: ["stars"] }))).toEqual(["7 stars"]);
  });

  test("refuses a table too small to judge, and wrong options", () => {
    expect(errorOf(() => findSuspects(people().slice(0, 6))).code).toBe("TOO_FEW_ROWS");
    expect(errorOf(() => findSuspects(people(), { minScore: 50 })).code).toBe("INVALID_OPTION");
    expect(errorOf(() => findSuspects(people(), { fields: ["kilo"] })).code).toBe("UNKNOWN_FIELD");
  });
});

test.each([
  [{ Yes: 200, No: 150, Y: 9, n: 2 }, ["Y>Yes", "n>No"]],
  [{ "New York": 80, "new-york": 3, Boston: 70, Bostno: 1 }, ["new-york>New York", "Bostno>Boston"]],
  [{ male: 300, female: 20 }, []],
  [{ "A+": 90, "A-": 6, AB: 30, O: 100 }, []],
  [{ "room 101": 90, "room 102": 2 }, []],
])("tells variant labels from labels of their own in %j", (counts, expected) => {
  const labels = Object.keys(counts);
  const variants = [...findVariants(labels, Object.values(counts))].filter(([, { score }]) => score >= 0.5);
  expect(variants.map(([i, { standard }]) => `${labels[i]}>${labels[standard]}`)).toEqual(expected);
});
