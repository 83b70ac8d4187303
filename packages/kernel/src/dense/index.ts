export { symmetricEigen } from "./eigen.js";
export { type DenseFunctions, denseKernel } from "./kernel.js";
