import { expect, test } from "vitest";
import { neighbors } from "../../src/learners/neighbors/neighbors.js";
import { trend } from "../../src/learners/trend/trend.js";
import { makeRows } from "../tables.js";
import { accuracy, fitAlone, rmsError } from "./harness.js";

test("the distance weighs the two fields that draw a circle, and not the idle ones", () => {
  const make = ({ normal }) =>
    ((a, b) => ({ a, b, c: normal(), d: normal(), e: normal(), y: Math.hypot(a, b) < 1.2 ? "in" : "out" }))(
      normal(),
      normal(),
    );
  const guess = fitAlone(makeRows(600, make), neighbors);
  expect(accuracy(makeRows(500, make, 2), (row) => guess(row)[0])).toBeGreaterThan(0.94);
  const { a, b, c, d, e } = guess.importance;
  expect(Math.min(a, b)).toBeGreaterThan(5 * Math.max(c, d, e));
});

test("kriging the trend's residuals follows a slope past the nearest rows", () => {
  const make = ({ uniform }) => ((x) => ({ x, y: 4 * x + 0.1 * Math.sin(30 * x) }))(uniform());
  const guess = fitAlone(makeRows(200, make), trend, neighbors);
  expect(rmsError(makeRows(200, make, 2), (row) => guess(row)[2])).toBeLessThan(0.02);
  const [plain, , corrected] = guess({ x: 1.3 });
  expect(plain).toBeLessThan(4.1);
  expect(corrected).toBeGreaterThan(4.6);
});
