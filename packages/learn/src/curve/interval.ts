import { checkChoice, checkLevel, checkOptions, rangeError, typeError } from "@ogive/kernel/internal/base";
import { euclideanNorm } from "@ogive/kernel/internal/qr";
import { criticalValue } from "../regression/inference.js";
import { checkInRange } from "../training/field.js";
import { checkPositive } from "../training/options.js";
import type { CurveAnalysis } from "./analysis.js";
import { curveProblem } from "./problem.js";
import type { CurveIntervalOptions, CurveModel, SavedCurveFit } from "./types.js";
import { rootWeightOf, type Weighting } from "./weighting.js";

const CALLER = "predictInterval";

/** A fit, with the functions that cannot be saved. */
export interface WholeCurve {
  figures: Omit<SavedCurveFit, "type" | "version" | "analysis">;
  analysis: CurveAnalysis;
  model: CurveModel<object, string>;
  weigh: ((row: object) => unknown) | undefined;
}

/** The standard error of the curve at a row, from its derivatives by the parameters. */
function curveError({ figures, analysis, model }: WholeCurve, spread: number[][], row: object, value: number): number {
  const names = Object.keys(figures.parameters);
  const start = Object.values(figures.parameters);
  const limits = (given: (number | null)[], none: number): number[] =>
    given.map((limit, j) => (figures.atBounds.includes(names[j]) ? start[j] : (limit ?? none)));
  const parameters = {
    names,
    start,
    lower: limits(analysis.lower, -Infinity),
    upper: limits(analysis.upper, Infinity),
  };
  const observed = Float64Array.of(value);
  const sample = { rows: [row], observed, rootWeights: Float64Array.of(1), rowsDropped: 0 };
  const slopes = new Float64Array(names.length);
  curveProblem(sample, parameters, model, undefined).differentiate(start, slopes, observed, true);
  return euclideanNorm(
    Float64Array.from(spread[0], (_, k) => slopes.reduce((sum, slope, j) => sum + slope * spread[j][k], 0)),
  );
}

/** 1/√weight for a new measurement, which is its σ where errors are known. */
function relativeError(
  { analysis, weigh }: WholeCurve,
  row: object,
  value: number,
  options: CurveIntervalOptions,
): number {
  const { target, sigma, weights, typicalError } = analysis;
  if (options.sigma !== undefined) return checkPositive(CALLER, "sigma", options.sigma);
  if (options.weight !== undefined) return checkPositive(CALLER, "weight", options.weight) ** -0.5;
  if (weights === true && !weigh) {
    throw typeError(
      "UNSUPPORTED",
      `${CALLER}: a saved curve does not hold its function of weights. Pass this row's weight.`,
    );
  }
  const weighting: Weighting = { sigma, weights: weights === true ? weigh! : weights };
  // A function of weights may read the target, for which the prediction stands in.
  const root = rootWeightOf(CALLER, weighting, { ...row, [target]: value }, null);
  return typeof root === "number" && root > 0 ? 1 / root : typicalError;
}

/** The interval about a row's predicted `value`. */
export function curveInterval(
  curve: WholeCurve,
  row: object,
  value: number,
  options: CurveIntervalOptions,
): [number, number] | null {
  checkOptions(CALLER, options, ["level", "type", "sigma", "weight"]);
  const level = checkLevel(CALLER, options.level);
  const type = checkChoice(CALLER, "type", options.type ?? "prediction", ["prediction", "confidence"]);
  const { rss, degreesOfFreedom, undetermined } = curve.figures;
  const { sigma, spread } = curve.analysis;
  const [right, wrong] = sigma === null ? (["weight", "sigma"] as const) : (["sigma", "weight"] as const);
  if (options[wrong] !== undefined) {
    throw rangeError("INVALID_OPTION", `${CALLER}: this curve was not fitted with ${wrong}. Pass ${right} instead.`);
  }
  if (!spread || undetermined.length > 0) return null;
  const scale = sigma === null ? Math.sqrt(rss / degreesOfFreedom) : 1;
  const noise = type === "prediction" ? scale * relativeError(curve, row, value, options) : 0;
  const half =
    criticalValue(level, sigma === null ? degreesOfFreedom : Infinity) *
    Math.hypot(curveError(curve, spread, row, value), noise);
  return [checkInRange(CALLER, value - half), checkInRange(CALLER, value + half)];
}
