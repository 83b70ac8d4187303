import { checkChoice, checkLevel, checkOptions } from "@ogive/kernel/internal/base";
import { dotProduct, euclideanNorm, inverseRows, solveRTranspose, type Triangle } from "@ogive/kernel/internal/qr";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { readField } from "@ogive/kernel/internal/table";
import { formatFixed, formatNumber, formatPValue } from "@ogive/kernel/internal/text";
import { checkInRange, readCell, rowReader } from "../training/field.js";
import { checkPositive } from "../training/options.js";
import { loadNonNegative, loadNumberOrNull, loadPositive, loadSummary, save } from "../training/saved.js";
import type { SavedLearnModel, TrainingSummary } from "../training/types.js";
import { type Analysis, loadAnalysis, sandwichInference } from "./analysis.js";
import { type Basis, evaluateTerms, loadBasis } from "./basis.js";
import { criticalValue, type Inference, standardErrorOf } from "./inference.js";
import { asRegression } from "./model.js";
import type { Report } from "./report.js";
import { residualsOf } from "./residuals.js";
import { loadTerm } from "./table.js";
import { waldTermTests } from "./term-tests.js";
import type { RegressionModel, RegressionTerm } from "./types.js";

/** The options of a linear model's `predictInterval`. */
export interface PredictIntervalOptions {
  /** The share of cases that the interval should hold. 0.95 by default. */
  level?: number;
  /** `"prediction"`, the default, is for one new value. `"confidence"` is for the mean of all such values. */
  type?: "prediction" | "confidence";
  /** The new row's weight, for a weighted fit. 1 by default. */
  weight?: number;
}

/** How well a linear model fits. What the data cannot tell is null. */
export interface LinearStatistics {
  /** The coefficient table: the intercept, each feature's powers or indicators, and then the interactions. */
  readonly terms: RegressionTerm[];
  /** The share of the target's variance explained. Without an intercept, variance is taken about zero, as in R. */
  readonly rSquared: number | null;
  /** R², corrected for the number of terms. */
  readonly adjustedRSquared: number | null;
  /** The typical miss, in the target's units. */
  readonly residualStandardError: number | null;
  /** Rows used less terms. A penalised term counts as a fraction. */
  readonly degreesOfFreedom: number;
  /** The F statistic for all terms but the intercept together. With robust or clustered errors it is Wald's. */
  readonly fStatistic: number | null;
  /** The p-value of `fStatistic`. */
  readonly fPValue: number | null;
  /** Akaike's criterion, as R's `AIC` gives it: lower is better. Null for a penalised or an exact fit. */
  readonly aic: number | null;
}

/** What `fitLinear` gives. */
export interface LinearModel extends RegressionModel, LinearStatistics {
  /** Each term's estimate, keyed by its name. */
  readonly coefficients: Record<string, number>;
  /** The target's expected value. A gap or an unseen category counts as the average of the fitted rows. */
  predict(row: object): number;
  /** An interval about the prediction, which widens for a gap. Null where the fit cannot tell its own error. */
  predictInterval(row: object, options?: PredictIntervalOptions): [number, number] | null;
  /** The model as JSON data, for `loadModel`. */
  toJSON(): SavedLearnModel<"linear">;
}

export interface LinearState {
  summary: TrainingSummary & LinearStatistics;
  analysis: Analysis;
  basis: Basis;
  /** A prediction is `center + unit * (terms · slopes)`. */
  center: number;
  unit: number;
  slopes: number[];
  /** The columns of the design's triangular factor R, each down to the diagonal. */
  factor: number[][];
  totalWeight: number;
}

function toTriangle(factor: number[][]): Triangle {
  const rank = factor.length;
  const matrix = new Float64Array(rank * rank);
  factor.forEach((column, j) => matrix.set(column, j * rank));
  return { matrix, rows: rank, rank };
}

/** How far the terms that a row leaves unknown moved the prediction among the fitted rows, as a deviation. */
function unknownSpread(state: LinearState, cells: number[], values: Float64Array): number {
  const { basis, slopes, factor, totalWeight } = state;
  const product = new Float64Array(slopes.length);
  let mean = 0;
  basis.terms.forEach((term, j) => {
    if (!term.some(([index]) => Number.isNaN(cells[index]))) return;
    factor[j].forEach((entry, i) => (product[i] += entry * slopes[j]));
    mean += values[j] * slopes[j];
  });
  // R's first row carries the means, where the first term is the intercept.
  const hasIntercept = basis.terms[0].length === 0;
  const variance = euclideanNorm(product, Number(hasIntercept)) ** 2 / totalWeight - (hasIntercept ? 0 : mean ** 2);
  return Math.sqrt(Math.max(0, variance)) * state.unit;
}

function report({ summary, analysis }: LinearState): Report {
  const { target, terms, fStatistic, residualStandardError, degreesOfFreedom } = summary;
  const facts: Report["facts"] = [
    ["R²", `${formatFixed(summary.rSquared, 4)} (adjusted ${formatFixed(summary.adjustedRSquared, 4)})`],
    [
      "residual standard error",
      `${formatNumber(residualStandardError)} on ${formatNumber(degreesOfFreedom)} degrees of freedom`,
    ],
  ];
  if (fStatistic !== null) facts.push(["F", `${formatNumber(fStatistic)}, p ${formatPValue(summary.fPValue)}`]);
  if (summary.aic !== null) facts.push(["AIC", formatFixed(summary.aic, 2)]);
  const hasUnknown = analysis.sandwich && terms.some(({ standardError }) => standardError === null);
  const remarks = hasUnknown ? ["A term has no standard error if it rests on one row or cluster alone."] : [];
  return { title: `Linear regression of ${target}`, tables: [{ terms }], facts, remarks };
}

function ownInference({ summary, analysis, factor, unit }: LinearState): Inference | null {
  const { residualStandardError, degreesOfFreedom: df } = summary;
  if (residualStandardError === null || analysis.isPenalized) return null;
  return { spread: inverseRows(toTriangle(factor)), unbounded: [], deviation: residualStandardError / unit, df };
}

function readOutcome(row: object, name: string): number | null {
  const value = readField(row, name);
  return typeof value === "boolean"
    ? Number(value)
    : (readCell("residuals", { name, isDate: false, levels: null }, row) as number | null);
}

export function linearModel(state: LinearState): LinearModel {
  const { summary, analysis, basis, center, unit, slopes } = state;
  const { target, residualStandardError, degreesOfFreedom } = summary;
  const read = rowReader(basis.fields);
  const sandwich = sandwichInference(analysis, degreesOfFreedom);
  let triangle: Triangle | undefined;

  /** The standard error of the fitted value where the terms have these values, which it may overwrite. */
  function errorOfMean(values: Float64Array, deviation: number): number | null {
    if (sandwich) {
      const error = standardErrorOf(
        Array.from(values, (high, from) => ({ from, high })),
        sandwich,
      );
      return error === null ? null : error * unit;
    }
    solveRTranspose((triangle ??= toTriangle(state.factor)), values);
    return deviation * euclideanNorm(values);
  }

  const own: Omit<LinearModel, keyof RegressionModel> & TrainingSummary = {
    ...summary,
    coefficients: Object.fromEntries(summary.terms.map(({ name, estimate }) => [name, estimate])),
    predict: (row) =>
      checkInRange("predict", center + unit * dotProduct(evaluateTerms(basis, read("predict", row)), slopes)),
    predictInterval(row, options = {}) {
      const caller = "predictInterval";
      checkOptions(caller, options, ["level", "type", "weight"]);
      const level = checkLevel(caller, options.level);
      const type = checkChoice(caller, "type", options.type ?? "prediction", ["prediction", "confidence"]);
      const weight = checkPositive(caller, "weight", options.weight ?? 1);
      const cells = read(caller, row);
      if (residualStandardError === null) return null;

      const values = evaluateTerms(basis, cells);
      const middle = center + unit * dotProduct(values, slopes);
      const unknown = type === "prediction" ? unknownSpread(state, cells, values) : 0;
      const error = errorOfMean(values, residualStandardError);
      if (error === null) return null;
      const noise = type === "prediction" ? residualStandardError / Math.sqrt(weight) : 0;
      const half = criticalValue(level, sandwich?.df ?? degreesOfFreedom) * Math.hypot(error, noise, unknown);
      return [checkInRange(caller, middle - half), checkInRange(caller, middle + half)];
    },
    toJSON: () => save("linear", state),
  };
  const residuals = residualsOf(basis, analysis.weightsField, "response", (row, values) => {
    const outcome = readOutcome(row, target);
    return outcome === null ? null : outcome - center - unit * dotProduct(values, slopes);
  });
  return asRegression(
    { ...own, residuals },
    {
      type: "linear",
      basis,
      analysis,
      coefficients: slopes,
      misfit: residualStandardError,
      degreesOfFreedom,
      report: report(state),
    },
    () => waldTermTests(basis, slopes, sandwich ?? ownInference(state)),
  );
}

export function loadLinear(saved: SavedReader): LinearModel {
  const basis = loadBasis(saved.at("basis"));
  const size = basis.terms.length;
  const summary = saved.at("summary");
  const residualStandardError = summary.at("residualStandardError").optional(loadNonNegative);
  const loadColumn = (column: SavedReader, j: number): number[] => {
    const entries = column.numbers(j + 1);
    if (entries[j] === 0) throw column.damaged("an array that does not end in zero");
    return entries;
  };
  const terms = summary.at("terms").list(loadTerm, size);
  const df = (residualStandardError === null ? loadNonNegative : loadPositive)(summary.at("degreesOfFreedom"));
  const isPenalized = terms[0].standardError === null && residualStandardError !== null;
  return linearModel({
    summary: {
      ...loadSummary(summary),
      terms,
      rSquared: loadNumberOrNull(summary.at("rSquared")),
      adjustedRSquared: loadNumberOrNull(summary.at("adjustedRSquared")),
      residualStandardError,
      degreesOfFreedom: df,
      fStatistic: loadNumberOrNull(summary.at("fStatistic")),
      fPValue: loadNumberOrNull(summary.at("fPValue")),
      aic: loadNumberOrNull(summary.at("aic")),
    },
    analysis: loadAnalysis(saved.at("analysis"), size, { terms, df, isPenalized }),
    basis,
    center: saved.at("center").number(),
    unit: loadPositive(saved.at("unit")),
    slopes: saved.at("slopes").numbers(size),
    factor: saved.at("factor").list(loadColumn, size),
    totalWeight: loadPositive(saved.at("totalWeight")),
  });
}
