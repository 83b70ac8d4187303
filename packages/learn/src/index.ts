export { fitNaiveBayes, type NaiveBayesOptions } from "./bayes/fit.js";
export type { NaiveBayesModel } from "./bayes/model.js";
export { type CrossValidation, type CrossValidationOptions, crossValidate } from "./cross-validate.js";
export { fitCurve } from "./curve/fit-curve.js";
export type { CurveFit, CurveIntervalOptions, CurveModel, CurveOptions, SavedCurveFit } from "./curve/types.js";
export { fitKMeans, type KMeansOptions } from "./geometry/kmeans.js";
export type { KMeansModel, KMeansStatistics } from "./geometry/kmeans-model.js";
export { fitPca, type PcaOptions } from "./geometry/pca.js";
export type { PcaModel } from "./geometry/pca-model.js";
export { silhouette, type SilhouetteOptions } from "./geometry/silhouette.js";
export type { PointCoordinates, GeometryOptions, GeometrySummary, PointPosition } from "./geometry/types.js";
export { type LearnModels, loadModel } from "./load.js";
export { compareModels } from "./regression/compare.js";
export type { LikelihoodStatistics } from "./regression/likelihood-statistics.js";
export { fitLinear } from "./regression/linear.js";
export type { LinearModel, LinearStatistics, PredictIntervalOptions } from "./regression/linear-model.js";
export { fitLogistic } from "./regression/logistic.js";
export type { LogisticModel, LogisticStatistics, LogisticTerm } from "./regression/logistic-model.js";
export { fitPoisson, type PoissonOptions } from "./regression/poisson.js";
export type { PoissonModel, PoissonStatistics } from "./regression/poisson-model.js";
export {
  type Estimate,
  type PooledEstimates,
  type PooledTerm,
  poolEstimates,
  type PoolOptions,
} from "./regression/pool.js";
export type {
  ModelComparison,
  RegressionModel,
  RegressionOptions,
  RegressionTerm,
  ResidualOptions,
  TermTest,
} from "./regression/types.js";
export { fitSvm, type SvmOptions } from "./svm/fit.js";
export type { SvmModel, SvmStatistics } from "./svm/model.js";
export type {
  ClassLabel,
  ClassOf,
  IgnoredField,
  SavedLearnModel,
  SupervisedOptions,
  TrainingSummary,
} from "./training/types.js";
