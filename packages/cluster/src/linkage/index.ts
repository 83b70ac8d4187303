export { type CenterLinkage, centerLinkage } from "./centers.js";
export type { Coordinates, Distances, GivenDistances, Metric, MetricDistances } from "./distances.js";
export type { PairLinkage } from "./groups.js";
export { MAX_MATRIX_ITEMS, pairLinkage } from "./pairs.js";
export { singleLinkage } from "./spanning-tree.js";
export { type Step, takeRoots } from "./steps.js";
export { measureTriangle, type MergeRule, triangleLinkage } from "./triangle.js";
