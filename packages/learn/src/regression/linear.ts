import { notNumbers, unitFor } from "@ogive/kernel/internal/points";
import { euclideanNorm } from "@ogive/kernel/internal/qr";
import { betaTails } from "@ogive/kernel/internal/special";
import { type Factorization, normalFamily, solveLeastSquares } from "../least-squares/index.js";
import { pick } from "../training/columns.js";
import type { Training } from "../training/read.js";
import { meanPower, reach, typicalValue } from "../training/scale.js";
import { describeAnalysis } from "./analysis.js";
import { readFormula } from "./formula.js";
import { chooseInference } from "./inference.js";
import { type LinearModel, linearModel } from "./linear-model.js";
import { prepare } from "./prepare.js";
import { readSample } from "./sample.js";
import { tabulate } from "./table.js";
import { waldTest } from "./term-tests.js";
import type { ModelComparison, RegressionOptions } from "./types.js";

const CALLER = "fitLinear";

/** The target as `(value - center) / unit`, where neither step rounds. */
function readResponse(
  { target, targetKind, rows }: Training,
  intercept: boolean,
): { values: Float64Array; response: Float64Array; center: number; unit: number } {
  if (targetKind === "string" || targetKind === "date") {
    throw notNumbers(CALLER, target, "Convert the target to numbers, or use fitLogistic to predict a class.");
  }
  let values = pick(target.values, rows);
  if (targetKind === "boolean") values = values.map((code) => Number(target.labels[code]));
  const typical = typicalValue(values);
  // A difference of numbers within a factor of two is exact, and only such a target loses digits to its offset.
  const center = intercept && reach(values, typical) <= Math.abs(typical) / 2 ? typical : 0;
  const unit = unitFor(reach(values, center));
  const response = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) response[i] = (values[i] - center) / unit;
  return { values, response, center, unit };
}

/** The trace of the hat matrix: the number of terms, less what the penalty takes. */
function effectiveTerms({ inverse, penalties }: Factorization): number {
  return inverse.reduce((sum, row, j) => sum + 1 - penalties[j] * euclideanNorm(row) ** 2, 0);
}

/** R's AIC: that of the normal likelihood, whose variance counts as one more parameter. */
function akaike(logRss: number, rowCount: number, termCount: number, weights?: Float64Array): number {
  const logWeights = weights?.reduce((sum, weight) => sum + Math.log(weight), 0) ?? 0;
  return rowCount * (Math.log((2 * Math.PI) / rowCount) + logRss + 1) - logWeights + 2 * (termCount + 1);
}

/**
 * Least-squares regression of a number on numbers, dates and categories, with the standard errors, tests and
 * intervals of R's `lm`. Rows with a gap are left out. O(rows · terms²), for up to 2,000 terms.
 * @example fitLinear(cars, { target: "mpg", features: ["weight", "origin"] }).predict({ weight: 1200, origin: "Japan" });
 */
export function fitLinear<Row extends object>(
  rows: Iterable<Row>,
  options: RegressionOptions<NoInfer<Row>>,
): LinearModel {
  const formula = readFormula(CALLER, options);
  const training = readSample(CALLER, rows, options, formula);
  const { weights } = training;
  const { values, response, center, unit } = readResponse(training, formula.intercept);
  const { basis, design, factorization, summary } = prepare(CALLER, training, formula, response);
  const { coefficients, rss: computed } = solveLeastSquares(design, response, factorization);

  const totalWeight = weights?.reduce((sum, weight) => sum + weight) ?? response.length;
  const mean = formula.intercept ? meanPower(response, weights, 0, 1, 1) : 0;
  const total = meanPower(response, weights, mean, 1, 2) * totalWeight;
  // What an exact fit leaves is the rounding of extended precision.
  const rss = computed > 1e-40 * total ? computed : 0;
  const left = response.length - effectiveTerms(factorization);
  const degreesOfFreedom = left > 1e-6 ? left : 0;
  const deviation = degreesOfFreedom > 0 ? Math.sqrt(rss / degreesOfFreedom) : null;
  const canTest = deviation !== null && formula.ridge === 0;
  const inference = canTest
    ? chooseInference(
        { matrix: design, family: normalFamily(response), coefficients: coefficients.high },
        { spread: factorization.inverse, unbounded: [], deviation, df: degreesOfFreedom },
        formula,
        training.clusters,
      )
    : null;

  const unexplained = total > 0 ? Math.min(1, rss / total) : null;
  const slopeCount = basis.terms.length - Number(formula.intercept);
  let overall: Pick<ModelComparison, "statistic" | "pValue"> = { statistic: null, pValue: null };
  if (inference && slopeCount > 0 && unexplained !== null && unexplained > 0) {
    overall =
      formula.errorType === "model"
        ? {
            statistic: ((1 - unexplained) / slopeCount) * (degreesOfFreedom / unexplained),
            pValue: betaTails(degreesOfFreedom / 2, slopeCount / 2, unexplained, 1 - unexplained).lower,
          }
        : waldTest(coefficients.high, inference, [...basis.terms.keys()].slice(Number(formula.intercept)));
  }
  const { high, low } = coefficients;
  const { matrix, rows: stride } = factorization.triangle;
  const analysis = describeAnalysis(formula, training, [values], inference);
  const aic =
    canTest && rss > 0 ? akaike(Math.log(rss) + 2 * Math.log(unit), response.length, high.length, weights) : null;
  training.release();
  return linearModel({
    summary: {
      ...summary,
      terms: tabulate(CALLER, basis, { high, low, center, unit, inference, level: formula.level }),
      rSquared: unexplained === null ? null : 1 - unexplained,
      adjustedRSquared:
        unexplained === null || deviation === null
          ? null
          : 1 - (unexplained * (response.length - Number(formula.intercept))) / degreesOfFreedom,
      residualStandardError: deviation === null ? null : deviation * unit,
      degreesOfFreedom,
      fStatistic: overall.statistic,
      fPValue: overall.pValue,
      aic,
    },
    analysis,
    basis,
    center,
    unit,
    slopes: Array.from(high),
    factor: basis.terms.map((_, j) => Array.from(matrix.subarray(j * stride, j * stride + j + 1))),
    totalWeight,
  });
}
