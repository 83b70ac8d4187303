import * as potprox from "@ogive/potentials/potprox";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose, failure, makePotential, types, valuesOf } from "./curves.js";

const { Buckingham, LennardJones, Morse, Rydberg, Varshni3 } = potprox;
const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
const sample = (potential, ratios) =>
  ratios.map((ratio) => ratio * potential.r0).map((r) => ({ r, e: potential.at(r) }));

test("the drop-in has the five classes and nothing else", () => {
  expect(Object.keys(potprox).sort()).toEqual(types.toSorted());
});

// The values at r = 6 that potprox 0.8.0 documents.
test.each([
  [new LennardJones({ epsilon: 0.041, sigma: 4.5 }), -0.02399355483055115],
  [new Buckingham({ d0: 0.036, r0: 5.298, a: 4.332 }), -0.028625141782941267],
  [new Morse({ d0: 0.0368, r0: 5.316, a: 0.867 }), -0.029435553046279185],
  [new Rydberg({ d0: 0.0368, r0: 5.35, b: 6.415 }), -0.030035419908893232],
  [new Varshni3({ d0: 0.0368, r0: 5.389, b: 0.0597 }), -0.03069928686072358],
])("%o has potprox's energy", (potential, energy) => expectClose(potential.at(6), energy, 1e-14));

describe.each(types)("%s", (type) => {
  test("force is minus the derivative of at, in any units", () => {
    fc.assert(
      fc.property(between(-20, 4), between(-10, 1), between(0, 1), between(0.5, 3), (depth, length, width, ratio) => {
        const [d0, r0] = [10 ** depth, 10 ** length];
        const potential = makePotential(type, d0, r0, width);
        const [r, h] = [ratio * r0, 1e-4 * r0];
        const across = (step) => potential.at(r + step) - potential.at(r - step);
        // The five-point rule errs by about (h/L)⁴/30 for a decay length L, here above r0/100.
        const slope = (8 * across(h) - across(2 * h)) / (12 * h);
        expect(Math.abs(potential.force(r) + slope)).toBeLessThan(1e-8 * (Math.abs(slope) + d0 / r0));
      }),
    );
  });

  test("the well is where the parameters say, and the ends of the range are never NaN", () => {
    const potential = makePotential(type, 0.3, 2, 0.5);
    expectClose([potential.r0, potential.at(2)], [2, -0.3], 1e-14);
    expect(potential.force(2)).toBeCloseTo(0, 13);
    expect([Math.abs(potential.at(Infinity)), potential.force(Infinity)]).toEqual([0, 0]);
    for (const r of [0, -0, 1e-300]) expect([potential.at(r), potential.force(r)]).not.toContain(NaN);
  });

  test("JSON restores it, parameters are not own keys, and it works behind a proxy", () => {
    const potential = makePotential(type, 0.3, 2, 0.5);
    const json = JSON.parse(JSON.stringify(potential));
    expect(new potprox[json.type](json)).toEqual(potential);
    expect(makePotential(type, 0.4, 2, 0.5)).not.toEqual(potential);
    expect(Object.keys(potential)).toEqual([]);
    expect(new Proxy(potential, {}).at(3)).toBe(potential.at(3));
    expect(() => (potprox[type].type = "other")).toThrow(TypeError);
  });

  test("parameters can be set at any time, and are checked then", () => {
    const potential = makePotential(type, 0.3, 2, 0.5);
    for (const name of [...Object.keys(potential.toJSON()).slice(1), "r0"]) {
      potential[name] = 9;
      expect(() => (potential[name] = 0)).toThrow(RangeError);
      for (const bad of [NaN, Infinity, "1", null, undefined]) expect(() => (potential[name] = bad)).toThrow(TypeError);
      expect(potential[name]).toBeCloseTo(9, 14);
    }
    expect(potential.at(9)).toBeCloseTo(-9, 12);
  });

  test.each([
    ["three points", [0.9, 1.05, 1.5]],
    ["the outer side of the well alone", [1.05, 1.2, 1.4, 1.7, 2]],
    ["the inner side of the well alone", [0.8, 0.85, 0.9, 0.95, 1]],
    ["a wall far higher than the well is deep", [0.6, 0.7, 0.85, 1.02, 1.3, 2]],
  ])("from passes through %s", (_, ratios) => {
    const truth = makePotential(type, 0.3, 2, 0.5);
    const data = sample(truth, ratios);
    const fitted = potprox[type].from(data);
    expect(fitted.rSqr(data)).toBeCloseTo(1, 12);
    if (ratios.length > 3) expectClose(valuesOf(fitted), valuesOf(truth), 1e-6);
  });

  test.each([
    ["repulsion", (r) => r ** -12],
    ["attraction", (r) => -1 / r],
    ["dispersion", (r) => -(r ** -6)],
    ["a constant", () => -1],
    ["total energies that only fall", (r) => Math.exp(-r) - 5],
  ])("from says that %s has no well", (_, energy) => {
    const data = [1, 2, 3, 4, 5, 6, 7, 8].map((r) => ({ r, e: energy(r) }));
    expect(() => potprox[type].from(data)).toThrow(failure("NO_WELL", "both sides of the minimum"));
  });
});

test("singular cases have their limits", () => {
  expect(new LennardJones().at(0)).toBe(Infinity);
  expect(new Morse().at(NaN)).toBeNaN();
  expectClose(new Morse().at(101), -2 * Math.exp(-100), 1e-14);
  expect(() => new Buckingham({ a: 6 })).toThrow(failure("INVALID_ARGUMENT", "must not be 6"));
  expect(() => new Morse(3)).toThrow(failure("INVALID_ARGUMENT", "must be an object, but got 3"));
});

describe("points", () => {
  test("gives 50 by default for every r0, up to twice r0", () => {
    for (let hundredths = 1; hundredths <= 1000; hundredths++) {
      const points = [...new Morse({ r0: hundredths / 100 }).points()];
      expect(points).toHaveLength(50);
      expect(points[49].r).toBeCloseTo(hundredths / 50, 12);
    }
  });

  test("gives one point for an empty range, reaches zero backwards, and runs on to an infinite end", () => {
    const morse = new Morse();
    expect([...morse.points({ start: 1, end: 1 })]).toEqual([{ r: 1, e: -1, index: 0 }]);
    expect([...morse.points({ start: 0.3, end: 0, step: 0.1 })].at(-1)).toMatchObject({ r: 0, index: 3 });
    const [, , third] = morse.points({ start: 5, end: Infinity, step: 0.5 });
    expect(third.r).toBe(6);
  });

  test.each([{ step: 0 }, { end: Infinity }, { start: NaN }, { end: -1 }, { start: "1" }])("refuses %o", (range) => {
    expect(() => new Morse().points(range).next()).toThrow(failure("INVALID_ARGUMENT", "must be"));
  });
});

describe("from", () => {
  const data = sample(new Morse(), [0.5, 0.8, 1.1, 1.5, 2, 4]).map(({ r, e }, i) => ({ r, e: e + 0.01 * (-1) ** i }));

  test("takes potprox's limits, which can only tighten it", () => {
    const usual = Morse.from(data);
    expect(Morse.from(data, { d0Conv: 0.5, r0Conv: 0.5, aConv: 0.5 })).toEqual(usual);
    const tight = Morse.from(data, { d0Conv: 0, r0Conv: 0, aConv: 0 });
    expectClose(valuesOf(tight), valuesOf(usual), 1e-6);
    expect(tight.rSqr(data)).toBeGreaterThanOrEqual(usual.rSqr(data));
  });

  test.each([
    [data.slice(0, 2), "TOO_FEW_ROWS", "3 or more distances, but got 2"],
    [[data[0], data[1], data[1], data[0]], "TOO_FEW_ROWS", "but got 2"],
    [[...data, { r: 0, e: 1 }], "INVALID_VALUE", "r of point 6 is 0"],
    [[...data, { r: 5, e: NaN }], "NOT_FINITE", "e of point 6 is NaN"],
    [[...data, { r: "5", e: 0 }], "NOT_A_NUMBER", 'r of point 6 is "5"'],
    [[null, ...data], "NOT_A_NUMBER", "point 0"],
    [data.map(({ r, e }) => ({ r, e: e - 76 })), "WRONG_ASYMPTOTE", "Use fitPotential"],
  ])("names what is wrong with the data (%#)", (points, code, words) => {
    expect(() => Morse.from(points)).toThrow(failure(code, words));
  });

  test("throws where the form has no best fit", () => {
    // The least-squares A/r¹² - B/r⁶ for so soft a wall has B below zero, which no epsilon and sigma give.
    const soft = sample(new Morse({ a: 3 }), [0.3, 0.4, 0.5, 0.7, 1, 1.5, 3]);
    expect(() => LennardJones.from(soft)).toThrow(failure("NOT_CONVERGED", "no best fit"));
  });
});
