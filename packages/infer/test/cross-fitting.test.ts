import { describe, expect, test, vi } from "vitest";
import { fillMissing, Guesser } from "@ogive/infer";
import { Ensemble } from "../src/ensemble/ensemble.js";
import { trainingSet } from "./learners/harness.js";
import { makeRows, mean } from "./tables.js";

const flat = ({ uniform, normal }) =>
  ((area, age) => ({ area, age, y: 9 * area - 4 * age + normal() }))(uniform(), uniform());
const repeated = (rows, times) => Array.from({ length: times }, () => rows).flat();

describe.each([2, 5])("with each row stored %d times", (times) => {
  const rows = repeated(makeRows(250, flat), times);

  test("copies share a fold, and are hidden from each other", () => {
    const data = trainingSet(rows);
    const foldOf = new Map(Array.from(data.rows, (row, i) => [row % 250, data.folds[i]]));
    expect(Array.from(data.rows, (row) => foldOf.get(row % 250))).toEqual([...data.folds]);
    expect(data.heldOut.every(({ hidden, row }) => hidden.length === times && hidden.includes(row))).toBe(true);
  });

  test("intervals hold for new rows, and a stored row is answered from its copies", () => {
    const guesser = new Guesser(rows);
    const holds = ({ y, ...known }) => (([low, high]) => low <= y && y <= high)(guesser.guess("y", known).interval);
    // Calibrating on 250 rows has a standard error of 0.02.
    expect(Math.abs(mean(makeRows(1000, flat, 2).map(holds)) - 0.9)).toBeLessThan(0.05);
    expect(mean(rows.slice(0, 100).map((row) => Math.abs(guesser.guess("y", row).value - row.y)))).toBeLessThan(0.3);
  });

  test("confidence matches accuracy on new rows", () => {
    const label = ({ y, ...row }) => ({ ...row, y: y > 2.5 ? "dear" : "cheap" });
    const guesser = new Guesser(rows.map(label));
    const gaps = makeRows(1000, flat, 2)
      .map(label)
      .map((row) => (({ value, confidence }) => confidence - (value === row.y))(guesser.guess("y", row)));
    expect(Math.abs(mean(gaps))).toBeLessThan(0.05);
  });
});

test("examples are masked as the rows that wait for the target are", () => {
  const rows = makeRows(600, flat).map((row, i) => (i % 6 ? row : { ...row, y: null, area: null }));
  const data = trainingSet(rows);
  const area = data.features.findIndex(({ field }) => field.name === "area");
  const isMasked = Array.from(data.rows, (_, i) => Number.isNaN(data.cellsOf(i)[area]));
  expect(isMasked).toEqual(isMasked.map((_, i) => i >= 500));
  expect(data.count).toBeGreaterThan(700);
});

test("one ensemble for each field serves all patterns of gaps", () => {
  const fit = vi.spyOn(Ensemble.prototype, "fit");
  const rows = makeRows(300, ({ normal, uniform, i }) => {
    const cause = normal();
    return Object.fromEntries(
      [..."abcdef"].map((name) => [name, uniform() < (i % 10 ? 0.03 : 0.7) ? null : cause + normal()]),
    );
  });
  fillMissing(rows);
  expect(fit).toHaveBeenCalledTimes(6);
  fit.mockRestore();
});

test("free text follows the field that settles its wording", () => {
  const rooms = ["on the top floor", "beside the kitchen", "behind the stage"];
  const guesser = new Guesser(
    makeRows(600, ({ i }) => ({ team: `t${i % 3}`, note: `meet ${rooms[i % 3]} at desk ${i}` })),
  );
  rooms.forEach((room, k) => expect(guesser.guess("note", { team: `t${k}` }).value).toContain(room));
});

test("the time between two dates is evidence", () => {
  const make = ({ uniform, i }) => {
    const [sent, days] = [Date.UTC(2020, 0, 1 + Math.floor(1500 * uniform())), 1 + (i % 6)];
    return { sent: new Date(sent), arrived: new Date(sent + days * 864e5), service: days > 2 ? "post" : "courier" };
  };
  const guesser = new Guesser(makeRows(400, make), { rules: false });
  expect(mean(makeRows(200, make, 2).map((row) => guesser.guess("service", row).value === row.service))).toBe(1);
});
