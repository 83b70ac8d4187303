import { crossValidate, fitLinear, fitLogistic, fitNaiveBayes } from "@ogive/learn";
import { expect, test } from "vitest";
import { dataset, expectNear, expectRefusal, zip } from "./tables.js";

const line = zip({ x: [1, 2, 3, 4, 5], y: [2.2, 3.9, 6.1, 8.3, 9.5] });

test("leaving one out gives the closed form of a line's held-out errors", () => {
  // Residuals 0, -0.2, 0.1, 0.4, -0.3, each over 1 - leverage; the total sum of squares is 36.4.
  const misses = (0.2 / 0.7) ** 2 + (0.1 / 0.8) ** 2 + (0.4 / 0.7) ** 2 + (0.3 / 0.4) ** 2;
  const result = crossValidate([...line, { x: 9 }], fitLinear, { target: "y" });
  expect(result).toMatchObject({ metric: "rSquared", rowsUsed: 5, rowsDropped: 1 });
  expectNear([result.score, result.baseline], [1 - misses / 36.4, 1 - (5 / 4) ** 2]);
});

test("every row is predicted once, by a model that has not seen it, and each fold has its share of a rare class", () => {
  const rows = Array.from({ length: 40 }, (_, i) => ({ i, y: i < 4 ? "rare" : "common" }));
  const tested = [];
  const fit = (seen) => {
    expect(seen.filter((row) => row.y === "rare")).toHaveLength(3);
    return { predict: (row) => (tested.push(row.i), seen.includes(row) ? row.y : "common") };
  };
  const result = crossValidate(rows, fit, { target: "y", folds: 4 });
  expect(result).toMatchObject({ metric: "accuracy", score: 0.9, baseline: 0.9, scores: [0.9, 0.9, 0.9, 0.9] });
  expect(tested.sort((a, b) => a - b)).toEqual([...rows.keys()]);
});

test("a classifier of 0 and 1 is scored by accuracy", () => {
  const rows = Array.from({ length: 20 }, (_, i) => ({ x: i + 10 * Number(i > 9), y: Number(i > 9) }));
  expect(crossValidate(rows, fitLogistic, { target: "y" })).toMatchObject({ metric: "accuracy", score: 1 });
});

test("the seed chooses the folds", () => {
  const run = (seed) => crossValidate(dataset("penguins"), fitNaiveBayes, { target: "sex", seed }).scores;
  expect(run(2)).toEqual(run(2));
  expect(run(2)).not.toEqual(run(3));
});

test("bad input", () => {
  expectRefusal(() => crossValidate(line, fitLinear, { target: "y", folds: 6 }), "TOO_FEW_ROWS", /Lower folds/);
  expectRefusal(() => crossValidate(line, "linear", { target: "y" }), "INVALID_ARGUMENT", /must be a function/);
  expectRefusal(() => crossValidate(line, () => null, { target: "y" }), "INVALID_ARGUMENT", /with predict/);
  expectRefusal(
    () => crossValidate(line, () => ({ predict: () => NaN }), { target: "y" }),
    "INVALID_VALUE",
    /predicted NaN/,
  );
});
