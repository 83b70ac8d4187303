import { ckmeans, ecdf, equalIntervalBreaks, histogram, jenks, kernelDensity, sum } from "@ogive/stats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectClose, expectRefusal } from "./close.js";

function squaredError(members) {
  const center = members.reduce((s, v) => s + (v - members[0]), 0) / members.length;
  return members.reduce((s, v) => s + (v - members[0] - center) ** 2, 0);
}

/** The cubic textbook programme. */
function leastError(sorted, k) {
  let best = sorted.map((_, end) => squaredError(sorted.slice(0, end + 1)));
  while (--k > 0)
    best = best.map((error, end) =>
      Math.min(error, ...best.slice(0, end).map((before, i) => before + squaredError(sorted.slice(i + 1, end + 1)))),
    );
  return best.at(-1);
}

test("ckmeans is optimal and keeps equal values together, even beside far outliers", () => {
  const value = fc.tuple(fc.nat(60), fc.constantFrom(0, 0, 0, 0, 1e9, -1e14)).map(([near, far]) => near + far);
  const property = fc.property(
    fc.array(value, { minLength: 8, maxLength: 40, size: "max" }),
    fc.integer({ min: 1, max: 8 }),
    (x, k) => {
      const classes = ckmeans(x, k);
      const sorted = x.toSorted((a, b) => a - b);
      expect(classes.flat()).toEqual(sorted);
      expect(classes).toHaveLength(Math.min(k, new Set(x).size));
      expect(classes.filter((members, i) => members[0] === classes[i - 1]?.at(-1))).toEqual([]);
      expectClose(sum(classes.map(squaredError)), leastError(sorted, k), 1e-11);
    },
  );
  fc.assert(property, { numRuns: 300 });
});

test("breaks on small cases", () => {
  expect(ckmeans([4, 4, 4, 4, 9, 9, 15], 5)).toEqual([[4, 4, 4, 4], [9, 9], [15]]);
  expect(ckmeans([60, 1, 21, null, 20, 23], 3)).toEqual([[1], [20, 21, 23], [60]]);
  expect(jenks([1, 2, 4, 5, 7, 9, 10, 20], 3)).toEqual([1, 7, 20, 20]);
  expect([jenks([1, 2], 3), ckmeans([], 1), equalIntervalBreaks([], 2)]).toEqual([null, null, null]);
  expect(equalIntervalBreaks([1, 6], 4)).toEqual([1, 2.25, 3.5, 4.75, 6]);
  expect(equalIntervalBreaks([-1e308, 1e308], 2)).toEqual([-1e308, 0, 1e308]);
  expectRefusal(() => ckmeans([1, 2], 1.5), "INVALID_ARGUMENT", /classCount/);
});

test("evenly spaced values split evenly", () => {
  const classes = ckmeans(
    Array.from({ length: 70_000 }, (_, i) => i),
    7,
  );
  expect(classes.map((members) => members.length)).toEqual(Array(7).fill(10_000));
});

test("a histogram counts each value once, in the bin that holds it", () => {
  const value = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.nat(30).map((i) => i / 10),
    fc.nat(9),
  );
  const property = fc.property(
    fc.array(value, { minLength: 1 }),
    fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined }),
    (x, bins) => {
      const found = histogram(x, { bins });
      expect(sum(found.map(({ count }) => count))).toBe(x.length);
      for (const { start, end, count } of found.slice(0, -1))
        expect(x.filter((v) => v >= start && v < end)).toHaveLength(count);
    },
  );
  fc.assert(property, { numRuns: 1000 });
});

test("histogram edges are round, or the caller's", () => {
  expect(
    histogram([0.12, 0.3, 0.31, 0.48])
      .map(({ start, count }) => [start, count])
      .flat(),
  ).toEqual([0.1, 1, 0.2, 0, 0.3, 2, 0.4, 1]);
  expect(histogram([1, 2, 2, 3]).map(({ count }) => count)).toEqual([1, 2, 1]);
  expect(histogram([-1, 0, 5, 10, 11], { bins: [0, 5, 10] }).map(({ count }) => count)).toEqual([1, 2]);
  expectRefusal(() => histogram([1], { bins: [2, 1] }), "INVALID_OPTION");
});

test("ecdf steps at the values", () => {
  expect([0, 1, 2, 4, 5].map(ecdf([2, 5, null, 1, 2]))).toEqual([0, 0.25, 0.75, 0.75, 1]);
});

test("kernelDensity is the mean of normal densities", () => {
  const x = [1, 2, 2.5, 7, 30];
  const density = kernelDensity(x, { bandwidth: 0.8 });
  for (const at of [-10, 2, 5, 18, 30]) {
    const bells = x.map((value) => Math.exp(-((at - value) ** 2) / 1.28) / Math.sqrt(1.28 * Math.PI));
    expectClose(density(at), sum(bells) / 5, 1e-12);
  }
  expectRefusal(() => kernelDensity([3, 3]), "CONSTANT_DATA", /bandwidth/);
});
