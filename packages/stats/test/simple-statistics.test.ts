// Expected values are exact arithmetic on the rules of simple-statistics 0.7.
import * as ss from "@ogive/stats/simple-statistics";
import fc from "fast-check";
import { expect, test } from "vitest";
import fc from "fast-check";
import { expectClose } from "./close.js";

const hundred = Array.from({ length: 100 }, (_, i) => i + 1);

test("keeps the original's quantile rule", () => {
  expect([ss.quantile([1, 2, 3, 4, 5], 0.4), ss.quantile_sorted([1, 4, 9, 16], 0.75), ss.iqr(hundred)]).toEqual([
    3, 12.5, 50,
  ]);
  expect(ss.quantile([4, 1, 3, 2], [0, 1e-20, 0.3, 1, 2])).toEqual([1, 1, 2, 4, null]);
});

test("corrects the original's wrong answers", () => {
  expect(ss.quantile(hundred, 0.07)).toBe(7.5);
  expect(ss.mode([1, 1, 1, 2, 2, 3, 3, 4, 4])).toBe(1);
  expectClose(ss.geometric_mean(Array(400).fill(10)), 10, 1e-15);
  expectClose(ss.t_test([1, 2, 3, 4, 5, 6], 3.385), 0.150570344262835, 1e-14);
  expect(ss.jenks([1, 2, 3, 100], 2)).toEqual([1, 3, 100]);
  expect(ss.jenks([1, 2, 4, 5, 7, 9, 10, 20], 3)).toEqual([1, 5, 10, 20]);
  expect([ss.jenks([1, 2, 3], 3), ss.jenks([1, 1, 3], 3)]).toEqual([
    [1, 1, 2, 3],
    [1, 1, 3, 3],
  ]);
  expect(
    ss
      .linear_regression()
      .data([0, 1, 2].map((i) => [1e9 + i, i]))
      .m(),
  ).toBe(1);
});

test("the normal table reads the right cell for every z", () => {
  expect(ss.standard_normal_table.map((_, i) => ss.cumulative_std_normal_probability(i / 100))).toEqual(
    ss.standard_normal_table,
  );
  expect([0.29, 0.299, -0.29, 7].map(ss.cumulative_std_normal_probability)).toEqual([0.6141, 0.6141, 0.3859, 0.999]);
});

test("invalid input gives null throughout", () => {
  const builders = ["bayesian", "linear_regression", "mixin", "standard_normal_table"];
  for (const name of Object.keys(ss).filter((name) => !builders.includes(name))) {
    for (const input of [undefined, ["a", "b", "c"]]) expect(ss[name](input, 1), name).toBeNull();
    if (name !== "sum") expect(ss[name]([], 1), name).toBeNull();
  }
  expect(ss.sum([])).toBe(0);
  expect(ss.linear_regression().mb()).toEqual({ m: null, b: null });
});

test("a regression chains, reads back, and is level through one point", () => {
  const regression = ss.linear_regression().data([[2, 5]]);
  expect([regression.data(), regression.mb(), regression.line()(9)]).toEqual([[[2, 5]], { m: 0, b: 5 }, 5]);
  expect(ss.r_squared([[1, 1]], (x) => x * 2)).toBe(1);
});

test("bayesian adds up shares, whatever the names", () => {
  const bayes = ss.bayesian();
  bayes.train({ a: 1, constructor: "x" }, "__proto__");
  bayes.train({ a: 2 }, "other");
  expect(Object.entries(bayes.score({ a: "1", constructor: "x" })).flat()).toEqual(["__proto__", 1, "other", 0]);
});

test("only mixin touches Array.prototype", () => {
  const before = Object.getOwnPropertyNames(Array.prototype);
  expect(before).not.toContain("mean");
  ss.mixin();
  ss.mixin();
  const added = Object.getOwnPropertyNames(Array.prototype).filter((name) => !before.includes(name));
  const results = [[1, 2, 3].mean(), [1, 2, 3].quantile(0.25), Object.keys(Array.prototype)];
  for (const name of added) delete Array.prototype[name];
  expect(added).toHaveLength(10);
  expect(results).toEqual([2, 1, []]);
});

test("t_test_two_sample is correctly rounded", () => {
  // Every double here is a whole number of 2^-60, so t² is an exact fraction. Its root is taken to 200 bits.
  const exact = (value) => BigInt(value * 2 ** 60);
  const total = (terms) => terms.reduce((sum, term) => sum + term);
  const root = (square) => {
    let guess = 1n << 300n;
    for (let next; guess > 0n && (next = (guess + square / guess) / 2n) < guess;) guess = next;
    return guess;
  };
  const sample = fc.uniqueArray(fc.integer({ min: -500, max: 500 }), { minLength: 2, maxLength: 12 });
  fc.assert(
    fc.property(sample, sample, fc.integer({ min: -3, max: 3 }), fc.constantFrom(1, 10), (a, b, difference, unit) => {
      const [x, y] = [a, b].map((values) => values.map((value) => value / unit));
      const [[n, sumX, squaresX], [m, sumY, squaresY]] = [x, y].map((values) => [
        BigInt(values.length),
        total(values.map(exact)),
        total(values.map((value) => exact(value) ** 2n)),
      ]);
      const gap = m * sumX - n * sumY - n * m * exact(difference);
      const spread = (m * (n * squaresX - sumX ** 2n) + n * (m * squaresY - sumY ** 2n)) * (n + m);
      const size = Number(root(((gap ** 2n * (n + m - 2n)) << 400n) / spread)) / 2 ** 200;
      expect(ss.t_test_two_sample(x, y, difference)).toBe(gap < 0n ? -size : size);
    }),
    { numRuns: 300 },
  );
});
