import { bootstrap, chiSquaredGoodnessOfFit, mean, sample, shuffle, standardDeviation } from "@ogive/stats";
import { expect, test } from "vitest";
import { expectClose, expectRefusal } from "./close.js";

const items = Object.freeze(Array.from({ length: 100 }, (_, i) => i));

test("shuffle gives every order equally often", () => {
  const counts = {};
  for (let seed = 0; seed < 6000; seed++) {
    const order = shuffle(["a", "b", "c"], { seed }).join("");
    counts[order] = (counts[order] ?? 0) + 1;
  }
  expect(Object.keys(counts)).toHaveLength(6);
  expect(chiSquaredGoodnessOfFit(Object.values(counts)).pValue).toBeGreaterThan(0.001);
});

test("sample repeats with its seed, and repeats items only when asked", () => {
  expect(sample(items, 5)).toEqual(sample(items, 5));
  expect(sample(items, 5, { seed: 2 })).not.toEqual(sample(items, 5));
  for (const count of [0, 10, 100]) expect(new Set(sample(items, count)).size).toBe(count);
  expect(sample(["a"], 3, { replace: true })).toEqual(["a", "a", "a"]);
  expectRefusal(() => sample(items, 101), "TOO_FEW_ROWS", /replace/);
});

test("the bootstrap of a mean finds its known standard error", () => {
  const error = standardDeviation(items) / 10;
  const result = bootstrap(items, mean);
  expectClose(
    result,
    { estimate: 49.5, standardError: error, interval: [49.5 - 1.96 * error, 49.5 + 1.96 * error] },
    0.05,
  );
  expect(bootstrap(items, mean)).toEqual(result);
  expect(bootstrap([1], mean)).toBeNull();
  expectRefusal(() => bootstrap(items, () => NaN), "INVALID_ARGUMENT", /statistic/);
});
