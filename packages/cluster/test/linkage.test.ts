import { readFileSync } from "node:fs";
import { fitHierarchy } from "@ogive/cluster";
import { setBackend } from "@ogive/kernel";
import { pairLinkage } from "../src/linkage/index.js";
import { createRandom } from "@ogive/kernel/internal/random";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { numberMerges } from "../src/merges.js";
import { euclidean, expectSameMerges, findWrongMerge, LINKAGES, manhattan, max } from "./naive.js";

// Made by fixtures/make-scipy.py.
const scipy = JSON.parse(readFileSync(new URL("fixtures/scipy.json", import.meta.url), "utf8"));
const PAIR_LINKAGES = ["average", "weighted", "complete"] as const;

function randomPoints(count, dimension, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => Array.from({ length: dimension }, random));
}

/** A small grid makes ties and duplicates common. */
const gridPoints = (minLength, maxLength, side) =>
  fc
    .integer({ min: 1, max: 3 })
    .chain((n) =>
      fc.array(fc.array(fc.nat(side), { minLength: n, maxLength: n }), { minLength, maxLength, size: "max" }),
    );

const matrixOf = (points) => points.map((a) => points.map((b) => euclidean(a, b)));

function mergeLocallyFirst(points, linkage, metric = "euclidean" as const) {
  const source = {
    values: Float64Array.from(points.flat()),
    count: points.length,
    dimension: points[0].length,
    metric,
  };
  return numberMerges(pairLinkage(source, linkage, true));
}

afterEach(() => setBackend("wasm-simd"));

describe.each(["wasm-simd", "js"] as const)("on %s", (backend) => {
  beforeEach(() => setBackend(backend));

  test.each<(typeof scipy.trees)[0]>(scipy.trees)("$linkage, $distance, on $set is SciPy's tree", (want) => {
    const tree = fitHierarchy(scipy.sets[want.set], { linkage: want.linkage, distance: want.distance });
    expectSameMerges(
      tree.merges,
      want.merges.map(([left, right, height, size]) => ({ left, right, height, size })),
    );
    expect(tree.order).toEqual(want.order);
    const groups = [...new Set(want.groups)];
    expect(tree.cut({ height: want.height })).toEqual(want.groups.map((group) => groups.indexOf(group)));
  });

  test.each(LINKAGES)("%s linkage makes only merges that the cubic algorithm allows, with ties", (linkage) => {
    const property = fc.property(gridPoints(1, 22, 4), (points) => {
      expect(findWrongMerge(points, fitHierarchy(points, { linkage }).merges, linkage)).toBeUndefined();
      const { merges } = fitHierarchy(matrixOf(points), { linkage, distance: "precomputed" });
      expect(findWrongMerge(points, merges, linkage)).toBeUndefined();
    });
    fc.assert(property, { numRuns: 30 });
  });

  test.each(PAIR_LINKAGES)("%s linkage is as right when it starts from neighbour lists", (linkage) => {
    const property = fc.property(
      gridPoints(17, 36, 6),
      fc.constantFrom(euclidean, manhattan, max),
      (points, distance) => {
        const merges = mergeLocallyFirst(points, linkage, distance.name as never);
        expect(findWrongMerge(points, merges, linkage, distance)).toBeUndefined();
      },
    );
    fc.assert(property, { numRuns: 12 });
    for (const points of [randomPoints(700, 2), randomPoints(700, 12)]) {
      expectSameMerges(mergeLocallyFirst(points, linkage), fitHierarchy(points, { linkage }).merges, 1e-12);
    }
  });

  test.each(PAIR_LINKAGES)("%s linkage survives a chain through every point", (linkage) => {
    const points = Array.from({ length: 40 }, (_, i) => [Math.sqrt(i), 0]);
    expect(findWrongMerge(points, fitHierarchy(points, { linkage }).merges, linkage)).toBeUndefined();
  });

  // The matrix route has no f32 in it, and each of its distances is exact to the last bit or two.
  test.each(LINKAGES)("%s linkage tells apart points that single precision cannot", (linkage) => {
    const points = randomPoints(300, 3).map((point, i) =>
      point.map((value) => value * 1e-6 + (i % 3) * 1e3 * (i % 7 ? 1 : 1.1)),
    );
    points.push([3e12, 0, 0]);
    const want = fitHierarchy(matrixOf(points), { linkage, distance: "precomputed" }).merges;
    expectSameMerges(fitHierarchy(points, { linkage }).merges, want);
  });
});

test.each(LINKAGES)("both back ends give the very same %s tree", (linkage) => {
  const points = randomPoints(400, 7).map((point) => point.map((value) => Math.round(value * 5)));
  const { merges } = fitHierarchy(points, { linkage });
  setBackend("js");
  expect(fitHierarchy(points, { linkage }).merges).toEqual(merges);
});

test.each(["single", "average"] as const)("%s linkage of many points agrees with a distance function", (linkage) => {
  const points = randomPoints(5100, 2);
  const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
  expectSameMerges(fitHierarchy(points, { linkage }).merges, fitHierarchy(points, { linkage, distance }).merges, 1e-12);
});

test.each(LINKAGES)("%s heights follow the unit, from 1e-300 to 1e299", (linkage) => {
  const points = randomPoints(20, 2);
  for (const unit of [1e-300, 1e299]) {
    const want = fitHierarchy(points, { linkage }).merges.map((merge) => ({ ...merge, height: merge.height * unit }));
    const scaled = points.map((point) => point.map((value) => value * unit));
    expectSameMerges(fitHierarchy(scaled, { linkage }).merges, want);
    expectSameMerges(fitHierarchy(matrixOf(scaled), { linkage, distance: "precomputed" }).merges, want);
  }
});

test.each(LINKAGES)("%s linkage takes one point, and many equal ones", (linkage) => {
  for (const data of [[[1, 2]], [{ x: 1 }], [5]] as unknown[][]) {
    const tree = fitHierarchy(data, { linkage });
    expect([tree.merges, tree.order, tree.cut({ k: 1 }), tree.toNewick()]).toEqual([[], [0], [0], "0;"]);
  }
  const { merges } = fitHierarchy(Array(200).fill({ x: 3, y: 4 }), { linkage });
  expect(merges.map(({ height }) => height)).toEqual(Array(199).fill(0));
});
