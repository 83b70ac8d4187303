import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { isRecord, notARow } from "@ogive/kernel/internal/table";
import { loadNumberOrNull, save } from "../training/saved.js";
import type { SavedLearnModel } from "../training/types.js";
import { applyModel } from "./inputs.js";
import { byName } from "./parameters.js";
import type { CurveFit, CurveModel, SavedCurveFit } from "./types.js";

type Figures = Omit<SavedCurveFit, "type" | "version">;

/** Adds the methods to a fit's figures. A fit that was loaded has no model. */
export function fittedCurve(
  figures: Figures,
  model?: CurveModel<object, string>,
  features?: readonly string[],
): CurveFit<object> {
  const parameters = { ...figures.parameters };
  return {
    ...figures,
    predict(row) {
      if (!model) {
        throw typeError("UNSUPPORTED", "predict: a saved curve holds no formula. Give it one with withModel(model).");
      }
      if (!isRecord(row)) throw notARow("predict", "the row", row);
      const { value, gap } = applyModel("predict", (view) => model(view, parameters), row, null, features);
      if (gap !== undefined) {
        throw typeError("INVALID_VALUE", `predict: the row has no value for ${show(gap)}, which the model needs.`);
      }
      if (Number.isFinite(value)) return value as number;
      throw rangeError(
        "NOT_FINITE",
        `predict: the model gives ${show(value)} for this row, which is beyond its range.`,
      );
    },
    withModel(formula) {
      if (typeof formula === "function") return fittedCurve(figures, formula as CurveModel<object, string>, features);
      throw typeError(
        "INVALID_ARGUMENT",
        `withModel: expected a function (row, parameters), but got ${show(formula)}.`,
      );
    },
    toJSON: () => save("curve", figures) as SavedLearnModel & SavedCurveFit,
  };
}

export function loadCurve(saved: SavedReader): CurveFit<object> {
  const parameters = saved.at("parameters");
  const names = isRecord(parameters.value) ? Object.keys(parameters.value) : [];
  if (names.length === 0) throw parameters.damaged("an object of numbers");
  const values = names.map((name) => parameters.at(name).number());
  const errors = names.map((name) => loadNumberOrNull(saved.at("standardErrors").at(name)));
  return fittedCurve({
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
  });
}
