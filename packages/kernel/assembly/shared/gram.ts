// XᵀX for an X that is stored column by column.

@inline function addProduct(sums: v128, a: v128, b: v128): v128 {
  return f64x2.add(sums, f64x2.mul(a, b));
}

/** Writes entry (i, j) from the two lanes and any odd last row, unless it lies outside the lower triangle. */
function finish(columns: usize, rowCount: i32, columnCount: i32, out: usize, i: i32, j: i32, sum: f64): void {
  if (i >= columnCount || j > i) return;
  if (rowCount & 1) {
    const stride = <usize>rowCount << 3;
    const last = columns + stride - 8;
    sum += load<f64>(last + <usize>i * stride) * load<f64>(last + <usize>j * stride);
  }
  store<f64>(out + (<usize>(i * columnCount + j) << 3), sum);
}

@inline function total(sums: v128): f64 {
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

// Three columns against three: nine sums stay in registers, so six loads feed nine products.
export function gram(columns: usize, rowCount: i32, columnCount: i32, out: usize): void {
  const stride = <usize>rowCount << 3;
  const pairs = <usize>(rowCount & ~1) << 3;
  // A tile that hangs over the edge reads the last column again, and `finish` discards those sums.
  const last = columnCount - 1;
  for (let i = 0; i < columnCount; i += 3) {
    const a0 = columns + <usize>i * stride;
    const a1 = columns + <usize>min(i + 1, last) * stride;
    const a2 = columns + <usize>min(i + 2, last) * stride;
    for (let j = 0; j <= i; j += 3) {
      const b0 = columns + <usize>j * stride;
      const b1 = columns + <usize>min(j + 1, last) * stride;
      const b2 = columns + <usize>min(j + 2, last) * stride;
      let s00 = f64x2.splat(0), s01 = s00, s02 = s00, s10 = s00, s11 = s00, s12 = s00, s20 = s00, s21 = s00, s22 = s00;
      for (let at: usize = 0; at < pairs; at += 16) {
        const x0 = v128.load(a0 + at), x1 = v128.load(a1 + at), x2 = v128.load(a2 + at);
        let y = v128.load(b0 + at);
        s00 = addProduct(s00, x0, y); s10 = addProduct(s10, x1, y); s20 = addProduct(s20, x2, y);
        y = v128.load(b1 + at);
        s01 = addProduct(s01, x0, y); s11 = addProduct(s11, x1, y); s21 = addProduct(s21, x2, y);
        y = v128.load(b2 + at);
        s02 = addProduct(s02, x0, y); s12 = addProduct(s12, x1, y); s22 = addProduct(s22, x2, y);
      }
      finish(columns, rowCount, columnCount, out, i, j, total(s00));
      finish(columns, rowCount, columnCount, out, i, j + 1, total(s01));
      finish(columns, rowCount, columnCount, out, i, j + 2, total(s02));
      finish(columns, rowCount, columnCount, out, i + 1, j, total(s10));
      finish(columns, rowCount, columnCount, out, i + 1, j + 1, total(s11));
      finish(columns, rowCount, columnCount, out, i + 1, j + 2, total(s12));
      finish(columns, rowCount, columnCount, out, i + 2, j, total(s20));
      finish(columns, rowCount, columnCount, out, i + 2, j + 1, total(s21));
      finish(columns, rowCount, columnCount, out, i + 2, j + 2, total(s22));
    }
  }
}
