import type { FieldName } from "@ogive/kernel";
import type { ClassLabel, SupervisedOptions, TrainingSummary } from "../training/types.js";

/** The options of `fitLinear`, `fitLogistic` and `fitPoisson`. */
export interface RegressionOptions<Row> extends SupervisedOptions<Row> {
  /** A field of weights, zero or more, which mean what they do in R's `lm` and `glm`. */
  weights?: FieldName<Row>;
  /** Whether to fit a constant term. True by default. */
  intercept?: boolean;
  /** The highest power of each number or date, from 1 (the default) to 20. */
  degree?: number;
  /** Products of features to add: `true` for every pair, or a list of pairs. */
  interactions?: boolean | readonly (readonly [FieldName<Row>, FieldName<Row>])[];
  /**
   * A penalty on the squared coefficients of the standardised terms; 0 by default. It is scikit-learn's `alpha` for a
   * linear fit, and `1 / C` for a logistic one. A penalised fit claims no standard errors.
   */
  ridge?: number;
  /** The confidence level of the terms' intervals. 0.95 by default. */
  level?: number;
  /**
   * For any category, the level that the others are compared with. By default it is the first in sorted order. For
   * `fitLogistic` it may name the target too.
   */
  reference?: Readonly<Partial<Record<FieldName<Row>, ClassLabel | Date>>>;
  /**
   * `"robust"` lets the rows' variances differ (HC3). `{ cluster: field }` also lets the rows that share a value of that
   * field be correlated (HC1). `"model"`, the default, trusts the model's own variance.
   */
  standardErrors?: "model" | "robust" | { cluster: FieldName<Row> };
}

/** One line of a coefficient table, in the user's own units. What the fit cannot claim is null. */
export interface RegressionTerm {
  /** Such as `"(Intercept)"`, `"x"`, `"x^2"`, `"colour=red"` or `"x:colour=red"`. */
  name: string;
  /** The coefficient. That of a date is per day. */
  estimate: number;
  /** The estimate's standard error. */
  standardError: number | null;
  /** The estimate over its standard error: t for a linear fit, and z for the others. */
  statistic: number | null;
  /** The two-sided p-value for a coefficient of zero. */
  pValue: number | null;
  /** The confidence interval. */
  interval: [number, number] | null;
}

/** A test of whether some terms of a regression add anything. What the fit cannot claim is null. */
export interface ModelComparison {
  /** F for a linear fit. For the others, a chi-squared test by the likelihood ratio or by Wald's method. */
  test: "F" | "likelihood ratio" | "Wald";
  /** F, or chi-squared. */
  statistic: number | null;
  /** How many coefficients are tested. */
  df: number;
  /** The second degrees of freedom of F. Null for a chi-squared test. */
  denominatorDf: number | null;
  /** The p-value for all of those coefficients being zero. */
  pValue: number | null;
}

/** The test of one feature or interaction as a whole. */
export interface TermTest extends ModelComparison {
  /** Such as `"colour"` or `"x:colour"`. */
  name: string;
}

/** The options of a regression's `residuals`. */
export interface ResidualOptions {
  /**
   * `"response"` is the outcome less its fitted value, and `"pearson"` that over its standard deviation. The squares of
   * `"deviance"` residuals add up to the deviance. As in R, the default is the first for a linear fit, and else the last.
   */
  type?: "response" | "pearson" | "deviance";
}

/** What linear, logistic and Poisson models share. */
export interface RegressionModel extends TrainingSummary {
  /** The confidence level of the terms' intervals. */
  readonly level: number;
  /** For each category, the level that its terms are compared with. */
  readonly reference: Record<string, ClassLabel>;
  /** Which standard errors the terms have. */
  readonly errorType: "model" | "robust" | "clustered";
  /** The field that clusters the errors, and how many clusters it has. */
  readonly clusters: { field: string; count: number } | null;
  /**
   * Each feature or interaction, tested as a whole after all terms that do not contain it (type II). It is worked out
   * when first read. Empty for a fit that claims no standard errors.
   */
  readonly termTests: TermTest[];
  /** One for each row given. Null for a row with a gap, or with a category that the fit never saw. */
  residuals(rows: Iterable<object>, options?: ResidualOptions): (number | null)[];
  /** The coefficient table and the fit's figures, as text to print. */
  summary(): string;
}
