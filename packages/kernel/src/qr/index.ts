export { applyQ, applyQTranspose, factorQr, type Pivoting, type Qr } from "./householder.js";
export { dotProduct, euclideanNorm } from "./norm.js";
export { inverseRows, solveR, solveRTranspose, type Triangle } from "./triangular.js";
