import { readdirSync, readFileSync } from "node:fs";
import { createRandom, randomNormal } from "@ogive/kernel/internal/random";
import { fitLinear } from "@ogive/learn";
import { describe, expect, test } from "vitest";
import { hasReferenceData, referencePath } from "../../../tooling/check/reference-data.js";
import { dataset, expectNear, expectRefusal, reference, zip } from "./tables.js";

const penguins = dataset("penguins").map((row, i) => ({ ...row, w: i % 4 }));
const cars = dataset("cars").map((row) => ({ ...row, twice: row.horsepower && 2 * row.horsepower + 1 }));
const estimates = (model) => model.terms.map(({ estimate }) => estimate);
const errors = (model) => model.terms.map(({ standardError }) => standardError);
const line = { x: [1, 2, 3, 4, 5], y: [2.2, 3.9, 6.1, 8.3, 9.5] };

describe("agrees with R's lm", () => {
  const mass = (features, more) => [penguins, { target: "body_mass_g", features, ...more }];
  const mileage = (features, more) => [cars, { target: "miles_per_gallon", features, ...more }];
  const cases = {
    plain: mass(["species", "island", "beak_length_mm", "beak_depth_mm", "flipper_length_mm", "sex"]),
    weighted: mass(["flipper_length_mm", "species"], { weights: "w" }),
    noIntercept: mass(["flipper_length_mm", "species", "sex"], { intercept: false }),
    interactions: mass(["flipper_length_mm", "species", "sex"], { interactions: true }),
    emptyCells: mass(["species", "island"], { interactions: [["species", "island"]] }),
    powersAndDates: mileage(["horsepower", "year", "cylinders"], { degree: 2, categories: ["cylinders"] }),
    redundantParent: mileage(["horsepower", "twice"], { interactions: true }),
  };
  test.each(Object.entries(cases))("%s", (name, [rows, options]) => {
    const expected = reference("regressions")[name];
    const model = fitLinear(rows, options);
    expectNear(
      model.terms.map((t) => [t.estimate, t.standardError, t.statistic, t.pValue, ...t.interval]),
      expected.table,
    );
    const { rSquared, adjustedRSquared, residualStandardError, degreesOfFreedom, fStatistic, fPValue } = model;
    expectNear(
      [rSquared, adjustedRSquared, residualStandardError, degreesOfFreedom, fStatistic, fPValue],
      expected.statistics,
    );
    const band = (settings) =>
      [0, 199, 299].map((i) => [model.predict(rows[i]), model.predictInterval(rows[i], settings)]);
    expectNear(band({ weight: 2 }), expected.prediction);
    expectNear(band({ type: "confidence", level: 0.9 }), expected.confidence);
  });
});

describe.skipIf(!hasReferenceData)("NIST's linear problems", () => {
  const files = hasReferenceData ? readdirSync(referencePath("nist/linear")) : [];
  const load = (file) => JSON.parse(readFileSync(referencePath(`nist/linear/${file}`), "utf8"));

  test.each(files)("%s has 12 digits in every coefficient and standard error", (file) => {
    const { data, predictors, degree, intercept, certified } = load(file);
    const model = fitLinear(zip(data), { target: "y", features: predictors, degree, intercept });
    expectNear(estimates(model), certified.parameters.map(Number), 1e-12);
    expectNear(model.rSquared, Number(certified.rSquared), 1e-12);
    // Wampler2 fits exactly in decimal, but not once its y are doubles.
    if (Number(certified.residualSd) === 0) expect(Math.max(...errors(model))).toBeLessThan(1e-14);
    else expectNear(errors(model), certified.standardDeviations.map(Number), 1e-12);
  });

  test("Filip keeps every term and 7 digits when the user works out the powers", () => {
    const { data, certified } = load("Filip.json");
    const powers = Object.fromEntries(
      Array.from({ length: 10 }, (_, k) => [`p${k + 1}`, data.x.map((x) => x ** (k + 1))]),
    );
    expectNear(
      estimates(fitLinear(zip({ ...powers, y: data.y }), { target: "y" })),
      certified.parameters.map(Number),
      1e-7,
    );
  });
});

describe("terms", () => {
  test("run from the intercept through each feature to the products", () => {
    const options = { target: "body_mass_g", features: ["beak_depth_mm", "sex"], degree: 2, interactions: true };
    const model = fitLinear(penguins, options);
    const names = ["(Intercept)", "beak_depth_mm", "beak_depth_mm^2", "sex=male", "beak_depth_mm:sex=male"];
    expect(Object.entries(model.coefficients)).toEqual(names.map((name, j) => [name, model.terms[j].estimate]));
  });

  test("a redundant field is named, and the rest is the fit without it", () => {
    const model = fitLinear(zip({ a: line.x, b: line.x.map((a) => 2 * a + 1), c: line.x.map(() => 7), y: line.y }), {
      target: "y",
    });
    expect([model.redundant, model.features]).toEqual([["b", "c"], ["a"]]);
    // Exact arithmetic.
    expectNear([estimates(model), errors(model), model.rSquared], [0.3, 1.9, 0.331662479036, 0.1, 0.991758241758]);
  });

  test("a time in seconds is redundant beside the same in milliseconds, rounding and all", () => {
    const ms = line.x.map((x) => 1760000000000 + 137 * x * x);
    expect(fitLinear(zip({ ms, s: ms.map((t) => t / 1000), y: line.y }), { target: "y" }).redundant).toEqual(["s"]);
  });

  test("the square of a two-valued field is named as a term", () => {
    expect(fitLinear(zip({ x: [3, 5, 3, 5, 3], y: line.y }), { target: "y", degree: 2 }).redundant).toEqual(["x^2"]);
  });

  test("a parabola in timestamps is as exact as one in small numbers", () => {
    const rows = [0, 1, 2, 3, 4, 5].map((k) => ({ t: 1760000000000 + 1000 * k, y: 1e12 + k * k }));
    const model = fitLinear(rows, { target: "y", degree: 2 });
    expectNear(model.coefficients["t^2"], 1e-6, 1e-15);
    expect(model.predict({ t: 1760000010000 })).toBe(1e12 + 100);
  });

  test.each([1e-200, 1e200])("values near %d neither overflow nor vanish", (unit) => {
    const model = fitLinear(zip({ x: line.x.map((x) => x * unit), y: line.y.map((y) => y * unit) }), { target: "y" });
    expectNear([estimates(model), model.rSquared], [0.3 * unit, 1.9, 0.991758241758]);
  });

  test("what the data cannot tell is null", () => {
    const pair = fitLinear(zip({ x: [1, 3], y: [2, 8] }), { target: "y" });
    expect([estimates(pair), errors(pair), pair.predictInterval({ x: 2 })]).toEqual([[-1, 3], [null, null], null]);
    const flat = fitLinear(zip({ x: line.x, y: line.x.map(() => 0.1) }), { target: "y" });
    expect([estimates(flat), flat.rSquared, flat.terms[1].pValue]).toEqual([[0.1, 0], null, null]);
  });
});

describe("many rows", () => {
  const random = createRandom(3);
  const base = Array.from({ length: 150 }, () => ({
    a: randomNormal(random),
    b: randomNormal(random),
    e: randomNormal(random),
  }));
  // Repeating every row leaves the estimates as they are, so a small fit in extended precision is the reference.
  test.each([
    ["independent", ({ a, b }) => ({ a, b }), []],
    ["redundant", ({ a, b }) => ({ a, b, sum: a + b }), ["sum"]],
    ["nearly redundant", ({ a, b }) => ({ a, close: a + 1e-7 * b }), []],
  ])("with %s fields give the estimates of a few", (_, make, redundant) => {
    const few = base.map((row, i) => ({ ...make(row), w: 1 + (i % 3), y: 1 + row.a - row.b + row.e }));
    const model = fitLinear(Array(60).fill(few).flat(), { target: "y", weights: "w" });
    const small = fitLinear(few, { target: "y", weights: "w" });
    expect(model.redundant).toEqual(redundant);
    expectNear(estimates(model), estimates(small), 1e-12);
    expectNear(
      errors(model),
      errors(small).map((error) => error * Math.sqrt(147 / 8997)),
      1e-7,
    );
  });
});

describe("ridge", () => {
  const wine = dataset("wine").map((row) => ({ ...row, cultivar: 0 }));
  test("is scikit-learn's Ridge on standardised features, and claims no standard errors", () => {
    const model = fitLinear(wine, { target: "alcohol", ridge: 30 });
    expectNear(
      [0, 70, 130].map((i) => model.predict(wine[i])),
      reference("scikit").wine.ridge,
    );
    expect(new Set(errors(model))).toEqual(new Set([null]));
  });

  test("allows more terms than rows", () => {
    expectNear(fitLinear(wine.slice(0, 5), { target: "alcohol", ridge: 1e-6 }).predict(wine[2]), wine[2].alcohol, 1e-6);
  });
});

describe("an unknown value", () => {
  test("counts as the average, and widens the interval by the spread it explained", () => {
    const model = fitLinear(zip(line), { target: "y" });
    expectNear(model.predict({}), 6);
    // t(0.975, 3) = 3.182446305284; s² = 0.1; the slope 1.9 times x's deviation √2 is the spread.
    const half = 3.182446305284 * Math.sqrt(0.1 * 1.2 + 2 * 1.9 ** 2);
    expectNear(model.predictInterval({ x: null }), [6 - half, 6 + half]);
  });
});

describe("bad input", () => {
  const rows = zip(line);
  const many = Array.from({ length: 3000 }, (_, i) => ({
    id: `u${i}`,
    town: `t${i % 1200}`,
    x: i % 7,
    y: i % 5,
    tags: [i],
    none: null,
  }));

  test("identifiers and the like are named and left out", () => {
    const model = fitLinear(many, { target: "y" });
    expect([model.features, model.rowsUsed]).toEqual([["x"], 3000]);
    const reasons = { id: "identifier", town: "too many categories", tags: "list", none: "empty" };
    expect(model.ignored).toEqual(Object.entries(reasons).map(([field, reason]) => ({ field, reason })));
  });

  test("ignore leaves a field unread, and must name a real one", () => {
    const odd = rows.map((row, i) => ({ ...row, note: i ? i : "mixed" }));
    expect(fitLinear(odd, { target: "y", ignore: ["note"] }).features).toEqual(["x"]);
    expectRefusal(() => fitLinear(odd, { target: "y", ignore: ["notes"] }), "UNKNOWN_FIELD", /Did you mean "note"/);
    expectRefusal(() => fitLinear(odd, { target: "y", ignore: ["y"] }), "INVALID_OPTION", /both used and ignored/);
  });

  test.each([
    ["UNUSABLE_FIELD", /"id" has a different value.*Leave it out/, many, { features: ["id"] }],
    ["UNUSABLE_FIELD", /No other field is left/, zip({ x: ["1", "2", "3"], y: [1, 2, 4] }), {}],
    ["NOT_A_NUMBER", /fitLogistic/, zip({ x: [1, 2], y: ["a", "b"] }), {}],
    ["INVALID_VALUE", /"w" of row 1 is -1.*negative/, zip({ ...line, w: [1, -1, 1, 1, 1] }), { weights: "w" }],
    ["TOO_FEW_ROWS", /weight above zero/, zip({ ...line, w: [0, 0, 0, 0, 1] }), { weights: "w" }],
    ["TOO_FEW_ROWS", /7 terms.*there are 5.*ridge/, rows, { degree: 6 }],
    ["TOO_FEW_ROWS", /"x" has 3 gaps/, zip({ x: [1, 2, null, null, null], y: [1, null, 2, 3, 4] }), {}],
    [
      "TOO_LARGE",
      /over 2000 terms/,
      many.map((row, i) => ({ a: `a${i % 60}`, b: `b${i % 61}`, y: i })),
      { interactions: true },
    ],
    ["UNKNOWN_FIELD", /interactions names "z"/, rows, { interactions: [["x", "z"]] }],
    ["INVALID_OPTION", /among the features/, rows, { features: ["x", "y"] }],
    ["INVALID_OPTION", /no terms/, rows, { features: [], intercept: false }],
    ["INVALID_OPTION", /degree must be/, rows, { degree: 1.5 }],
    ["INVALID_OPTION", /ridge must be/, rows, { ridge: -1 }],
    ["INVALID_OPTION", /level must be/, rows, { level: 95 }],
    ["NOT_FINITE", /"x\^2" is beyond/, zip({ x: line.x.map((x) => x * 1e-200), y: line.y }), { degree: 2 }],
  ])("%s: %s", (code, words, data, options) =>
    expectRefusal(() => fitLinear(data, { target: "y", ...options }), code, words),
  );

  test("a prediction that overflows is an error", () => {
    expectRefusal(() => fitLinear(rows, { target: "y", degree: 3 }).predict({ x: 1e200 }), "NOT_FINITE", /overflows/);
  });
});

test("many noisy rows give the fit of the few that they repeat, whatever was fitted before them", () => {
  const few = zip({ x: [1, 2, 3, 4, 5], z: [2, -1, 0, 3, 1], y: [3, -1, 4, -1, 5] });
  const many = (change) => Array(4000).fill(few.map(change)).flat();
  const before = fitLinear(
    many((row) => ({ ...row, y: 9 * row.x })),
    { target: "y" },
  );
  // The last rows' gaps lie where the fit before had values.
  const model = fitLinear(many((row) => row).fill({ x: 5, y: 5 }, -5), { target: "y" });
  const small = fitLinear(few, { target: "y" });
  expectNear(
    [...Object.values(model.coefficients), model.rSquared],
    [...Object.values(small.coefficients), small.rSquared],
    1e-12,
  );
  expect([model.rowsDropped, before.coefficients.x]).toEqual([5, expect.closeTo(9, 12)]);
});

test("an exact fit's zero is zero", () => {
  expect(fitLinear(zip({ x: [1, 2, 3], y: [2, 4, 6] }), { target: "y" }).coefficients).toEqual({
    "(Intercept)": 0,
    x: 2,
  });
});
