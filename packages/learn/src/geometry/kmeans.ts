import { checkChoice, checkInteger, checkOptions, invalidOption, rangeError } from "@ogive/kernel/internal/base";
import { type PointSpace, projectPoint, readPoints, restorePoint, standardize } from "@ogive/kernel/internal/points";
import { checkSeed, createRandom } from "@ogive/kernel/internal/random";
import { type Cloud, clusterBest, clusterFrom, type Clustering, countDistinct } from "../kmeans/index.js";
import { chooseK } from "./choose-k.js";
import { centerCloud, type CenteredCloud, groupMeans } from "./cloud.js";
import { type KMeansModel, kMeansModel } from "./kmeans-model.js";
import type { PointCoordinates, GeometryOptions, PointPosition } from "./types.js";

/** The options of `fitKMeans`. Give `k`, `centers` or both. */
export interface KMeansOptions<Item> extends GeometryOptions<Item> {
  /** The number of clusters. `"auto"` takes the k from 2 to 10 with the highest mean silhouette. */
  k?: number | "auto";
  /**
   * Starting centres, in the form and units of the data, or as arrays in the order of `features`. The fit is then one
   * run from exactly these, whatever `restarts` says.
   */
  centers?: readonly (object | PointCoordinates)[];
  /** How many k-means++ starts to try. By default 10, and up to 100 where the data are small. */
  restarts?: number;
  /** The most passes in one run. 300 by default. */
  maxIterations?: number;
}

const CALLER = "fitKMeans";

function readK<Item>({ k, centers }: KMeansOptions<Item>): number | "auto" {
  if (centers === undefined) {
    if (k === "auto" || (Number.isInteger(k) && Number(k) >= 1)) return k as number | "auto";
    throw invalidOption(CALLER, "k", 'a whole number of at least 1, or "auto"', k);
  }
  if (!Array.isArray(centers) || centers.length === 0) {
    throw invalidOption(CALLER, "centers", "an array of at least one row or point", centers);
  }
  if (k !== undefined && k !== centers.length)
    throw invalidOption(CALLER, "k", `${centers.length}, the number of centers`, k);
  return centers.length;
}

function checkDistinct(cloud: Cloud, k: number): void {
  const isOverRows = k > cloud.count;
  const most = isOverRows ? cloud.count : countDistinct(cloud, k);
  if (most === k) return;
  const fault = `the data cannot make ${k} clusters from only ${most} ${isOverRows ? "complete rows" : "distinct points"}`;
  throw rangeError("TOO_FEW_ROWS", `${CALLER}: ${fault}. Lower k or supply more rows.`);
}

/** A centre that is given as an array, keyed by the fields that the user listed. */
function nameCenter(center: unknown, features: readonly string[] | undefined): unknown {
  if (!Array.isArray(center) || center.length !== features?.length) return center;
  return Object.fromEntries(features.map((name, j) => [name, center[j]]));
}

function placeCenters(centers: readonly unknown[], space: PointSpace, { origin, unit }: CenteredCloud): Float64Array {
  const placed = centers.flatMap((center, c) =>
    Array.from(projectPoint(`${CALLER}, centers[${c}]`, space, center), (value, j) => (value - origin[j]) / unit),
  );
  if (placed.every((value) => Math.abs(value) < 1e100)) return Float64Array.from(placed);
  throw rangeError("INVALID_OPTION", `${CALLER}: the centers lie too far from the data to measure. Check their units.`);
}

/** Numbers the clusters in the order of their first points, which no seed or unit changes. */
function renumber(found: Clustering, dimension: number): Clustering {
  const order = [...new Set(found.labels)];
  const numbers = new Int32Array(order.length);
  order.forEach((label, number) => (numbers[label] = number));
  const centers = found.centers.map(
    (_, at) => found.centers[order[Math.floor(at / dimension)] * dimension + (at % dimension)],
  );
  return { ...found, centers, labels: found.labels.map((label) => numbers[label]) };
}

/**
 * k-means clustering of rows or of arrays of numbers: the best of several runs from k-means++ starts. No cluster is
 * ever empty, and rows with a gap are left out. Each pass is at most O(rows · k · fields).
 * @example fitKMeans(customers, { k: 3, features: ["age", "spend"] }).labels;
 */
export function fitKMeans<Item extends object | PointCoordinates>(
  data: Iterable<Item>,
  options: KMeansOptions<NoInfer<Item>>,
): KMeansModel<PointPosition<Item>> {
  checkOptions(CALLER, options, ["k", "features", "ignore", "centers", "restarts", "maxIterations", "scale", "seed"]);
  const wanted = readK(options);
  const maxIterations = checkInteger(CALLER, "maxIterations", options.maxIterations ?? 300, 1, 1e6);
  const restarts =
    options.restarts === undefined ? undefined : checkInteger(CALLER, "restarts", options.restarts, 1, 1e6);
  const seed = checkSeed(CALLER, options.seed);
  // The user's own numbers are kept, so that a centre is their mean and not a z-score turned back.
  const raw = readPoints(CALLER, data, { ...options, scale: false });
  const { count, dimension, kept, rowsDropped } = raw;
  const scale = checkChoice(CALLER, "scale", options.scale ?? raw.space.fields !== null, [true, false]);
  const values = raw.values.slice();
  const space = scale ? { ...raw.space, ...standardize(values, dimension) } : raw.space;
  const cloud = centerCloud(CALLER, { values, count, dimension });

  const { k, candidates } = wanted === "auto" ? chooseK(cloud, seed) : { k: wanted, candidates: [] };
  checkDistinct(cloud, k);
  let found: Clustering;
  if (dimension === 0) {
    found = { centers: new Float64Array(0), labels: new Int32Array(count), inertia: 0, iterations: 0, converged: true };
  } else if (options.centers) {
    const starts = options.centers.map((center) => nameCenter(center, options.features));
    found = clusterFrom(cloud, placeCenters(starts, space, cloud), maxIterations);
  } else {
    const affordable = k === 1 ? 1 : Math.max(10, Math.min(100, Math.floor(3e7 / (count * k * (dimension + 4)))));
    const settings = { restarts: restarts ?? affordable, maxIterations, random: createRandom(seed) };
    found = renumber(clusterBest(cloud, k, settings), dimension);
  }

  const { converged, iterations } = found;
  const means = groupMeans(raw, k, found.labels);
  const inSpace = found.centers.map((value, at) => value * cloud.unit + cloud.origin[at % dimension]);
  // A run that was cut short has centres that are not yet the means of their points.
  const centers = Array.from({ length: k }, (_, c) =>
    converged
      ? Array.from(means.subarray(c * dimension, (c + 1) * dimension))
      : restorePoint(space, inSpace, c * dimension),
  );
  const labels = new Array<number | null>(count + rowsDropped).fill(null);
  for (let i = 0; i < count; i++) labels[kept[i]] = found.labels[i];
  const frame = { space, means: scale ? space.centers : Array.from(groupMeans(raw, 1)), rowsUsed: count, rowsDropped };
  const statistics = { labels, inertia: found.inertia * cloud.unit ** 2, converged, iterations, candidates };
  return kMeansModel({ frame, statistics, centers, unit: cloud.unit }) as KMeansModel<PointPosition<Item>>;
}
