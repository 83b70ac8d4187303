import { checkChoice, checkOptions, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import type { PointsOptions } from "@ogive/kernel/internal/points";
import { toArray } from "@ogive/kernel/internal/table";
import { CALLER, DISTANCES, LINKAGES, usesCenters } from "./choices.js";
import { readCustom } from "./distances/custom.js";
import { readGeometric } from "./distances/geometric.js";
import { readGower } from "./distances/gower.js";
import type { Measured } from "./distances/measured.js";
import { readPrecomputed } from "./distances/precomputed.js";
import { createHierarchy } from "./hierarchy.js";
import { centerLinkageOfDistances } from "./lance-williams.js";
import {
  centerLinkage,
  type Distances,
  MAX_MATRIX_ITEMS,
  pairLinkage,
  singleLinkage,
  type Step,
} from "./linkage/index.js";
import { numberMerges } from "./merges.js";
import type { Hierarchy, HierarchyLinkage, HierarchyOptions } from "./types.js";

type DistanceName = Hierarchy["distance"];

function checkCombination(linkage: HierarchyLinkage, distance: DistanceName, options: PointsOptions): void {
  const name = distance === "custom" ? "a distance function" : `the ${show(distance)} distance`;
  if (usesCenters(linkage) && distance !== "euclidean" && distance !== "precomputed") {
    const fault = `${linkage} linkage is defined only for the "euclidean" distance, but got ${name}`;
    throw rangeError(
      "INVALID_OPTION",
      `${CALLER}: ${fault}. Use that, or average, complete, weighted or single linkage.`,
    );
  }
  const readsFields = distance !== "custom" && distance !== "precomputed";
  const idle = [
    !readsFields && options.features !== undefined && "features",
    !readsFields && options.ignore !== undefined && "ignore",
    !readsFields && options.scale !== undefined && options.scale !== false && "scale",
    distance === "gower" && options.scale !== undefined && options.scale !== true && "scale",
  ].find(Boolean);
  if (idle) throw typeError("INVALID_OPTION", `${CALLER}: the ${idle} option does not apply to ${name}. Leave it out.`);
}

function measure<Item>(data: Iterable<Item>, distance: DistanceName, options: HierarchyOptions<Item>): Measured {
  // A flat typed array of distances may be too long to copy.
  const isFlat = distance === "precomputed" && (data instanceof Float64Array || data instanceof Float32Array);
  if (isFlat && data.length > 0) return readPrecomputed(data);
  const items = toArray(CALLER, data);
  if (items.length === 0) throw rangeError("TOO_FEW_ROWS", `${CALLER}: the data is empty. Give at least one row.`);
  if (distance === "custom") return readCustom(items, options.distance as (a: Item, b: Item) => number);
  if (distance === "precomputed") return readPrecomputed(items);
  if (distance === "gower") return readGower(items, options);
  return readGeometric(items, distance, options);
}

function link(source: Distances, linkage: HierarchyLinkage): Step[] {
  if (linkage === "single") return singleLinkage(source);
  if (usesCenters(linkage) && "metric" in source) return centerLinkage(source, linkage);
  if (source.count > MAX_MATRIX_ITEMS) {
    const size = `${((4 * source.count ** 2) / 2 ** 30).toFixed(1)} GiB for ${source.count} rows`;
    const fault = `${linkage} linkage needs a matrix of up to ${size}, and the limit is ${MAX_MATRIX_ITEMS} rows`;
    const remedy = "Use single linkage, or ward, centroid or median on Euclidean points: those need no matrix.";
    throw rangeError("TOO_LARGE", `${CALLER}: ${fault}. ${remedy}`);
  }
  return usesCenters(linkage) ? centerLinkageOfDistances(source, linkage) : pairLinkage(source, linkage);
}

/**
 * Builds a tree by merging the two nearest clusters until one is left. Merges and heights are SciPy's.
 *
 * `data` holds rows, arrays of numbers or plain numbers; with a distance function it may hold anything. Named fields
 * are standardised and arrays are used as given. Rows with a gap are left out, unless the distance is `"gower"`.
 *
 * Time is O(n²). Single linkage, and Ward, centroid and median on points, take O(n) memory. The others take up to 4n²
 * bytes, and refuse more than 30,000 rows.
 * @example fitHierarchy([1, 2, 10, 11], { linkage: "ward" }).cut({ k: 2 }); // [0, 0, 1, 1]
 */
export function fitHierarchy<Item>(data: Iterable<Item>, options: HierarchyOptions<Item> = {}): Hierarchy {
  checkOptions(CALLER, options, ["linkage", "distance", "features", "ignore", "scale", "seed"]);
  const linkage = checkChoice(CALLER, "linkage", options.linkage ?? "average", LINKAGES);
  const distance =
    typeof options.distance === "function"
      ? "custom"
      : checkChoice(CALLER, "distance", options.distance ?? "euclidean", DISTANCES);
  checkCombination(linkage, distance, options);

  const { source, unit, features, dropped } = measure(data, distance, options);
  const merges = numberMerges(link(source, linkage));
  for (const merge of merges) merge.height *= unit;
  if (merges.some(({ height }) => height === Infinity)) {
    throw rangeError(
      "NOT_FINITE",
      `${CALLER}: the distances are too large to hold. Pass scale: true, or use larger units.`,
    );
  }
  return createHierarchy({ linkage, distance, features, dropped, merges });
}
