export { numericalDerivatives } from "./differences.js";
export { solveFromGuess } from "./restarts.js";
export { EXACT_DERIVATIVES, type NonlinearProblem, type NonlinearSolution } from "./problem.js";
export { solveNonlinear } from "./solve.js";
export { assessSolution, type Assessment, explainedShare, spreadAboutMean } from "./uncertainty.js";
