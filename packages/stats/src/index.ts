export { betaDistribution, fDistribution } from "./distributions/beta-family.js";
export { binomialDistribution, poissonDistribution } from "./distributions/counts.js";
export type { ProbabilityDistribution } from "./distributions/distribution.js";
export { chiSquaredDistribution, exponentialDistribution, gammaDistribution } from "./distributions/gamma-family.js";
export { erf, erfc, gamma, logGamma } from "./distributions/special.js";
export { normalDistribution, tDistribution } from "./distributions/symmetric.js";
export { compareGroups } from "./groups/compare.js";
export type { CompareGroupsOptions, ComparedGroup, ComparedPair, GroupComparison } from "./groups/comparison.js";
export { type CrossTab, crossTab } from "./groups/cross-tab.js";
export { describeBy, type GroupDescription } from "./groups/describe-by.js";
export type { GroupLabel } from "./groups/grouping.js";
export { adjustPValues, type AdjustPValuesOptions } from "./hypothesis/adjust.js";
export { anova, type AnovaOptions, type AnovaResult } from "./hypothesis/anova.js";
export {
  chiSquaredGoodnessOfFit,
  type ChiSquaredOptions,
  type ChiSquaredResult,
  chiSquaredTest,
  type GoodnessOfFitOptions,
} from "./hypothesis/chi-squared.js";
export { correlationTest, type CorrelationTestOptions } from "./hypothesis/correlation-test.js";
export type { ContingencyTable } from "./hypothesis/count-table.js";
export { fisherExactTest, type FisherTestOptions } from "./hypothesis/fisher.js";
export { type KolmogorovSmirnovOptions, kolmogorovSmirnovTest } from "./hypothesis/kolmogorov-smirnov.js";
export { type KruskalWallisResult, kruskalWallisTest } from "./hypothesis/kruskal-wallis.js";
export { type LeveneOptions, type LeveneResult, leveneTest } from "./hypothesis/levene.js";
export { permutationTest, type PermutationTestOptions } from "./hypothesis/permutation.js";
export { mannWhitneyTest, type RankTestOptions, wilcoxonTest } from "./hypothesis/rank-tests.js";
export type {
  AlternativeOption,
  CorrelationTestResult,
  ExactTestResult,
  FisherTestResult,
  HypothesisTestResult,
  TestAlternative,
} from "./hypothesis/result.js";
export type { AnovaGroups } from "./hypothesis/samples.js";
export { shapiroWilkTest } from "./hypothesis/shapiro-wilk.js";
export {
  tTest,
  type TTestOptions,
  type TTestResult,
  tTestTwoSample,
  type TwoSampleTTestOptions,
} from "./hypothesis/t-test.js";
export { type TukeyOptions, type TukeyPair, type TukeyResult, tukeyTest } from "./hypothesis/tukey.js";
export type { Numbers } from "./input/numbers.js";
export type { ConfidenceOption } from "./input/options.js";
export type { NumberPairs } from "./input/pairs.js";
export { sampleCorrelation, sampleCovariance, sampleRankCorrelation } from "./pairs/correlation.js";
export { type CorrelationMatrix, correlationMatrix, type CorrelationMatrixOptions } from "./pairs/matrix.js";
export { fitLine, type FittedLine, rSquared } from "./pairs/line.js";
export {
  bootstrap,
  type BootstrapOptions,
  type BootstrapResult,
  sample,
  type SampleOptions,
  shuffle,
  type ShuffleOptions,
} from "./random.js";
export { ckmeans, equalIntervalBreaks, jenks } from "./shape/breaks.js";
export { type DensityEstimate, ecdf, kernelDensity, type KernelDensityOptions } from "./shape/density.js";
export { histogram, type HistogramBin, type HistogramOptions } from "./shape/histogram.js";
export {
  type DateFieldSummary,
  describe,
  type EmptyFieldSummary,
  type FieldCounts,
  type FieldSummary,
  type LabelFieldSummary,
  type MixedFieldSummary,
  type NumberFieldSummary,
} from "./summaries/describe.js";
export { count, extent, max, min } from "./summaries/extent.js";
export { geometricMean, harmonicMean, product, rootMeanSquare } from "./summaries/means.js";
export { mode } from "./summaries/mode.js";
export { Moments, type SavedMoments } from "./summaries/moments.js";
export {
  interquartileRange,
  median,
  medianAbsoluteDeviation,
  quantile,
  type QuantileOptions,
  quantileRank,
} from "./summaries/quantile.js";
export {
  coefficientOfVariation,
  sampleKurtosis,
  sampleSkewness,
  sampleStandardDeviation,
  sampleVariance,
  standardDeviation,
  variance,
  zScore,
} from "./summaries/spread.js";
export { mean, sum } from "./summaries/total.js";
export { weightedMean, weightedQuantile, weightedStandardDeviation, weightedVariance } from "./summaries/weighted.js";
