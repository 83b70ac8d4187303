// Products with one block of a design matrix. src/least-squares/kernel.ts describes each function.
import { addMultiple } from "./shared/axpy";
import { dot } from "../../kernel/assembly/shared/cholesky";

export { gram } from "../../kernel/assembly/shared/gram";

export function multiply(columns: usize, rowCount: i32, columnCount: i32, vector: usize, out: usize): void {
  const stride = <usize>rowCount << 3;
  memory.fill(out, 0, stride);
  for (let j: usize = 0; j < <usize>columnCount; j++) {
    const factor = load<f64>(vector + (j << 3));
    if (factor != 0) addMultiple(out, columns + j * stride, factor, rowCount);
  }
}

export function addTransposed(columns: usize, rowCount: i32, columnCount: i32, vector: usize, out: usize): void {
  const stride = <usize>rowCount << 3;
  for (let j: usize = 0; j < <usize>columnCount; j++) {
    store<f64>(out + (j << 3), load<f64>(out + (j << 3)) + dot(columns + j * stride, vector, rowCount));
  }
}

export function scaleRows(columns: usize, rowCount: i32, columnCount: i32, factors: usize, out: usize): void {
  const stride = <usize>rowCount << 3;
  const pairs = <usize>(rowCount & ~1) << 3;
  for (let j = 0; j < columnCount; j++, columns += stride, out += stride) {
    for (let at: usize = 0; at < pairs; at += 16) {
      v128.store(out + at, f64x2.mul(v128.load(columns + at), v128.load(factors + at)));
    }
    if (rowCount & 1) store<f64>(out + pairs, load<f64>(columns + pairs) * load<f64>(factors + pairs));
  }
}
