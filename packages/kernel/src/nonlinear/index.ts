export { numericalDerivatives } from "./differences.js";
export { solveAcrossPlateaus } from "./plateau.js";
export { EXACT_DERIVATIVES, type NonlinearProblem, type NonlinearSolution } from "./problem.js";
export { solveNonlinear } from "./solve.js";
export { assessSolution, type Assessment, explainedShare } from "./uncertainty.js";
