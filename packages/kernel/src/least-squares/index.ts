export { crossProducts } from "./cross-products.js";
export type { Design, Matrix } from "./design.js";
export { ExactVector, productError, sumError } from "./exact.js";
export { factorDesign, type Factorization } from "./factor.js";
export { type LogitSolution, solveLogit } from "./logit.js";
export { solveLeastSquares } from "./solve.js";
export { partialCholesky, solveNormal } from "./triangle.js";
