// Dense linear algebra in f64. src/dense/kernel.ts describes each function.
import { dot } from "./shared/cholesky";

export { cholesky, choleskySolve } from "./shared/cholesky";

export function gram(columns: usize, rowCount: i32, columnCount: i32, out: usize): void {
  const stride = <usize>rowCount << 3;
  for (let i = 0; i < columnCount; i++) {
    for (let j = 0; j <= i; j++) {
      const product = dot(columns + <usize>i * stride, columns + <usize>j * stride, rowCount);
      store<f64>(out + (<usize>(i * columnCount + j) << 3), product);
    }
  }
}
