// These functions trust their arguments: callers check them at the edge.
export { gamma, logGamma } from "./gamma.js";
export { betaTails, invertBetaOdds } from "./incomplete-beta.js";
export { gammaTails, invertGammaTails } from "./incomplete-gamma.js";
export { erf, erfc, normalDensity, normalQuantile, normalSf } from "./normal.js";
export { logBetaTerm, logPoissonTerm } from "./saddle-point.js";
export { studentDensity, studentQuantile, studentSf } from "./student.js";
export { fromLower, fromUpper, type Tails } from "./tails.js";
