// XᵀX for an X that is stored column by column.

@inline function addProduct(sums: v128, a: v128, b: v128): v128 {
  return f64x2.add(sums, f64x2.mul(a, b));
}

/** Writes entry (i, j) from the two lanes and any odd last row, unless it lies outside the lower triangle. */
function finish(columns: usize, rowCount: i32, columnCount: i32, out: usize, i: i32, j: i32, sum: f64): void {
  if (j > i) return;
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

// Four columns against two, so that six loads feed eight products. A ninth sum would not fit x64's registers.
export function gram(columns: usize, rowCount: i32, columnCount: i32, out: usize): void {
  const stride = <usize>rowCount << 3;
  const pairs = <usize>(rowCount & ~1) << 3;
  // Tiles run from the last column down. One that hangs over an edge reads a column twice, and those sums are dropped.
  for (let i = columnCount - 4; i > -4; i -= 4) {
    for (let j = 0; j < i + 4; j += 2) {
      let a0 = columns + <usize>max(i, 0) * stride;
      let a1 = columns + <usize>max(i + 1, 0) * stride;
      let a2 = columns + <usize>max(i + 2, 0) * stride;
      let a3 = columns + <usize>(i + 3) * stride;
      let b0 = columns + <usize>j * stride;
      let b1 = columns + <usize>min(j + 1, i + 3) * stride;
      let s00 = f64x2.splat(0), s01 = s00, s10 = s00, s11 = s00, s20 = s00, s21 = s00, s30 = s00, s31 = s00;
      for (const end = b0 + pairs; b0 < end; a0 += 16, a1 += 16, a2 += 16, a3 += 16, b0 += 16, b1 += 16) {
        const y0 = v128.load(b0), y1 = v128.load(b1);
        let x = v128.load(a0);
        s00 = addProduct(s00, x, y0); s01 = addProduct(s01, x, y1);
        x = v128.load(a1);
        s10 = addProduct(s10, x, y0); s11 = addProduct(s11, x, y1);
        x = v128.load(a2);
        s20 = addProduct(s20, x, y0); s21 = addProduct(s21, x, y1);
        x = v128.load(a3);
        s30 = addProduct(s30, x, y0); s31 = addProduct(s31, x, y1);
      }
      // All lanes are added before the first call, or the compiler would keep the sums on the stack throughout.
      const t00 = total(s00), t01 = total(s01), t10 = total(s10), t11 = total(s11);
      const t20 = total(s20), t21 = total(s21), t30 = total(s30), t31 = total(s31);
      finish(columns, rowCount, columnCount, out, i, j, t00);
      finish(columns, rowCount, columnCount, out, i, j + 1, t01);
      finish(columns, rowCount, columnCount, out, i + 1, j, t10);
      finish(columns, rowCount, columnCount, out, i + 1, j + 1, t11);
      finish(columns, rowCount, columnCount, out, i + 2, j, t20);
      finish(columns, rowCount, columnCount, out, i + 2, j + 1, t21);
      finish(columns, rowCount, columnCount, out, i + 3, j, t30);
      finish(columns, rowCount, columnCount, out, i + 3, j + 1, t31);
    }
  }
}
