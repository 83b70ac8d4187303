import { checkInteger, invalidOption, rangeError, setOwn, typeError } from "@ogive/kernel/internal/base";
import { standardize } from "@ogive/kernel/internal/points";
import { fitKMeans } from "../geometry/kmeans.js";
import { countDistinct } from "../kmeans/index.js";
import { listAttributes, listObjects, type ObjLearningObjects, readAttribute, readAttributes } from "./input.js";

/** The options of `runKClustering`. */
export interface ObjLearningClusteringOptions {
  /** The most passes in one run. 100 by default. */
  maxIter?: number;
  /** How many groups to make. 3 by default. */
  groups?: number;
  /** The groups' names, from the lowest to the highest. A group without one is named by its number. */
  groupNames?: readonly (string | number)[];
}

/** What `runKClustering` gives. */
export interface ObjLearningClustering<Row> {
  /** Each group by its name: its average of each attribute, and the caller's own objects in their order. */
  groups: Record<string, { groupAvgs: Record<string, number>; objects: Row[] }>;
  /** The name of the group with the nearest centre. */
  findGroup(object: object): string | number;
}

const CALLER = "runKClustering";

function nameGroups(given: unknown, count: number): (string | number)[] {
  const names = Array.isArray(given)
    ? Array.from({ length: count }, (_, rank): string | number => given[rank] ?? rank)
    : [];
  if (new Set(names.map(String)).size === count) return names;
  throw invalidOption(CALLER, "groupNames", "an array of different names", given);
}

/** objlearning's k-means on z-scores. Groups are ranked by the sum of their centre's z-scores, and never vary by run. */
export function runKClustering<Row extends object>(
  objects: ObjLearningObjects<Row>,
  attrs: readonly string[],
  options?: ObjLearningClusteringOptions,
): ObjLearningClustering<Row> {
  const k = checkInteger(CALLER, "groups", options?.groups ?? 3, 1);
  const maxIterations = Math.max(1, Math.min(1e6, checkInteger(CALLER, "maxIter", options?.maxIter ?? 100, 0)));
  const list = listObjects(CALLER, objects);
  const names = listAttributes(CALLER, attrs);
  const width = names.length;
  if (width === 0) throw typeError("INVALID_ARGUMENT", `${CALLER}: there are no attributes. Name at least one.`);
  const values = readAttributes(CALLER, list, names);
  const scores = values.slice();
  const { centers: means, scales } = standardize(scores, width);
  const distinct = countDistinct({ values: scores, count: list.length, dimension: width }, k);
  if (distinct < k) {
    throw rangeError(
      "TOO_FEW_ROWS",
      `${CALLER}: groups is ${k}, but only ${distinct} objects differ. Ask for fewer groups.`,
    );
  }
  const byRank = nameGroups(options?.groupNames ?? [], k);

  const points = list.map((_, i) => values.subarray(i * width, (i + 1) * width));
  const model = fitKMeans(points, { k, maxIterations, scale: true });
  const heights = model.centers.map((center) =>
    center.reduce((sum, value, j) => sum + (value - means[j]) / scales[j], 0),
  );
  const groups: ObjLearningClustering<Row>["groups"] = {};
  const nameOf: (string | number)[] = [];
  const members = heights.map((): Row[] => []);
  model.labels.forEach((label, i) => members[label as number].push(list[i]));
  [...heights.keys()]
    .sort((a, b) => heights[a] - heights[b])
    .forEach((label, rank) => {
      const groupAvgs = Object.fromEntries(names.map((name, j) => [name, model.centers[label][j]]));
      setOwn(groups, String((nameOf[label] = byRank[rank])), { groupAvgs, objects: members[label] });
    });
  return {
    groups,
    findGroup: (object) => nameOf[model.predict(names.map((name) => readAttribute("findGroup", object, name)))],
  };
}
