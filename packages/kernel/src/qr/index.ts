export { applyQ, applyQTranspose, factorQr, type Pivoting, type Qr } from "./householder.js";
export { euclideanNorm } from "./norm.js";
export { invertGram, solveR, solveRTranspose } from "./triangular.js";
