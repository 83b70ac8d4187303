export { type PairwiseFunctions, pairwiseKernel } from "./kernel.js";
export { packRows, padded } from "./packed.js";
