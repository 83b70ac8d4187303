import { printable, roundedText } from "@ogive/kernel/internal/base";
import { formatCount } from "@ogive/kernel/internal/text";
import { cutLeaves } from "./cut.js";
import { orderLeaves } from "./merges.js";
import { formatNewick, readLabels } from "./newick.js";
import type { Hierarchy, SavedHierarchy } from "./types.js";

/** The indexes from 0 to `count` - 1 that are not listed. */
export function otherIndexes(count: number, listed: Iterable<number>): number[] {
  const isListed = new Uint8Array(count);
  for (const index of listed) isListed[index] = 1;
  return Array.from(isListed.keys()).filter((index) => !isListed[index]);
}

export function createHierarchy(tree: Omit<SavedHierarchy, "type" | "version">): Hierarchy {
  const { linkage, distance, features, dropped, merges } = tree;
  const rowCount = merges.length + 1 + dropped.length;
  const leaves = otherIndexes(rowCount, dropped);
  // Users get copies, so that sorting or editing them cannot change a later cut.
  const copyMerges = (): typeof merges => merges.map((merge) => ({ ...merge }));
  const hierarchy: Hierarchy = {
    linkage,
    distance,
    features: features && [...features],
    merges: copyMerges(),
    order: orderLeaves(merges).map((leaf) => leaves[leaf]),
    leaves: [...leaves],
    rowsUsed: leaves.length,
    rowsDropped: dropped.length,
    cut(where) {
      const labels = new Array<number>(rowCount).fill(-1);
      cutLeaves(merges, where).forEach((group, leaf) => (labels[leaves[leaf]] = group));
      return labels;
    },
    toNewick: (labels) =>
      formatNewick(merges, labels === undefined ? leaves.map(String) : readLabels(labels, rowCount, leaves)),
    toJSON: () => ({
      type: "hierarchy",
      version: 1,
      linkage,
      distance,
      features: features && [...features],
      dropped: [...dropped],
      merges: copyMerges(),
    }),
  };
  return printable(hierarchy, () => {
    const heights = merges.slice(-5).map(({ height }) => roundedText(height));
    const title = `Tree of ${formatCount(leaves.length, "row")}, by ${linkage} linkage and ${distance} distance`;
    return heights.length > 0 ? `${title}\n  heights of the last merges: ${heights.join(", ")}` : title;
  });
}
