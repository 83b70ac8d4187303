import type { Distances } from "./distances.js";
import { Groups, type PairLinkage } from "./groups.js";
import { LISTED } from "./neighbor-lists.js";
import { mergeLocally } from "./local.js";
import { mergeByRows } from "./rows.js";
import { SAME_TIES_UP_TO, sortSteps, type Step } from "./steps.js";

/** The most items for which all distances are stored. They then take 3.4 GiB, and a workspace holds 4. */
export const MAX_MATRIX_ITEMS = 30_000;

/** Merging locally first measures every pair twice, which pays when distances are cheap and rows outgrow the cache. */
function gainsByLocalMerges(source: Distances): boolean {
  return "metric" in source && source.metric !== "gower" && source.count > SAME_TIES_UP_TO && source.dimension <= 48;
}

/** Average, weighted or complete linkage of up to `MAX_MATRIX_ITEMS` items. O(n²) time, and at most 4n² bytes. */
export function pairLinkage(
  source: Distances,
  linkage: PairLinkage,
  startsLocally = gainsByLocalMerges(source),
): Step[] {
  const groups = new Groups(source.count, linkage);
  const local = startsLocally && "metric" in source && source.count > LISTED ? mergeLocally(source, groups) : [];
  return sortSteps(local.concat(mergeByRows(source, groups)));
}
