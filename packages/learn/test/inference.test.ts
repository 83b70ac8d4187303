// Expected values come from reference/inference.R, unless a test says otherwise.
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { gunzipSync } from "node:zlib";
import { fitLinear, fitLogistic, fitPoisson, loadModel } from "@ogive/learn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasReferenceData, referencePath } from "../../../tooling/check/reference-data.js";
import { cars, fits, penguins } from "./inference-fits.js";
import { expectNear, expectRefusal, reference, zip } from "./tables.js";

const expected = reference("inference");
const tableOf = (terms) => terms.map((t) => [t.estimate, t.standardError, t.statistic, t.pValue, ...t.interval]);
const errorsOf = ({ terms }) => terms.map(({ standardError }) => standardError);
const testsOf = ({ termTests }) => termTests.map(({ statistic, df, pValue }) => [statistic, df, pValue]);

describe.each(Object.entries(fits))("%s", (name, { fit, rows, cluster }) => {
  test.each([
    ["model", "model"],
    ["robust", "robust"],
    ["clustered", { cluster }],
  ])("has R's table and type II tests with %s errors, also once saved", (errorType, standardErrors) => {
    const model = fit({ standardErrors });
    const { table, tests } = expected[name][errorType];
    expect(model.errorType).toBe(errorType);
    expectNear(tableOf(model.terms), table, 1e-8);
    expect(model.termTests.map((each) => each.name)).toEqual(
      tests.names.map((text) => text.replace(/relevel\((\w+), "\w+"\)/, "$1")),
    );
    expectNear(testsOf(model), tests.values, 1e-8);
    const loaded = loadModel(JSON.stringify(model));
    expect([loaded.termTests, loaded.summary(), loaded.residuals(rows)]).toEqual([
      model.termTests,
      model.summary(),
      model.residuals(rows),
    ]);
  });

  test("has R's AIC and residuals", () => {
    const model = fit();
    const residuals = (type) =>
      model
        .residuals(rows, { type })
        .filter((value) => value !== null)
        .filter((_, i) => [0, 99, 299].includes(i));
    expectNear(model.aic, expected[name].aic);
    expectNear(["response", "pearson", "deviance"].map(residuals), expected[name].residuals);
    expect(residuals(undefined)).toEqual(residuals("rSquared" in model ? "response" : "deviance"));
  });
});

describe("reference", () => {
  test("names the level that has no term, and changes no prediction", () => {
    const [chosen, usual] = [fits.linear.fit(), fits.linear.fit({ reference: {} })];
    expect(chosen.reference).toEqual({ species: "Gentoo", sex: "female" });
    expect(Object.keys(chosen.coefficients).slice(2, 4)).toEqual(["species=Adelie", "species=Chinstrap"]);
    expectNear(penguins.map(chosen.predict), penguins.map(usual.predict));
  });

  test("of a logistic target turns the signs round", () => {
    const options = { target: "sex", features: ["body_mass_g"] };
    const model = fitLogistic(penguins, { ...options, reference: { sex: "male" } });
    expect(model.classes).toEqual(["male", "female"]);
    expectNear(model.coefficients.body_mass_g, -fitLogistic(penguins, options).coefficients.body_mass_g);
  });

  test("may be a number, a date, or the text of either", () => {
    const fit = (levels) =>
      fitLinear(cars, {
        target: "horsepower",
        features: ["cylinders", "year"],
        categories: ["cylinders", "year"],
        reference: levels,
      });
    for (const levels of [
      { cylinders: 6, year: new Date("1975-01-01") },
      { cylinders: "6", year: "1975-01-01" },
    ]) {
      expect(fit(levels).reference).toEqual({ cylinders: 6, year: "1975-01-01T00:00:00.000Z" });
    }
  });

  test.each([
    [{ species: "Gento" }, "INVALID_OPTION", /"species" is "Gento".*Did you mean "Gentoo"/],
    [{ specis: "Gentoo" }, "UNKNOWN_FIELD", /Did you mean "species"/],
    [{ flipper_length_mm: 190 }, "INVALID_OPTION", /quantity.*categories/],
    ["Gentoo", "INVALID_OPTION", /levels by field/],
  ])("%j is refused", (levels, code, words) =>
    expectRefusal(() => fits.linear.fit({ reference: levels }), code, words),
  );
});

describe("robust and clustered errors", () => {
  test("reach the overall F and the interval of a mean", () => {
    const model = fits.linear.fit({ standardErrors: "robust" });
    expectNear([model.fStatistic, 4, model.fPValue], expected.robustF, 1e-8);
    expectNear(
      loadModel(JSON.stringify(model)).predictInterval(penguins[0], { type: "confidence" }),
      expected.robustMean,
    );
  });

  test("serve three classes", () => {
    const fit = (standardErrors) =>
      fitLogistic(cars, { target: "origin", features: ["acceleration", "weight_in_lbs"], standardErrors });
    expectNear(errorsOf(fit("robust")), expected.multinomial.robust);
    expectNear(errorsOf(fit({ cluster: "year" })), expected.multinomial.clustered);
  });

  test("HC3 is the summed square of what leaving out each row changes", () => {
    const point = fc.record({ z: fc.integer({ min: -9, max: 9 }), y: fc.integer({ min: -50, max: 50 }) });
    const check = (points) => {
      const rows = points.map((cells, x) => ({ x, ...cells, z: cells.z + 20 * (x % 2) }));
      const fit = (some, standardErrors?) => fitLinear(some, { target: "y", features: ["x", "z"], standardErrors });
      const model = fit(rows, "robust");
      const changes = rows.map(
        (row) => fit(rows.filter((other) => other !== row)).coefficients.z - model.coefficients.z,
      );
      expect(model.terms[2].standardError).toBeCloseTo(Math.hypot(...changes), 9);
    };
    fc.assert(fc.property(fc.array(point, { minLength: 6, maxLength: 12 }), check), { numRuns: 30 });
  });

  test("a level with one row loses its own error only", () => {
    const rows = zip({ x: [1, 2, 3, 4, 5, 6, 7], y: [2, 5, 5, 9, 9, 14, 3], kind: [..."aaaaaaz"] });
    const model = fitLinear(rows, { target: "y", standardErrors: "robust" });
    const without = fitLinear(rows.slice(0, 6), { target: "y", standardErrors: "robust" });
    expectNear(errorsOf(model).slice(0, 2), errorsOf(without));
    expect([model.terms[2].standardError, model.termTests[1].pValue, model.predictInterval(rows[6])]).toEqual([
      null,
      null,
      null,
    ]);
  });

  test("a term that only tells the clusters apart claims no error", () => {
    const model = fitLinear(penguins, {
      target: "body_mass_g",
      features: ["island"],
      standardErrors: { cluster: "island" },
    });
    expect([...errorsOf(model), model.fStatistic]).toEqual([null, null, null, null]);
  });

  test("the cluster is no default feature, and a gap in it drops the row", () => {
    const rows = zip({ x: [1, 2, 3, 4, 5, 7], y: [2, 5, 5, 9, 9, 1], site: [1, 1, 2, 2, 3, null] });
    for (const ignore of [[], ["site"]]) {
      const model = fitLinear(rows, { target: "y", ignore, standardErrors: { cluster: "site" } });
      expect(model).toMatchObject({ features: ["x"], rowsDropped: 1, clusters: { field: "site", count: 3 } });
    }
  });

  test.each([
    [{ standardErrors: { cluster: "one" } }, "TOO_FEW_ROWS", /one cluster.*robust/],
    [{ standardErrors: { cluster: "nets" } }, "UNKNOWN_FIELD", /Did you mean "nest"/],
    [{ standardErrors: { clusters: "nest" } }, "INVALID_OPTION", /Did you mean "cluster"/],
    [{ standardErrors: "HC3" }, "INVALID_OPTION", /"robust"/],
    [{ standardErrors: "robust", ridge: 1 }, "INVALID_OPTION", /Leave out `ridge`/],
  ])("%j is refused", (options, code, words) => {
    const rows = penguins.map((row) => ({ ...row, one: "a" }));
    expectRefusal(() => fitLinear(rows, { target: "body_mass_g", features: ["sex"], ...options }), code, words);
  });
});

describe("termTests", () => {
  test("take a feature's powers together", () => {
    const model = fitLinear(cars, { target: "horsepower", features: ["weight_in_lbs", "origin"], degree: 3 });
    expectNear(testsOf(model), expected.powers.values, 1e-8);
  });

  test("count only the products that the rows hold", () => {
    const rows = penguins.filter(({ sex }) => sex);
    const model = fitLinear(rows, { target: "body_mass_g", features: ["species", "island"], interactions: true });
    expectNear(testsOf(model), expected.emptyCells.values.slice(0, 2), 1e-8);
  });

  test("are empty for a penalised fit", () => {
    expect([fits.linear.fit({ ridge: 1 }).termTests, fits.logistic.fit({ ridge: 1 }).termTests]).toEqual([[], []]);
  });

  test("are Wald's where fitting again for each feature would take long", () => {
    const row = (i) =>
      Object.fromEntries(Array.from({ length: 150 }, (_, j) => [`x${j}`, Math.sin((i + 1) * (j + 1) ** 1.5)]));
    const model = fitLogistic(
      Array.from({ length: 1200 }, (_, i) => ({ ...row(i), y: (i * i) % 7 < 2 })),
      { target: "y" },
    );
    expect(model.termTests[3].test).toBe("Wald");
    expectNear(model.termTests[3].pValue, model.terms[4].pValue);
  });
});

describe("a level that tells its rows' outcome", () => {
  const rows = cars.map((row) => ({ ...row, american: row.origin === "USA" }));
  const fit = (options) =>
    fitLogistic(rows, {
      target: "american",
      features: ["acceleration", "cylinders"],
      categories: ["cylinders"],
      ...options,
    });
  const finite = ({ terms }) => terms.filter(({ standardError }) => standardError !== null);

  test("diverges alone, and the other terms are those of the other rows", () => {
    const model = fit({ reference: { cylinders: 4 } });
    expect(model).toMatchObject({ separated: true, diverging: ["cylinders=3", "cylinders=5", "cylinders=8"] });
    expectNear(tableOf(finite(model)), expected.limit.model, 1e-8);
    expectNear(model.deviance, expected.limit.deviance);
    expect(model.summary()).toContain("no finite estimate of cylinders=3, cylinders=5, cylinders=8.");
    expect(model.termTests[1].pValue).toBeLessThan(1e-20);
  });

  test("takes the intercept and its field's terms with it when it is the reference", () => {
    expectNear(tableOf(finite(fit())), [expected.limit.model[1]], 1e-8);
  });

  test("leaves robust errors too", () => {
    const options = { reference: { cylinders: 4 }, standardErrors: "robust" };
    const mixed = rows.filter(({ cylinders }) => cylinders === 4 || cylinders === 6);
    const limit = fitLogistic(mixed, {
      target: "american",
      features: ["acceleration", "cylinders"],
      categories: ["cylinders"],
      ...options,
    });
    expectNear(tableOf(finite(fit(options))), tableOf(limit.terms), 1e-8);
  });

  test("among three classes, diverges only for the class that it lacks", () => {
    const some = zip({ kind: [..."aaaaaabbbb"], y: [..."ppqqrrpqqq"] });
    const model = fitLogistic(some, { target: "y" });
    expect(model.diverging).toEqual(["r: kind=b"]);
    // A log odds ratio of counts has the summed reciprocals of the counts as its variance.
    expectNear(
      [model.terms[1].estimate, model.terms[1].standardError ** 2],
      [Math.log(3), 1 / 2 + 1 / 2 + 1 + 1 / 3],
      1e-8,
    );
    expect(fitLogistic(some, { target: "y", reference: { y: "r" } }).diverging).toEqual(["p: kind=b", "q: kind=b"]);
  });

  test("of counts is one that holds only zeros", () => {
    const model = fitPoisson(zip({ kind: [..."aabbcc"], n: [3, 5, 0, 0, 1, 1] }), { target: "n" });
    expect(model).toMatchObject({ separated: true, diverging: ["kind=b"] });
    expectNear([model.terms[2].estimate, model.terms[2].standardError ** 2], [Math.log(2 / 8), 1 / 8 + 1 / 2], 1e-8);
  });

  test("diverges exactly when it holds one class", () => {
    const cell = fc.tuple(fc.nat(4), fc.nat(4)).filter(([no, yes]) => no + yes > 0);
    const check = (cells) => {
      const table = [[2, 3], ...cells];
      const some = table.flatMap((counts, k) => counts.flatMap((count, y) => Array(count).fill({ kind: `k${k}`, y })));
      const model = fitLogistic(some, { target: "y", features: ["kind"] });
      expect(model.diverging).toEqual(table.flatMap((counts, k) => (counts.includes(0) ? [`kind=k${k}`] : [])));
      expectNear(model.terms[0].standardError ** 2, 1 / 2 + 1 / 3, 1e-8);
    };
    fc.assert(fc.property(fc.array(cell, { minLength: 1, maxLength: 6 }), check));
  });

  test.skipIf(!hasReferenceData)("on the Titanic leaves the effect of sex (needs the reference data)", () => {
    const lines = gunzipSync(readFileSync(referencePath("../tables/titanic.csv.gz")))
      .toString()
      .trim()
      .split("\n");
    const people = lines
      .slice(1)
      .map((line) => line.split(","))
      .map(([survived, , sex, , sibsp]) => ({ survived: +survived, sex, sibsp: +sibsp }));
    const model = fitLogistic(people, { target: "survived", categories: ["sibsp"] });
    // R's glm.
    expect(model.terms[1]).toMatchObject({
      estimate: expect.closeTo(-2.5884, 4),
      standardError: expect.closeTo(0.1762, 4),
    });
    expect(model.diverging).toEqual(["sibsp=5", "sibsp=8"]);
  });
});

test("a residual is null for a row with a gap or an unseen category", () => {
  const [bird] = penguins;
  const rows = [bird, { ...bird, sex: null }, { ...bird, species: "King" }, { ...bird, body_mass_g: null }];
  const model = fits.linear.fit();
  expect(model.residuals(rows)).toEqual([expect.closeTo(bird.body_mass_g - model.predict(bird), 9), null, null, null]);
  expectRefusal(() => model.residuals([bird, 7]), "INVALID_ROW", /row 1/);
});

test("a model prints briefly, and its summary has ratios and the reference levels", () => {
  const model = fitLogistic(zip({ "kind\x1b": [..."aaaabbbb"], y: [0, 0, 0, 1, 0, 1, 1, 1] }), { target: "y" });
  // The odds are 1 to 3 and 3 to 1.
  expect(model.summary()).toMatch(/odds ratio[^]*\nkind\\u001b=b +2\.197 +1\.633 +9 [^]*compared with kind\\u001b=a\./);
  expect(String(model)).toMatch(/^Logistic regression of y, on 8 rows\n[^]*2\.197/);
  expect(inspect(model)).toBe(String(model));
  const wide = fitLinear(cars, { target: "horsepower", features: ["year", "origin"], categories: ["year"] });
  expect(String(wide)).toContain("and 2 more terms");
});
