// The API of simple-statistics 0.7, on ogive's algorithms. Invalid input gives null, as its README promises.
export { bayesian, type BayesianScorer } from "./drop-in/bayesian.js";
export { linear_regression, type LinearRegressionBuilder, r_squared } from "./drop-in/regression.js";
export { mixin } from "./drop-in/mixin.js";
export { cumulative_std_normal_probability, standard_normal_table } from "./drop-in/normal-table.js";
export { iqr, iqr as interquartile_range, quantile, quantile_sorted } from "./drop-in/quantile.js";
export {
  geometric_mean,
  harmonic_mean,
  jenks,
  mad,
  mad as median_absolute_deviation,
  max,
  mean,
  mean as average,
  median,
  min,
  mode,
  sample_correlation,
  sample_covariance,
  sample_skewness,
  sample_standard_deviation,
  sample_variance,
  standard_deviation,
  sum,
  t_test,
  t_test_two_sample,
  variance,
  z_score,
} from "./drop-in/summaries.js";
