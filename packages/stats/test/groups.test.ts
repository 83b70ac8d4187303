// Expected values: R 4.2 and car, by fixtures/make-group-cases.R, unless another source is named.
import { inspect } from "node:util";
import * as stats from "@ogive/stats";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readJson } from "./accuracy.js";
import { expectClose, expectRefusal } from "./close.js";

const cases = readJson(new URL("fixtures/group-cases.json", import.meta.url));
const rowsOf = (groups) => Object.entries(groups).flatMap(([g, values]) => values.map((y) => ({ g, y })));
const compare = (groups, options) => stats.compareGroups(rowsOf(groups), { target: "y", by: "g", ...options });

test.each([...new Set(cases.map(({ call }) => call))].filter((call) => call in stats))(
  "%s agrees with R to 1e-9",
  (name) => {
    cases.forEach(({ call, args, expected }, i) => {
      if (call === name) expectClose(stats[call](...args), expected, 1e-9, 1e-12, `case ${i}`);
    });
  },
);

describe("tukeyTest", () => {
  test("agrees with TukeyHSD as far as R's ptukey and qtukey are exact", () => {
    for (const { args, expected } of cases.filter(({ call }) => call === "TukeyHSD")) {
      expectClose(stats.tukeyTest(...args), expected, 1e-5, 1e-5);
    }
  });

  test("is the t test for two groups, far into the tail and for any degrees of freedom", () => {
    const sample = fc.uniqueArray(fc.integer({ min: -50, max: 50 }), { minLength: 2, maxLength: 40 });
    fc.assert(
      fc.property(sample, sample, fc.constantFrom(0, 30, 1e4), fc.boolean(), (x, y, shift, equalVariance) => {
        const moved = y.map((value) => value + shift);
        const { estimate, interval, pValue } = stats.tTestTwoSample(moved, x, { equalVariance });
        const [pair] = stats.tukeyTest([x, moved], { equalVariance }).pairs;
        expectClose(pair, { difference: estimate, interval }, 1e-9, 1e-9);
        expectClose(pair.pValue, pValue, 1e-9, 1e-290);
      }),
      { numRuns: 25 },
    );
  });

  test("names the groups as they were given, and passes over empty ones", () => {
    const names = (groups) => stats.tukeyTest(groups).pairs.map(({ a, b }) => `${a}-${b}`);
    expect(names({ z: [1, 2], y: [2, 4], x: [5, 7] })).toEqual(["z-y", "z-x", "y-x"]);
    expect(names([[1, 2], [null], [5, 7]])).toEqual(["0-2"]);
  });
});

test("the tests do not depend on the unit or the origin", () => {
  const groups = [
    [1, 2, 4, 8],
    [3, 5, 6, 12, 20],
    [7, 9, 10],
  ];
  const pValues = (all) => [
    stats.kruskalWallisTest(all).pValue,
    stats.leveneTest(all).pValue,
    stats.shapiroWilkTest(all.flat()).pValue,
    ...stats.tukeyTest(all).pairs.map(({ pValue }) => pValue),
    compare({ ...all }).test.pValue,
  ];
  for (const change of [(x) => x * 1e300, (x) => x * 1e-300, (x) => x + 1e12]) {
    expectClose(pValues(groups.map((group) => group.map(change))), pValues(groups), 1e-9);
  }
});

describe("describeBy", () => {
  test("gives describe of each group, in sorted order and with the gaps last", () => {
    const row = fc.record({
      g: fc.constantFrom(10, 9, -1, null),
      x: fc.option(fc.nat(9)),
      s: fc.constantFrom("a", "b", ""),
    });
    fc.assert(
      fc.property(fc.array(row), (rows) => {
        const expected = [-1, 9, 10, null]
          .map((group) => ({ group, members: rows.filter(({ g }) => g === group) }))
          .filter(({ members }) => members.length > 0)
          .map(({ group, members }) => ({ group, count: members.length, fields: stats.describe(members) }));
        expect(stats.describeBy(rows, "g")).toEqual(expected);
      }),
    );
  });

  test("takes several fields and nested ones, and keeps kinds of value apart", () => {
    const rows = [1, "1", new Date(1), true, 1].map((k, i) => ({ k, at: { side: i < 4 ? "b" : "a" } }));
    expect(stats.describeBy(rows, "k").map(({ group }) => group)).toEqual([1, new Date(1), true, "1"]);
    const groups = stats.describeBy(rows, ["at.side", "k"]).map(({ group }) => group);
    expect(groups.slice(0, 2)).toEqual([
      ["a", 1],
      ["b", 1],
    ]);
  });

  test("places a stray cell by its row in the whole table", () => {
    const [, { fields }] = stats.describeBy(rowsOf({ a: [1, 2], b: [3, 4, "x"] }), "g");
    expect(fields.y.kinds[1]).toMatchObject({ row: 4, value: "x" });
  });
});

test("an option that would be ignored is refused, but map may pass its index", () => {
  const rows = rowsOf({ a: [1, 2] });
  expectRefusal(() => stats.describe(rows, { by: "g" }), "INVALID_OPTION", /"by".*describeBy/);
  expectRefusal(() => stats.describe(rows, "g"), "INVALID_OPTION", /describeBy/);
  expectRefusal(() => stats.sampleCorrelation([1, 2], [2, 1], { method: "spearman" }), "INVALID_OPTION", /Rank/);
  expectRefusal(() => stats.variance([1, 2], { ddof: 1 }), "INVALID_OPTION", /sampleVariance/);
  expect([rows].map(stats.describe)).toEqual([stats.describe(rows, {})]);
});

test("the tests of counts take a crossTab", () => {
  const table = stats.crossTab(
    rowsOf({ b: ["no", "yes", "yes", "yes"], a: ["no", "no", "no", "yes"], c: [null] }),
    "g",
    "y",
  );
  expect(table).toEqual({
    rowLabels: ["a", "b"],
    columnLabels: ["no", "yes"],
    counts: [
      [3, 1],
      [1, 3],
    ],
  });
  expectClose(stats.fisherExactTest(table).pValue, 34 / 70);
  expect(stats.chiSquaredTest(table)).toEqual(stats.chiSquaredTest(table.counts));
});

test("correlationMatrix gives null where a correlation is undefined, and keeps to numbers", () => {
  const rows = [1, 2, 3].map((a) => ({ a, same: 5, rare: a > 1 ? -a : null, name: `n${a}`, late: a > 2 }));
  for (const method of ["pearson", "spearman", "kendall"]) {
    const { fields, values, counts, pValues } = stats.correlationMatrix(rows, { method });
    expect([fields, values[0], counts[0]]).toEqual([
      ["a", "same", "rare"],
      [1, null, -1],
      [3, 3, 2],
    ]);
    expect(pValues[0].slice(1)).toEqual([null, null]);
  }
  expectClose(stats.correlationMatrix(rows, { fields: ["late", "a"] }).values[0][1], Math.sqrt(3) / 2);
});

describe("compareGroups", () => {
  test("counts a target of 0 and 1, and gives the difference of the shares", () => {
    const { method, labels, pairs } = compare({ old: [0, 0, 0, 1], young: [1, 1, 0, 1] });
    expect([method, labels, pairs[0].difference]).toEqual(["counts", [0, 1], 0.5]);
  });

  test("says which pairs differ, and what it left out", () => {
    const result = compare({ a: [1, 2, 3, null], b: [2, 3, 4], c: [16, 17, 18], d: [9] }, { minCount: 2 });
    expect(result.pairs.filter(({ differs }) => differs).map(({ a, b }) => a + b)).toEqual(["ac", "bc"]);
    expect([result.rowsDropped, result.notes]).toEqual([2, ['Left out the groups of under 2 rows: "d".']]);
  });

  test("advises ranks for a small group with an outlier", () => {
    expect(compare({ a: [1, 2, 3, 2, 1, 3, 900], b: [4, 5, 6] }).notes).toEqual([expect.stringContaining('"ranks"')]);
  });

  test("simulates Fisher's test for a sparse table, where 6 of the 90 arrangements are as extreme", () => {
    const { test } = compare({ a: ["x", "x"], b: ["y", "y"], c: ["z", "z"] });
    expect(test.name).toMatch(/random tables/);
    expectClose(test.pValue, 6 / 90, 0, 0.01);
  });
});

test.each([
  [() => compare({ a: [1, 2], b: [3] }), "TOO_FEW_ROWS", /"b" of "g" has only row 2.*minCount/],
  [() => compare({ a: [1, 2], b: [3, 3] }), "CONSTANT_DATA", /group "b".*"ranks"/],
  [() => compare({ a: [1, 2], b: [null] }), "TOO_FEW_ROWS", /only the group "a"/],
  [() => compare({}), "TOO_FEW_ROWS", /no rows/],
  [() => compare({ a: [1, 2], b: [3, "n/a"] }), "MIXED_TYPES", /row 3 has "n\/a"/],
  [() => compare({ a: ["x", "y"], b: ["x", "y"] }, { method: "means" }), "NOT_A_NUMBER", /"counts"/],
  [() => compare({ a: ["x", "x"], b: ["x", "x"] }), "CONSTANT_DATA", /"y"/],
  [() => compare({ a: [1, 2] }, { by: "G" }), "UNKNOWN_FIELD", /Did you mean "g"/],
  [() => compare({ ...Array(301).fill([1, 2]) }), "TOO_LARGE", /301 groups/],
  [() => stats.tukeyTest({ a: [1, 2], b: [3] }), "TOO_FEW_ROWS", /groups\["b"\] has one value/],
  [
    () =>
      stats.tukeyTest(
        [
          [1, 2],
          [3, 3],
        ],
        { equalVariance: false },
      ),
    "CONSTANT_DATA",
    /groups\[1\]/,
  ],
  [() => stats.leveneTest([[1, 2, 4], [3]]), "TOO_FEW_ROWS", /groups\[1\] has one value/],
  [() => stats.kruskalWallisTest([[1, 2, 3], []]), "TOO_FEW_ROWS", /groups must be at least 2/],
  [() => stats.kruskalWallisTest([[1, 1], [1]]), "CONSTANT_DATA", /all the same/],
  [() => stats.shapiroWilkTest([1, 2, null]), "TOO_FEW_ROWS", /at least 3/],
  [() => stats.shapiroWilkTest(Array(5001).keys()), "TOO_LARGE", /sample\(x, 5000\)/],
  [() => stats.adjustPValues([0.1, 1.2]), "INVALID_ARGUMENT", /pValues\[1\]/],
  [
    () =>
      stats.chiSquaredTest({
        counts: [
          [1, -2],
          [3, 4],
        ],
      }),
    "INVALID_VALUE",
    /0 or more/,
  ],
  [() => stats.crossTab(rowsOf({ a: [1] }), "g"), "INVALID_OPTION", /name of a field/],
  [() => stats.describeBy(rowsOf({ a: [1] }), { by: "g" }), "INVALID_OPTION", /name of a field/],
  [() => stats.correlationMatrix(rowsOf({ a: [1, 2, "?"] })), "MIXED_TYPES", /row 2/],
  [() => stats.correlationMatrix(rowsOf({ a: [1] }), { fields: ["g"] }), "NOT_A_NUMBER", /crossTab/],
  [() => stats.tTest([1, 2], { level: 95 }), "INVALID_OPTION", /level must be/],
  [() => stats.tTest([1, 2], { level: 0.9, confidence: 0.8 }), "INVALID_OPTION", /one option/],
])("bad input %# names its cause", expectRefusal);

describe("every result", () => {
  const [x, y] = [
    [1, 2, 4, 8, 9],
    [3, 7, 5, 12, 20],
  ];
  const counts = [
    [3, 1],
    [1, 3],
  ];
  const withInterval = {
    tTest: (options) => stats.tTest(x, options),
    tTestTwoSample: (options) => stats.tTestTwoSample(x, y, options),
    correlationTest: (options) => stats.correlationTest(x, y, options),
    fisherExactTest: (options) => stats.fisherExactTest(counts, options),
    bootstrap: (options) => stats.bootstrap(x, stats.mean, options),
    tukeyTest: (options) => stats.tukeyTest([x, y], options),
    compareGroups: (options) => compare({ x, y }, options),
  };

  test.each(Object.entries(withInterval))("of %s takes level, or confidence", (_, call) => {
    expect(call({ level: 0.8 })).toEqual(call({ confidence: 0.8 }));
    expect(JSON.stringify(call({ level: 0.8 }))).not.toBe(JSON.stringify(call({})));
    expect(String(call({ level: 0.8 }))).toContain("80%");
  });

  test("prints in a few lines, and stays plain data", () => {
    const results = [
      ...Object.values(withInterval).map((call) => call({})),
      ...["anova", "kruskalWallisTest", "leveneTest"].map((name) => stats[name]([x, y])),
      ...["mannWhitneyTest", "wilcoxonTest", "kolmogorovSmirnovTest", "permutationTest"].map((name) =>
        stats[name](x, y),
      ),
      stats.shapiroWilkTest(x),
      stats.chiSquaredTest(counts),
      stats.chiSquaredGoodnessOfFit(x),
      stats.crossTab(rowsOf({ x, y }), "g", "y"),
      stats.correlationMatrix(rowsOf({ x })),
    ];
    for (const result of results) {
      expect(inspect(result)).toBe(String(result));
      expect(String(result)).toMatch(/^.+(\n.{1,100}){2,14}$/);
      expect(String(result)).not.toMatch(/object|undefined|NaN/);
      expect(structuredClone(result)).toStrictEqual(result);
    }
    expect(
      String(
        stats.kruskalWallisTest([
          [1, 2, 3],
          [4, 5, 6],
          [7, 8, 9],
        ]),
      ),
    ).toBe("Kruskal-Wallis test\n  statistic  7.2\n  pValue     0.02732\n  df         2");
  });
});
