import { type Cloud, clusterFrom, countDistinct, squaredDistance } from "@ogive/learn/internal";
import { mean } from "./averages.js";
import { allFinite, demand, demandValues, type List } from "./input.js";
import { max } from "./order.js";
import { type RandomSource, sample } from "./random.js";

/** Lloyd's iteration always ends; this only bounds a cycle that rounding might cause. */
const MAX_ITERATIONS = 100_000;

/** The points in one array, measured from `origin`. */
function flatten(points: readonly List[], origin: List): Cloud {
  const dimension = origin.length;
  const values = new Float64Array(points.length * dimension);
  points.forEach((point, i) => origin.forEach((zero, j) => (values[i * dimension + j] = point[j] - zero)));
  return { values, count: points.length, dimension };
}

/** k-means, by Lloyd's iteration from points drawn at random. */
export function kMeansCluster(
  points: readonly List[],
  numCluster: number,
  randomSource?: RandomSource,
): { labels: number[]; centroids: number[][] } {
  demandValues("kMeansCluster", points);
  const origin = points[0];
  const cloud = flatten(points, origin);
  demand(
    cloud.dimension > 0 && allFinite(cloud.values),
    "kMeansCluster requires points that are lists of finite numbers",
  );
  demand(Number.isInteger(numCluster) && numCluster > 0, "kMeansCluster requires a whole number of clusters above 0");
  const starts = sample(points, numCluster, randomSource);
  const distinct = countDistinct(cloud, numCluster);
  demand(distinct === numCluster, `Centroid ${distinct} has no friends`);
  const labels = Array.from(clusterFrom(cloud, flatten(starts, origin).values, MAX_ITERATIONS).labels);
  const members = starts.map((): List[] => []);
  labels.forEach((label, i) => members[label].push(points[i]));
  return {
    labels,
    centroids: members.map((group) => Array.from(origin, (_, j) => mean(group.map((point) => +point[j])))),
  };
}

/** Each point's silhouette, from -1 to 1. Labels count from 0. */
export function silhouette(points: readonly List[], labels: List): number[] {
  demand(points.length === labels.length, "must have exactly as many labels as points");
  const sizes = new Float64Array(max(labels) + 1);
  for (const label of labels) sizes[label]++;
  const { values, dimension } = flatten(points, points[0]);
  return Array.from(labels, (own, i) => {
    if (sizes[own] === 1) return 0;
    const totals = new Float64Array(sizes.length);
    for (let j = 0; j < labels.length; j++) {
      totals[labels[j]] += Math.sqrt(squaredDistance(values, i * dimension, values, j * dimension, dimension));
    }
    const within = totals[own] / (sizes[own] - 1);
    const nearest = totals.reduce(
      (least, total, label) => (label !== own && total / sizes[label] < least ? total / sizes[label] : least),
      Number.MAX_VALUE,
    );
    return nearest === within ? 0 : (nearest - within) / Math.max(nearest, within);
  });
}

/** The greatest of those silhouettes, as in the original. ogive's own `silhouette` gives their mean. */
export const silhouetteMetric = (points: readonly List[], labels: List): number => max(silhouette(points, labels));
