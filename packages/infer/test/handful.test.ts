import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fillMissing, Guesser } from "@ogive/infer";

describe("with a handful of rows", () => {
  test.each([1, 1000])("units do not choose the neighbours (pay in units of %d)", (unit) => {
    const rows = [
      [1.5, 50000, 50],
      [1.52, 58000, 52],
      [1.9, 50100, 90],
      [1.88, 90000, 88],
    ];
    const guesser = new Guesser(rows.map(([height, pay, weight]) => ({ height, pay: pay / unit, weight })));
    expect(guesser.guess("weight", { height: 1.51, pay: 50090 / unit }).value).toBe(50);
  });

  test("with nothing to compare, a number is the mean and fallback is true", () => {
    const guesser = new Guesser([
      { u: 1, v: 10 },
      { u: 2, v: 20 },
      { u: 3, v: 90 },
    ]);
    expect(guesser.guess("v", {})).toMatchObject({ value: 40, fallback: true });
    expect(guesser.guess("v", { u: null, other: 5 })).toMatchObject({ value: 40, fallback: true });
    expect(guesser.guess("v", { u: 3 })).toMatchObject({ value: 90, fallback: false });
  });

  test.each([
    ["z", "a"],
    ["a", "z"],
  ])("the closer row wins whatever the labels are called (%s, %s)", (near, far) => {
    expect(
      new Guesser([
        { x: 1, y: near },
        { x: 4, y: far },
      ]).guess("y", { x: 2 }).value,
    ).toBe(near);
  });

  test("a tie gives one half each, in either row order", () => {
    const rows = [
      { x: 3, y: "p" },
      { x: 7, y: "q" },
    ];
    for (const ordered of [rows, rows.toReversed()]) {
      const { distribution, confidence } = new Guesser(ordered).guess("y", { x: 5 });
      expect(Object.fromEntries(distribution)).toEqual({ p: 0.5, q: 0.5 });
      expect(confidence).toBe(0.5);
    }
  });

  test("the closest row decides, however many others disagree", () => {
    const xs = fc.uniqueArray(fc.integer({ min: -500, max: 500 }), { minLength: 2, maxLength: 10 });
    fc.assert(
      fc.property(xs, fc.integer({ min: -500, max: 500 }), (values, whole) => {
        const query = whole + 0.25;
        const closest = values.reduce((a, b) => (Math.abs(b - query) < Math.abs(a - query) ? b : a));
        const rows = values.map((x) => ({ x, y: x === closest ? "lone" : "crowd" }));
        expect(new Guesser(rows).guess("y", { x: query }).value).toBe("lone");
      }),
    );
  });

  test("zero, false and the text 'constructor' are values, as fields and as answers", () => {
    const guesser = new Guesser([
      { n: 0, flag: false, word: "constructor" },
      { n: 5, flag: true, word: "__proto__" },
    ]);
    expect(guesser.fill({ n: 0 })).toEqual({ n: 0, flag: false, word: "constructor" });
    expect(guesser.fill({ flag: false })).toEqual({ n: 0, flag: false, word: "constructor" });
    expect(guesser.fill({ word: "__proto__" })).toEqual({ n: 5, flag: true, word: "__proto__" });
  });

  test("fields may be called __proto__ and constructor", () => {
    const rows = JSON.parse(
      '[{"x":1,"__proto__":"a","constructor":"c"},{"x":9,"__proto__":"b","constructor":"d"},{"x":2}]',
    );
    const filled = fillMissing(rows)[2];
    expect(JSON.stringify(filled)).toBe('{"x":2,"__proto__":"a","constructor":"c"}');
    expect(Object.getPrototypeOf(filled)).toBe(Object.prototype);
    expect(Object.keys(new Guesser(rows).importance("x"))).toEqual(["__proto__", "constructor"]);
  });

  test("no rows, one row and an all-empty field all work", () => {
    expect(fillMissing([])).toEqual([]);
    expect(new Guesser().guess("y", { x: 1 })).toBeNull();
    expect(new Guesser().fill({ x: 1 })).toEqual({ x: 1 });
    expect(new Guesser([{ x: 1, y: 2.5 }]).guess("y", { x: 7 })).toMatchObject({ value: 2.5, interval: [2.5, 2.5] });
    expect(
      fillMissing([
        { x: 1, y: null },
        { x: 2, y: "" },
      ]),
    ).toEqual([
      { x: 1, y: null },
      { x: 2, y: "" },
    ]);
    expect(new Guesser([{ x: 1, y: null }]).guess("y", { x: 1 })).toBeNull();
  });

  test("rows that share no keys are told apart by the keys that they have", () => {
    const guesser = new Guesser([
      { wings: 2, kind: "bird" },
      { fins: 3, kind: "fish" },
    ]);
    expect(guesser.guess("kind", { fins: 4 })).toMatchObject({ value: "fish", fallback: false });
  });

  test("query gives the best, the mix and all candidates, keyed by field", () => {
    const guesser = new Guesser([10, 20, 40].map((degrees) => ({ day: "mon", degrees, sky: "clear" })));
    const query = guesser.query({ select: ["degrees", "sky", "wind"], where: { day: "mon" } });
    expect(query.mix().degrees).toBeCloseTo(70 / 3, 12);
    expect(query.best()).toEqual({ degrees: 10, sky: "clear" });
    expect(query.all()).toEqual({
      degrees: [
        [10, 1 / 3],
        [20, 1 / 3],
        [40, 1 / 3],
      ],
      sky: [["clear", 1]],
    });
  });
});
