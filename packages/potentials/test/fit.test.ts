import { createRandom, randomNormal, shuffleInPlace } from "@ogive/kernel/internal/random";
import { comparePotentials, fitPotential, loadModel, Morse } from "@ogive/potentials";
import * as classes from "@ogive/potentials/potprox";
import { describe, expect, test } from "vitest";
import { expectClose, failure, hydrogenIon, makePotential, readFixture, types, valuesOf } from "./curves.js";

const scipy = readFixture("scipy-fits.json");
const well = { asymptote: -0.5, maxEnergy: 0.1 };
const binding = hydrogenIon.slice(2).map(({ r, e }) => ({ r, e: e + 0.5 }));

function expectScipy(fit, { rss, values, errors }, extra = []) {
  expect(fit.converged).toBe(true);
  expectClose(fit.rss, rss, 1e-10);
  expectClose([...valuesOf(fit.potential), ...extra], values, 1e-6);
  expectClose(Object.values(fit.standardErrors), errors, 1e-5);
}

test.each(types)("%s has SciPy's optimum and standard errors on H₂⁺", (type) => {
  const fit = fitPotential(hydrogenIon, { type, ...well });
  expectScipy(fit, scipy[type]);
  expect(fit).toMatchObject({ type, asymptote: -0.5, rowsUsed: 28, rowsDropped: 2, undetermined: [], atBounds: [] });
  expect(fit.rSquared).toBeCloseTo(fit.potential.rSqr(binding), 12);
  expect(fit.predict({ r: 3 })).toBe(fit.potential.at(3) - 0.5);
});

test("weights may be a field, an array or a function", () => {
  const points = binding.map((point) => ({ ...point, w: point.r ** 2 }));
  for (const weights of ["w", points.map(({ w }) => w), ({ r }) => r * r]) {
    expectScipy(fitPotential(points, { type: "Morse", weights }), scipy.weighted);
  }
});

test("the asymptote can be fitted, however large it is", () => {
  const fit = fitPotential(hydrogenIon, { type: "Morse", asymptote: "fit", maxEnergy: 0.1 });
  expectScipy(fit, scipy.floating, [fit.asymptote]);
  const heavy = binding.map(({ r, e }) => ({ r, e: e - 14000.5 }));
  const shifted = fitPotential(heavy, { type: "Morse", asymptote: "fit" });
  expectClose([...valuesOf(shifted.potential), shifted.asymptote + 14000], scipy.floating.values, 1e-6);
});

test("maxEnergy is measured from the fitted asymptote, even where the data stops short of it", () => {
  const morse = new Morse({ a: 3 });
  const points = [0.7, 0.78, 0.85, 0.95, 1.05, 1.15, 1.25].map((r) => ({ r, e: morse.at(r) + 7 }));
  const fit = fitPotential(points, { type: "Morse", asymptote: "fit", maxEnergy: 0 });
  expect(fit).toMatchObject({ rowsUsed: 6, asymptote: expect.closeTo(7, 8) });
});

test("200 noisy unsorted curves, in units from joules to wavenumbers, fit at least as well as the truth", () => {
  const random = createRandom(7);
  for (let curve = 0; curve < 200; curve++) {
    const type = types[curve % 5];
    const [d0, r0] = [10 ** (24 * random() - 20), 10 ** (11 * random() - 10)];
    const truth = makePotential(type, d0, r0, random());
    const noise = d0 * 0.05 * random();
    const points = Array.from({ length: 15 }, (_, i) => {
      const r = r0 * (0.75 + (1.5 * (i + random())) / 15);
      return { r, e: truth.at(r) + noise * randomNormal(random) };
    });
    shuffleInPlace(points, random);
    const rss = (potential) => points.reduce((sum, { r, e }) => sum + (potential.at(r) - e) ** 2, 0);
    const fit = fitPotential(points, { type });
    expect(fit.converged).toBe(true);
    expect(rss(fit.potential)).toBeLessThanOrEqual(rss(truth));
    expectClose(rss(classes[type].from(points)), fit.rss, 1e-8);
  }
});

describe("comparePotentials", () => {
  test("ranks by AICc, counting the variance as a parameter", () => {
    const fits = comparePotentials(hydrogenIon, well);
    expect(fits.map((fit) => fit.type)).toEqual(["Varshni3", "Morse", "Rydberg", "Buckingham", "LennardJones"]);
    for (const { type, aicc } of fits) {
      const k = scipy[type].values.length + 1;
      expect(aicc).toBeCloseTo(28 * Math.log(scipy[type].rss / 28) + 2 * k + (2 * k * (k + 1)) / (28 - k - 1), 7);
    }
  });

  test.each(types)("picks out %s from its own curve, from many points or few", (type) => {
    const points = [...makePotential(type, 2, 3, 0.5).points({ start: 2.5, end: 7.3, step: 0.4 })];
    expect(comparePotentials(points)[0].type).toBe(type);
    expect(comparePotentials(points.slice(0, 4))[0]).toMatchObject({ type, aicc: null });
  });

  test("puts a form with no best fit last, and says so", () => {
    const points = [...new Morse({ a: 3 }).points({ start: 0.3, end: 3 })];
    const fit = comparePotentials(points).at(-1);
    expect(fit).toMatchObject({
      type: "LennardJones",
      converged: false,
      standardErrors: { epsilon: null, sigma: null },
    });
  });
});

test("a fit that is cut short does not claim to have converged", () => {
  expect(fitPotential(binding, { type: "Morse", maxIterations: 1 })).toMatchObject({ converged: false, iterations: 1 });
});

test("a well too wide for the form ends on its limit, and is reported", () => {
  const points = [...new Morse({ a: 0.55 }).points({ start: 0.2, end: 9 })];
  expect(fitPotential(points, { type: "Rydberg" })).toMatchObject({ atBounds: ["b"], standardErrors: { b: null } });
});

test("points with gaps or no weight are left out and counted, and the input is untouched", () => {
  const points = [{ r: 3, e: null }, { e: 1 }, { r: 2, e: 99 }, ...binding].map(Object.freeze);
  const fit = fitPotential(new Set(points), { type: "Morse", weights: ({ e }) => Number(e < 99) });
  expect(fit).toMatchObject({ rowsUsed: 28, rowsDropped: 3 });
  expectScipy(fit, scipy.Morse);
});

test.each([
  [hydrogenIon, {}, "WRONG_ASYMPTOTE", "total energies"],
  [hydrogenIon, { maxEnergy: 0.1 }, "WRONG_ASYMPTOTE", "asymptote option"],
  [hydrogenIon.slice(4, 14), {}, "WRONG_ASYMPTOTE", "total energies"],
  [binding.map(({ r, e }) => ({ r, e: e + 3 })), { maxEnergy: 0.1 }, "WRONG_ASYMPTOTE", "total energies"],
  [binding.map(({ r, e }) => ({ r, e: e + 0.09 })), {}, "WRONG_ASYMPTOTE", "total energies"],
  [hydrogenIon.slice(0, 6), { asymptote: "fit" }, "NO_WELL", "r = 1.6"],
  [binding.map(({ r }) => ({ r, e: 1 / r })), {}, "NO_WELL", "no well"],
  [[], {}, "TOO_FEW_ROWS", "but got 0"],
  [binding.slice(3, 6), { asymptote: "fit" }, "TOO_FEW_ROWS", "4 or more"],
  [binding, { maxEnergy: -1 }, "TOO_FEW_ROWS", "maxEnergy (-1)"],
  [[{ r: -1, e: 0 }], {}, "INVALID_VALUE", "r of point 0 is -1"],
  [[{ r: 1, e: Infinity }], {}, "NOT_FINITE", "e of point 0 is Infinity"],
  [[{ R: 1, E: 0 }], {}, "UNKNOWN_FIELD", '"r"'],
  [[[1, 0, 2]], {}, "INVALID_ROW", "point 0"],
  [binding, { weights: [1] }, "LENGTH_MISMATCH", "1 weights for 28 points"],
  [binding, { weights: () => -1 }, "INVALID_VALUE", "weight of point 0"],
  [binding, { weights: "w" }, "UNKNOWN_FIELD", '"w"'],
  [binding, { type: "Mie" }, "INVALID_OPTION", '"Varshni3"'],
  [binding, { asymptote: "auto" }, "INVALID_OPTION", '"fit"'],
  [binding, { maxEnergy: NaN }, "INVALID_OPTION", "maxEnergy"],
  [binding, { asymtote: 0 }, "INVALID_OPTION", 'Did you mean "asymptote"'],
])("bad input is named (%#)", (points, options, code, words) => {
  expect(() => fitPotential(points, { type: "Morse", ...options })).toThrow(failure(code, words));
});

describe("loadModel", () => {
  const saved = readFixture("potential-v1.json");

  test("restores every figure of every form", () => {
    for (const fit of comparePotentials(hydrogenIon, { asymptote: "fit", maxEnergy: 0.1 })) {
      const loaded = loadModel(JSON.stringify(fit));
      expect(loaded.toJSON()).toEqual(fit.toJSON());
      expect(loaded.predict(2.5)).toBe(fit.predict(2.5));
    }
  });

  test("opens version 1", () => {
    const [d0, r0, a] = scipy.Morse.values;
    expectClose(loadModel(saved).predict(3), d0 * (1 - Math.exp(-a * (3 - r0))) ** 2 - d0 - 0.5, 1e-7);
  });

  test("refuses a newer or damaged model", () => {
    expect(() => loadModel({ ...saved, version: 2 })).toThrow(failure("NEWER_MODEL", "version 2"));
    const potential = { ...saved.potential, d0: -1 };
    expect(() => loadModel({ ...saved, potential })).toThrow(failure("DAMAGED_MODEL", "model.potential"));
  });
});

describe("bounds", () => {
  const fit = (type, bounds) => fitPotential(hydrogenIon, { type, asymptote: -0.5, maxEnergy: 0.1, bounds });

  test("that are equal fix a parameter, as SciPy fits the others without it", () => {
    const { potential, standardErrors, atBounds, aicc, rss, rowsUsed: n } = fit("Morse", { r0: [2, 2] });
    expect([potential.r0, standardErrors.r0, atBounds]).toEqual([2, null, ["r0"]]);
    expectClose(
      [potential.d0, potential.a, standardErrors.d0, standardErrors.a],
      [...scipy.fixed.values, ...scipy.fixed.errors],
      1e-7,
    );
    expect(aicc).toBeCloseTo(n * Math.log(rss / n) + (6 * n) / (n - 4), 9);
  });

  test("hold a parameter only where its optimum lies outside them", () => {
    expectClose(fit("Morse", { r0: [null, 2] }).rss, scipy.fixed.rss, 1e-9);
    expectClose(fit("Morse", { r0: [2, null], a: [0, 9] }).rss, scipy.Morse.rss, 1e-9);
  });

  test("may fix every parameter", () => {
    const result = fit("Morse", { d0: [0.1, 0.1], r0: [2, 2], a: [0.7, 0.7] });
    expect([result.converged, String(result.potential)]).toEqual([true, "Morse({ d0: 0.1, r0: 2, a: 0.7 })"]);
  });

  test("on the well reach all five forms", () => {
    const fits = comparePotentials(hydrogenIon, {
      asymptote: -0.5,
      maxEnergy: 0.1,
      bounds: { d0: [0.1, 0.1], r0: [2, 2] },
    });
    for (const { potential } of fits) expectClose([potential.r0, potential.at(2)], [2, -0.1], 1e-12);
  });

  test("choose Buckingham's branch", () =>
    expect(fit("Buckingham", { a: [7, null] }).potential.a).toBeGreaterThanOrEqual(7));

  test.each([
    ["Morse", { ro: [1, 2] }, 'Did you mean "r0"'],
    ["Morse", { asymptote: [0, 0] }, "asymptote option"],
    ["Morse", { r0: [3, 2] }, "[least, greatest]"],
    ["Morse", { d0: [null, 0] }, "above 0"],
    ["Morse", { a: [1e-20, 1e-20] }, "units of a"],
    ["Rydberg", { b: [0.5, 0.5] }, "above 1"],
    ["Buckingham", { a: [6.5, 6.5] }, "above 7 or below 6"],
  ])("of %s, %j, are refused", (type, bounds, words) => {
    expect(() => fit(type, bounds)).toThrow(failure("INVALID_OPTION", words));
  });
});

test("a fit prints its parameters with their errors", () => {
  const text = String(fitPotential(hydrogenIon, { type: "Morse", asymptote: -0.5, maxEnergy: 0.1 }));
  expect(text).toMatch(/^Morse potential, on 28 rows: R² 0\.99\d\d\n {2}d0 = 0\.1054\d? ± 0\.00099\n/);
});
