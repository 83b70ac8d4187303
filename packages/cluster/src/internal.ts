export { clusterLoaders } from "./load.js";
