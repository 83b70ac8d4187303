import { readFileSync } from "node:fs";
import { fitCurve, loadModel } from "@ogive/learn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const table = (xs, ys) => xs.map((x, i) => ({ x, y: typeof ys === "function" ? ys(x) : ys[i] }));
const range = (count) => Array.from({ length: count }, (_, i) => i);
const exponential = ({ x }, { a, b }) => a * Math.exp(b * x);
const straight = ({ x }, { a, b }) => a + b * x;
const fit = (rows, model, start, options = {}) => fitCurve(rows, { target: "y", model, start, ...options });
const failure = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });

function expectFit({ converged, parameters }, expected, tolerance = 1e-9) {
  expect(converged).toBe(true);
  for (const name in expected) expect(Math.abs(parameters[name] / expected[name] - 1), name).toBeLessThan(tolerance);
}

// By exact arithmetic, the line is 0.3 + 1.9x with a squared error of 0.3, and errors of √0.11 and 0.1.
const line = table([1, 2, 3, 4, 5], [2.2, 3.9, 6.1, 8.3, 9.5]);
const halving = table([0, 500, 1000, 1500, 2000], [80, 40, 20, 10, 5]);
const halvingFit = { a: 80, b: -Math.LN2 / 500 };

describe("accuracy", () => {
  test("least squares is on y itself, not on its logarithm", () => {
    const result = fit(table([1, 2, 3, 4, 5], [2, 7, 9, 30, 41]), exponential, { a: 1, b: 1 });
    // SciPy's least_squares.
    expectFit(result, { a: 2.230457, b: 0.591517 }, 1e-6);
    expect(result.rss).toBeCloseTo(64.0770393, 7);
  });

  test("parameters of unlike size", () => expectFit(fit(halving, exponential, { a: 70, b: -0.001 }), halvingFit));

  test("tiny y", () => {
    const rows = table([0, 1, 2, 3], [2e-6, 4e-6, 8e-6, 16e-6]);
    expectFit(fit(rows, exponential, { a: 1e-6, b: 0.5 }), { a: 2e-6, b: Math.LN2 });
  });

  test("a line has its exact figures", () => {
    expect(fit(line, straight, { a: 0, b: 0 })).toMatchObject({
      parameters: { a: expect.closeTo(0.3, 10), b: expect.closeTo(1.9, 10) },
      standardErrors: { a: expect.closeTo(Math.sqrt(0.11), 10), b: expect.closeTo(0.1, 10) },
      rss: expect.closeTo(0.3, 12),
      rSquared: expect.closeTo(361 / 364, 12),
      degreesOfFreedom: 3,
    });
  });

  test("the units of x and y change nothing", () => {
    const noisy = table(range(10), (x) => 3 * Math.exp(-0.4 * x) + 0.05 * Math.sin(x * x));
    const { parameters, standardErrors } = fit(noisy, exponential, { a: 1, b: -1 });
    const unit = fc.integer({ min: -100, max: 100 }).map((power) => 10 ** power);
    fc.assert(
      fc.property(unit, unit, (across, up) => {
        const rows = noisy.map(({ x, y }) => ({ x: x * across, y: y * up }));
        const scaled = fit(rows, exponential, { a: up, b: -1 / across });
        expectFit(scaled, { a: parameters.a * up, b: parameters.b / across }, 1e-8);
        expect(scaled.standardErrors.b * across).toBeCloseTo(standardErrors.b, 8);
      }),
    );
  });

  test("timestamps as x, for a line and for a narrow peak", () => {
    const times = range(40).map((i) => 1.76e12 + 1000 * i);
    // The intercept is 3.9e9, so rounding it moves each prediction by 1e-7 of the spread.
    expectFit(fit(table(times.slice(0, 5), [10, 12.5, 14, 16.5, 19]), straight, { a: 0, b: 0 }), { b: 0.0022 }, 1e-6);
    const peak = ({ x }, { height, center, width }) => height * Math.exp(-(((x - center) / width) ** 2));
    const truth = { height: 5, center: times[20], width: 4000 };
    const rows = table(times, (x) => peak({ x }, truth));
    expectFit(fit(rows, peak, { height: 3, center: times[18], width: 7000 }), truth, 1e-7);
  });

  test("a model that is itself only good to seven digits", () => {
    const rows = table([1, 2, 3, 4, 5], [2, 7, 9, 30, 41]);
    const coarse = (row, parameters) => Math.fround(exponential(row, parameters));
    expectFit(fit(rows, coarse, { a: 1, b: 1 }), { a: 2.230457, b: 0.591517 }, 1e-4);
  });

  test("a supplied gradient gives the same fit with fewer calls of the model", () => {
    const gradient = ({ x }, { a, b }) => ({ a: Math.exp(b * x), b: a * x * Math.exp(b * x) });
    const calls = [gradient, undefined].map((gradient) => {
      let count = 0;
      const model = (row, parameters) => (count++, exponential(row, parameters));
      expectFit(fit(halving, model, { a: 70, b: -0.001 }, { gradient }), halvingFit);
      return count;
    });
    expect(calls[0]).toBeLessThan(calls[1] / 2);
  });

  test("a whole-number weight counts a row that many times", () => {
    const weighted = line.map((row, i) => ({ ...row, w: i }));
    const repeated = fit(
      weighted.flatMap((row) => Array(row.w).fill(row)),
      exponential,
      { a: 1, b: 1 },
    );
    const result = fit(weighted, exponential, { a: 1, b: 1 }, { weights: "w" });
    expectFit(result, repeated.parameters, 1e-8);
    expect(result).toMatchObject({
      rss: expect.closeTo(repeated.rss, 10),
      rSquared: expect.closeTo(repeated.rSquared, 10),
      rowsDropped: 1,
    });
  });

  test("a model may run a fit of its own", () => {
    const nested = (row, parameters) => straight(row, parameters) * fit(line, straight, { a: 0, b: 0 }).parameters.b;
    expectFit(fit(line, nested, { a: 0, b: 0 }), { a: 0.3 / 1.9, b: 1 }, 1e-8);
  });
});

describe("poor starts", () => {
  test.each([
    { a: 0, b: 0 },
    { a: 1, b: -1 },
    { a: -1, b: 0.01 },
    { a: 1e-17, b: 1e-17 },
    { a: 1e30, b: -0.001 },
  ])("an exponential from %o", (start) => expectFit(fit(halving, exponential, start), halvingFit));

  test("a saturation curve from all ones, where the first steps cross its pole", () => {
    const rows = table([0.5, 1, 2, 4, 8, 16], (x) => (99 * x) / (1.9 + x));
    expectFit(
      fit(rows, ({ x }, { top, half }) => (top * x) / (half + x), { top: 1, half: 1 }),
      { top: 99, half: 1.9 },
    );
  });

  test("of two like peaks, the one at the start is fitted", () => {
    const peak = ({ x }, { height, center }) => height * Math.exp(-((x - center) ** 2));
    const rows = table(
      range(60),
      (x) => peak({ x }, { height: 4, center: 20 }) + peak({ x }, { height: 5, center: 40 }),
    );
    expectFit(fit(rows, peak, { height: 1, center: 20.2 }), { height: 4, center: 20 }, 1e-7);
  });

  test("a saddle, where no parameter alone has any effect", () => {
    const { parameters } = fit(table([1, 2, 3], [6, 12, 18]), ({ x }, { a, b }) => a * b * x, { a: 0, b: 0 });
    expect(parameters.a * parameters.b).toBeCloseTo(6, 10);
  });

  test("NaN on a trial step only shortens the step", () => {
    let strayed = false;
    const root = ({ x }, { a, b }) => ((strayed ||= b < 0), a + Math.sqrt(b) * x);
    expectFit(fit(line, root, { a: 0, b: 400 }), { a: 0.3, b: 1.9 ** 2 }, 1e-8);
    expect(strayed).toBe(true);
  });
});

describe("bounds", () => {
  test("a bounded line matches a search of the box's inside and edges, and the model never leaves the box", () => {
    const limits = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.nat(3)).map(([low, width]) => [low, low + width]);
    fc.assert(
      fc.property(limits, limits, fc.boolean(), (a, b, fromAbove) => {
        const clamp = (value, [low, high]) => Math.min(high, Math.max(low, value));
        const model = (row, p) => {
          if (p.a !== clamp(p.a, a) || p.b !== clamp(p.b, b)) throw new Error("outside the bounds");
          return straight(row, p);
        };
        // Here Σx = 15, Σx² = 55, Σy = 30 and Σxy = 109.
        const candidates = [
          { a: clamp(0.3, a), b: clamp(1.9, b) },
          ...a.map((edge) => ({ a: edge, b: clamp((109 - 15 * edge) / 55, b) })),
          ...b.map((edge) => ({ a: clamp(6 - 3 * edge, a), b: edge })),
        ];
        const errors = candidates.map((p) => line.reduce((sum, row) => sum + (straight(row, p) - row.y) ** 2, 0));
        const result = fit(line, model, { a: a[+fromAbove], b: b[0] }, { bounds: { a, b } });
        expect(result).toMatchObject({ converged: true, rss: expect.closeTo(Math.min(...errors), 9) });
      }),
    );
  });

  test("a parameter on its bound is named, and has no standard error", () => {
    expect(fit(line, straight, { a: 0, b: 0 }, { bounds: { b: [null, 1.5] } })).toMatchObject({
      parameters: { a: expect.closeTo(1.5, 10), b: 1.5 },
      standardErrors: { b: null },
      atBounds: ["b"],
      degreesOfFreedom: 4,
    });
  });
});

describe("what a fit admits", () => {
  test("parameters that the data cannot determine are named, and the others keep their errors", () => {
    const result = fit(line, ({ x }, { a, b, c }) => a + b * c * x, { a: 0, b: 1, c: 3, unused: 2 });
    expect(result).toMatchObject({ converged: true, undetermined: ["b", "c", "unused"], degreesOfFreedom: 3 });
    expect(result.standardErrors).toEqual({ a: expect.closeTo(Math.sqrt(0.11), 8), b: null, c: null, unused: null });
  });

  test("with as many rows as parameters there are no errors, and a constant has no R²", () => {
    const result = fit(table([1, 2], [0.1, 0.1]), straight, { a: 1, b: 1 });
    expect(result).toMatchObject({ converged: true, standardErrors: { a: null, b: null }, rSquared: null });
  });

  test.each([
    ["the limit on steps", exponential, { maxIterations: 2 }],
    ["a minimum at infinity", ({ x }, { a, b }) => a * (1 - Math.exp(-b * x)), {}],
    ["a wrong gradient", straight, { gradient: ({ x }) => ({ a: -1, b: -x }) }],
    ["a staircase", ({ x }, { a, b }) => Math.round(a) + 0.7 * Math.round(b) * x, {}],
    ["a slope that ends in NaN", ({ x }, { a, b }) => a - Math.sqrt(b) * x, {}],
  ])("%s is not convergence", (_, model, options) => {
    const result = fit(
      table(range(10), (x) => 2 * x),
      model,
      { a: 7, b: 0.1 },
      options,
    );
    expect(result).toMatchObject({ converged: false, standardErrors: { a: null, b: null } });
  });
});

describe("rows", () => {
  test("a gap in what the model reads drops the row, and a gap elsewhere does not", () => {
    const gaps = [null, undefined, NaN, ""].flatMap((gap) => [
      { x: gap, y: 50 },
      { x: 50, y: gap },
    ]);
    const rows = [...gaps, { y: 50 }, ...line.map((row) => Object.freeze({ ...row, remark: null }))];
    const result = fit(rows.values(), straight, { a: 0, b: 0 });
    expectFit(result, { a: 0.3, b: 1.9 });
    expect(result).toMatchObject({ rowsUsed: 5, rowsDropped: 9 });
  });

  test("nested fields work, with gaps too", () => {
    const rows = [...line, { x: null, y: 9 }].map(({ x, y }) => Object.freeze({ in: { x }, out: { y } }));
    const model = (row, parameters) => straight(row.in, parameters);
    const result = fit([...rows, { out: { y: 1 } }], model, { a: 0, b: 0 }, { target: "out.y" });
    expectFit(result, { a: 0.3, b: 1.9 });
    expect(result.rowsDropped).toBe(2);
  });

  test("with features, the model may handle other gaps and labels itself", () => {
    const rows = line.map((row) => ({ ...row, offset: null, batch: "1" }));
    const model = (row, parameters) => straight(row, parameters) + (row.offset ?? 0) + (row.batch === "2" ? 1 : 0);
    expect(fit(rows, model, { a: 0, b: 0 }, { features: ["x"] }).predict(rows[0])).toBeCloseTo(2.2, 9);
  });

  test("a parameter may be called __proto__", () => {
    const { parameters } = fit(
      line,
      ({ x }, p) => p.constructor + p.__proto__ * x,
      JSON.parse('{"constructor":0,"__proto__":0}'),
    );
    expect(Object.entries(parameters)).toEqual([
      ["constructor", expect.closeTo(0.3, 9)],
      ["__proto__", expect.closeTo(1.9, 9)],
    ]);
  });

  test("predict refuses a gap, and a value that is not finite", () => {
    const { predict } = fit(line, ({ x }, { a }) => a * Math.log(x), { a: 1 });
    expect(() => predict({ x: null })).toThrow(failure("INVALID_VALUE", '"x"'));
    expect(() => predict({ x: -1 })).toThrow(failure("NOT_FINITE", "NaN"));
  });
});

test.each([
  [line, { model: ({ x }, { a }) => Math.log(a - x) }, "NOT_FINITE", "NaN for row 0 at the start"],
  [line, { model: () => {} }, "NOT_A_NUMBER", "must return a number"],
  [line, { model: (row, { a }) => a * row.z }, "UNKNOWN_FIELD", '"z"'],
  [line, { model: "a*x" }, "INVALID_OPTION", "model must be a function"],
  [line, { gradient: () => ({ a: 1 }) }, "NOT_A_NUMBER", 'undefined for "b"'],
  [line, { target: "Y" }, "UNKNOWN_FIELD", '"Y"'],
  [line, { start: [1, 2] }, "INVALID_OPTION", "start must be"],
  [line, { start: { a: NaN } }, "INVALID_OPTION", 'start of "a"'],
  [line, { bounds: { a: [1, 2] } }, "INVALID_OPTION", "within its bounds"],
  [line, { bounds: { a: [2, -1] } }, "INVALID_OPTION", "[2, -1]"],
  [line, { bounds: { c: [0, 1] } }, "INVALID_OPTION", "not in start"],
  [line, { maxIterations: Infinity }, "INVALID_OPTION", "maxIterations"],
  [line.slice(0, 1), {}, "TOO_FEW_ROWS", "at least 2"],
  [[], {}, "TOO_FEW_ROWS", "but got 0"],
  [[...line, { x: 1, y: "2" }], {}, "NOT_A_NUMBER", '"y" of row 5'],
  [[...line, { x: "1", y: 2 }], {}, "NOT_A_NUMBER", 'the text "1" in row 5'],
  [[...line, { x: Infinity, y: 2 }], {}, "NOT_FINITE", '"x" of row 5'],
  [[{ x: 1, y: 2, w: -1 }], { weights: "w" }, "INVALID_VALUE", '"w" of row 0'],
  [[[1, 2]], {}, "INVALID_ROW", "row 0"],
])("bad input is named (%#)", (rows, options, code, words) => {
  expect(() => fit(rows, straight, { a: 0, b: 0 }, options)).toThrow(failure(code, words));
});

describe("saving", () => {
  test("keeps every figure, and predicts the same once it has the formula again", () => {
    const result = fit(halving, exponential, { a: 70, b: -0.001 });
    const loaded = loadModel(JSON.stringify(result));
    expect(loaded.toJSON()).toEqual(result.toJSON());
    expect(() => loaded.predict({ x: 1 })).toThrow(failure("UNSUPPORTED", "withModel"));
    expect(loaded.withModel(exponential).predict({ x: 250 })).toBe(result.predict({ x: 250 }));
  });

  test("version 1 opens, and damage is named", () => {
    const saved = JSON.parse(readFileSync(new URL("fixtures/curve-v1.json", import.meta.url), "utf8"));
    expect(loadModel(saved).withModel(straight).predict({ x: 10 })).toBeCloseTo(19.3, 9);
    expect(() => loadModel({ ...saved, parameters: { a: "1" } })).toThrow(failure("DAMAGED_MODEL", "parameters.a"));
  });
});
