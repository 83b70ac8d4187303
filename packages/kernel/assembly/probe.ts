// The smallest module that needs SIMD. If it compiles, the others will.
export function probe(at: usize): void {
  v128.store(at, f32x4.abs(v128.load(at)));
}
