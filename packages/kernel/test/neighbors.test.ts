import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { setBackend } from "@ogive/kernel";
import { NearestPoints, withSoftScan } from "@ogive/kernel/internal/neighbors";
import { createRandom } from "@ogive/kernel/internal/random";

const K = 20;

/** Points on a small grid, so that ties abound and f32 sums are exact. */
const scenes = fc
  .record({
    seed: fc.nat(),
    count: fc.integer({ min: 2, max: 700 }),
    numbers: fc.nat(6),
    codes: fc.integer({ min: 1, max: 3 }),
    late: fc.nat(20),
  })
  .map(({ seed, count, numbers, codes, late }) => {
    const random = createRandom(seed);
    const width = numbers + codes;
    const draw = (length, most) => Float32Array.from({ length }, () => Math.floor(random() * most) / 4);
    const points = draw((count + late) * (width + 1), 12).map((value, at) =>
      at % (width + 1) > numbers ? value * 4 : value,
    );
    const point = (i) => points.subarray(i * (width + 1), (i + 1) * (width + 1));
    return { count, late, numbers, width, points, point, weights: draw(width, 5) };
  });

const difference = ({ numbers }, a, b, slot) =>
  slot < numbers ? Math.abs(a[slot + 1] - b[slot + 1]) : +(a[slot + 1] !== b[slot + 1]);
const naiveDistance = (scene, query, point) =>
  scene.weights.reduce((sum, weight, slot) => sum + weight * difference(scene, query, point, slot), point[0]);

function search(scene, budget = Infinity) {
  const { count, late, numbers, width, points, point, weights } = scene;
  const index = new NearestPoints(count, { numbers, width, k: K, spare: late });
  index.points.set(points.subarray(0, count * (width + 1)));
  Array.from(index.build(weights));
  for (let i = count; i < count + late; i++) index.order[index.add(point(i))] = i;
  index.search(point(0), weights, budget);
  const take = (values) => [...values.subarray(0, index.found)];
  const result = {
    distances: take(index.distances),
    found: take(index.positions).map((at) => index.order[at]),
    shares: take(index.krige(3, 0.1, 0.6)),
    evenShares: take(index.krige(3, 0.1, 0.6).subarray(index.found)),
  };
  index.release();
  return result;
}

function soften(scene) {
  const { count, width, points, weights } = scene;
  return withSoftScan(
    points,
    scene,
    Int32Array.from({ length: count }, (_, i) => i),
    (scan) => {
      scan.weights.set(weights);
      scan.soften(0, 0, count);
      scan.accumulate();
      return {
        factors: [...scan.factors.subarray(0, count)],
        sums: Array.from({ length: width }, (_, slot) => scan.takeSum(slot)),
      };
    },
  );
}

afterEach(() => setBackend("wasm-simd"));

test("the search finds the distances that sorting them all gives", () => {
  fc.assert(
    fc.property(scenes, (scene) => {
      const all = Array.from({ length: scene.count + scene.late }, (_, i) =>
        naiveDistance(scene, scene.point(0), scene.point(i)),
      );
      const { distances, found } = search(scene);
      expect(distances).toEqual(all.toSorted((a, b) => a - b).slice(0, K));
      expect(found.map((i) => all[i])).toEqual(distances);
      expect(new Set(found).size).toBe(found.length);
    }),
  );
});

test.each([
  ["shares", 0.1],
  ["evenShares", 0.6],
])("kriging weights sum to 1 and satisfy the kriging equations: %s", (name, nugget) => {
  fc.assert(
    fc.property(scenes, (scene) => {
      const { distances, found, [name]: shares } = search(scene);
      const alike = (i, j) =>
        i === j
          ? 1 + nugget
          : Math.exp(-(naiveDistance(scene, scene.point(i), scene.point(j)) + scene.point(i)[0]) / 3);
      // Every equation is off by the same Lagrange multiplier. The kernel's exponential is good to 5e-6.
      const offsets = found.map((i, a) =>
        found.reduce((sum, j, b) => sum + shares[b] * alike(i, j), -Math.exp(-distances[a] / 3)),
      );
      expect(Math.max(...offsets) - Math.min(...offsets)).toBeLessThan(5e-5);
      expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
    }),
  );
});

test("soft weights and their sums match the plain formulas", () => {
  fc.assert(
    fc.property(scenes, (scene) => {
      const { factors, sums } = soften(scene);
      const distances = factors.map((_, i) =>
        i === 0 ? Infinity : naiveDistance(scene, scene.point(0), scene.point(i)),
      );
      const plain = distances.map((distance) => Math.exp(Math.min(...distances) - distance));
      expect(Math.max(...factors.map((factor, i) => Math.abs(factor - plain[i])))).toBeLessThan(1e-5);
      sums.forEach((sum, slot) => {
        const expected = plain.reduce(
          (total, factor, i) => total + factor * difference(scene, scene.point(0), scene.point(i), slot),
          0,
        );
        expect(Math.abs(sum - expected)).toBeLessThan(2e-5 * (expected + 1));
      });
    }),
    { numRuns: 30 },
  );
});

test("the twin gives the same bits, also where rounding matters and the search is cut short", () => {
  fc.assert(
    fc.property(scenes, fc.constantFrom(64, 200, Infinity), (grid, budget) => {
      const scene = { ...grid, weights: grid.weights.map((weight, slot) => weight * Math.sqrt(slot + 2)) };
      const [fast, plain] = ["wasm-simd", "js"].map(
        (name) => (setBackend(name), [search(scene, budget), soften(scene)]),
      );
      expect(plain).toEqual(fast);
    }),
  );
});
