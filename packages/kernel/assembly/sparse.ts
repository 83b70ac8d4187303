// A sparse row against a hashed table of whole-number weights. src/sparse/index.ts describes each function.

@inline function addProduct(sum: v128, value: v128, weights: v128): v128 {
  return i32x4.add(sum, i32x4.mul(value, weights));
}

export function multiply(entries: usize, count: i32, weights: usize, mask: i32, out: usize, width: i32): void {
  const end = entries + (<usize>count << 2);
  for (; width > 0; width -= 16, weights += 64, out += 64) {
    let a = i32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let at = entries; at < end; at += 4) {
      const entry = load<i32>(at);
      const value = i32x4.splat(entry & 255);
      const row = weights + (<usize>((entry >> 8) & mask) << 2);
      a = addProduct(a, value, v128.load(row));
      b = addProduct(b, value, v128.load(row, 16));
      c = addProduct(c, value, v128.load(row, 32));
      d = addProduct(d, value, v128.load(row, 48));
    }
    v128.store(out, a);
    v128.store(out, b, 16);
    v128.store(out, c, 32);
    v128.store(out, d, 48);
  }
}

export function add(entries: usize, count: i32, weights: usize, mask: i32, amount: i32): void {
  for (let at = entries, end = entries + (<usize>count << 2); at < end; at += 4) {
    const entry = load<i32>(at);
    const cell = weights + (<usize>((entry >> 8) & mask) << 2);
    store<i32>(cell, load<i32>(cell) + (entry & 255) * amount);
  }
}
