import { checkInteger, checkOptions, invalidOption, typeError } from "@ogive/kernel/internal/base";
import type { HierarchyCut, HierarchyMerge } from "./types.js";

/** Tells, by its index, whether a merge is kept. With any merge, all those under it are. */
function keptMerges(merges: readonly HierarchyMerge[], where: HierarchyCut): (index: number) => boolean {
  checkOptions("cut", where, ["k", "height"]);
  const { k, height } = where;
  const count = merges.length + 1;
  if ((k === undefined) === (height === undefined)) {
    throw typeError("INVALID_OPTION", "cut: give either k or height, as in cut({ k: 3 }), and not both.");
  }
  if (k !== undefined) {
    checkInteger("cut", "k", k, 1, count);
    return (index) => index < count - k;
  }
  if (typeof height !== "number" || !(height >= 0))
    throw invalidOption("cut", "height", "a number of at least 0", height);
  // With centroid and median linkage a merge can be lower than one inside it.
  const highest = new Float64Array(2 * count - 1);
  merges.forEach(
    (merge, i) => (highest[count + i] = Math.max(merge.height, highest[merge.left], highest[merge.right])),
  );
  return (index) => highest[count + index] <= height;
}

/** The group of each leaf, numbered in order of first appearance. */
export function cutLeaves(merges: readonly HierarchyMerge[], where: HierarchyCut): number[] {
  const isKept = keptMerges(merges, where);
  const count = merges.length + 1;
  const tops = Int32Array.from({ length: 2 * count - 1 }, (_, node) => node);
  for (let i = merges.length - 1; i >= 0; i--) {
    if (isKept(i)) tops[merges[i].left] = tops[merges[i].right] = tops[count + i];
  }
  const groups = new Int32Array(tops.length).fill(-1);
  let groupCount = 0;
  return Array.from(tops.subarray(0, count), (top) => (groups[top] < 0 ? (groups[top] = groupCount++) : groups[top]));
}
