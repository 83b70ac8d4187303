// The scans of hierarchical clustering. src/linkage/functions.ts describes each function and the layout of blocks.

const EUCLIDEAN = 0;
const SQUARED = 1;
const MANHATTAN = 2;
const MAX = 3;
const GOWER = 4;

@inline function accumulate(metric: i32, sums: v128, values: v128, value: v128): v128 {
  const difference = f64x2.sub(values, value);
  if (metric == MANHATTAN) return f64x2.add(sums, f64x2.abs(difference));
  if (metric == MAX) return f64x2.pmax(sums, f64x2.abs(difference));
  return f64x2.add(sums, f64x2.mul(difference, difference));
}

@inline function finish(metric: i32, sums: v128): v128 {
  return metric == EUCLIDEAN ? f64x2.sqrt(sums) : sums;
}

// Inlined with a constant metric, so that each metric gets a loop with no branch in it.
@inline function measureBy(metric: i32, blocks: usize, count: i32, dimension: i32, query: usize, out: usize): void {
  const queryEnd = query + (<usize>dimension << 3);
  for (let slot = 0; slot < count; slot += 16, out += 128) {
    let a = f64x2.splat(0), b = a, c = a, d = a, e = a, f = a, g = a, h = a;
    let field = query;
    do {
      const value = v128.load64_splat(field);
      a = accumulate(metric, a, v128.load(blocks), value);
      b = accumulate(metric, b, v128.load(blocks, 16), value);
      c = accumulate(metric, c, v128.load(blocks, 32), value);
      d = accumulate(metric, d, v128.load(blocks, 48), value);
      e = accumulate(metric, e, v128.load(blocks, 64), value);
      f = accumulate(metric, f, v128.load(blocks, 80), value);
      g = accumulate(metric, g, v128.load(blocks, 96), value);
      h = accumulate(metric, h, v128.load(blocks, 112), value);
      blocks += 128;
      field += 8;
    } while (field < queryEnd);
    v128.store(out, finish(metric, a));
    v128.store(out, finish(metric, b), 16);
    v128.store(out, finish(metric, c), 32);
    v128.store(out, finish(metric, d), 48);
    v128.store(out, finish(metric, e), 64);
    v128.store(out, finish(metric, f), 80);
    v128.store(out, finish(metric, g), 96);
    v128.store(out, finish(metric, h), 112);
  }
}

function measureGower(blocks: usize, count: i32, dimension: i32, query: usize, out: usize): void {
  const one = f64x2.splat(1);
  for (let slot = 0; slot < count; slot += 2, out += 16) {
    let at = blocks + (<usize>((slot & ~15) * dimension + (slot & 15)) << 3);
    let sums = f64x2.splat(0), shared = sums;
    for (let j = 0; j < dimension; j++, at += 128) {
      const difference = f64x2.abs(f64x2.sub(v128.load(at), v128.load64_splat(query + (<usize>j << 3))));
      const present = f64x2.eq(difference, difference);
      sums = f64x2.add(sums, v128.and(present, f64x2.pmin(one, difference)));
      shared = f64x2.add(shared, v128.and(present, one));
    }
    v128.store(out, f64x2.div(sums, shared));
  }
}

export function measure(metric: i32, blocks: usize, count: i32, dimension: i32, query: usize, out: usize): void {
  if (metric == EUCLIDEAN) measureBy(EUCLIDEAN, blocks, count, dimension, query, out);
  else if (metric == SQUARED) measureBy(SQUARED, blocks, count, dimension, query, out);
  else if (metric == MANHATTAN) measureBy(MANHATTAN, blocks, count, dimension, query, out);
  else if (metric == MAX) measureBy(MAX, blocks, count, dimension, query, out);
  else if (metric == GOWER) measureGower(blocks, count, dimension, query, out);
}

@inline function lower(reach: usize, distances: usize): v128 {
  const values = f64x2.pmin(v128.load(reach), v128.load(distances));
  v128.store(reach, values);
  return values;
}

export function relax(reach: usize, distances: usize, items: usize, count: i32): i32 {
  let least: f64 = Infinity;
  let leastSlot = 0;
  let leastItem = i32.MAX_VALUE;
  for (let start = 0; start < count; start += 8) {
    const to = reach + (<usize>start << 3);
    const from = distances + (<usize>start << 3);
    const front = f64x2.pmin(lower(to, from), lower(to + 16, from + 16));
    const back = f64x2.pmin(lower(to + 32, from + 32), lower(to + 48, from + 48));
    if (!v128.any_true(f64x2.le(f64x2.pmin(front, back), f64x2.splat(least)))) continue;
    for (let slot = start, end = min(start + 8, count); slot < end; slot++) {
      const value = load<f64>(reach + (<usize>slot << 3));
      const item = load<i32>(items + (<usize>slot << 2));
      if (value > least || (value == least && item > leastItem)) continue;
      least = value;
      leastSlot = slot;
      leastItem = item;
    }
  }
  return leastSlot;
}

@inline function isWithin(reach: usize, distances: usize, radius: v128): v128 {
  return f64x2.lt(v128.load(distances), f64x2.pmax(radius, v128.load(reach)));
}

export function within(reach: usize, distances: usize, count: i32, radius: f64, out: usize): i32 {
  const radii = f64x2.splat(radius);
  let found = 0;
  for (let start = 0; start < count; start += 16) {
    let bits = 0;
    for (let lane = 0; lane < 16; lane += 4, reach += 32, distances += 32) {
      const front = isWithin(reach, distances, radii);
      const back = isWithin(reach + 16, distances + 16, radii);
      bits |= i32x4.bitmask(v128.shuffle<i32>(front, back, 0, 2, 4, 6)) << lane;
    }
    for (; bits != 0 && start + ctz(bits) < count; bits &= bits - 1) {
      store<i32>(out + (<usize>(found++) << 2), start + ctz(bits));
    }
  }
  return found;
}

export function leastOpen(row: usize, closed: usize, count: i32): i32 {
  let least: f64 = Infinity;
  let leastColumn = -1;
  for (let start = 0; start < count; start += 8, row += 64, closed += 64) {
    const a = f64x2.add(v128.load(row), v128.load(closed));
    const b = f64x2.add(v128.load(row, 16), v128.load(closed, 16));
    const c = f64x2.add(v128.load(row, 32), v128.load(closed, 32));
    const d = f64x2.add(v128.load(row, 48), v128.load(closed, 48));
    if (!v128.any_true(f64x2.lt(f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d)), f64x2.splat(least)))) continue;
    for (let lane = 0; lane < 8; lane++) {
      const value = load<f64>(row + (<usize>lane << 3)) + load<f64>(closed + (<usize>lane << 3));
      if (value >= least) continue;
      least = value;
      leastColumn = start + lane;
    }
  }
  return leastColumn;
}

export function blendRows(target: usize, source: usize, count: i32, targetWeight: f64, sourceWeight: f64): void {
  const ofTarget = f64x2.splat(targetWeight);
  const ofSource = f64x2.splat(sourceWeight);
  const total = f64x2.splat(targetWeight + sourceWeight);
  for (const end = target + (<usize>count << 3); target < end; target += 16, source += 16) {
    const sums = f64x2.add(f64x2.mul(ofSource, v128.load(source)), f64x2.mul(ofTarget, v128.load(target)));
    v128.store(target, f64x2.div(sums, total));
  }
}

export function maxRows(target: usize, source: usize, count: i32): void {
  for (const end = target + (<usize>count << 3); target < end; target += 16, source += 16) {
    v128.store(target, f64x2.pmax(v128.load(target), v128.load(source)));
  }
}

export function scatter(row: usize, columns: usize, items: usize, count: i32, values: usize): void {
  for (const end = items + (<usize>count << 2); items < end; items += 4, values += 8) {
    store<f64>(row + (load<usize>(columns + (load<usize>(items) << 2)) << 3), load<f64>(values));
  }
}

export function addShares(
  row: usize, columns: usize, items: usize, count: i32, values: usize, shares: usize, factor: f64,
): void {
  for (const end = items + (<usize>count << 2); items < end; items += 4, values += 8) {
    const item = load<usize>(items);
    const cell = row + (load<usize>(columns + (item << 2)) << 3);
    store<f64>(cell, load<f64>(cell) + factor * load<f64>(shares + (item << 3)) * load<f64>(values));
  }
}

export function keepLargest(row: usize, columns: usize, items: usize, count: i32, values: usize): void {
  for (const end = items + (<usize>count << 2); items < end; items += 4, values += 8) {
    const cell = row + (load<usize>(columns + (load<usize>(items) << 2)) << 3);
    v128.store64_lane(cell, f64x2.pmax(v128.load64_zero(cell), v128.load64_zero(values)), 0);
  }
}

// Nearly every load misses the cache. The shorter the loop, the more of them the processor can wait for at once.
export function gather(out: usize, cells: usize, indexes: usize, count: i32): void {
  for (const end = indexes + (<usize>count << 2); indexes < end; indexes += 4, out += 8) {
    store<f64>(out, load<f64>(cells + (load<usize>(indexes) << 3)));
  }
}

@inline function addSquare(sums: v128, values: v128, value: v128): v128 {
  const difference = f32x4.sub(values, value);
  return f32x4.add(sums, f32x4.mul(difference, difference));
}

@inline function mayBeat(squares: v128, weights: v128, weight: v128, limit: v128, slack: v128): v128 {
  return f32x4.le(squares, f32x4.add(f32x4.mul(f32x4.add(weights, weight), limit), slack));
}

export function shortlist(
  blocks: usize, weights: usize, count: i32, dimension: i32, query: usize,
  weight: f32, margin: f32, slack: f32, squares: usize, out: usize,
): i32 {
  const queryEnd = query + (<usize>dimension << 2);
  let limit: f32 = Infinity;
  let found = 0;
  for (let start = 0; start < count; start += 16) {
    let a = f32x4.splat(0), b = a, c = a, d = a;
    let field = query;
    do {
      const value = v128.load32_splat(field);
      a = addSquare(a, v128.load(blocks), value);
      b = addSquare(b, v128.load(blocks, 16), value);
      c = addSquare(c, v128.load(blocks, 32), value);
      d = addSquare(d, v128.load(blocks, 48), value);
      blocks += 64;
      field += 4;
    } while (field < queryEnd);

    const at = weights + (<usize>start << 2);
    const own = f32x4.splat(weight), bar = f32x4.splat(limit), give = f32x4.splat(slack);
    const front = v128.or(mayBeat(a, v128.load(at), own, bar, give), mayBeat(b, v128.load(at, 16), own, bar, give));
    const back = v128.or(mayBeat(c, v128.load(at, 32), own, bar, give), mayBeat(d, v128.load(at, 48), own, bar, give));
    if (!v128.any_true(v128.or(front, back))) continue;

    const to = squares + (<usize>start << 2);
    v128.store(to, a);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
    for (let slot = start, end = min(start + 16, count); slot < end; slot++) {
      const square = load<f32>(squares + (<usize>slot << 2));
      const divisor = load<f32>(weights + (<usize>slot << 2)) + weight;
      if (!(square <= divisor * limit + slack)) continue;
      const bound = (margin * (square + slack)) / divisor;
      if (bound < limit) limit = bound;
      store<i32>(out + (<usize>(found++) << 2), slot);
    }
  }

  // The limit has fallen since the early ones were let in.
  let kept = 0;
  for (let i = 0; i < found; i++) {
    const slot = load<i32>(out + (<usize>i << 2));
    const divisor = load<f32>(weights + (<usize>slot << 2)) + weight;
    const square = load<f32>(squares + (<usize>slot << 2));
    if (square <= divisor * limit + slack) store<i32>(out + (<usize>(kept++) << 2), slot);
  }
  return kept;
}
