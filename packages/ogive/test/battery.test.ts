// The contract that every model keeps. A new model joins `models`, and inherits every check.
import { createRandom, randomNormal } from "@ogive/kernel/internal/random";
import { inspect } from "node:util";
import * as ogive from "ogive";
import { afterEach, describe, expect, test } from "vitest";

/** `level` is a quantity, `count` a count and `kind` a class. They depend on the numbers a and b and on the category `shade`. */
function makeRows(count = 90) {
  const random = createRandom(11);
  return Array.from({ length: count }, (_, i) => {
    const [a, b, noise] = [2 * (i % 3) + randomNormal(random), randomNormal(random), randomNormal(random)];
    const shade = ["dark", "light", "mid"][Math.floor(3 * random())];
    const level = 1 + a - 2 * b + Number(shade === "dark") + noise;
    return {
      a,
      b,
      shade,
      level,
      count: Math.floor(Math.abs(noise + b) * 2),
      kind: level + 2 * randomNormal(random) > 3 ? "yes" : "no",
    };
  });
}

const PLAIN = { a: "a", b: "b" };
const plane =
  (names) =>
  (row, { p, q, r }) =>
    p + q * row[names.a] + r * row[names.b];
const supervised = (fit, target, settings = {}) => ({
  target,
  fit: (rows, more, { a, b } = PLAIN) => fit(rows, { target, features: [a, b, "shade"], ...settings, ...more }),
  fitAll: (rows) => fit(rows, { target, ...settings }),
  answer: (model, rows) =>
    rows.map((row) => [model.predict(row), model.probabilities?.(row), model.predictInterval?.(row)]),
  averagesUnknowns: true,
});
const geometric = (fit, settings, answer) => ({
  fit: (rows, more, { a, b } = PLAIN) => fit(rows, { features: [a, b], ...settings, ...more }),
  fitAll: (rows) => fit(rows, settings),
  answer,
});

// `fit` names its fields and `fitAll` takes the defaults. `answer` is whatever a user would ask about the fitted rows.
const models = Object.entries({
  fitLinear: supervised(ogive.fitLinear, "level"),
  "fitLinear, with powers, products and ridge": supervised(ogive.fitLinear, "level", {
    degree: 2,
    interactions: true,
    ridge: 2,
  }),
  fitLogistic: supervised(ogive.fitLogistic, "kind"),
  "fitLinear, with robust errors": supervised(ogive.fitLinear, "level", { standardErrors: "robust" }),
  fitPoisson: supervised(ogive.fitPoisson, "count"),
  fitSvm: supervised(ogive.fitSvm, "kind"),
  "fitSvm, linear": supervised(ogive.fitSvm, "kind", { kernel: "linear" }),
  fitNaiveBayes: supervised(ogive.fitNaiveBayes, "kind"),
  fitKMeans: {
    ...geometric(ogive.fitKMeans, { k: 10 }, (model, rows) => [rows.map(model.predict), model.sizes, model.inertia]),
    averagesUnknowns: true,
  },
  fitPca: {
    ...geometric(ogive.fitPca, {}, (model, rows) => [rows.map(model.transform), model.explainedVarianceRatio]),
    averagesUnknowns: true,
  },
  fitHierarchy: geometric(ogive.fitHierarchy, {}, (model) => model.merges),
  fitCurve: {
    target: "level",
    fit: (rows, more, names = PLAIN) =>
      ogive.fitCurve(rows, {
        target: "level",
        model: plane(names),
        start: { p: 0, q: 0, r: 0 },
        features: [names.a, names.b],
        ...more,
      }),
    answer: (model, rows) => rows.map(model.predict),
    // A formula is a function, which JSON cannot hold.
    revive: (model) => model.withModel(plane(PLAIN)),
    // Its derivatives are numerical.
    digits: 6,
  },
  Guesser: {
    fit: (rows, more) => new ogive.Guesser(rows, more),
    answer: (model, rows) =>
      rows
        .slice(0, 12)
        .map((row) =>
          ["level", "kind"].map((field) =>
            Object.fromEntries(model.guess(field, { ...row, [field]: null }).distribution.slice(0, 3)),
          ),
        ),
    // Gaps are its whole job, it may start with no rows, and it reads every field.
    keepsGaps: true,
    // It scans in 32-bit floats.
    digits: 3,
  },
}).map(([name, model]) => ({ name, fitAll: model.fit, revive: (loaded) => loaded, digits: 8, ...model }));

function roughly(value, digits) {
  if (typeof value === "number") return expect.closeTo(value, digits);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => roughly(item, digits));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, roughly(item, digits)]));
}

function expectRefusal(work, codes, words) {
  const code = expect.stringMatching(codes);
  expect(work).toThrow(
    expect.objectContaining({
      name: expect.stringMatching(/^(Type|Range)Error$/),
      code,
      message: expect.stringMatching(words),
    }),
  );
}

const withCell = (index, change) => makeRows().map((row, i) => (i === index ? { ...row, ...change } : row));

afterEach(() => ogive.setBackend("wasm-simd"));

describe.each(models)("$name", ({ fit, fitAll, answer, revive, digits, target, keepsGaps, averagesUnknowns }) => {
  const answersFor = (rows, names?) => answer(fit(rows, {}, names), rows);
  const expectSame = (actual, expected = answersFor(makeRows())) => expect(actual).toEqual(roughly(expected, digits));

  test("is repeatable", () => expect(JSON.stringify(fit(makeRows()))).toBe(JSON.stringify(fit(makeRows()))));

  test("leaves its input untouched", () => {
    const rows = Object.freeze(makeRows().map(Object.freeze));
    answersFor(rows);
    expect(rows).toEqual(makeRows());
  });

  test("is not changed by later changes to its input", () => {
    const rows = makeRows();
    const model = fit(rows);
    for (const row of rows) row.a = 0;
    expect(answer(model, makeRows())).toEqual(answersFor(makeRows()));
  });

  test("takes any iterable", () =>
    expect(answer(fit(makeRows().values()), makeRows())).toEqual(answersFor(makeRows())));

  test("comes back from JSON with identical answers, and saves the same again", () => {
    const model = fit(makeRows());
    const expected = answer(model, makeRows());
    const text = JSON.stringify(model);
    const loaded = revive(ogive.loadModel(text));
    expect(answer(loaded, makeRows())).toEqual(expected);
    expect(JSON.parse(JSON.stringify(loaded))).toEqual(JSON.parse(text));
  });

  test("is refused by name when its JSON is damaged or newer", () => {
    const saved = fit(makeRows()).toJSON();
    expectRefusal(() => ogive.loadModel({ type: saved.type, version: 1 }), /DAMAGED_MODEL/, /model\.\w+/);
    expectRefusal(() => ogive.loadModel(JSON.stringify(saved).slice(0, -9)), /DAMAGED_MODEL/, /not JSON/);
    expectRefusal(() => ogive.loadModel({ ...saved, version: 99 }), /NEWER_MODEL/, /version 99/);
  });

  test("gives the same answers on both back ends", () => {
    const expected = answersFor(makeRows());
    ogive.setBackend("js");
    expectSame(answersFor(makeRows()), expected);
  });

  test("is indifferent to the order of keys", () => {
    const reversed = makeRows().map((row) => Object.fromEntries(Object.entries(row).reverse()));
    const mixed = makeRows().map((row, i) => (i % 2 ? row : reversed[i]));
    const expected = answer(fitAll(makeRows()), makeRows());
    for (const rows of [reversed, mixed]) expectSame(answer(fitAll(rows), rows), expected);
  });

  test("is indifferent to units and origins", () => {
    expectSame(answersFor(makeRows().map((row) => ({ ...row, a: 1e6 * row.a + 3e7, b: 1e-5 * row.b }))));
  });

  test("is indifferent to what categories are called", () => {
    const names = { dark: "constructor", light: "__proto__", mid: "0" };
    expectSame(answersFor(makeRows().map((row) => ({ ...row, shade: names[row.shade] }))));
  });

  test("takes __proto__ and constructor for ordinary fields", () => {
    const rows = makeRows().map(({ a, b, ...rest }) => ({ ["__proto__"]: a, constructor: b, ...rest }));
    expectSame(answersFor(rows, { a: "__proto__", b: "constructor" }));
  });

  test("is not harmed by a constant field or an identifier", () => {
    const rows = makeRows().map((row, i) => ({ ...row, constant: 7, id: `row-${i}` }));
    expectSame(answer(fitAll(rows), makeRows()), answer(fitAll(makeRows()), makeRows()));
  });

  test("takes null, undefined, NaN, empty text and an absent key for the same gap", () => {
    const absent = withCell(5, {});
    delete absent[5].a;
    const expected = answer(fit(absent), makeRows());
    for (const a of [null, undefined, NaN, ""]) expect(answer(fit(withCell(5, { a })), makeRows())).toEqual(expected);
  });

  test("refuses what is not rows, and an infinite value, naming the place", () => {
    expectRefusal(() => fit(42), /INVALID_ROWS?/, /42/);
    expectRefusal(() => fit([...makeRows(), 5]), /INVALID_ROW/, /row 90/);
    expectRefusal(() => fit(withCell(4, { b: Infinity })), /NOT_FINITE/, /"b" of row 4/);
  });

  test("refuses a stray word among numbers, naming it", () => {
    expectRefusal(() => answersFor(withCell(4, { b: "tall" })), /MIXED_TYPES|NOT_A_NUMBER/, /row 4.*"tall"/);
  });

  test("refuses a misspelt option, with the right name", () => {
    const [wrong, right] = keepsGaps ? ["ignor", "ignore"] : ["featurs", "features"];
    expectRefusal(() => fit(makeRows(), { [wrong]: [] }), /INVALID_OPTION/, `Did you mean "${right}"`);
  });

  if (keepsGaps) return;

  test("prints as a few lines that a person can read, also once saved", () => {
    const model = fit(makeRows());
    expect(String(model)).toMatch(/^[^[{]* 90 rows/);
    expect(String(model).split("\n").length).toBeLessThan(20);
    expect([inspect(model), String(ogive.loadModel(JSON.stringify(model)))]).toEqual([String(model), String(model)]);
  });

  test("leaves out an incomplete row, and counts it", () => {
    const model = fit([...makeRows(), { ...makeRows()[0], b: null }]);
    expect([model.rowsUsed, model.rowsDropped]).toEqual([90, 1]);
    expect(answer(model, makeRows())).toEqual(answersFor(makeRows()));
  });

  test("refuses no rows, and a misspelt field", () => {
    expectRefusal(() => fit([]), /TOO_FEW_ROWS/, /row/);
    expectRefusal(() => fit(makeRows(), { features: ["a", "b", "levl"] }), /UNKNOWN_FIELD/, /Did you mean "level"/);
    if (target) expectRefusal(() => fit(makeRows(), { target: "levl" }), /UNKNOWN_FIELD/, /Did you mean "level"/);
  });

  if (target === "kind") {
    test("refuses a single class", () => {
      expectRefusal(() => fit(makeRows().filter((row) => row.kind === "no")), /ONE_CLASS/, /at least two classes/);
    });
  }

  if (averagesUnknowns) {
    test("answers for a gap or an unseen category as for an absent field, and never with NaN", () => {
      const model = fit(makeRows());
      const expected = answer(model, [{ b: 1 }, {}]);
      expect(
        answer(model, [
          { a: null, b: 1, shade: "unseen" },
          { a: NaN, b: "" },
        ]),
      ).toEqual(expected);
      expect(JSON.stringify(expected, (_, value) => (Number.isNaN(value) ? "NaN" : value))).not.toContain("NaN");
    });

    test("refuses a new row of the wrong types", () => {
      const model = fit(makeRows());
      expectRefusal(() => answer(model, [{ a: "one", b: 1 }]), /NOT_A_NUMBER/, /"a" is "one"/);
      expectRefusal(() => answer(model, [{ a: Infinity, b: 1 }]), /NOT_FINITE/, /"a" is Infinity/);
      expectRefusal(() => answer(model, [null]), /INVALID_ROW/, /null/);
    });
  }
});
