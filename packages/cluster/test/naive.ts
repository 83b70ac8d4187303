// Clustering by the textbook definitions. It shares no code and no update formula with the package.
import { expect } from "vitest";

export const LINKAGES = ["average", "single", "complete", "weighted", "ward", "centroid", "median"] as const;

export const euclidean = (a, b) => Math.hypot(...a.map((value, j) => value - b[j]));
export const manhattan = (a, b) => a.reduce((sum, value, j) => sum + Math.abs(value - b[j]), 0);
export const max = (a, b) => Math.max(...a.map((value, j) => Math.abs(value - b[j])));

export const failure = (code, text) => expect.objectContaining({ code, message: expect.stringMatching(text) });

/** A cluster is a list of points, each with its depth below the cluster's top. */
function clusterDistance(a, b, linkage, distance) {
  const share = (cluster, { depth }) => (["weighted", "median"].includes(linkage) ? 2 ** -depth : 1 / cluster.length);
  if (["ward", "centroid", "median"].includes(linkage)) {
    const center = (cluster) =>
      a[0].point.map((_, j) => cluster.reduce((sum, m) => sum + share(cluster, m) * m.point[j], 0));
    const factor = linkage === "ward" ? (2 * a.length * b.length) / (a.length + b.length) : 1;
    return Math.sqrt(factor) * euclidean(center(a), center(b));
  }
  const pairs = a.flatMap((p) => b.map((q) => [distance(p.point, q.point), share(a, p) * share(b, q)]));
  if (linkage === "single") return Math.min(...pairs.map(([d]) => d));
  if (linkage === "complete") return Math.max(...pairs.map(([d]) => d));
  return pairs.reduce((sum, [d, weight]) => sum + d * weight, 0);
}

/** Replays merges, and gives the first that the cubic algorithm could not have made however it broke ties. */
export function findWrongMerge(points, merges, linkage, distance = euclidean) {
  if (merges.length !== points.length - 1) return "the count";
  const clusters = new Map(points.map((point, i) => [i, [{ point, depth: 0 }]]));
  for (const [i, { left, right, height, size }] of merges.entries()) {
    const all = [...clusters.values()];
    const least = Math.min(
      ...all.flatMap((a, k) => all.slice(0, k).map((b) => clusterDistance(a, b, linkage, distance))),
    );
    const [a, b] = [clusters.get(left), clusters.get(right)];
    const actual = clusterDistance(a, b, linkage, distance);
    const isLeast = (value) => Math.abs(value - least) <= 1e-11 * least + 1e-13;
    if (!isLeast(actual) || !isLeast(height) || size !== a.length + b.length) return { i, least, actual, height };
    clusters.delete(left);
    clusters.delete(right);
    clusters.set(
      points.length + i,
      [...a, ...b].map(({ point, depth }) => ({ point, depth: depth + 1 })),
    );
  }
  return undefined;
}

/** The same pairs in the same order, and heights within a relative tolerance. */
export function expectSameMerges(got, want, tolerance = 1e-9) {
  const shape = (merges) => merges.map(({ left, right, size }) => `${left} ${right} ${size}`);
  expect(shape(got)).toEqual(shape(want));
  expect(got.filter(({ height }, i) => !(Math.abs(height - want[i].height) <= tolerance * want[i].height))).toEqual([]);
}
