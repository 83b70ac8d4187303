// Squared distances in f64 to rows that are packed in groups of eight, field by field inside a group.

@inline function addSquare(sums: v128, a: v128, b: v128): v128 {
  const difference = f64x2.sub(a, b);
  return f64x2.add(sums, f64x2.mul(difference, difference));
}

@inline export function writeSquaredDistances(packed: usize, count: i32, dimension: i32, point: usize, out: usize): void {
  const end = point + (<usize>dimension << 3);
  for (let row = 0; row < count; row += 8, out += 64) {
    let a = f64x2.splat(0), b = a, c = a, d = a;
    for (let at = point; at < end; at += 8, packed += 64) {
      const value = v128.load64_splat(at);
      a = addSquare(a, v128.load(packed), value);
      b = addSquare(b, v128.load(packed, 16), value);
      c = addSquare(c, v128.load(packed, 32), value);
      d = addSquare(d, v128.load(packed, 48), value);
    }
    v128.store(out, a);
    v128.store(out, b, 16);
    v128.store(out, c, 32);
    v128.store(out, d, 48);
  }
}
