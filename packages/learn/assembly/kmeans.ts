// The passes of k-means over the points. src/kmeans/kernel.ts describes each function.
import { addMultiple } from "./shared/axpy";
import { writeSquaredDistances } from "./shared/squared-distances";

export function squaredDistances(packed: usize, count: i32, dimension: i32, point: usize, out: usize): void {
  writeSquaredDistances(packed, count, dimension, point, out);
}

@inline function squaredDistance(a: usize, b: usize, dimension: i32): f64 {
  let sums = f64x2.splat(0);
  const pairs = <usize>(dimension & ~1) << 3;
  for (let at: usize = 0; at < pairs; at += 16) {
    const difference = f64x2.sub(v128.load(a + at), v128.load(b + at));
    sums = f64x2.add(sums, f64x2.mul(difference, difference));
  }
  const last = dimension & 1 ? load<f64>(a + pairs) - load<f64>(b + pairs) : 0;
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1) + last * last;
}

export function tryCandidates(points: usize, count: i32, dimension: i32, packed: usize, closest: usize, scratch: usize): void {
  let a = f64x2.splat(0), b = a, c = a, d = a;
  for (let i = 0; i < count; i++, points += <usize>dimension << 3, closest += 8) {
    writeSquaredDistances(packed, 8, dimension, points, scratch);
    const now = v128.load64_splat(closest);
    a = f64x2.add(a, f64x2.pmin(now, v128.load(scratch)));
    b = f64x2.add(b, f64x2.pmin(now, v128.load(scratch, 16)));
    c = f64x2.add(c, f64x2.pmin(now, v128.load(scratch, 32)));
    d = f64x2.add(d, f64x2.pmin(now, v128.load(scratch, 48)));
  }
  v128.store(scratch, a);
  v128.store(scratch, b, 16);
  v128.store(scratch, c, 32);
  v128.store(scratch, d, 48);
}

export function addCenter(points: usize, count: i32, dimension: i32, center: usize, closest: usize, running: usize): void {
  let total: f64 = 0;
  for (let i = 0; i < count; i++, points += <usize>dimension << 3, closest += 8, running += 8) {
    const both = f64x2.pmin(v128.load64_splat(closest), f64x2.splat(squaredDistance(points, center, dimension)));
    const least = f64x2.extract_lane(both, 0);
    store<f64>(closest, least);
    store<f64>(running, total += least);
  }
}

export function inertia(points: usize, count: i32, dimension: i32, centers: usize, labels: usize): f64 {
  const stride = <usize>dimension << 3;
  let total: f64 = 0;
  for (let i: usize = 0; i < <usize>count; i++) {
    total += squaredDistance(points + i * stride, centers + <usize>load<i32>(labels + (i << 2)) * stride, dimension);
  }
  return total;
}

// The screen bounds distances from below at a quarter of their cost, as |x|² + |c|² - 2x·c in f32 with both squares
// shrunk by more than rounding can add. It holds a point, then groups of 16 centres: their squares, and -2c by field.

@inline function shrinkage(dimension: i32): f64 {
  return 1 - <f64>(dimension + 8) * 2.4e-7;
}

function packScreen(centers: usize, k: i32, dimension: i32, screen: usize): void {
  const groupBytes = <usize>(dimension + 1) << 6;
  for (let c = 0; c < ((k + 15) & ~15); c++) {
    const start = screen + (<usize>dimension << 2) + <usize>(c >> 4) * groupBytes + (<usize>(c & 15) << 2);
    let square: f64 = c < k ? 0 : Infinity;
    for (let j = 0; j < dimension && c < k; j++, centers += 8) {
      const value = load<f64>(centers);
      square += value * value;
      store<f32>(start + (<usize>(j + 1) << 6), <f32>(-2 * value));
    }
    store<f32>(start, <f32>(square * shrinkage(dimension)));
  }
}

/** At most the squared distance from a point to any centre but its own. */
@inline function screenOthers(point: usize, dimension: i32, k: i32, own: i32, screen: usize): f64 {
  const end = screen + (<usize>dimension << 2);
  let square: f64 = 0;
  for (let at = screen; at < end; at += 4, point += 8) {
    const value = load<f64>(point);
    square += value * value;
    store<f32>(at, <f32>value);
  }
  // Finite, so that a centre too far for f32 still has a true bound.
  let least = f32x4.splat(1e30);
  let offsets = i32x4.sub(i32x4.splat(own), i32x4(0, 1, 2, 3));
  for (let first = 0, group = end; first < k; first += 16) {
    let a = v128.load(group), b = v128.load(group, 16), c = v128.load(group, 32), d = v128.load(group, 48);
    group += 64;
    for (let at = screen; at < end; at += 4, group += 64) {
      const value = v128.load32_splat(at);
      a = f32x4.add(a, f32x4.mul(value, v128.load(group)));
      b = f32x4.add(b, f32x4.mul(value, v128.load(group, 16)));
      c = f32x4.add(c, f32x4.mul(value, v128.load(group, 32)));
      d = f32x4.add(d, f32x4.mul(value, v128.load(group, 48)));
    }
    // The point's own lane becomes NaN, which pmin passes over.
    least = f32x4.pmin(least, v128.or(a, i32x4.eq(offsets, i32x4.splat(0))));
    least = f32x4.pmin(least, v128.or(b, i32x4.eq(offsets, i32x4.splat(4))));
    least = f32x4.pmin(least, v128.or(c, i32x4.eq(offsets, i32x4.splat(8))));
    least = f32x4.pmin(least, v128.or(d, i32x4.eq(offsets, i32x4.splat(12))));
    offsets = i32x4.sub(offsets, i32x4.splat(16));
  }
  least = f32x4.pmin(least, v128.shuffle<f32>(least, least, 2, 3, 0, 1));
  least = f32x4.pmin(least, v128.shuffle<f32>(least, least, 1, 0, 3, 2));
  return <f64>f32x4.extract_lane(least, 0) + square * shrinkage(dimension) - 1e-30;
}

export function reassign(
  points: usize, count: i32, dimension: i32, k: i32, centers: usize, packed: usize, drifts: usize,
  labels: usize, bounds: usize, doubtful: usize, sums: usize, sizes: usize, scratch: usize, screen: usize,
): i32 {
  const stride = <usize>dimension << 3;
  // Three passes sift the points without a branch, since no processor could predict which ones are in doubt.
  let end = doubtful;
  for (let i: usize = 0; i < <usize>count; i++) {
    const drift = drifts + (<usize>load<i32>(labels + (i << 2)) << 5);
    const pair = f64x2.add(v128.load(bounds + (i << 4)), v128.load(drift));
    v128.store(bounds + (i << 4), pair);
    const upper = f64x2.extract_lane(pair, 0);
    store<i32>(end, <i32>i);
    end += (<usize>(upper >= f64x2.extract_lane(pair, 1)) & <usize>(upper >= load<f64>(drift, 16))) << 2;
  }
  let kept = doubtful;
  for (let at = doubtful; at < end; at += 4) {
    const i = <usize>load<i32>(at);
    const label = <usize>load<i32>(labels + (i << 2));
    const upper = sqrt(squaredDistance(points + i * stride, centers + label * stride, dimension));
    store<f64>(bounds + (i << 4), upper);
    store<i32>(kept, <i32>i);
    kept += (<usize>(upper >= load<f64>(bounds + (i << 4), 8)) & <usize>(upper >= load<f64>(drifts + (label << 5), 16))) << 2;
  }
  if (k > 8) {
    packScreen(centers, k, dimension, screen);
    end = kept;
    kept = doubtful;
    for (let at = doubtful; at < end; at += 4) {
      const i = <usize>load<i32>(at);
      const lower = sqrt(screenOthers(points + i * stride, dimension, k, load<i32>(labels + (i << 2)), screen));
      store<f64>(bounds + (i << 4), lower, 8);
      store<i32>(kept, <i32>i);
      kept += <usize>!(load<f64>(bounds + (i << 4)) < lower) << 2;
    }
  }

  let changed = 0;
  for (let at = doubtful; at < kept; at += 4) {
    const i = <usize>load<i32>(at);
    const point = points + i * stride;
    writeSquaredDistances(packed, k, dimension, point, scratch);
    let least = f64x2.splat(Infinity), next = least;
    for (let c = scratch, last = scratch + (<usize>k << 3); c < last; c += 16) {
      const distances = v128.load(c);
      next = f64x2.pmin(next, f64x2.pmax(least, distances));
      least = f64x2.pmin(least, distances);
    }
    const swapped = v128.shuffle<f64>(least, least, 1, 0);
    next = f64x2.pmin(f64x2.pmin(next, v128.shuffle<f64>(next, next, 1, 0)), f64x2.pmax(least, swapped));
    least = f64x2.pmin(least, swapped);
    v128.store(bounds + (i << 4), f64x2.sqrt(v128.shuffle<f64>(least, next, 0, 2)));

    const nearest = f64x2.extract_lane(least, 0);
    const before = <usize>load<i32>(labels + (i << 2));
    if (load<f64>(scratch + (before << 3)) == nearest && f64x2.extract_lane(next, 0) > nearest) continue;
    let label: usize = 0;
    while (load<f64>(scratch + (label << 3)) > nearest) label++;
    if (label == before) continue;
    store<i32>(labels + (i << 2), <i32>label);
    addMultiple(sums + before * stride, point, -1, dimension);
    addMultiple(sums + label * stride, point, 1, dimension);
    store<i32>(sizes + (before << 2), load<i32>(sizes + (before << 2)) - 1);
    store<i32>(sizes + (label << 2), load<i32>(sizes + (label << 2)) + 1);
    changed++;
  }
  return changed;
}
