import * as stats from "@ogive/stats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectClose, expectRefusal } from "./close.js";

const before = [12.1, 11.8, 12.4, 12.0];
const after = [10.2, 13.9, 9.1, 11.5, 8.4, 12.6];
const upTo = (n, from = 0) => Array.from({ length: n }, (_, i) => from + i);

test("Welch's df is not rounded (R)", () => {
  const welch = {
    statistic: 1.293765970022,
    df: 5.209366595705,
    pValue: 0.250137600403,
    interval: [-1.083508687931, 3.333508687931],
  };
  expectClose(stats.tTestTwoSample(before, [null, ...after]), welch);
  expectClose(stats.tTestTwoSample(before, after, { equalVariance: true }), {
    statistic: 1.041489495032,
    pValue: 0.328097349579,
  });
});

test("exact tails keep their digits where only one arrangement is as extreme", () => {
  const [low, high] = [upTo(40, 1), upTo(40, 100)];
  const ways = 107507208733336176461620n; // 80 choose 40
  expectClose(stats.mannWhitneyTest(low, high).pValue, 2 / Number(ways));
  expectClose(stats.kolmogorovSmirnovTest(low, high).pValue, 2 / Number(ways));
  expectClose(
    stats.fisherExactTest([
      [40, 0],
      [0, 40],
    ]).pValue,
    2 / Number(ways),
  );
  expectClose(
    stats.fisherExactTest([
      [40, 0, 0],
      [0, 20, 20],
    ]).pValue,
    2 / Number(ways),
  );
  expectClose(stats.wilcoxonTest(low).pValue, 2 ** -39);
  expectClose(stats.correlationTest(low, high, { method: "kendall" }).pValue, 2 / stats.product(low));
  expectClose(stats.kolmogorovSmirnovTest(low, (x) => x / 4000).pValue, 2 * 0.01 ** 40);
});

const twoSampleTests = [
  "tTestTwoSample",
  "mannWhitneyTest",
  "wilcoxonTest",
  "kolmogorovSmirnovTest",
  "correlationTest",
  "permutationTest",
];

describe.each(twoSampleTests)("%s", (name) => {
  const [x, y] = [
    [3, 1, 4, 1, 5, 9, 2, 6, 5, 3],
    [2, 7, 1, 8, 2, 8, 1, 8, 2, 8],
  ].map(Object.freeze);

  test("ignores gaps and the order of the rows", () => {
    expectClose(stats[name]([null, ...x.toReversed()], [NaN, ...y.toReversed()]), stats[name](x, y), 1e-13);
  });

  test("says what is wrong", () => {
    expectRefusal(() => stats[name]([2, 2, 2], [2, 2, 2]), "CONSTANT_DATA", /constant/);
    expectRefusal(() => stats[name]([], []), "TOO_FEW_ROWS");
    expectRefusal(() => stats[name]([1, 2, 3], [1, "2", 3]), "NOT_A_NUMBER", /y\[1\] is "2"/);
    expectRefusal(() => stats[name](x, y, { alternative: "both" }), "INVALID_OPTION", /"less"/);
    expectRefusal(() => stats[name](x, y, { alternate: "less" }), "INVALID_OPTION", /alternative/);
  });
});

test("other bad input is named", () => {
  expectRefusal(() => stats.tTest([0.1, 0.1, 0.1]), "CONSTANT_DATA");
  expectRefusal(() => stats.tTest(before, 12), "INVALID_OPTION", /object/);
  expectRefusal(() => stats.tTest(before, { confidence: 95 }), "INVALID_OPTION", /0\.95/);
  expectRefusal(() => stats.tTestTwoSample(before, after, { paired: true }), "LENGTH_MISMATCH");
  expectRefusal(
    () =>
      stats.anova([
        [1, 1],
        [2, 2],
      ]),
    "CONSTANT_DATA",
  );
  expectRefusal(() => stats.anova({ a: [1, 2], b: [3, "4"] }), "NOT_A_NUMBER", /groups\["b"\]\[1\]/);
  expectRefusal(() => stats.anova([1, 2, 3]), "INVALID_ARGUMENT", /groups\[0\] is 1/);
  expectRefusal(
    () =>
      stats.chiSquaredTest([
        [1, 0],
        [2, 0],
      ]),
    "CONSTANT_DATA",
    /column 1/,
  );
  expectRefusal(() => stats.chiSquaredTest([[1, 2], [3]]), "LENGTH_MISMATCH");
  expectRefusal(
    () =>
      stats.fisherExactTest([
        [1, 2],
        [3, 0.5],
      ]),
    "INVALID_VALUE",
    /table\[1\]\[1\] is 0.5/,
  );
  expectRefusal(() => stats.chiSquaredGoodnessOfFit([1, null]), "NOT_A_NUMBER", /observed\[1\]/);
  expectRefusal(
    () => stats.kolmogorovSmirnovTest([0, 1], stats.normalDistribution().pdf),
    "INVALID_ARGUMENT",
    /density/,
  );
  expectRefusal(() => stats.wilcoxonTest(upTo(2000, 1), { exact: true }), "TOO_LARGE");
});

test("anova takes groups by name", () => {
  const groups = { a: [1, 2, 3], b: [2, 3, 4], c: [6, 7, 8], none: [] };
  const want = {
    statistic: 21,
    df: [2, 6],
    pValue: 1 / 512,
    sumOfSquares: { between: 42, within: 6 },
    rSquared: 0.875,
  };
  for (const input of [groups, new Map(Object.entries(groups))]) expectClose(stats.anova(input), want, 1e-14);
});

test("Fisher's simulation estimates the exact p-value (R, job satisfaction by income)", () => {
  const table = [
    [1, 3, 10, 6],
    [2, 3, 10, 7],
    [1, 6, 14, 12],
    [0, 1, 9, 11],
  ];
  expectClose(stats.fisherExactTest(table), { pValue: 0.782684938966, exact: true });
  expectClose(stats.fisherExactTest(table, { simulations: 10_000 }), { pValue: 0.7827, exact: false }, 0.02);
});

test("Fisher's test is right on a sparse table where R's exact algorithm is not", () => {
  const columnsOfRows = [[6, 8, 9], [3], [4, 8], [2, 4], [1, 8], [1, 4, 9], [0, 6, 6, 7, 7], [1, 8], [2, 5]];
  const table = columnsOfRows.map((columns) => upTo(10).map((j) => columns.filter((column) => column === j).length));
  // R's simulation with 200,000 tables gives 0.4934, with a standard error of 0.0011.
  expectClose(stats.fisherExactTest(table).pValue, 0.4934, 0, 0.004);
});

describe("permutationTest", () => {
  test("counts every regrouping of small samples, with decimal ties", () => {
    const sample = fc.array(fc.nat(9), { minLength: 1, maxLength: 5 });
    const property = fc.property(sample, sample, (x, y) => {
      const pool = [...x, ...y];
      fc.pre(new Set(pool).size > 1);
      const choices = upTo(2 ** pool.length).map((mask) => pool.filter((_, i) => mask & (1 << i)));
      const sums = choices.filter((choice) => choice.length === x.length).map(stats.sum);
      const pValue = sums.filter((total) => total <= stats.sum(x)).length / sums.length;
      const tenths = (values) => values.map((value) => value / 10);
      expectClose(stats.permutationTest(tenths(x), tenths(y), { alternative: "less" }), { pValue, exact: true });
      const statistic = (a, b) => stats.mean(tenths(a)) - stats.mean(tenths(b));
      expectClose(stats.permutationTest(x, y, { alternative: "less", statistic }).pValue, pValue);
    });
    fc.assert(property, { numRuns: 300 });
  });

  test("samples larger ones, and never claims a p-value of 0", () => {
    // On ranks it is the Mann-Whitney test.
    const [x, y] = [upTo(30).filter((i) => i % 3 === 0 || i > 27), upTo(28).filter((i) => i % 3 > 0)];
    expectClose(stats.permutationTest(x, y), { pValue: stats.mannWhitneyTest(x, y).pValue, exact: false }, 0, 0.03);
    expect(stats.permutationTest(upTo(30), upTo(30, 50), { alternative: "less", permutations: 99 }).pValue).toBe(0.01);
  });
});
