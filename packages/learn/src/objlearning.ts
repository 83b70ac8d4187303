export {
  type ObjLearningClustering,
  type ObjLearningClusteringOptions,
  runKClustering,
} from "./objlearning/clustering.js";
export type { ObjLearningObjects } from "./objlearning/input.js";
export {
  type ObjLearningRegression,
  type ObjLearningRegressionOptions,
  runLinearReg,
  runLogisticReg,
} from "./objlearning/regression.js";
