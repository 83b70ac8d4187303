import { fitHierarchy } from "@ogive/cluster";
import { setBackend } from "@ogive/kernel";
import { afterEach, describe, expect, test } from "vitest";
import { euclidean, expectSameMerges, failure, manhattan } from "./naive.js";

const heightsOf = (tree) => tree.merges.map(({ height }) => height);
const near = (values) => values.map((value) => expect.closeTo(value, 12));
const points = Array.from({ length: 12 }, (_, i) => [(i * i) % 11, (i * 7) % 13, Math.sqrt(i)]);

afterEach(() => setBackend("wasm-simd"));

describe("rows", () => {
  const rows = [
    { name: "a", pay: 1000, age: 20 },
    { name: "b", pay: null, age: 99 },
    { name: "c", pay: 3000, age: 40 },
  ];

  test("are standardised, unless scale is false", () => {
    expect(heightsOf(fitHierarchy(rows))).toEqual([Math.sqrt(8)]);
    expect(heightsOf(fitHierarchy(rows, { scale: false, features: ["pay"] }))).toEqual([2000]);
  });

  test("with a gap are left out, and results still refer to the rows given", () => {
    const tree = fitHierarchy(new Set(rows));
    expect(tree).toMatchObject({
      rowsUsed: 2,
      rowsDropped: 1,
      leaves: [0, 2],
      order: [0, 2],
      features: ["age", "pay"],
    });
    expect(tree.cut({ k: 2 })).toEqual([0, -1, 1]);
    expect(tree.toNewick(["a", "b", "c"])).toMatch(/^\(a:[\d.]+,c:[\d.]+\);$/);
  });
});

describe("Gower's distance", () => {
  const day = (n) => new Date(n * 864e5);
  const people = [
    { age: 23, city: "Oslo", member: true, joined: day(0), site: 7 },
    { age: 45, city: "Lima", member: false, joined: day(400), site: 7 },
    { age: null, city: "Oslo", member: true, joined: day(35), site: 7 },
    { age: 31, city: "", member: true, site: 7 },
    { age: 62, city: "Pune", joined: day(1000), site: 7 },
    { age: 27, city: "Lima", member: false, joined: day(380), site: 7 },
    {},
  ];

  test.each(["wasm-simd", "js"] as const)("matches R's daisy on mixed records with gaps, on %s", (backend) => {
    setBackend(backend);
    const tree = fitHierarchy(people, { distance: "gower" });
    // From fixtures/make-gower.R.
    const heights = [0, 0.0385630341880342, 0.0963076923076923, 0.5145576923076922, 0.5881538461538461];
    expect(heightsOf(tree)).toEqual(near(heights));
    expect(tree.rowsDropped).toBe(1);
  });

  test("takes arrays with gaps", () => {
    const tree = fitHierarchy(
      [
        [0, 10],
        [1, null],
        [4, 30],
      ],
      { distance: "gower", linkage: "single" },
    );
    expect(heightsOf(tree)).toEqual([0.25, 0.75]);
  });
});

test("cosine distance keeps small angles and ignores length", () => {
  // 1 - cos(1e-9) is 5e-19.
  const [height] = heightsOf(
    fitHierarchy(
      [
        [1e200, 0],
        [1e-200, 1e-209],
      ],
      { distance: "cosine" },
    ),
  );
  expect(height / 5e-19).toBeCloseTo(1, 12);
});

test("a function gets each pair of items once, the earlier first", () => {
  const calls: string[] = [];
  const distance = (a: string, b: string) => (calls.push(a + b), Math.abs(a.charCodeAt(0) - b.charCodeAt(0)));
  expect(fitHierarchy(["a", "b", "x", "z"], { distance }).cut({ k: 2 })).toEqual([0, 0, 1, 1]);
  expect(calls.sort()).toEqual(["ab", "ax", "az", "bx", "bz", "xz"]);
});

test("precomputed distances may be square or condensed, and are left as they were", () => {
  const square = points.map((a) => Object.freeze(points.map((b) => manhattan(a, b))));
  const flat = square.flatMap((row, i) => row.slice(i + 1));
  const { merges } = fitHierarchy(points, { distance: "manhattan" });
  for (const data of [square, flat, Float64Array.from(flat)] as Iterable<unknown>[]) {
    expectSameMerges(fitHierarchy(data, { distance: "precomputed" }).merges, merges);
  }
});

test("Ward takes Euclidean distances that were rounded", () => {
  const rounded = points.map((a) => points.map((b) => Number(euclidean(a, b).toFixed(1))));
  const tree = fitHierarchy(rounded, { distance: "precomputed", linkage: "ward" });
  expect(tree.cut({ k: 3 })).toEqual(fitHierarchy(points, { linkage: "ward" }).cut({ k: 3 }));
});

describe("bad input", () => {
  const precomputed = { distance: "precomputed" };
  const cityBlocks = points.map((a) => points.map((b) => manhattan(a, b)));

  test.each<[string, unknown, object, string, RegExp]>([
    ["no data", [], {}, "TOO_FEW_ROWS", /empty/],
    ["text as data", "abc", {}, "INVALID_ROWS", /"abc"/],
    ["ragged points", [[1, 2], [3]], {}, "LENGTH_MISMATCH", /point 1 has length 1/],
    ["a NaN distance", [1, 2], { distance: () => NaN }, "INVALID_DISTANCE", /row 0 and row 1 is NaN/],
    ["a negative distance", [1, 2], { distance: () => -1 }, "INVALID_DISTANCE", /-1, which is negative/],
    ["an infinite distance", [1, 2], { distance: () => Infinity, linkage: "single" }, "INVALID_DISTANCE", /finite/],
    ["no distance", [1, 2], { distance: () => {} }, "INVALID_DISTANCE", /undefined/],
    [
      "an asymmetric matrix",
      [
        [0, 1],
        [2, 0],
      ],
      precomputed,
      "INVALID_DISTANCE",
      /not symmetric: it is 1 from row 0/,
    ],
    [
      "NaN in a matrix",
      [
        [0, NaN],
        [NaN, 0],
      ],
      precomputed,
      "INVALID_DISTANCE",
      /NaN/,
    ],
    [
      "similarities",
      [
        [1, 0.5],
        [0.5, 1],
      ],
      precomputed,
      "INVALID_DISTANCE",
      /diagonal/,
    ],
    [
      "an oblong matrix",
      [
        [0, 1, 2],
        [1, 0, 3],
      ],
      precomputed,
      "LENGTH_MISMATCH",
      /square/,
    ],
    ["a triangle of the wrong length", [1, 2], precomputed, "LENGTH_MISMATCH", /this has 2/],
    ["Ward with Manhattan", points, { linkage: "ward", distance: "manhattan" }, "INVALID_OPTION", /ward.*euclidean/],
    ["median with a function", points, { linkage: "median", distance: euclidean }, "INVALID_OPTION", /function/],
    ["Ward on a Manhattan matrix", cityBlocks, { ...precomputed, linkage: "ward" }, "INVALID_DISTANCE", /Euclidean/],
    [
      "a zero vector",
      [
        [1, 1],
        [0, 0],
      ],
      { distance: "cosine" },
      "INVALID_DISTANCE",
      /row 1 is all zeros/,
    ],
    ["rows with nothing in common", [{ a: 1 }, { b: 2 }], { distance: "gower" }, "INVALID_DISTANCE", /row 0 and row 1/],
    ["a mixed field", [{ a: 1 }, { a: 2 }, { a: "x" }], { distance: "gower" }, "MIXED_TYPES", /row 2/],
    ["features with a function", [{ a: 1 }], { distance: () => 1, features: ["a"] }, "INVALID_OPTION", /features/],
    ["an unknown linkage", points, { linkage: "wards" }, "INVALID_OPTION", /"wards"/],
    ["an unknown option", points, { method: "ward" }, "INVALID_OPTION", /"method"/],
    ["heights that overflow", [-1.7e308, 1.7e308], {}, "NOT_FINITE", /too large/],
    ["too many rows", Array(30_001).fill(1), {}, "TOO_LARGE", /30000 rows.*single.*ward, centroid or median/],
  ])("%s is refused", (_, data, options, code, text) => {
    expect(() => fitHierarchy(data as unknown[], options)).toThrow(failure(code, text));
  });
});
