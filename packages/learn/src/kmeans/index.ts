export { clusterBest, clusterFrom, type Clustering, countDistinct } from "./cluster.js";
export { squaredDistance } from "./kernel.js";
export type { Cloud } from "./space.js";
