// Long lists take their own ways to a quantile. The reference is a full sort.
import { median, quantile } from "@ogive/stats";
import { expect, test } from "vitest";
import { createRandom } from "../../kernel/src/random/index.js";
import { expectClose, expectRefusal } from "./close.js";

const LENGTH = 30_001;
const SHAPES = {
  uniform: (u) => u,
  "heavy tails": (u) => Math.tan(Math.PI * (u - 0.5)) ** 3,
  ratings: (u) => Math.ceil(5 * u),
  "nearly constant": (u) => (u < 0.999 ? 7 : u),
  falling: (_, i) => -i,
  "frequent gaps": (u, i) => [u, null, NaN, undefined][i % 4],
  "one late gap and a bigint": (u, i) => (i === LENGTH - 2 ? null : i === LENGTH - 5 ? 3n : u),
  "the whole range of doubles": (u) => (2 * u - 1) * 1.7e308,
  "a few values among gaps": (u, i) => (i % 4000 ? null : u),
};

test.each(Object.entries(SHAPES))("quantiles of %s", (_, shape) => {
  const random = createRandom(9);
  const values = Array.from({ length: LENGTH }, (_, i) => shape(random(), i));
  const sorted = Float64Array.from(
    values.filter((value) => value != null && !Number.isNaN(value)),
    Number,
  ).sort();
  const ps = [0, 0.0001, 0.2, 0.40001, 0.5, 0.77777, 0.9999, 1];
  const expected = ps.map((p) => {
    const place = (sorted.length - 1) * p;
    return sorted[Math.floor(place)] * (1 - (place % 1)) + sorted[Math.ceil(place)] * (place % 1);
  });
  expectClose(quantile(values, ps), expected, 1e-15);
  expectClose(
    ps.map((p) => quantile(values, p)),
    expected,
    1e-15,
  );
});

test("a long list's bad item is named, and one of only gaps has no median", () => {
  for (const [item, code] of [
    ["9", "NOT_A_NUMBER"],
    [Infinity, "NOT_FINITE"],
  ]) {
    const values = Array.from({ length: LENGTH }, (_, i) => (i === 29_000 ? item : i));
    expectRefusal(() => median(values), code, /values\[29000\]/);
  }
  expect(median(Array(LENGTH).fill(null))).toBeNull();
});
