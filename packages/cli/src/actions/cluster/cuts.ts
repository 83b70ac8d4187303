import type { Hierarchy } from "@ogive/cluster";

/** The heights between which a cut leaves k clusters. */
export interface CutRange {
  k: number;
  low: number;
  high: number;
}

const MOST_CLUSTERS = 10;

export function cutRange({ merges, rowsUsed }: Hierarchy, k: number): CutRange {
  return { k, low: merges[rowsUsed - k - 1]?.height ?? 0, high: merges[rowsUsed - k]?.height ?? Infinity };
}

/** The cuts into 2 to 10 clusters, short of leaving every row alone. */
export function candidateCuts(tree: Hierarchy): CutRange[] {
  return Array.from({ length: Math.min(MOST_CLUSTERS, tree.rowsUsed - 1) - 1 }, (_, i) => cutRange(tree, i + 2));
}

/** The number of clusters that lasts over the widest range of heights, or 1 where there is no gap at all. */
export function widestCut(tree: Hierarchy): number {
  const wider = (best: CutRange, cut: CutRange): CutRange => (cut.high - cut.low > best.high - best.low ? cut : best);
  return candidateCuts(tree).reduce(wider, { k: 1, low: 0, high: 0 }).k;
}
