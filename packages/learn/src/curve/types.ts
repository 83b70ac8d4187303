import type { FieldName } from "@ogive/kernel";

/** A formula: the value that it gives for a row, with the given parameters. */
export type CurveModel<Row, Name extends string> = (row: Row, parameters: Readonly<Record<Name, number>>) => number;

/** The options of `fitCurve`. `Name` stands for the parameters' names, which are the keys of `start`. */
export interface CurveOptions<Row, Name extends string> {
  /** The field that the model should reproduce. */
  target: FieldName<Row>;
  /** The formula. It must give a finite number for every row at `start`; elsewhere it may give NaN. */
  model: CurveModel<Row, NoInfer<Name>>;
  /** Each parameter, with a first guess at its value. */
  start: Readonly<Record<Name, number>>;
  /** The least and greatest value of any parameter. `null` or an infinity is no limit, and equal limits fix it. */
  bounds?: Readonly<Partial<Record<NoInfer<Name>, readonly [number | null, number | null]>>>;
  /** What multiplies each row's squared error: a field, or a function of the row. Only the weights' ratios matter. */
  weights?: FieldName<Row> | ((row: Row) => number);
  /**
   * The known standard deviation of each measurement: a field, or one number for all. The parameters' errors then follow
   * from it, and not from the residuals, as with SciPy's `absolute_sigma`.
   */
  sigma?: FieldName<Row> | number;
  /** The model's derivative by each parameter. By default they are worked out numerically. */
  gradient?: (row: Row, parameters: Readonly<Record<NoInfer<Name>, number>>) => Record<NoInfer<Name>, number>;
  /** The number fields that a row must have. By default, a row must have whatever the model reads from it. */
  features?: readonly FieldName<Row>[];
  /** The most steps to take. 1000 by default. */
  maxIterations?: number;
  /** Accepted so that one seed can be passed to every fit. This one has no use for it. */
  seed?: number;
}

/** What `toJSON` saves of a fitted curve: everything but the model, which is a function. */
export interface SavedCurveFit<Name extends string = string> {
  /** The kind of model, for `loadModel`. */
  type: "curve";
  /** The version of this format. */
  version: 1;
  /** The fitted values, keyed like `start`. */
  parameters: Record<Name, number>;
  /**
   * Keyed like `start`. Null for a parameter in `undetermined` or `atBounds`, and for all of them if the fit did not
   * converge or has neither `sigma` nor a degree of freedom left.
   */
  standardErrors: Record<Name, number | null>;
  /** The parameters that the data cannot determine: other values of them fit just as well. */
  undetermined: Name[];
  /** The parameters that ended on one of their bounds. */
  atBounds: Name[];
  /** The weighted sum of squared residuals. With `sigma` it is chi-squared. */
  rss: number;
  /** 1 - rss over the weighted sum of squares about the mean. Null if the target is constant. */
  rSquared: number | null;
  /** The rows used, less the parameters that were determined from them. */
  degreesOfFreedom: number;
  /** Whether the parameters are at a minimum of the squared error. Another start may find a lower one. */
  converged: boolean;
  /** The steps taken. */
  iterations: number;
  /** How many rows were fitted. */
  rowsUsed: number;
  /** How many rows were left out, for a gap or a weight of zero. */
  rowsDropped: number;
  /** What residuals and intervals need. It belongs to the format, and is no API. */
  analysis?: unknown;
}

/** The options of a fitted curve's `predictInterval`. */
export interface CurveIntervalOptions {
  /** The share of cases that the interval should hold. 0.95 by default. */
  level?: number;
  /** `"prediction"`, the default, is for one new measurement. `"confidence"` is for the curve itself. */
  type?: "prediction" | "confidence";
  /** For a fit with `sigma`, that of the new measurement. By default the row's own, or else a typical one. */
  sigma?: number;
  /** For any other fit, the weight of the new measurement. By default the row's own, or else a typical one. */
  weight?: number;
}

/** The result of `fitCurve`. */
export interface CurveFit<Row = Record<string, unknown>, Name extends string = string> extends Omit<
  SavedCurveFit<Name>,
  "type" | "version" | "analysis"
> {
  /** The covariance of each two parameters, as `covariance.a.b`. Null where either has no standard error. */
  covariance: Record<Name, Record<Name, number | null>>;
  /** The model's value for a row, with the fitted parameters. Throws if the row lacks a field that the model reads. */
  predict(row: Partial<Row>): number;
  /** An interval about the prediction, by the delta method. Null if the fit has no errors, or `undetermined` parameters. */
  predictInterval(row: Partial<Row>, options?: CurveIntervalOptions): [number, number] | null;
  /** The target less the model's value, for each row given. Null for a row with a gap. */
  residuals(rows: Iterable<Partial<Row>>): (number | null)[];
  /** The same fit with this formula. A fit from `loadModel` needs one before it can predict. */
  withModel<NewRow extends object>(model: CurveModel<NewRow, Name>): CurveFit<NewRow, Name>;
  /** Everything but the model, for `loadModel`. */
  toJSON(): SavedCurveFit<Name>;
}
