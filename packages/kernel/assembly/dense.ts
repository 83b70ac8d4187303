// Dense linear algebra in f64. src/dense/kernel.ts describes each function.
export { cholesky, choleskySolve } from "./shared/cholesky";
export { gram } from "./shared/gram";
