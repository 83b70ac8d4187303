// Arithmetic on four lanes of f32.

@inline export function at(array: usize, index: i32): usize {
  return array + (<usize>index << 2);
}

@inline export function sumLanes(lanes: v128): f32 {
  return f32x4.extract_lane(lanes, 0) + f32x4.extract_lane(lanes, 1) + (f32x4.extract_lane(lanes, 2) + f32x4.extract_lane(lanes, 3));
}

// exp(-x) for x >= 0: a power of two from the exponent bits, times a polynomial for the remainder.
@inline export function decay(x: v128): v128 {
  const power = f32x4.mul(f32x4.pmin(x, f32x4.splat(60)), f32x4.splat(-1.442695));
  const shifted = f32x4.add(power, f32x4.splat(12582912));
  const r = f32x4.sub(power, f32x4.sub(shifted, f32x4.splat(12582912)));
  let sum = f32x4.add(f32x4.mul(r, f32x4.splat(0.00133336)), f32x4.splat(0.00961813));
  sum = f32x4.add(f32x4.mul(r, sum), f32x4.splat(0.05550411));
  sum = f32x4.add(f32x4.mul(r, sum), f32x4.splat(0.2402265));
  sum = f32x4.add(f32x4.mul(r, sum), f32x4.splat(0.6931472));
  sum = f32x4.add(f32x4.mul(r, sum), f32x4.splat(1));
  return i32x4.add(sum, i32x4.shl(shifted, 23));
}
