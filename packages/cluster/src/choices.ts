import type { CenterLinkage } from "./linkage/index.js";
import type { HierarchyLinkage } from "./types.js";

export const CALLER = "fitHierarchy";
export const LINKAGES = ["average", "single", "complete", "weighted", "ward", "centroid", "median"] as const;
export const DISTANCES = ["euclidean", "manhattan", "max", "cosine", "gower", "precomputed"] as const;

export function usesCenters(linkage: HierarchyLinkage): linkage is CenterLinkage {
  return linkage === "ward" || linkage === "centroid" || linkage === "median";
}
