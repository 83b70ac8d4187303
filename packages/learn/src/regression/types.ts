import type { FieldName } from "@ogive/kernel";
import type { SupervisedOptions } from "../training/types.js";

/** The options of `fitLinear` and `fitLogistic`. */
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
}

/** One line of a coefficient table, in the user's own units. What the fit cannot claim is null. */
export interface RegressionTerm {
  /** Such as `"(Intercept)"`, `"x"`, `"x^2"`, `"colour=red"` or `"x:colour=red"`. */
  name: string;
  /** The coefficient. That of a date is per day. */
  estimate: number;
  /** The estimate's standard error. */
  standardError: number | null;
  /** The estimate over its standard error: t for a linear fit, and z for a logistic one. */
  statistic: number | null;
  /** The two-sided p-value for a coefficient of zero. */
  pValue: number | null;
  /** The confidence interval. */
  interval: [number, number] | null;
}
