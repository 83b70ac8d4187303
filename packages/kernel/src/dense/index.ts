export { type DenseFunctions, denseKernel } from "./kernel.js";
