import { printable, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { dotProduct } from "@ogive/kernel/internal/qr";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { isRecord, notARow, readField, toArray } from "@ogive/kernel/internal/table";
import { formatParameters } from "@ogive/kernel/internal/text";
import { loadNumberOrNull, save } from "../training/saved.js";
import type { SavedLearnModel } from "../training/types.js";
import { type CurveAnalysis, loadCurveAnalysis } from "./analysis.js";
import { applyModel, readNumber, rowName } from "./inputs.js";
import { curveInterval, type WholeCurve } from "./interval.js";
import { byName } from "./parameters.js";
import type { CurveFit, CurveModel, SavedCurveFit } from "./types.js";

type Figures = WholeCurve["figures"];

/** What the user's code brings to a fit. One that was loaded has none of it. */
interface Functions {
  model?: CurveModel<object, string>;
  weigh?: WholeCurve["weigh"];
  features?: readonly string[];
}

function covarianceOf({ standardErrors }: Figures, analysis: CurveAnalysis | null): CurveFit["covariance"] {
  const [names, errors] = [Object.keys(standardErrors), Object.values(standardErrors)];
  const entry = (i: number, j: number): number | null => {
    const error = errors[i];
    if (error === null || errors[j] === null) return null;
    return i === j ? error * error : analysis?.spread ? dotProduct(analysis.spread[i], analysis.spread[j]) : null;
  };
  return byName(
    names,
    names.map((_, i) =>
      byName(
        names,
        names.map((_, j) => entry(i, j)),
      ),
    ),
  );
}

/** Adds the methods to a fit's figures. The first release saved no analysis. */
export function fittedCurve(
  figures: Figures,
  analysis: CurveAnalysis | null,
  functions: Functions = {},
): CurveFit<object> {
  const { model, weigh, features } = functions;
  const parameters = { ...figures.parameters };

  function requireModel(caller: string): CurveModel<object, string> {
    if (model) return model;
    throw typeError("UNSUPPORTED", `${caller}: a saved curve holds no formula. Give it one with withModel(model).`);
  }

  function requireAnalysis(caller: string): CurveAnalysis {
    if (analysis) return analysis;
    throw typeError("UNSUPPORTED", `${caller}: this curve was saved without its target and covariances. Fit it again.`);
  }

  /** The model's value, or the field that the row lacks for it. */
  function evaluate(caller: string, row: unknown, index: number | null): number | { gap: string } {
    const formula = requireModel(caller);
    if (!isRecord(row)) throw notARow(caller, rowName(index), row);
    const { value, gap } = applyModel(caller, (view) => formula(view, parameters), row, index, features);
    if (gap !== undefined) return { gap };
    if (Number.isFinite(value)) return value as number;
    const place = index === null ? "this row" : rowName(index);
    throw rangeError(
      "NOT_FINITE",
      `${caller}: the model gives ${show(value)} for ${place}, which is beyond its range.`,
    );
  }

  function predict(caller: string, row: object): number {
    const value = evaluate(caller, row, null);
    if (typeof value === "number") return value;
    throw typeError("INVALID_VALUE", `${caller}: the row has no value for ${show(value.gap)}, which the model needs.`);
  }

  const fit: CurveFit<object> = {
    ...figures,
    covariance: covarianceOf(figures, analysis),
    predict: (row) => predict("predict", row),
    predictInterval(row, options = {}) {
      const caller = "predictInterval";
      const curve = {
        figures: { ...figures, parameters },
        analysis: requireAnalysis(caller),
        model: requireModel(caller),
        weigh,
      };
      return curveInterval(curve, row, predict(caller, row), options);
    },
    residuals(rows) {
      const { target } = requireAnalysis("residuals");
      return toArray("residuals", rows).map((row, index) => {
        const value = evaluate("residuals", row, index);
        const observed = readNumber("residuals", target, index, readField(row, target));
        return typeof value === "number" && !Number.isNaN(observed) ? observed - value : null;
      });
    },
    withModel(formula) {
      if (typeof formula === "function") {
        return fittedCurve(figures, analysis, { ...functions, model: formula as CurveModel<object, string> });
      }
      throw typeError(
        "INVALID_ARGUMENT",
        `withModel: expected a function (row, parameters), but got ${show(formula)}.`,
      );
    },
    toJSON: () => save("curve", { ...figures, ...(analysis && { analysis }) }) as SavedLearnModel & SavedCurveFit,
  };
  return printable(fit, () =>
    formatParameters(analysis ? `Curve of ${analysis.target}` : "Curve", parameters, figures),
  );
}

export function loadCurve(saved: SavedReader): CurveFit<object> {
  const parameters = saved.at("parameters");
  const names = isRecord(parameters.value) ? Object.keys(parameters.value) : [];
  if (names.length === 0) throw parameters.damaged("an object of numbers");
  const values = names.map((name) => parameters.at(name).number());
  const errors = names.map((name) => loadNumberOrNull(saved.at("standardErrors").at(name)));
  const figures = {
    parameters: byName(names, values),
    standardErrors: byName(names, errors),
    undetermined: saved.at("undetermined").list((item) => item.choice(names)),
    atBounds: saved.at("atBounds").list((item) => item.choice(names)),
    rss: saved.at("rss").number(),
    rSquared: loadNumberOrNull(saved.at("rSquared")),
    degreesOfFreedom: saved.at("degreesOfFreedom").integer(0),
    converged: saved.at("converged").boolean(),
    iterations: saved.at("iterations").integer(0),
    rowsUsed: saved.at("rowsUsed").integer(1),
    rowsDropped: saved.at("rowsDropped").integer(0),
  };
  return fittedCurve(
    figures,
    saved.at("analysis").optional((analysis) => loadCurveAnalysis(analysis, names.length)),
  );
}
