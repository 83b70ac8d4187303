import { checkInteger, checkOptions, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { readPoints } from "@ogive/kernel/internal/points";
import { checkSeed, createRandom, sampleIndexes } from "@ogive/kernel/internal/random";
import { toArray } from "@ogive/kernel/internal/table";
import { f64, withWorkspace } from "@ogive/kernel/internal/wasm";
import type { Cloud } from "../kmeans/index.js";
import { packRows, padded, pairwiseKernel } from "../pairwise/index.js";
import { groupByLabel } from "../training/groups.js";
import type { ClassLabel } from "../training/types.js";
import { centerCloud } from "./cloud.js";
import type { PointCoordinates, GeometryOptions } from "./types.js";

/** The options of `silhouette`. */
export interface SilhouetteOptions<Item> extends GeometryOptions<Item> {
  /** Score only this many points, drawn at random, each against all the points. */
  sample?: number;
}

const MAX_PAIRS = 1e10;

/** The mean silhouette of the `scored` points. Every group must have members, and there must be at least two. */
export function meanSilhouette(
  { values, dimension }: Cloud,
  groups: readonly number[][],
  scored: Iterable<number>,
): number {
  // Packed group by group, so that each group's distances are one run.
  const order = groups.flat();
  const groupOf = new Int32Array(values.length / dimension);
  groups.forEach((members, group) => members.forEach((i) => (groupOf[i] = group)));
  const room = padded(order.length);
  const layout = { packed: f64(room * dimension), point: f64(dimension), distances: f64(room) };
  return withWorkspace(pairwiseKernel, layout, (run, { packed, point, distances }) => {
    packRows(values, dimension, order, packed);
    let [total, count] = [0, 0];
    for (const i of scored) {
      count++;
      if (groups[groupOf[i]].length === 1) continue;
      point.set(values.subarray(i * dimension, (i + 1) * dimension));
      run.squaredDistances(packed.byteOffset, order.length, dimension, point.byteOffset, distances.byteOffset);
      let [own, nearest] = [0, Infinity];
      for (let group = 0, start = 0; group < groups.length; start += groups[group++].length) {
        const size = groups[group].length;
        const sum = run.sumOfRoots(distances.byteOffset + 8 * start, size);
        if (group === groupOf[i]) own = sum / (size - 1);
        else nearest = Math.min(nearest, sum / size);
      }
      if (nearest !== own) total += (nearest - own) / Math.max(nearest, own);
    }
    return total / count;
  });
}

/**
 * How well points sit in their groups: the mean of Rousseeuw's silhouette, from -1 (in the wrong groups) to 1 (tight
 * groups, far apart). A point alone in its group scores 0, and one with a gap or without a label is left out. It takes
 * O(points²) time and linear memory, for up to 100,000 points; set `sample` for more.
 * @example silhouette([0, 1, 10, 11], [0, 0, 1, 1]); // about 0.9
 */
export function silhouette<Item extends object | PointCoordinates>(
  data: Iterable<Item>,
  labels: Iterable<ClassLabel | null | undefined>,
  options: SilhouetteOptions<NoInfer<Item>> = {},
): number {
  const caller = "silhouette";
  checkOptions(caller, options, ["features", "ignore", "scale", "sample", "seed"]);
  const sample = options.sample === undefined ? Infinity : checkInteger(caller, "sample", options.sample, 1);
  const random = createRandom(checkSeed(caller, options.seed));
  const points = readPoints(caller, data, { ...options, keepConstant: true });
  if (typeof labels !== "object" || labels === null || !(Symbol.iterator in labels)) {
    throw typeError("INVALID_ARGUMENT", `${caller}: the labels must be an array, but got ${show(labels)}.`);
  }
  const list = toArray(caller, labels);
  if (list.length !== points.count + points.rowsDropped) {
    const fault = `there are ${list.length} labels for ${points.count + points.rowsDropped} points`;
    throw rangeError("LENGTH_MISMATCH", `${caller}: ${fault}. Give one label a point, or null to leave it out.`);
  }
  const odd = list.findIndex((label) => label != null && !["string", "number", "boolean"].includes(typeof label));
  if (odd >= 0) {
    throw typeError("INVALID_VALUE", `${caller}: label ${odd} is ${show(list[odd])}. Use numbers, text or booleans.`);
  }

  const groups = groupByLabel(Array.from(points.kept, (i) => list[i]));
  if (groups.length < 2) {
    throw rangeError("ONE_CLASS", `${caller}: the labels name ${groups.length} groups. Supply at least two.`);
  }
  const members = groups.flat().sort((a, b) => a - b);
  if (Math.min(sample, members.length) * members.length > MAX_PAIRS) {
    const fault = `${members.length} points make over ${MAX_PAIRS} pairs to measure`;
    throw rangeError("TOO_LARGE", `${caller}: ${fault}. Set sample to a number such as 1000.`);
  }
  const scored =
    sample < members.length ? sampleIndexes(members.length, sample, random).map((at) => members[at]) : members;
  return meanSilhouette(centerCloud(caller, points), groups, scored);
}
