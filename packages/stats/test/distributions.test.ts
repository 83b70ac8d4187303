// Expected values: mpmath, by fixtures/make-distributions.py. DISTRIBUTION_CASES names a denser file from that script.
import * as stats from "@ogive/stats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distributionErrors, readJson } from "./accuracy.js";
import { expectClose, expectRefusal } from "./close.js";

const fixture = readJson(process.env.DISTRIBUTION_CASES ?? new URL("fixtures/distributions.json", import.meta.url));

test.each(fixture.distributions)("$name $parameters is within 1e-10 in both tails", (entry) => {
  expect(entry.rows.length).toBeGreaterThan(1);
  for (const [method, error] of Object.entries(distributionErrors(entry))) expect(error, method).toBeLessThan(1e-10);
});

test.each(Object.keys(fixture.functions))("%s is within 1e-14", (name) => {
  for (const [x, want] of fixture.functions[name]) expectClose(stats[name](x), want, 1e-14, 0, `${name}(${x})`);
});

test("normal tails keep their digits (mpmath)", () => {
  const { cdf, quantile } = stats.normalDistribution();
  expectClose([-1.234, -6, -10].map(cdf), [0.108601452121524, 9.86587645037698e-10, 7.61985302416053e-24], 1e-14);
  expectClose(quantile(0.995), 2.5758293035489, 1e-14);
});

test("gamma is exact at small whole numbers", () => {
  expect([1, 2, 5, 11, 19].map(stats.gamma)).toEqual([1, 1, 24, 3628800, 6402373705728000]);
  expect([1, 2].map(stats.logGamma)).toEqual([0, 0]);
});

const examples = [
  ["normalDistribution", [3, 2], -Infinity, Infinity],
  ["tDistribution", [9], -Infinity, Infinity],
  ["chiSquaredDistribution", [3], 0, Infinity],
  ["fDistribution", [5, 30], 0, Infinity],
  ["gammaDistribution", [0.4, 3], 0, Infinity],
  ["betaDistribution", [0.5, 2], 0, 1],
  ["exponentialDistribution", [4], 0, Infinity],
  ["binomialDistribution", [40, 0.2], 0, 40],
  ["poissonDistribution", [6], 0, Infinity],
];

describe.each(examples)("%s", (name, parameters, low, high) => {
  const distribution = stats[name](...parameters);

  test("covers its whole range", () => {
    const { pdf, cdf, sf, quantile, inverseSf } = distribution;
    expect([quantile(0), quantile(1), inverseSf(1), inverseSf(0)]).toEqual([low, high, low, high]);
    expect([-Infinity, -1e308, 1e308, Infinity].map((x) => [pdf(x), cdf(x), sf(x)]).flat()).toEqual([
      0, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1, 0,
    ]);
  });

  test("draws repeatably, with its own mean, variance and shape", () => {
    const draws = distribution.sample(20_000, { seed: 5 });
    expect(distribution.sample(5, { seed: 5 })).toEqual(draws.slice(0, 5));
    expect(distribution.sample(5, { seed: 6 })).not.toEqual(draws.slice(0, 5));
    expect(Math.abs(stats.mean(draws) - distribution.mean)).toBeLessThan(4 * Math.sqrt(distribution.variance / 20_000));
    expectClose(stats.variance(draws), distribution.variance, 0.1);
    const share = stats.ecdf(draws);
    // By the Dvoretzky-Kiefer-Wolfowitz bound, a gap of 0.015 has a chance under 3e-4.
    for (const x of [0.1, 0.5, 0.9].map(distribution.quantile)) expectClose(share(x), distribution.cdf(x), 0, 0.015);
  });

  test("refuses what is not a probability or a number", () => {
    for (const p of [-0.1, 1.1, NaN]) expectRefusal(() => distribution.quantile(p), "INVALID_ARGUMENT", /from 0 to 1/);
    expectRefusal(() => distribution.cdf("1"), "NOT_A_NUMBER", /"1"/);
    expectRefusal(() => stats[name](...parameters.slice(0, -1), -1), "INVALID_ARGUMENT", /-1/);
  });
});

const power = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((exponent) => 10 ** (exponent / 100));

test("quantile inverts cdf, and inverseSf inverts sf, at any shape", () => {
  const names = fc.constantFrom("tDistribution", "gammaDistribution", "betaDistribution", "fDistribution");
  const property = fc.property(
    names,
    power(-3, 12),
    power(-3, 12),
    fc.oneof(power(-300, -1), power(-3, -0.01)),
    (name, a, b, p) => {
      const { cdf, sf, quantile, inverseSf } = stats[name](a, b);
      // The true point lies within a relative 1e-9 of the answer, or beyond the doubles.
      const around = (x) =>
        Number.isFinite(x)
          ? [-1, 1].map((side) => x + side * (Math.abs(x) * 1e-9 + 1e-290))
          : x > 0
            ? [1e300, x]
            : [x, -1e300];
      const [left, right] = around(quantile(p)).map(cdf);
      const [high, low] = around(inverseSf(p)).map(sf);
      return Math.max(left, low) <= p * (1 + 1e-9) && Math.min(right, high) >= p * (1 - 1e-9);
    },
  );
  fc.assert(property, { numRuns: 3000 });
});

test("a count's quantile is the least count whose cdf reaches p", () => {
  for (const { cdf, quantile } of [stats.binomialDistribution(25, 0.5), stats.poissonDistribution(3)]) {
    for (let k = 0; k < 22; k++) expect([quantile(cdf(k)), quantile((cdf(k) + cdf(k + 1)) / 2)]).toEqual([k, k + 1]);
  }
  expect(stats.binomialDistribution(5, 0.5).quantile(0.5)).toBe(2);
  expect(stats.poissonDistribution(1e15).quantile(0.5)).toBe(1e15);
});

test("certain outcomes and the ends of ranges have R's values", () => {
  const [never, always, none] = [
    stats.binomialDistribution(4, 0),
    stats.binomialDistribution(4, 1),
    stats.poissonDistribution(0),
  ];
  expect([0, 2, 4].map(never.pdf)).toEqual([1, 0, 0]);
  expect([0, 2, 4].map(always.pdf)).toEqual([0, 0, 1]);
  expect([never.quantile(0.5), always.quantile(0.5), always.cdf(3), none.pdf(0), none.quantile(1)]).toEqual([
    0, 4, 0, 1, 0,
  ]);
  expect([0.5, 1, 2].map((shape) => stats.gammaDistribution(shape, 4).pdf(0))).toEqual([Infinity, 0.25, 0]);
  expect([0, 1].map(stats.betaDistribution(1, 3).pdf)).toEqual([3, 0]);
  expect(stats.poissonDistribution(2).pdf(1.5)).toBe(0);
  expect(stats.tDistribution(1)).toMatchObject({ mean: null, variance: null });
  expectRefusal(() => stats.gamma(-2), "INVALID_ARGUMENT", /-2/);
});
