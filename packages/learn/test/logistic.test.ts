import { fitLogistic } from "@ogive/learn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dataset, expectNear, expectRefusal, reference, zip } from "./tables.js";

const penguins = dataset("penguins").map((row, i) => ({ ...row, w: i % 4 }));
const column = (model, key) => model.terms.map((term) => term[key]);
const x = [1, 2, 3, 4, 5, 6, 7, 8];
const y = [0, 0, 1, 0, 1, 0, 1, 1];

describe("agrees with R's glm", () => {
  test.each([
    ["logistic", { features: ["species", "beak_depth_mm", "body_mass_g"] }],
    ["logisticWeighted", { features: ["beak_length_mm", "species"], interactions: true, weights: "w" }],
    ["logisticCubic", { features: ["beak_depth_mm"], degree: 3 }],
    ["logisticNoIntercept", { features: ["beak_length_mm", "flipper_length_mm", "beak_depth_mm"], intercept: false }],
  ])("%s", (name, options) => {
    const expected = reference("regressions")[name];
    const model = fitLogistic(penguins, { target: "sex", ...options });
    expect(model).toMatchObject({ converged: true, separated: false, classes: ["female", "male"] });
    expectNear(
      column(model, "estimate"),
      expected.table.map(([estimate]) => estimate),
    );
    // The Hessian is taken one step of at most 1e-8 before the end, and a p-value magnifies that by z².
    expectNear(
      model.terms.map((t) => [t.estimate, t.standardError, t.statistic, t.pValue, ...t.interval]),
      expected.table,
      1e-6,
    );
    expectNear([model.deviance, model.nullDeviance, model.aic], expected.statistics);
    expectNear(
      [0, 199, 299].map((i) => model.probabilities(penguins[i]).male),
      expected.chances,
    );
  });

  test("three classes", () => {
    const cars = dataset("cars").filter((_, i) => i % 2 === 0);
    const model = fitLogistic(cars, { target: "origin", features: ["acceleration", "weight_in_lbs"] });
    const { estimates, errors } = reference("regressions").multinomial;
    expectNear(column(model, "estimate"), estimates);
    expectNear(column(model, "standardError"), errors, 1e-7);
    expect(model.coefficients["USA: acceleration"]).toBe(model.terms[4].estimate);
  });

  test.each([
    [1, 0],
    [1000, 1760000000000],
    [1e-9, 0],
  ])("eight rows, in units of %d from %d", (unit, origin) => {
    const [intercept, slope] = fitLogistic(zip({ x: x.map((value) => origin + value * unit), y }), {
      target: "y",
    }).terms;
    expectNear(slope.estimate * unit, 0.594084360199);
    expectNear(intercept.estimate, -2.673379620894 - (0.594084360199 * origin) / unit);
    expectNear([slope.standardError * unit, slope.pValue], [0.432242, 0.169309], 5e-6);
  });
});

test("nearly redundant fields give the chances of a well-conditioned pair", () => {
  const rows = zip({ x, other: [2, 1, 2, 4, 1, 3, 5, 2], y });
  const close = rows.map((row) => ({ ...row, other: row.x + row.other * 2 ** -24 }));
  const [plain, model] = [rows, close].map((data) => fitLogistic(data, { target: "y" }));
  expect(model).toMatchObject({ converged: true, redundant: [] });
  expectNear(
    close.map((row) => model.probabilities(row)[1]),
    rows.map((row) => plain.probabilities(row)[1]),
    1e-6,
  );
  expectNear(model.terms[2].statistic, plain.terms[2].statistic, 1e-6);
});

test.each(["mixed", "sorted"])("many rows, %s, give the estimates of the few that they repeat", (order) => {
  const few = zip({ x, y, w: [1, 2, 1, 3, 1, 1, 2, 1] });
  const rows = order === "mixed" ? Array(3000).fill(few).flat() : few.flatMap((row) => Array(3000).fill(row));
  const [small, model] = [few, rows].map((data) => fitLogistic(data, { target: "y", weights: "w" }));
  expectNear(column(model, "estimate"), column(small, "estimate"));
  expectNear(model.terms[1].standardError * Math.sqrt(3000), small.terms[1].standardError, 1e-7);
});

describe("separation", () => {
  test("complete: no standard errors, and every row classed rightly", () => {
    const rows = zip({ x: x.slice(0, 6), y: [0, 0, 0, 1, 1, 1] });
    const model = fitLogistic(rows, { target: "y" });
    expect([model.separated, model.converged, column(model, "standardError")]).toEqual([true, false, [null, null]]);
    expect(rows.map(model.predict)).toEqual([0, 0, 0, 1, 1, 1]);
  });

  test.each(["a", "z"])("in one rare category, %s, among many rows; the others keep their chances", (rare) => {
    const rows = Array.from({ length: 6000 }, (_, i) => ({ group: i < 2 ? rare : "m", y: i < 2 || i % 2 === 0 }));
    const model = fitLogistic(rows, { target: "y" });
    expect(model.separated).toBe(true);
    expectNear([model.probabilities({ group: "m" }).true, model.probabilities({ group: rare }).true], [0.5, 1], 1e-6);
  });

  test("of one class among three", () => {
    expect(fitLogistic(zip({ x, y: [..."aababbcc"] }), { target: "y" }).separated).toBe(true);
  });

  test.each([1e3, 1e6, 1e9])("is not claimed for a far row at %d", (far) => {
    const model = fitLogistic(zip({ x: [...x, far], y: [...y, 1] }), { target: "y" });
    expect(model).toMatchObject({ converged: true, separated: false });
    expectNear(model.coefficients.x, 0.594084360199, 1e-7);
  });

  test("is claimed for one feature exactly when the classes' ranges do not overlap", () => {
    const group = fc.array(fc.integer({ min: -6, max: 6 }), { minLength: 1, maxLength: 6 });
    const check = (low, high, power) => {
      fc.pre(new Set([...low, ...high]).size > 1);
      const rows = [low, high].flatMap((values, label) => values.map((value) => ({ x: value ** power, y: label })));
      const isApart = Math.max(...low) <= Math.min(...high) || Math.max(...high) <= Math.min(...low);
      expect(fitLogistic(rows, { target: "y" })).toMatchObject({ separated: isApart, converged: !isApart });
    };
    fc.assert(fc.property(group, group, fc.constantFrom(1, 5), check), { numRuns: 600 });
  });

  test("in the mushrooms, whose indicators are redundant too", () => {
    const rows = dataset("mushroom").filter((_, i) => i % 8 === 0);
    const model = fitLogistic(rows, { target: "class" });
    expect([model.separated, model.redundant.includes("veil_type")]).toEqual([true, true]);
    expect(rows.filter((row) => row.stalk_root && model.predict(row) !== row.class)).toEqual([]);
  });
});

test("ridge is scikit-learn's penalty on standardised features, for two classes and for three", () => {
  const wine = dataset("wine");
  const chances = (rows) => {
    const model = fitLogistic(rows, { target: "cultivar", ridge: 4 });
    expect(model).toMatchObject({ converged: true, separated: false });
    return [0, 70, 130].map((i) => Object.values(model.probabilities(rows[i])));
  };
  const expected = reference("scikit").wine;
  expectNear(chances(wine), expected.ridgeThreeClasses, 1e-6);
  expectNear(
    chances(wine.map((row) => ({ ...row, cultivar: row.cultivar === "class_1" }))),
    expected.ridgeTwoClasses,
    1e-6,
  );
});

test("numbers as classes are sorted as numbers, and keep their type", () => {
  const model = fitLogistic(zip({ x, y: y.map((label) => (label ? 10 : 9)) }), { target: "y" });
  expect([model.classes, model.terms[0].class, model.predict({ x: 8 })]).toEqual([[9, 10], 10, 10]);
});

test("a measurement is refused as a target, with the remedy", () => {
  expectRefusal(() => fitLogistic(penguins, { target: "beak_depth_mm" }), "TOO_MANY_CLASSES", /fitLinear/);
});
