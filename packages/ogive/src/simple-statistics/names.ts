// Every export of simple-statistics 8.0, with its aliases.
export {
  addToMean,
  combineMeans,
  geometricMean,
  harmonicMean,
  logAverage,
  mean,
  mean as average,
  meanSimple,
  meanSimple as averageSimple,
  product,
  rootMeanSquare,
  rootMeanSquare as rms,
  scaledRootMeanSquare,
  subtractFromMean,
  sum,
  sumSimple,
} from "./averages.js";
export * from "./breaks.js";
export * from "./chi-squared.js";
export {
  BayesianClassifier,
  BayesianClassifier as bayesian,
  PerceptronModel,
  PerceptronModel as perceptron,
} from "./classifiers.js";
export * from "./clusters.js";
export * from "./combinatorics.js";
export * from "./distributions.js";
export { kernelDensityEstimation as kde } from "./distributions.js";
export * from "./functions.js";
export { errorFunction as erf } from "./functions.js";
export * from "./moments.js";
export {
  extent,
  extentSorted,
  interquartileRange,
  interquartileRange as iqr,
  max,
  maxSorted,
  median,
  medianAbsoluteDeviation,
  medianAbsoluteDeviation as mad,
  medianSorted,
  min,
  minSorted,
  mode,
  modeFast,
  modeSorted,
  numericSort,
  quantile,
  quantileRank,
  quantileRankSorted,
  quantileSorted,
  quickselect,
  uniqueCountSorted,
} from "./order.js";
export {
  linearRegression,
  linearRegressionLine,
  rSquared,
  sampleCorrelation,
  sampleCovariance,
  sampleRankCorrelation,
} from "./pairs.js";
export { reservoirSample, sample, sampleWithReplacement, shuffle, shuffleInPlace } from "./random.js";
export { wilcoxonRankSum } from "./ranks.js";
export * from "./tests.js";
export * from "./weighted.js";
