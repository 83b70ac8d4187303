export { type Cloud, clusterFrom, countDistinct, squaredDistance } from "./kmeans/index.js";
export { learnLoaders } from "./load.js";
export { formatRegression } from "./regression/model.js";
export { pooledTable } from "./regression/pool.js";
export { type Field, rowReader } from "./training/field.js";
export { savedFields } from "./training/saved-fields.js";
