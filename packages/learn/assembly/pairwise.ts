// One point against many rows. src/pairwise/kernel.ts describes each function.
import { writeSquaredDistances } from "./shared/squared-distances";

export { addMultiple } from "./shared/axpy";

export function squaredDistances(packed: usize, count: i32, dimension: i32, point: usize, out: usize): void {
  writeSquaredDistances(packed, count, dimension, point, out);
}

@inline function horner(sum: v128, x: v128, coefficient: f64): v128 {
  return f64x2.add(f64x2.mul(sum, x), f64x2.splat(coefficient));
}

export function decay(values: usize, length: i32, rate: f64): void {
  const factor = f64x2.splat(-rate * Math.LOG2E);
  const floor = f64x2.splat(-400);
  // Adding 1.5·2⁵² + 1023 rounds to a whole number, and leaves its exponent field in the low bits.
  const shifter = f64x2.splat(6755399441055744 + 1023);
  for (let at = values, end = values + (<usize>length << 3); at < end; at += 16) {
    const power = f64x2.pmax(f64x2.mul(v128.load(at), factor), floor);
    const shifted = f64x2.add(power, shifter);
    const x = f64x2.mul(f64x2.sub(power, f64x2.sub(shifted, shifter)), f64x2.splat(Math.LN2));
    let sum = horner(f64x2.splat(1.0 / 40320), x, 1.0 / 5040);
    sum = horner(horner(horner(sum, x, 1.0 / 720), x, 1.0 / 120), x, 1.0 / 24);
    sum = horner(horner(horner(horner(sum, x, 1.0 / 6), x, 0.5), x, 1), x, 1);
    v128.store(at, f64x2.mul(sum, i64x2.shl(shifted, 52)));
  }
}

export function sumOfRoots(values: usize, length: i32): f64 {
  let sums = f64x2.splat(0);
  const end = values + (<usize>(length & ~1) << 3);
  for (let at = values; at < end; at += 16) sums = f64x2.add(sums, f64x2.sqrt(v128.load(at)));
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  return length & 1 ? sum + sqrt(load<f64>(end)) : sum;
}
