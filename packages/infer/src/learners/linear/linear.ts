import type { Learner } from "../learner.js";
import { fitLinear } from "./fit.js";
import { LinearModel } from "./model.js";
import type { LinearState } from "./state.js";

/** A linear model on sparse features: an SVM for classes, and ridge regression for numbers. */
export const linear: Learner<LinearState> = {
  name: "linear",
  fit: fitLinear,
  open: (state, data) => new LinearModel(state, data),
};
