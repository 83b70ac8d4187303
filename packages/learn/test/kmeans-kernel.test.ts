import { setBackend } from "@ogive/kernel";
import { clusterBest, clusterFrom, countDistinct } from "../src/kmeans/index.js";
import { pairwiseKernel } from "../src/pairwise/index.js";
import { createRandom, randomNormal } from "@ogive/kernel/internal/random";
import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";

afterAll(() => setBackend("wasm-simd"));

const onBoth = (work) => ["wasm-simd", "js"].map((name) => (setBackend(name), work()));
const cloudOf = (points) => ({
  values: Float64Array.from(points.flat()),
  count: points.length,
  dimension: points[0].length,
});

/** Lloyd's algorithm as textbooks give it; null if a cluster empties. */
function naiveLloyd(points, centers) {
  for (let before; ;) {
    const labels = points.map((point) => {
      const distances = centers.map((center) => Math.hypot(...center.map((value, j) => value - point[j])));
      return distances.indexOf(Math.min(...distances));
    });
    if (String(labels) === before) return labels;
    if (new Set(labels).size < centers.length) return null;
    before = String(labels);
    centers = centers.map((center, c) => {
      const members = points.filter((_, i) => labels[i] === c);
      return center.map((_, j) => members.reduce((sum, point) => sum + point[j], 0) / members.length);
    });
  }
}

test("the bounds and the f32 screen change no label, even where f32 cannot tell the points apart", () => {
  const check = (seed, dimension, k, offset) => {
    const random = createRandom(seed);
    const points = Array.from({ length: 150 }, () =>
      Array.from({ length: dimension }, () => offset + randomNormal(random)),
    );
    const expected = naiveLloyd(points, points.slice(0, k));
    fc.pre(expected !== null);
    const run = () => [...clusterFrom(cloudOf(points), cloudOf(points.slice(0, k)).values, 300).labels];
    expect(onBoth(run)).toEqual([expected, expected]);
  };
  const sizes = [fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 35 })];
  fc.assert(fc.property(fc.nat(), ...sizes, fc.constantFrom(0, 300, 1e5), check));
});

test("among ties and duplicates, both back ends agree and no cluster is empty", () => {
  const check = (points, most, seed) => {
    const k = countDistinct(cloudOf(points), most);
    expect(k).toBe(Math.min(most, new Set(points.map(String)).size));
    const settings = () => ({ restarts: 2, maxIterations: 300, random: createRandom(seed) });
    const fromOnePlace = () => clusterFrom(cloudOf(points), new Float64Array(2 * k), 300);
    for (const [simd, plain] of [onBoth(() => clusterBest(cloudOf(points), k, settings())), onBoth(fromOnePlace)]) {
      expect(simd).toEqual(plain);
      expect([new Set(simd.labels).size, simd.converged]).toEqual([k, true]);
    }
  };
  const points = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 1, maxLength: 60, size: "max" });
  fc.assert(fc.property(points, fc.integer({ min: 1, max: 20 }), fc.nat(), check));
});

test("decay is exp to nine digits, and the same on both back ends", () => {
  const inputs = Array.from({ length: 1000 }, (_, i) => i * 0.37);
  const [simd, plain] = onBoth(() =>
    withWorkspace(pairwiseKernel, { values: f64(1002) }, (run, { values }) => {
      values.set([...inputs, 1e300, Infinity]);
      run.decay(values.byteOffset, 1002, 0.7);
      return [...values];
    }),
  );
  expect(simd).toEqual(plain);
  inputs.forEach((value, i) => expect(simd[i] / Math.exp(-0.7 * value)).toBeCloseTo(1, 9));
  expect(Math.max(...simd.slice(1000))).toBeLessThan(1e-120);
});
