// Rounding noise is neither a signal nor a broken tie. The reference is the same data in whole numbers, which is exact.
import * as stats from "@ogive/stats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose, expectRefusal } from "./close.js";

const tenths = (x) => x.map((value) => value / 10);

test("paired differences that are equal as written are ties", () => {
  const [before, after] = [
    [712, 845, 903, 668, 779, 951, 624, 887],
    [709, 843, 905, 666, 776, 949, 621, 885],
  ];
  const [x, y] = [tenths(before), tenths(after)];
  // R 4.2: wilcox.test(before, after, paired = TRUE).
  const expected = { statistic: 33, pValue: 0.03635855317279, exact: false };
  expectClose(stats.wilcoxonTest(x, y), expected);
  expectClose(stats.wilcoxonTest(x.map((value, i) => value - y[i])), expected);
});

test("rank tests give the same in tenths, and in another unit, as in whole numbers", () => {
  const pairs = fc.array(fc.tuple(fc.integer({ min: 600, max: 620 }), fc.integer({ min: -4, max: 4 })), {
    minLength: 4,
  });
  fc.assert(
    fc.property(pairs, fc.integer({ min: -2, max: 2 }), fc.constantFrom(1, 2.20462), (drawn, shift, factor) => {
      const [x, y] = [drawn.map(([a]) => a).concat(630), drawn.map(([a, change]) => a + change).concat(599)];
      const results = (unit) => [
        stats.wilcoxonTest(x.map(unit), y.map(unit), { shift: unit(shift) }),
        stats.wilcoxonTest(x.map(unit), { shift: unit(610 + shift) }),
        stats.mannWhitneyTest(x.map(unit), y.map(unit), { shift: unit(shift) }),
      ];
      expect(results((value) => (value / 10) * factor)).toEqual(results((value) => value));
    }),
  );
});

test("small real differences between large numbers stay apart", () => {
  const changes = [1, -2, 3, 4, 5, 6];
  for (const [origin, step] of [
    [8e15, 1],
    [1.7e9 + 0.5, 1e-4],
  ]) {
    const later = changes.map((change) => origin + change * step);
    expect(
      stats.wilcoxonTest(
        later,
        changes.map(() => origin),
      ),
    ).toEqual(stats.wilcoxonTest(changes));
  }
});

test("a spread that is only rounding counts as none", () => {
  const flat = [0.3, 0.1 + 0.2, 0.3, 0.1 * 3];
  for (const call of [
    () => stats.tTestTwoSample([67.8, 92.5, 64.6], [67.7, 92.4, 64.5], { paired: true }),
    () => stats.wilcoxonTest([67.8, 92.5, 64.6], [67.7, 92.4, 64.5], { shift: 0.1 }),
    () => stats.anova([flat, [1, 1]]),
    () => stats.tukeyTest([flat, [1, 1]]),
    () => stats.shapiroWilkTest(flat),
    () => stats.correlationTest(flat, [1, 2, 3, 5]),
    () =>
      stats.leveneTest([
        [0.1, 0.7],
        [67.8, 92.5],
      ]),
  ]) {
    expectRefusal(call, "CONSTANT_DATA");
  }
});
