// Dense linear algebra in f64. src/dense/kernel.ts describes each function.
export { cholesky, choleskySolve } from "./shared/cholesky";
export { gram } from "./shared/gram";

// Forward substitution for eight columns of the identity at a time, so that four sums are under way at once.
export function inverseDiagonal(factor: usize, size: i32, columns: usize, out: usize): void {
  for (let first = 0; first < size; first += 8) {
    for (let i = first; i < size; i++) {
      const row = factor + (<usize>(i * size) << 3), own = columns + (<usize>i << 6);
      memory.fill(own, 0, 64);
      if (i < first + 8) store<f64>(own + (<usize>(i - first) << 3), 1);
      let a = v128.load(own), b = v128.load(own, 16), c = v128.load(own, 32), d = v128.load(own, 48);
      for (let j = first; j < i; j++) {
        const entry = v128.load64_splat(row + (<usize>j << 3)), known = columns + (<usize>j << 6);
        a = f64x2.sub(a, f64x2.mul(entry, v128.load(known)));
        b = f64x2.sub(b, f64x2.mul(entry, v128.load(known, 16)));
        c = f64x2.sub(c, f64x2.mul(entry, v128.load(known, 32)));
        d = f64x2.sub(d, f64x2.mul(entry, v128.load(known, 48)));
      }
      v128.store(own, a);
      v128.store(own, b, 16);
      v128.store(own, c, 32);
      v128.store(own, d, 48);
      const inverse = f64x2.splat(1 / load<f64>(row + (<usize>i << 3)));
      for (let at: usize = 0; at < 64; at += 16) {
        const solved = f64x2.mul(v128.load(own + at), inverse), sums = out + (<usize>first << 3) + at;
        v128.store(own + at, solved);
        v128.store(sums, f64x2.add(v128.load(sums), f64x2.mul(solved, solved)));
      }
    }
  }
}
