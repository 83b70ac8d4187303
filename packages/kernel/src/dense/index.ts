export { type CholeskyFunctions, choleskyTwin } from "./cholesky-twin.js";
export { symmetricEigen } from "./eigen.js";
export { type DenseFunctions, denseKernel } from "./kernel.js";
