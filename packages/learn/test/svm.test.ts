import { createRandom, randomNormal } from "@ogive/kernel/internal/random";
import { fitSvm } from "@ogive/learn";
import { describe, expect, test } from "vitest";
import { solveWide } from "../src/svm/coordinate-descent.js";
import { solveTall } from "../src/svm/proximal-newton.js";
import { solveRbf } from "../src/svm/smo.js";
import { dataset, expectNear, expectRefusal, reference, zip } from "./tables.js";

describe.each([
  ["wine", "cultivar"],
  ["sonar", "class"],
  ["letters", "letter"],
])("on %s", (name, target) => {
  test.each(["rbf", "linear"])("the %s kernel matches scikit-learn's SVC", (kernel) => {
    const rows = dataset(name).slice(0, 1500);
    const model = fitSvm(
      rows.filter((_, i) => i % 3 > 0),
      { target, kernel },
    );
    const tested = rows.filter((_, i) => i % 3 === 0);
    const accuracy = tested.filter((row) => model.predict(row) === row[target]).length / tested.length;
    const expected = reference("scikit").svm[`${name} ${kernel}`];
    expect(model.converged).toBe(true);
    expect(Math.abs(accuracy - expected.accuracy)).toBeLessThan(0.02);
    expectNear(model.supportVectorCount, expected.supportVectors, 0.05);
  });
});

describe("the solvers", () => {
  const random = createRandom(5);
  const points = Float64Array.from({ length: 602 }, () => randomNormal(random));
  const rows = Int32Array.from({ length: 301 }, (_, i) => i);
  const signs = Int8Array.from(rows, (i) => (points[2 * i] ** 2 + randomNormal(random) > 1 ? 1 : -1));
  const duel = { points, dimension: 2, rows, signs, cost: 0.7 };

  test("the RBF solution meets the conditions for an optimum", () => {
    const { multipliers, bias } = solveRbf(duel, 0.5);
    const kernel = (i, j) =>
      Math.exp(-0.5 * Math.hypot(points[2 * i] - points[2 * j], points[2 * i + 1] - points[2 * j + 1]) ** 2);
    expect(multipliers.reduce((sum, value) => sum + value)).toBeCloseTo(0, 10);
    for (const i of rows) {
      const margin = signs[i] * multipliers.reduce((sum, value, j) => sum + value * kernel(i, j), bias);
      const alpha = signs[i] * multipliers[i];
      expect(alpha >= 0 && alpha <= 0.7).toBe(true);
      if (alpha < 0.7) expect(margin).toBeGreaterThan(0.999);
      if (alpha > 0) expect(margin).toBeLessThan(1.001);
    }
  });

  test("a cache of two rows changes nothing", () => {
    expect(solveRbf(duel, 0.5, 0)).toEqual(solveRbf(duel, 0.5));
  });

  test.each([1e-4, 0.7, 50])("the two linear solvers reach the same objective at cost %d", (cost) => {
    const tilted = { ...duel, cost, signs: signs.map((sign, i) => (points[2 * i + 1] > 0.5 ? 1 : sign)) };
    const [tall, wide] = [solveTall, solveWide].map((solve) => {
      const { normal, bias, converged } = solve(tilted);
      const loss = (sign, i) =>
        Math.max(0, 1 - sign * (bias + normal[0] * points[2 * i] + normal[1] * points[2 * i + 1]));
      expect(converged).toBe(true);
      return tilted.signs.reduce((sum, sign, i) => sum + cost * loss(sign, i), Math.hypot(...normal) ** 2 / 2);
    });
    expectNear(wide, tall, 1e-3);
  });

  test.each([solveTall, solveWide])("%o leaves the bias free: between 10 and 12 the plane is x - 11", (solveLinear) => {
    const sides = { rows: Int32Array.of(0, 1, 2, 3), signs: Int8Array.of(-1, -1, 1, 1) };
    const { normal, bias } = solveLinear({ ...sides, points: Float64Array.of(0, 10, 12, 13), dimension: 1, cost: 100 });
    expectNear([normal[0], bias], [1, -11], 0.01);
  });
});

test("categories are features too", () => {
  const rows = Array(5)
    .fill(zip({ a: [..."ppqq"], b: [true, false, true, false], y: [0, 1, 1, 0] }))
    .flat();
  expect(rows.map(fitSvm(rows, { target: "y" }).predict)).toEqual(rows.map((row) => row.y));
});

test("bad input", () => {
  const rows = zip({ x: [1, 2], y: [0, 1] });
  expectRefusal(() => fitSvm(rows, { target: "y", cost: 0 }), "INVALID_OPTION", /cost must be a positive/);
  expectRefusal(() => fitSvm(rows, { target: "y", kernel: "poly" }), "INVALID_OPTION", /"linear", "rbf"/);
  expectRefusal(() => fitSvm(zip({ x: [1, 1], y: [0, 1] }), { target: "y" }), "UNUSABLE_FIELD", /no feature varies/);
  expectRefusal(() => fitSvm(Array(50_001).fill(rows).flat(), { target: "y" }), "TOO_LARGE", /kernel "linear"/);
});
