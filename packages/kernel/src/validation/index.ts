export { dealFolds } from "./folds.js";
export { accuracy, rSquared } from "./metrics.js";
