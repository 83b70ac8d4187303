export { BLOCK } from "./functions.js";
export { NearestPoints } from "./nearest.js";
export type { PointShape } from "./points.js";
export { type SoftScan, withSoftScan } from "./soft-scan.js";
