// Expected values are exact arithmetic, unless a source is named.
import * as stats from "@ogive/stats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readJson } from "./accuracy.js";
import { expectClose, expectRefusal } from "./close.js";

const summaries = `count sum product mean median mode min max extent variance standardDeviation sampleVariance
  sampleStandardDeviation geometricMean harmonicMean rootMeanSquare medianAbsoluteDeviation interquartileRange
  coefficientOfVariation sampleSkewness sampleKurtosis histogram`.split(/\s+/);

describe.each(summaries)("%s", (name) => {
  const summary = stats[name];
  const values = Object.freeze([8, 14, 20, 3, 14.5, 1]);

  test("skips gaps and reads any iterable", () => {
    const want = summary(values);
    const gappy = [null, 8, undefined, 14, NaN, 20, "", 3n, 14.5, 1, null];
    for (const input of [gappy, gappy.values(), new Set(values), Float32Array.from(values)])
      expectClose(summary(input), want, 1e-14);
  });

  test("names what is not a finite number, and its place", () => {
    expectRefusal(() => summary(["9", "10", "200"]), "NOT_A_NUMBER", new RegExp(`^${name}: values\\[0\\] is "9"`));
    expectRefusal(() => summary([...Array(5000).fill(1), true].values()), "NOT_A_NUMBER", /values\[5000\] is true/);
    expectRefusal(() => summary([1, 2, Infinity]), "NOT_FINITE", /values\[2\]/);
    for (const input of [undefined, 5, "123", { length: 2 }]) expectRefusal(() => summary(input), "INVALID_ARGUMENT");
  });

  test("has an answer for no values", () => {
    expect(summary([null])).toEqual({ count: 0, sum: 0, product: 1, histogram: [] }[name] ?? null);
  });
});

test("gaps are not zeros", () => {
  const x = [8, null, 14, 20];
  expect([stats.count(x), stats.mean(x), stats.median(x), stats.sampleStandardDeviation(x)]).toEqual([3, 14, 14, 6]);
});

test("variance divides by n and sampleVariance by n - 1", () => {
  expect([stats.variance([2, 5, 6, 11]), stats.sampleVariance([2, 5, 6, 11]), stats.sampleVariance([2])]).toEqual([
    10.5,
    14,
    null,
  ]);
});

test("quantiles are the same singly or together", () => {
  const [x, ps, want] = [
    [21, 3, 40, 8, 15, 7],
    [0.1, 0.25, 0.5, 0.75, 0.9],
    [5, 7.25, 11.5, 19.5, 30.5],
  ];
  expect(stats.quantile(x, ps)).toEqual(want);
  expect(ps.map((p) => stats.quantile(x, p))).toEqual(want);
  expectRefusal(() => stats.quantile(x, [0.5, 25]), "INVALID_ARGUMENT", /p\[1\].*25/);
  expectRefusal(() => stats.quantile(x, 0.5, { type: 6 }), "INVALID_OPTION", /method/);
});

test("selection matches sorting, with ties and without", () => {
  const ps = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { maxLength: 6 });
  const property = fc.property(
    fc.integer({ min: 1, max: 3000 }),
    fc.constantFrom(1, 3, 50, 1e9),
    fc.nat(),
    ps,
    (n, levels, seed, ps) => {
      const x = stats
        .betaDistribution(1, 1)
        .sample(n, { seed })
        .map((u) => Math.floor(u * levels));
      const sorted = [...x].sort((a, b) => a - b);
      expect(stats.quantile(x, ps, { method: 1 })).toEqual(ps.map((p) => sorted[Math.max(0, Math.ceil(n * p) - 1)]));
    },
  );
  fc.assert(property);
});

test("long arrays sort rightly however they are spread", () => {
  const draws = stats.normalDistribution().sample(20_000);
  for (const spread of [(z) => z, Math.round, (z) => Math.exp(40 * z), (z) => z * 4e307, (z) => z * 1e-320]) {
    const x = draws.map((z) => spread(z) + 0);
    expect(stats.ckmeans(x, 1)[0].join()).toBe(x.toSorted((a, b) => a - b).join());
  }
});

test("a long median leaves nothing behind for the next", () => {
  const constant = (length, value) => Array(length).fill(value);
  expect(
    [constant(50_000, 9), constant(11_000, 2), constant(12_000, null), constant(60_000, 4)].map(stats.median),
  ).toEqual([9, 2, null, 4]);
});

test("long sums are right with cancellation, gaps and huge values", () => {
  const repeat = (pattern) => Array(10_001).fill(pattern).flat();
  expect(stats.sum(repeat([1e100, 1, -1e100]))).toBe(10_001);
  expect(stats.sum(repeat([0.5, 3, 1]))).toBe(45_004.5);
  for (const gap of [null, NaN]) expect(stats.mean([...repeat([1, 3]), gap, 2, 2, 2, 2])).toBe(2);
  expectClose(stats.mean(repeat([1.7e308, 1.5e308])), 1.6e308, 1e-15);
  expectRefusal(() => stats.sum([...repeat([1, 2]), "3", 4, 5, 6]), "NOT_A_NUMBER", /\[20002\]/);
  expectRefusal(() => stats.variance([1, 2, 3, ...repeat([1, 2]).with(900, Infinity)]), "NOT_FINITE", /\[903\]/);
});

test("two million sorted or equal values are no trouble", () => {
  const n = 2_000_000;
  const rising = new Float64Array(n).map((_, i) => i);
  expect([stats.median(rising), stats.median(rising.toReversed()), stats.max(rising)]).toEqual([
    999999.5,
    999999.5,
    n - 1,
  ]);
  // Some 4,000 blocks are merged, and each merge rounds by at most 1.1e-16.
  expectClose(stats.variance(rising), (n * n - 1) / 12, 1e-12);
  const equal = new Float64Array(n).fill(0.1);
  expect([stats.median(equal), stats.mean(equal), stats.variance(equal), stats.mode(equal)]).toEqual([
    0.1, 0.1, 0, 0.1,
  ]);
});

test("sums lose nothing to cancellation", () => {
  expect([
    stats.sum([1e100, 1, -1e100]),
    stats.sum([1e308, 1, 1e308, -1e308, -1e308]),
    stats.sum(Array(10).fill(0.1)),
  ]).toEqual([1, 1, 1]);
  expect([stats.mean([0.1, 0.1, 0.1]), stats.sum([1e308, 1e308])]).toEqual([0.1, Infinity]);
});

test.each([1e-300, 1e-170, 1e-60, 1e60, 1e170, 1.6e307])("results scale with a unit of %d", (unit) => {
  const [x, y] = [
    [0, 2, 5, 6, 11, 11, 9],
    [1, -4, 2, 8, 5, 7, -11],
  ];
  const scaled = (values) => values.map((value) => value * unit);
  for (const name of ["mean", "median", "standardDeviation", "rootMeanSquare", "medianAbsoluteDeviation"]) {
    for (const values of [x, y]) expectClose(stats[name](scaled(values)), stats[name](values) * unit, 1e-14);
  }
  for (const name of ["geometricMean", "harmonicMean"])
    expectClose(stats[name](scaled(x.slice(1))), stats[name](x.slice(1)) * unit, 1e-14);
  expectClose(stats.sampleKurtosis(scaled(y)), stats.sampleKurtosis(y), 1e-13);
  expectClose(stats.sampleCorrelation(scaled(x), scaled(y)), stats.sampleCorrelation(x, y), 1e-13);
  expectClose(
    stats.weightedStandardDeviation(scaled(y), scaled(x)),
    stats.weightedStandardDeviation(y, x) * unit,
    1e-13,
  );
  expectClose(stats.tTestTwoSample(scaled(x), scaled(y)).pValue, stats.tTestTwoSample(x, y).pValue, 1e-13);
  expectClose(stats.anova([scaled(x), scaled(y)]).pValue, stats.anova([x, y]).pValue, 1e-13);
  expect(stats.ckmeans(scaled(y), 3)).toEqual(stats.ckmeans(y, 3).map(scaled));
  expect(stats.sum(stats.histogram(scaled(y)).map(({ count }) => count))).toBe(7);
});

test("products overflow only if their result does", () => {
  expectClose([stats.product([1e300, 1e300, -1e-300]), stats.geometricMean(Array(400).fill(10))], [-1e300, 10], 1e-15);
  expect([stats.product([1e300, 1e300, 0]), stats.geometricMean([0, 4]), stats.harmonicMean([4, 0, 0])]).toEqual([
    0, 0, 0,
  ]);
  expectRefusal(() => stats.geometricMean([4, -1]), "INVALID_VALUE", /values\[1\] is -1/);
});

test("modes, ranks and scores", () => {
  expect([stats.mode([1, 1, 1, 2, 2, 3, 3, 4, 4]), stats.mode([5, 2, 5, 2]), stats.zScore(71, 65, 4)]).toEqual([
    1, 2, 1.5,
  ]);
  expect([0, 3, 3.5, 9].map((value) => stats.quantileRank([1, 2, 3, 3, 4], value))).toEqual([0, 0.7, 0.8, 1]);
});

test("ratios of nothing are refused", () => {
  expectRefusal(() => stats.sampleSkewness([2, 2, 2]), "CONSTANT_DATA");
  expectRefusal(() => stats.sampleCorrelation([1, 2, 3], [0.1, 0.1, 0.1]), "CONSTANT_DATA", /of y/);
  expectRefusal(() => stats.coefficientOfVariation([-1, 3, -2]), "INVALID_ARGUMENT", /mean is 0/);
  expectRefusal(() => stats.zScore(1, 1, 0), "INVALID_ARGUMENT");
});

describe("weights", () => {
  test("whole weights repeat values", () => {
    const pairs = fc.array(fc.tuple(fc.integer({ min: -50, max: 50 }), fc.nat(4)), { minLength: 1 });
    const property = fc.property(pairs, (pairs) => {
      const [x, w] = [pairs.map(([value]) => value), pairs.map(([, weight]) => weight)];
      const repeated = pairs.flatMap(([value, weight]) => Array(weight).fill(value));
      fc.pre(repeated.length > 0);
      expectClose(stats.weightedMean(x, w), stats.mean(repeated), 1e-13, 1e-13);
      expectClose(stats.weightedVariance(x, w), stats.variance(repeated), 1e-13);
      const ps = [0, 0.25, 0.5, 0.875, 1];
      expect(
        stats.weightedQuantile(
          x,
          w.map((weight) => weight / 10),
          ps,
        ),
      ).toEqual(stats.quantile(repeated, ps, { method: 1 }));
    });
    fc.assert(property);
  });

  test("a gap drops the pair, and bad weights are named", () => {
    expect([stats.weightedMean([1, null, 3, 9], [1, 5, 3, null]), stats.weightedMean([], [])]).toEqual([2.5, null]);
    expectRefusal(() => stats.weightedMean([1, 2], [1, -1]), "INVALID_VALUE", /weights\[1\] is -1/);
    expectRefusal(() => stats.weightedMean([1, 2], [0, 0]), "INVALID_ARGUMENT");
    expectRefusal(() => stats.weightedMean([1, 2], [1]), "LENGTH_MISMATCH");
  });
});

describe("Moments", () => {
  test("merged parts match the textbook formulas on the whole", () => {
    const part = fc.array(fc.integer({ min: -1000, max: 1000 }), { maxLength: 400, size: "max" });
    const property = fc.property(part, part, (a, b) => {
      const x = [...a, ...b];
      const n = x.length;
      fc.pre(new Set(x).size > 3);
      const mean = x.reduce((s, v) => s + v) / n;
      const [m2, m3, m4] = [2, 3, 4].map((power) => x.reduce((s, v) => s + (v - mean) ** power, 0) / n);
      const want = {
        variance: m2,
        sampleSkewness: (Math.sqrt(n * (n - 1)) / (n - 2)) * (m3 / m2 ** 1.5),
        sampleKurtosis: ((n - 1) / (n - 2) / (n - 3)) * ((n + 1) * (m4 / m2 ** 2 - 3) + 6),
      };
      const sent = stats.Moments.fromJSON(JSON.parse(JSON.stringify(new stats.Moments(b))));
      expectClose(
        new stats.Moments(a).merge(sent),
        { ...want, count: n, mean, min: Math.min(...x), max: Math.max(...x) },
        1e-11,
        1e-11,
      );
      for (const name of Object.keys(want)) expectClose(stats[name](x.map((v) => v + 1e12)), want[name], 1e-11, 1e-11);
    });
    fc.assert(property);
  });

  test("opens what version 1 saved, and nothing else", () => {
    const saved = readJson(new URL("fixtures/moments-1.json", import.meta.url));
    expectClose(stats.Moments.fromJSON(saved), { count: 4, mean: 6, sampleVariance: 14, min: 2, max: 11 });
    expectRefusal(() => stats.Moments.fromJSON({ ...saved, version: 2 }), "NEWER_MODEL", /version 2/);
    expectRefusal(() => stats.Moments.fromJSON({ ...saved, state: [1] }), "DAMAGED_MODEL");
    expectRefusal(() => new stats.Moments([1, null]).add("3"), "NOT_A_NUMBER", /\[2\] is "3"/);
  });
});

describe("pairs", () => {
  test("timestamps as x lose no digits", () => {
    const points = [10, 12.5, 14, 16.5, 19].map((y, i) => [1760000000000 + 1000 * i, y]);
    const line = stats.fitLine(points);
    expectClose([line.slope, line.rSquared, line.predict(1760000002000)], [0.0022, 0.993839835728953, 14.4], 1e-14);
    expectClose(stats.rSquared(points, line.predict), 0.993839835728953, 1e-14);
  });

  test("a gap drops its pair, wherever it falls", () => {
    const item = fc.option(fc.integer({ min: -99, max: 99 }));
    const property = fc.property(fc.array(fc.tuple(item, item), { maxLength: 700, size: "max" }), (pairs) => {
      const kept = pairs.filter((pair) => !pair.includes(null));
      const n = kept.length;
      const total = (term) => kept.reduce((s, pair) => s + term(pair), 0);
      const want = (n * total(([a, b]) => a * b) - total(([a]) => a) * total(([, b]) => b)) / n / (n - 1);
      const got = stats.sampleCovariance(
        pairs.map(([a]) => (a ?? NaN) + 1e12),
        pairs.map(([, b]) => b),
      );
      if (n < 2) expect(got).toBeNull();
      else expectClose(got, want, 1e-12, 1e-11);
    });
    fc.assert(property);
  });

  test("bad pairs are refused", () => {
    expectRefusal(() => stats.sampleCorrelation([1, 2, 3], [1, 2]), "LENGTH_MISMATCH", /3 items.*2/);
    expectRefusal(() => stats.sampleCorrelation([1, 2, null], [1, 2, "3"]), "NOT_A_NUMBER", /y\[2\]/);
    expectRefusal(() => stats.fitLine([1, 2]), "INVALID_ARGUMENT", /points\[0\]/);
    expectRefusal(
      () =>
        stats.fitLine([
          [1, 2],
          [1, 3],
        ]),
      "CONSTANT_DATA",
    );
    expect(
      stats.fitLine([
        [1, 0],
        [2, 0],
      ]),
    ).toMatchObject({ slope: 0, intercept: 0, rSquared: 1 });
  });
});

test("describe summarises each kind of field", () => {
  const rows = [
    { n: 8, pet: "dog", at: new Date(0), home: { own: true }, odd: 0, none: null },
    { n: null, pet: "cat", at: new Date(2000), odd: "n/a" },
    { n: 14, pet: "dog", odd: 2, ["__proto__"]: 1 },
    { n: 20, pet: "ant" },
  ];
  const { n, pet, at, odd, none, ...rest } = stats.describe(rows);
  expect(n).toEqual({
    type: "number",
    count: 3,
    missing: 1,
    distinct: 3,
    mean: 14,
    sampleStandardDeviation: 6,
    min: 8,
    q1: 11,
    median: 14,
    q3: 17,
    max: 20,
  });
  expect(pet.top.flat()).toEqual(["dog", 2, "ant", 1, "cat", 1]);
  expect(at).toMatchObject({ type: "date", median: new Date(1000) });
  expect(odd).toMatchObject({ type: "mixed", distinct: 3, kinds: [{ count: 2 }, { row: 1, value: "n/a" }] });
  expect(none).toEqual({ type: "empty", count: 0, missing: 4, distinct: 0 });
  expect(Object.keys(rest)).toEqual(["home.own", "__proto__"]);
});
