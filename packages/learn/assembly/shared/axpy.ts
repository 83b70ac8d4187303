/** Adds `factor` times `source` to `target`. */
export function addMultiple(target: usize, source: usize, factor: f64, length: i32): void {
  const factors = f64x2.splat(factor);
  const pairs = <usize>(length & ~1) << 3;
  for (let at: usize = 0; at < pairs; at += 16) {
    v128.store(target + at, f64x2.add(v128.load(target + at), f64x2.mul(factors, v128.load(source + at))));
  }
  if (length & 1) store<f64>(target + pairs, load<f64>(target + pairs) + factor * load<f64>(source + pairs));
}
