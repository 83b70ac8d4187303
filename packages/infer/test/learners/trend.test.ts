// Each table is made by a known rule, so the least possible error is its noise.
import { expect, test } from "vitest";
import { fitGaussian } from "../../src/encoding/gaussian.js";
import { groups } from "../../src/learners/groups/groups.js";
import { fitRidge } from "../../src/learners/trend/ridge.js";
import { trend } from "../../src/learners/trend/trend.js";
import { finish } from "../../src/steps.js";
import { makeRows } from "../tables.js";
import { accuracy, fitAlone, rmsError } from "./harness.js";

test("each fold's ridge is fitted without the rows that it holds out", () => {
  // The two folds lie on different exact lines, so each fit must be the other fold's line.
  const xs = makeRows(400, ({ normal }) => normal());
  const folds = Int8Array.from(xs, (_, i) => i % 2);
  const write = (i, row) => row.set([xs[i], folds[i] ? 2 * xs[i] + 1 : -xs[i]]);
  const problem = { columns: [{ group: 0, kind: 0 }], outputs: 1, examples: Int32Array.from(xs.keys()), folds, write };
  const fit = finish(fitRidge({ ...problem, foldCount: 2 }));
  expect([...fit.folds[0]]).toEqual([expect.closeTo(2, 0.7), expect.closeTo(1, 1)]);
  expect([...fit.folds[1]]).toEqual([expect.closeTo(-1, 0.7), expect.closeTo(0, 1)]);
});

test("the trend finds two slopes and a label's effect among idle fields", () => {
  const make = ({ normal, uniform }) => {
    const row = { a: normal(), b: normal(), c: normal(), d: normal(), kind: uniform() < 0.5 ? "p" : "q" };
    return { ...row, y: 2 * row.a - row.b + (row.kind === "p" ? 3 : 0) + 0.1 * normal() };
  };
  const guess = fitAlone(makeRows(300, make), trend);
  expect(rmsError(makeRows(300, make, 2), (row) => guess(row)[0])).toBeLessThan(0.115);
  expect(guess.importance.a / guess.importance.b).toBeCloseTo(4, -0.3);
  expect(guess.importance.c).toBeLessThan(0.001);
});

test("the discriminant nears the best accuracy for two normal classes, which is Φ(1) = 0.841", () => {
  const make = ({ normal, i }) => ({ a: normal() + (i % 2 ? 1 : -1), b: normal(), y: i % 2 ? "up" : "down" });
  const guess = fitAlone(makeRows(400, make), trend);
  expect(accuracy(makeRows(2000, make, 2), (row) => guess(row)[0])).toBeGreaterThan(0.82);
});

test("the mixed model recovers each product's price, which the trend alone cannot", () => {
  const prices = makeRows(300, ({ normal }) => 10 * normal(), 3);
  const make = ({ uniform, normal, i }) =>
    ((extra) => ({ product: `p${i % 300}`, extra, y: prices[i % 300] + 3 * extra + 0.5 * normal() }))(uniform());
  const [stored, tested] = [makeRows(1500, make), makeRows(300, make, 2)];
  const [plain, mixed] = [fitAlone(stored, trend), fitAlone(stored, trend, groups)];
  expect(rmsError(tested, (row) => plain(row)[0])).toBeGreaterThan(5);
  // Five rows of a product leave 0.5 · √(1 + 1/5) = 0.55.
  expect(rmsError(tested, (row) => mixed(row)[0])).toBeLessThan(0.62);
  const unrelated = stored.map((row, i) => ({ ...row, product: `p${Math.floor(i / 5)}` }));
  expect(fitAlone(unrelated, trend, groups)).toBeUndefined();
});

test.each([1, 5])("with %d of six terms unknown, the normal fit gives the conditional mean and variance", (unknown) => {
  // Six readings of one cause, each with unit noise. Given k of them at 2, another has the mean 2k / (k + 1), and the share
  // (1 + 1 / (k + 1)) / 2 of its variance left.
  const make = ({ normal, uniform }) =>
    ((cause) => Float64Array.from({ length: 6 }, () => (uniform() < 0.3 ? NaN : cause + normal())))(normal());
  const row = new Float64Array(6).fill(2).fill(NaN, 0, unknown);
  const { doubts } = fitGaussian(makeRows(6000, make), 6).complete(row);
  const known = 6 - unknown;
  expect(row[0]).toBeCloseTo((2 * known) / (known + 1), 0.7);
  expect(doubts[0]).toBeCloseTo((1 + 1 / (known + 1)) / 2, 1);
});
