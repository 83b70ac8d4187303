// Expected values come from reference/inference.R.
import { readFileSync } from "node:fs";
import { fitCurve, loadModel } from "@ogive/learn";
import { expect, test } from "vitest";
import { expectNear, expectRefusal, reference, zip } from "./tables.js";

const rows = zip({ dose: [0.5, 1, 2, 4, 8, 16], rate: [21, 34, 51, 66, 81, 88], error: [1, 1, 1.5, 2, 2, 3] });
const model = ({ dose }, { top, half }) => (top * dose) / (half + dose);
const fit = (options, data = rows) =>
  fitCurve(data, { target: "rate", model, start: { top: 100, half: 1 }, ...options });
const weights = ({ error }) => error ** -2;
const revive = (curve) => loadModel(JSON.stringify(curve)).withModel(model);

test.each([
  ["known", { sigma: "error" }, { sigma: 2 }],
  ["relative", { weights }, { weight: 0.25 }],
])("%s errors give R's covariance, residuals and intervals, also once saved", (name, options, noise) => {
  const expected = reference("inference").curve[name];
  for (const curve of [fit(options), revive(fit(options))]) {
    expectNear(Object.values(curve.covariance).map(Object.values), expected.covariance, 1e-8);
    expectNear(curve.standardErrors.half ** 2, expected.covariance[1][1], 1e-8);
    curve.residuals(rows).forEach((residual, i) => expect(residual).toBeCloseTo(expected.residuals[i], 8));
    expectNear(curve.predictInterval({ dose: 3 }, { level: 0.9, type: "confidence" }), expected.confidence);
    expectNear(curve.predictInterval({ dose: 3 }, { level: 0.9, ...noise }), expected.prediction);
  }
  expectNear(fit(options).predictInterval({ dose: 3, error: 2 }, { level: 0.9 }), expected.prediction);
});

test("a row without its own error gets the root mean square of the fitted ones", () => {
  const curve = fit({ sigma: "error" });
  expectNear(curve.predictInterval({ dose: 3 }), curve.predictInterval({ dose: 3 }, { sigma: Math.sqrt(21.25 / 6) }));
});

test("known errors need no spare row, and scale the parameters' errors", () => {
  const line = (sigma) =>
    fitCurve(zip({ x: [0, 1], y: [1, 3] }), {
      target: "y",
      model: ({ x }, { a, b }) => a + b * x,
      start: { a: 0, b: 0 },
      sigma,
    });
  // The slope is the difference of the two measurements, and the intercept the first.
  expectNear([line(0.5).standardErrors.b, line(0.5).covariance.a.b], [Math.SQRT2 / 2, -0.25]);
  expect(line(undefined).predictInterval({ x: 0 })).toBeNull();
});

test("a fixed parameter has no covariance and widens no interval", () => {
  const curve = fit({ start: { top: 100, half: 2 }, bounds: { half: [2, 2] } });
  const [low, high] = curve.predictInterval({ dose: 2 }, { type: "confidence" });
  expect(curve.covariance.top.half).toBeNull();
  // The curve is top / 2 there, and t(0.975, 5) is 2.570581836.
  expectNear(high - low, 2.570581836 * curve.standardErrors.top);
});

test("a gap in the error drops the row, and a gap gives no residual", () => {
  const gappy = [...rows, { dose: 3, rate: 5, error: null }];
  for (const options of [{ sigma: "error" }, { weights }]) expect(fit(options, gappy).rowsDropped).toBe(1);
  expect(fit({}).residuals([{ dose: 1 }, { rate: 3 }])).toEqual([null, null]);
});

test("a saved curve says what it lacks", () => {
  expectRefusal(() => revive(fit({ weights })).predictInterval(rows[0]), "UNSUPPORTED", /Pass this row's weight/);
  const first = loadModel(readFileSync(new URL("fixtures/curve-v1.json", import.meta.url), "utf8"));
  expectRefusal(() => first.residuals(rows), "UNSUPPORTED", /Fit it again/);
  expect(first.covariance.a).toEqual({ a: first.standardErrors.a ** 2, b: null });
});

test.each([
  [{ sigma: 0 }, "INVALID_OPTION", /sigma must be a positive number/],
  [{ sigma: 1, weights }, "INVALID_OPTION", /sigma and weights/],
  [{ sigma: "eror" }, "UNKNOWN_FIELD", /Did you mean "error"/],
  [{ sigma: "zero" }, "INVALID_VALUE", /"zero" of row 0 is 0.*above zero/],
  [{ weights: () => -1 }, "INVALID_VALUE", /row 0, weights gives -1/],
  [{ weights: () => undefined }, "INVALID_VALUE", /weights gives undefined/],
])("%o is refused", (options, code, words) => {
  expectRefusal(
    () =>
      fit(
        options,
        rows.map((row) => ({ ...row, zero: 0 })),
      ),
    code,
    words,
  );
});
