export { fitCurve } from "./fit-curve.js";
export { curveLoader } from "./fitted.js";
export type { CurveFit, CurveModel, CurveOptions, SavedCurveFit } from "./types.js";
