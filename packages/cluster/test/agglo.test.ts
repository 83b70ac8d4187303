import { readFileSync } from "node:fs";
import agglo from "@ogive/cluster/agglo";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasReferenceData, referencePath } from "../../../tooling/check/reference-data.js";
import { numberMerges } from "../src/merges.js";
import { failure, findWrongMerge, manhattan } from "./naive.js";

const linkagesOf = (levels) => levels.map(({ linkage }) => linkage);
const stepsOf = (levels) => levels.map((l) => ({ first: l.source.index, second: l.target.index, height: l.linkage }));
const grid = fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { minLength: 1, maxLength: 16, size: "max" });

describe.skipIf(!hasReferenceData)("results recorded from agglo 0.0.1", () => {
  test("are all reproduced, to its single precision", () => {
    const cases = JSON.parse(readFileSync(referencePath("../originals/cases/agglo.json"), "utf8"));
    expect(cases.length).toBeGreaterThan(0);
    for (const { name, args, expected } of cases) {
      const want = expected.map((level) => ({ ...level, linkage: expect.closeTo(level.linkage, 4) }));
      expect([...agglo(args[0], args[1])], name).toEqual(want);
    }
  });
});

test.each(["average", "single", "complete"] as const)("%s merges are ones the cubic algorithm allows", (linkage) => {
  fc.assert(
    fc.property(grid, (points) => {
      const merges = numberMerges(stepsOf(agglo(points, { linkage })));
      expect(findWrongMerge(points, merges, linkage, manhattan)).toBeUndefined();
    }),
  );
});

test("the default is a true average", () => {
  expect(linkagesOf(agglo([0, 1, 3, 10]))).toEqual([1, 2.5, 26 / 3]);
  expect(linkagesOf(agglo([0, 1, 5, 7]))).toEqual([1, 2, 5.5]);
});

test("maxLinkage keeps the merges up to it", () => {
  expect(linkagesOf(agglo([0, 1, 3, 10], { maxLinkage: 2.5 }))).toEqual([1, 2.5]);
  expect(agglo([0, 1], { maxLinkage: 0 })).toHaveLength(0);
});

test("clusters lists plain numbers by index, and can be assigned", () => {
  const [level] = agglo([10, 50, 11]);
  expect(level.clusters).toEqual([[1], [2, 0]]);
  expect(agglo([10, 50, 11], { indexes: false })[0].clusters).toEqual([[50], [11, 10]]);
  level.clusters = [];
  expect(level.clusters).toEqual([]);
});

test("a distance function takes inputs of any type, once a pair and the later first", () => {
  const calls: string[] = [];
  const levels = agglo(["a", "bb", "ccccc"], { distance: (a, b) => (calls.push(a[0] + b[0]), a.length - b.length) });
  expect(calls.sort()).toEqual(["ba", "ca", "cb"]);
  expect(levels[0].clusters).toEqual([["bb", "a"], ["ccccc"]]);
});

test("Infinity keeps groups apart", () => {
  const distance = (a, b) => ((a - b) % 2 === 0 ? a - b : Infinity);
  expect(linkagesOf(agglo([0, 1, 2, 5], { distance }))).toEqual([2, 4, Infinity]);
});

test("a custom linkage works from cluster and from linkage", () => {
  const fromMembers = (a, b) => {
    expect([a.count, b.count]).toEqual([a.cluster.length, b.cluster.length]);
    return Math.max(...a.cluster.flatMap((p) => b.cluster.map((q) => manhattan(p, q))));
  };
  const fromLinkages = (a, b) => Math.max(a.linkage, b.linkage);
  fc.assert(
    fc.property(grid, (points) => {
      const want = stepsOf(agglo(points, { linkage: "complete" }));
      expect(stepsOf(agglo(points, { linkage: fromMembers }))).toEqual(want);
      expect(stepsOf(agglo(points, { linkage: fromLinkages }))).toEqual(want);
    }),
    { numRuns: 30 },
  );
});

test("a custom linkage may bring clusters nearer than their parts were", () => {
  const center = ({ cluster, count }) => [0, 1].map((j) => cluster.reduce((sum, point) => sum + point[j], 0) / count);
  const linkage = (a, b) => Math.hypot(center(a)[0] - center(b)[0], center(a)[1] - center(b)[1]);
  fc.assert(
    fc.property(grid, (points) => {
      expect(findWrongMerge(points, numberMerges(stepsOf(agglo(points, { linkage }))), "centroid")).toBeUndefined();
    }),
  );
});

test("fit tags each fitted point with its own level, after filtering", () => {
  const levels = agglo([0, 1, 3, 7, 15], { linkage: "single" });
  const result = levels.fit(
    (points) => ({ name: "flat", points: points.map(([x]) => [x, 5]) }),
    (_, y) => (y === 2 ? false : undefined),
  );
  expect(result.name).toBe("flat");
  expect(result.points.map(({ index, point, linkage, distance }) => [index, point, linkage, distance])).toEqual([
    [0, [0.25, 1], 1, 4],
    [2, [0.75, 4], 4, 1],
    [3, [1, 8], 8, 3],
  ]);
  expect(result.points[1].level).toBe(levels[2]);
  expect(() => levels.fit(() => ({}) as never)).toThrow(failure("INVALID_VALUE", /points/));
});

test.each<[unknown[], object, string, RegExp]>([
  [[], {}, "TOO_FEW_ROWS", /no inputs/],
  [[1, 2], { linkage: "constructor" }, "INVALID_OPTION", /"constructor"/],
  [[1, 2], { maxLinkage: "3" }, "INVALID_OPTION", /maxLinkage/],
  [[[1, 2], [3]], {}, "LENGTH_MISMATCH", /point 1/],
  [[1, NaN], {}, "INVALID_VALUE", /input 1/],
  [[{ a: 1 }, { a: 2 }], {}, "INVALID_VALUE", /input 0 is an object.*distance function/],
  [[1, 2], { distance: () => NaN }, "INVALID_DISTANCE", /NaN/],
  [[1, 2], { linkage: () => undefined }, "INVALID_DISTANCE", /undefined/],
])("refuses %j with %j", (inputs, options, code, text) => {
  expect(() => agglo(inputs, options)).toThrow(failure(code, text));
});

test("refuses too many inputs before measuring any", () => {
  expect(() => agglo(Array(30_001).fill(0))).toThrow(failure("TOO_LARGE", /fitHierarchy/));
});
