// Symmetric positive definite systems. Matrices are f64, row by row; only the lower triangle is read or written.

@inline export function dot(a: usize, b: usize, length: i32): f64 {
  let sums = f64x2.splat(0);
  const pairs = <usize>(length & ~1) << 3;
  for (let at: usize = 0; at < pairs; at += 16) {
    sums = f64x2.add(sums, f64x2.mul(v128.load(a + at), v128.load(b + at)));
  }
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  return length & 1 ? sum + load<f64>(a + pairs) * load<f64>(b + pairs) : sum;
}

export function cholesky(matrix: usize, size: i32): i32 {
  const stride = <usize>size << 3;
  // Column by column, so that the dot products of one step do not wait for each other.
  for (let j = 0; j < size; j++) {
    const pivotRow = matrix + <usize>j * stride;
    const column = <usize>j << 3;
    const square = load<f64>(pivotRow + column) - dot(pivotRow, pivotRow, j);
    if (!(square > 0)) return j;
    const pivot = sqrt(square);
    const inverse = 1 / pivot;
    store<f64>(pivotRow + column, pivot);
    for (let i = j + 1; i < size; i++) {
      const row = matrix + <usize>i * stride;
      store<f64>(row + column, (load<f64>(row + column) - dot(row, pivotRow, j)) * inverse);
    }
  }
  return size;
}

export function choleskySolve(factor: usize, size: i32, vector: usize): void {
  const stride = <usize>size << 3;
  for (let i = 0; i < size; i++) {
    const row = factor + <usize>i * stride;
    const at = <usize>i << 3;
    store<f64>(vector + at, (load<f64>(vector + at) - dot(row, vector, i)) / load<f64>(row + at));
  }
  for (let i = size - 1; i >= 0; i--) {
    const row = factor + <usize>i * stride;
    const end = <usize>i << 3;
    const value = load<f64>(vector + end) / load<f64>(row + end);
    store<f64>(vector + end, value);
    let at: usize = 0;
    for (; at + 8 < end; at += 16) {
      v128.store(vector + at, f64x2.sub(v128.load(vector + at), f64x2.mul(f64x2.splat(value), v128.load(row + at))));
    }
    if (at < end) store<f64>(vector + at, load<f64>(vector + at) - value * load<f64>(row + at));
  }
}
