// Expected values are mice's, from reference/inference.R. The tables are its five imputations of its nhanes2.
import { fitLinear, fitLogistic, poolEstimates } from "@ogive/learn";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectNear, expectRefusal, reference, zip } from "./tables.js";

const expected = reference("inference").pool;
const tables = expected.tables.map(zip);
const linear = (rows, more = {}) => fitLinear(rows, { target: "chl", features: ["age", "bmi"], ...more });
const plain = (estimates, errors, df?) => estimates.map((estimate, i) => ({ estimate, standardError: errors[i], df }));

test.each([
  ["linear", (rows) => linear(rows)],
  ["logistic", (rows) => fitLogistic(rows, { target: "hyp", features: ["bmi", "chl"] })],
])("%s fits pool as in mice", (name, fit) => {
  const { terms } = poolEstimates(tables.map(fit), { level: 0.9 });
  const figures = terms.map((t) => [
    t.estimate,
    t.standardError,
    t.statistic,
    t.df,
    t.pValue,
    ...t.interval,
    t.missingInformation,
  ]);
  expectNear(figures, expected[name]);
});

test.each([
  ["scalar", plain([1.2, 1.5, 0.9], [0.3, 0.35, 0.32])],
  ["fewRows", plain([1.2, 1.5, 0.9], [0.3, 0.35, 0.32], 11)],
  ["agreeing", plain([2, 2], [0.5, 0.5], 29)],
])("plain estimates pool as in mice: %s", (name, estimates) => {
  const [term] = poolEstimates(estimates).terms;
  expectNear([term.estimate, term.standardError, term.df, term.missingInformation], expected[name]);
});

test("units do not matter, and pooling never narrows an error", () => {
  const pair = fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 99 }));
  const check = (pairs, unit) => {
    const pool = (scale) =>
      poolEstimates(pairs.map(([q, u]) => ({ estimate: q * scale, standardError: u * scale }))).terms[0];
    expectNear([pool(unit).standardError / unit, pool(unit).df], [pool(1).standardError, pool(1).df]);
    expect(pool(1).standardError).toBeGreaterThanOrEqual(Math.min(...pairs.map(([, u]) => u)) * (1 - 1e-12));
  };
  fc.assert(fc.property(fc.array(pair, { minLength: 2 }), fc.constantFrom(1e-200, 1e200), check));
});

test("terms are matched by name, and clustered fits bring their own degrees of freedom", () => {
  const fits = tables.map((rows, i) => linear(rows, i % 2 ? { features: ["bmi", "age"] } : {}));
  expectNear(
    poolEstimates(fits).terms.map(({ estimate }) => estimate),
    expected.linear.map(([estimate]) => estimate),
  );
  const clustered = tables.map((rows) => linear(rows, { features: ["bmi"], standardErrors: { cluster: "age" } }));
  expect(poolEstimates(clustered).terms[1].df).toBeLessThan(2);
});

test("a term that diverges in one fit has no pooled error, and the others keep theirs", () => {
  const fit = (last) => fitLogistic(zip({ kind: [..."aaabbb"], y: [0, 1, 1, 1, 1, last] }), { target: "y" });
  const pooled = poolEstimates([fit(0), fit(1)]);
  expect(pooled.terms.map(({ standardError }) => standardError)).toEqual([expect.closeTo(Math.sqrt(1.5), 7), null]);
  expect(String(pooled)).toMatch(/^Estimates pooled from 2 fits\n[^]*\(Intercept\) +0\.6931 +1\.225/);
});

const without = (age) => linear(tables[1].filter((row) => row.age !== age));

test.each([
  ["one fit", [linear(tables[0])], /at least 2 fits, but got 1/],
  ["a fit that is not in a list", linear(tables[0]), /list of at least 2/],
  [
    "a term that one lacks",
    [linear(tables[0]), without("60-99")],
    /terms differ: fit 0 has "age=60-99" and fit 1 does not/,
  ],
  ["the same term against another level", [without("20-39"), without("40-59")], /reference levels/],
  [
    "another target",
    [linear(tables[0], { features: ["age"] }), linear(tables[0], { features: ["age"], target: "bmi" })],
    /target/,
  ],
  ["penalised fits", tables.map((rows) => linear(rows, { ridge: 1 })), /no standard errors/],
  ["tables in place of fits", tables, /fit 0 must be a fitted regression/],
])("refuses %s", (_, fits, words) => expectRefusal(() => poolEstimates(fits), "INVALID_ARGUMENT", words));

test.each([
  [{ estimate: NaN, standardError: 1 }, /estimate of fit 1/],
  [{ estimate: 1, standardError: -1 }, /standardError of fit 1/],
  [{ estimate: 1 }, /standardError of fit 1/],
  [{ estimate: 1, standardError: 1, df: 0 }, /df of fit 1/],
])("refuses the estimate %j", (bad, words) => {
  expectRefusal(() => poolEstimates([{ estimate: 1, standardError: 1 }, bad]), "INVALID_VALUE", words);
});
