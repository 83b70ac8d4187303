import { fitPoisson } from "@ogive/learn";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fits } from "./inference-fits.js";
import { expectNear, expectRefusal, reference, zip } from "./tables.js";

const claims = zip({ area: [..."aabb"], n: [2, 4, 9, 3], years: [1, 3, 2, 2] });

test.each(["counts", "weighted", "bare"])("%s has the deviances, dispersion and fitted counts of R's glm", (name) => {
  const { fit, rows } = fits[name];
  const model = fit();
  const fitted = [0, 99, 299].map((i) => model.predict(rows.filter(({ horsepower }) => horsepower)[i]));
  expectNear(
    [model.deviance, model.nullDeviance, model.dispersion, ...fitted],
    reference("inference").poissonFigures[name],
  );
});

test("predicts in proportion to the exposure, and for the mean exposure where there is none", () => {
  const model = fitPoisson(claims, { target: "n", exposure: "years" });
  expect(model).toMatchObject({ features: ["area"], exposure: "years" });
  expectNear(
    [model.rate({ area: "b" }), model.predict({ area: "b", years: 10 }), model.predict({ area: "a" })],
    [3, 30, 3],
  );
  expect(model.predict({ area: "a", years: 0 })).toBe(0);
  expectRefusal(() => model.predict({ years: -1 }), "INVALID_VALUE", /"years" is -1/);
  expect(model.summary()).toMatch(/of n per unit of years[^]*rate ratio[^]*\narea=b +0\.6931 +0\.5 +2 /);
});

test("each level's rate is its count over its exposure, at any scale", () => {
  const cell = fc.record({ n: fc.integer({ min: 1, max: 99 }), years: fc.integer({ min: 1, max: 99 }) });
  const check = (cells, many, unit) => {
    const rows = cells.map(({ n, years }, i) => ({ area: i % 2 ? "b" : "a", n: n * many, years: years * unit }));
    const total = (field) => rows.reduce((sum, row) => sum + (row.area === "b" ? row[field] : 0), 0);
    const model = fitPoisson(rows, { target: "n", exposure: "years" });
    expect(model.converged).toBe(true);
    expectNear(model.rate({ area: "b" }), total("n") / total("years"));
  };
  fc.assert(
    fc.property(
      fc.array(cell, { minLength: 3 }),
      fc.constantFrom(1, 1e6, 1e12),
      fc.constantFrom(1e-30, 1, 1e30),
      check,
    ),
  );
});

test("many rows give the estimates of the few that they repeat", () => {
  const [few, many] = [claims, Array(8000).fill(claims).flat()].map((rows) =>
    fitPoisson(rows, { target: "n", exposure: "years" }),
  );
  expectNear(Object.values(many.coefficients), Object.values(few.coefficients));
});

test("the summary warns of counts that vary too much, unless the errors allow for it", () => {
  expect(fits.weighted.fit().summary()).toContain("Use robust ones");
  expect(fits.weighted.fit({ standardErrors: "robust" }).summary()).not.toContain("Use robust ones");
  expect(fits.counts.fit().summary()).not.toContain("Use robust ones");
});

test("amounts that are not whole need robust errors, and have no AIC", () => {
  const rows = claims.map((row) => ({ ...row, n: row.n / 4 }));
  expectRefusal(() => fitPoisson(rows, { target: "n" }), "INVALID_VALUE", /row 0 is 0\.5.*whole number.*robust/);
  const model = fitPoisson(rows, { target: "n", exposure: "years", standardErrors: "robust" });
  expect([model.aic, model.coefficients["area=b"]]).toEqual([null, expect.closeTo(Math.LN2, 9)]);
});

test.each([
  [{ n: -1 }, "INVALID_VALUE", /"n" of row 2 is -1.*negative.*fitLinear/],
  [{ n: 1e300 }, "INVALID_VALUE", /at most 2\^53/],
  [{ n: "many" }, "MIXED_TYPES", /"many"/],
  [{ years: 0 }, "INVALID_VALUE", /"years" of row 2 is 0.*above zero/],
])("%j is refused", (change, code, words) => {
  const rows = claims.with(2, { ...claims[2], ...change });
  expectRefusal(() => fitPoisson(rows, { target: "n", exposure: "years" }), code, words);
});

test("a target of only zeros, or of text, is refused", () => {
  expectRefusal(
    () =>
      fitPoisson(
        claims.map((row) => ({ ...row, n: 0 })),
        { target: "n" },
      ),
    "UNUSABLE_FIELD",
    /0 in all 4 rows/,
  );
  expectRefusal(() => fitPoisson(claims, { target: "area" }), "NOT_A_NUMBER", /must be numbers/);
});
