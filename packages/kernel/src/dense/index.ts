export { type CholeskyFunctions, choleskyTwin, dot } from "./cholesky-twin.js";
export { symmetricEigen } from "./eigen.js";
export { type GramFunctions, gramTwin } from "./gram-twin.js";
export { type DenseFunctions, denseKernel } from "./kernel.js";
