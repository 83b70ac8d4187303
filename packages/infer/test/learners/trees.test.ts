import { setBackend } from "@ogive/kernel";
import { createRandom } from "@ogive/kernel/internal/random";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { ratio } from "../../src/learners/ratio/ratio.js";
import { binOf, fitCuts } from "../../src/learners/trees/bins.js";
import { boost } from "../../src/learners/trees/boosting.js";
import { trees } from "../../src/learners/trees/trees.js";
import { finish } from "../../src/steps.js";
import { makeRows } from "../tables.js";
import { accuracy, fitAlone, rmsError } from "./harness.js";

afterEach(() => setBackend("wasm-simd"));

test("a value's bin is one more than the number of cuts below it, and few values get a bin each", () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(40), { minLength: 1, maxLength: 200 }),
      fc.integer({ min: 2, max: 60 }),
      (values, most) => {
        const cuts = fitCuts(values.length, (i) => values[i], most);
        expect(cuts.length).toBeLessThan(most);
        for (const value of values) expect(binOf(cuts, value)).toBe(1 + cuts.filter((cut) => cut < value).length);
        if (new Set(values).size <= most) expect(cuts.length + 1).toBe(new Set(values).size);
        expect(binOf(cuts, NaN)).toBe(0);
      },
    ),
  );
});

test.each([0, 2, 3, 7])("with %d classes, the JavaScript twin grows the very same trees", (classCount) => {
  const sizes = [9, 30, 5, 12, 31];
  const columns = sizes.map((size, seed) => makeRows(300, ({ uniform }) => Math.floor(size * uniform()), seed));
  const signal = columns[0].map((bin, i) => bin + (columns[3][i] % 3) + (columns[1][i] > 12 ? 2 : 0));
  const problem = {
    folds: Int8Array.from(signal, (_, i) => (i % 4) - 2).map((fold) => Math.max(-1, fold)),
    foldCount: 2,
    sizes,
    numbers: 3,
    binsOf: (column) => columns[column],
    outputs: classCount || 2,
    classes: classCount ? Int32Array.from(signal, (value) => Math.floor((value * classCount) / 13)) : undefined,
    valuesOf: (output) => signal.map((value) => (output ? Math.sin(value) : value - 6)),
    effort: 0.15,
  };
  const fast = finish(boost(problem, createRandom(1)));
  expect(fast.keys.length).toBeGreaterThan(50);
  setBackend("js");
  expect(finish(boost(problem, createRandom(1)))).toEqual(fast);
});

test("trees find a threshold that holds for some labels, and learn what a gap means", () => {
  const make = ({ uniform, normal }) => {
    const [x, k] = [uniform() < 0.2 ? null : uniform(), Math.floor(12 * uniform())];
    return { x, kind: `k${k}`, idle: normal(), y: (x === null ? -3 : x > 0.4 && k % 3 === 0 ? 5 : 0) + 0.2 * normal() };
  };
  const guess = fitAlone(makeRows(1500, make), trees);
  // The target's own deviation is 2.4, and the noise is 0.2.
  expect(rmsError(makeRows(500, make, 2), (row) => guess(row)[0])).toBeLessThan(0.45);
  expect(guess.importance.idle).toBeLessThan(0.02 * guess.importance.x);
});

test("one tree serves nine classes", () => {
  const make = ({ uniform }) =>
    ((a, b) => ({ a, b, y: `${Math.floor(3 * a)} by ${Math.floor(3 * b)}` }))(uniform(), uniform());
  const guess = fitAlone(makeRows(1200, make), trees);
  expect(accuracy(makeRows(500, make, 2), (row) => guess(row)[0])).toBeGreaterThan(0.96);
});

test("a category of 200 levels is known by its other rows, and never by a row's own target", () => {
  const effects = makeRows(200, ({ normal }) => normal(), 3);
  const make =
    (size) =>
    ({ normal, i }) => ({ shop: `s${i % 200}`, y: size * effects[i % 200] + 0.3 * normal() });
  const guess = fitAlone(makeRows(2000, make(1)), trees);
  expect(rmsError(makeRows(400, make(1), 2), (row) => guess(row)[0])).toBeLessThan(0.37);
  const noise = fitAlone(makeRows(2000, make(0)), trees) ?? (() => [0]);
  expect(rmsError(makeRows(400, make(0), 2), (row) => noise(row)[0])).toBeLessThan(0.32);
});

test("profit is learned as a margin on sales, so that a far larger sale is right too", () => {
  const make = ({ normal, i }) =>
    ((sales) => ({ sales, line: `line ${i % 3}`, y: sales * [0.3, -0.2, 0.1][i % 3] }))(Math.exp(4 + 1.2 * normal()));
  const rows = makeRows(900, make);
  const largest = Math.max(...rows.map(({ sales }) => sales));
  expect(fitAlone(rows, ratio)({ sales: largest, line: "line 1" })[0] / largest).toBeCloseTo(-0.2, 1.7);
  expect(
    fitAlone(
      makeRows(900, (draws) => ({ ...make(draws), y: draws.normal() })),
      ratio,
    ),
  ).toBeUndefined();
});
