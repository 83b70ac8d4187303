// Nearest rows under a weighted distance, in f32. src/neighbors/functions.ts describes the layout and each function.
import { at, decay, sumLanes } from "./shared/lanes";

@inline function blockAt(blocks: usize, index: i32, width: i32): usize {
  return blocks + <usize>index * (<usize>(width + 1) << 6);
}

// All bits but the sign. Engines rebuild a constant mask, as f32x4.abs needs, on every pass of a loop; this one they
// cannot tell from a variable, since `width` is never negative, and keep in a register.
@inline function magnitudeMask(width: i32): v128 {
  return i32x4.splat(width | 0x7fffffff);
}

@inline function gap(cell: usize, value: v128, mask: v128): v128 {
  return v128.and(f32x4.sub(value, v128.load(cell)), mask);
}

@inline function differs(cell: usize, value: v128, weight: v128): v128 {
  return v128.and(f32x4.ne(v128.load(cell), value), weight);
}

// Writes the distances to the 16 rows of a block, and returns the least in each lane.
@inline function measure(block: usize, query: usize, weights: usize, numbers: i32, width: i32, out: usize): v128 {
  let a = v128.load(block), b = v128.load(block, 16), c = v128.load(block, 32), d = v128.load(block, 48);
  const mask = magnitudeMask(width);
  let cell = block + 64;
  let slot = 0;
  for (; slot < numbers; slot++, cell += 64) {
    const value = v128.load32_splat(at(query, slot)), weight = v128.load32_splat(at(weights, slot));
    a = f32x4.add(a, f32x4.mul(gap(cell, value, mask), weight));
    b = f32x4.add(b, f32x4.mul(gap(cell + 16, value, mask), weight));
    c = f32x4.add(c, f32x4.mul(gap(cell + 32, value, mask), weight));
    d = f32x4.add(d, f32x4.mul(gap(cell + 48, value, mask), weight));
  }
  for (; slot < width; slot++, cell += 64) {
    const value = v128.load32_splat(at(query, slot)), weight = v128.load32_splat(at(weights, slot));
    a = f32x4.add(a, differs(cell, value, weight));
    b = f32x4.add(b, differs(cell + 16, value, weight));
    c = f32x4.add(c, differs(cell + 32, value, weight));
    d = f32x4.add(d, differs(cell + 48, value, weight));
  }
  v128.store(out, a);
  v128.store(out, b, 16);
  v128.store(out, c, 32);
  v128.store(out, d, 48);
  return f32x4.pmin(f32x4.pmin(a, b), f32x4.pmin(c, d));
}

// Moves the further entries of a sorted list up by one, with no branch to mispredict.
@inline function insert(distances: usize, positions: usize, k: i32, distance: v128, position: v128): void {
  let last = f32x4.splat(0), lastPositions = last;
  for (let i = 0; i < k; i += 4) {
    const own = v128.load(at(distances, i)), ownPositions = v128.load(at(positions, i));
    const before = v128.shuffle<f32>(last, own, 3, 4, 5, 6);
    const moved = v128.bitselect(v128.shuffle<f32>(lastPositions, ownPositions, 3, 4, 5, 6), position, f32x4.lt(distance, before));
    v128.store(at(distances, i), f32x4.pmax(before, f32x4.pmin(own, distance)));
    v128.store(at(positions, i), v128.bitselect(moved, ownPositions, f32x4.lt(distance, own)));
    last = own;
    lastPositions = ownPositions;
  }
}

export function scan(
  blocks: usize, first: i32, end: i32, query: usize, weights: usize, numbers: i32, width: i32,
  k: i32, distances: usize, positions: usize, scratch: usize,
): void {
  let worst = load<f32>(at(distances, k - 1));
  for (let block = first; block < end; block++) {
    const least = measure(blockAt(blocks, block, width), query, weights, numbers, width, scratch);
    const limit = f32x4.splat(worst);
    if (!v128.any_true(f32x4.lt(least, limit))) continue;
    let closer = 0;
    for (let lane = 0; lane < 16; lane += 4) closer |= i32x4.bitmask(f32x4.lt(v128.load(at(scratch, lane)), limit)) << lane;
    for (; closer; closer &= closer - 1) {
      const lane = ctz(closer);
      const distance = load<f32>(at(scratch, lane));
      const position = (block << 4) + lane;
      if (!(distance < worst)) continue;
      insert(distances, positions, k, f32x4.splat(distance), i32x4.splat(position));
      worst = load<f32>(at(distances, k - 1));
    }
  }
}

// No row inside a node's box is nearer than this.
@inline function boxDistance(boxes: usize, node: i32, query: usize, weights: usize, caps: usize, padded: i32): f32 {
  const low = at(boxes, 2 * node * padded), high = at(low, padded);
  let sum = f32x4.splat(0);
  for (let slot = 0; slot < padded; slot += 4) {
    const value = v128.load(at(query, slot));
    const outside = f32x4.pmax(f32x4.sub(v128.load(at(low, slot)), value), f32x4.sub(value, v128.load(at(high, slot))));
    const term = f32x4.pmin(f32x4.pmax(outside, f32x4.splat(0)), v128.load(at(caps, slot)));
    sum = f32x4.add(sum, f32x4.mul(term, v128.load(at(weights, slot))));
  }
  return sumLanes(sum);
}

// The queue is a binary heap of (bound, node) pairs. Bounds are not negative, so their bits order as integers.
@inline function push(queue: usize, size: i32, entry: u64): void {
  let place = size + 1;
  for (; place > 1 && load<u64>(at(queue, place & ~1)) > entry; place >>= 1) {
    store<u64>(at(queue, place << 1), load<u64>(at(queue, place & ~1)));
  }
  store<u64>(at(queue, place << 1), entry);
}

@inline function pop(queue: usize, size: i32): void {
  const entry = load<u64>(at(queue, size << 1));
  let place = 1;
  for (let child = 2; child < size; child = place << 1) {
    child += i32(load<u64>(at(queue, child << 1), 8) < load<u64>(at(queue, child << 1)));
    if (load<u64>(at(queue, child << 1)) >= entry) break;
    store<u64>(at(queue, place << 1), load<u64>(at(queue, child << 1)));
    place = child;
  }
  store<u64>(at(queue, place << 1), entry);
}

export function search(
  blocks: usize, boxes: usize, starts: usize, leaves: i32, budget: i32, query: usize, weights: usize, caps: usize,
  numbers: i32, width: i32, k: i32, distances: usize, positions: usize, scratch: usize, queue: usize,
): void {
  const padded = (width + 3) & ~3;
  let size = 0;
  let node = 1;
  while (true) {
    const worst = load<f32>(at(distances, k - 1));
    let bound: f32 = 0;
    while (node < leaves && bound < worst) {
      const left = boxDistance(boxes, 2 * node, query, weights, caps, padded);
      const right = boxDistance(boxes, 2 * node + 1, query, weights, caps, padded);
      const far = select<f32>(left, right, right < left);
      bound = select<f32>(right, left, right < left);
      node = 2 * node + i32(right < left);
      if (far < worst) push(queue, size++, (<u64>reinterpret<u32>(far) << 32) | <u64>(node ^ 1));
    }
    if (bound < worst) {
      const first = load<i32>(at(starts, node - leaves)), end = load<i32>(at(starts, node - leaves + 1));
      scan(blocks, first, end, query, weights, numbers, width, k, distances, positions, scratch);
      budget -= end - first;
    }
    if (size == 0 || budget <= 0 || !(load<f32>(queue, 12) < load<f32>(at(distances, k - 1)))) return;
    node = load<i32>(queue, 8);
    pop(queue, size--);
  }
}

// A row of the system has 64 bytes for each four columns: their entries under each nugget, then the same over the pivot.
@inline function column(index: i32): usize {
  return <usize>(((index & ~3) << 4) + ((index & 3) << 2));
}

// Back substitution under one nugget. The two right-hand sides are mixed so that the weights sum to 1.
function substitute(system: usize, stride: usize, count: i32, out: usize): void {
  const sides = system + stride - 64;
  let total: f64 = 0, unit: f64 = 0, sum: f64 = 0;
  for (let i = 0, side = sides; i < count; i++, side += stride) {
    total += <f64>load<f32>(side, 4) * <f64>load<f32>(side, 32);
    unit += <f64>load<f32>(side, 4) * <f64>load<f32>(side, 36);
  }
  for (let i = count - 1; i >= 0; i--) {
    const row = <usize>i * stride;
    let share = <f64>load<f32>(sides + row, 32) + ((1 - total) / unit) * <f64>load<f32>(sides + row, 36);
    for (let j = count - 1; j > i; j--) share -= <f64>load<f32>(system + row + column(j), 32) * load<f64>(at(out, 2 * j));
    store<f64>(at(out, 2 * i), share);
    sum += share;
  }
  for (let i = 0; i < count; i++) store<f64>(at(out, 2 * i), load<f64>(at(out, 2 * i)) / sum);
}

export function krige(
  blocks: usize, positions: usize, distances: usize, count: i32, weights: usize, numbers: i32, width: i32, rate: f32,
  small: f32, large: f32, local: usize, rows: usize, pairs: usize, system: usize, out: usize,
): void {
  for (let i = 0; i < count; i++) {
    const position = load<i32>(at(positions, i));
    const from = at(blockAt(blocks, position >> 4, width), position & 15);
    const to = at(blockAt(local, i >> 4, width), i & 15);
    for (let slot = 0; slot <= width; slot++) {
      const value = load<f32>(at(from, slot << 4));
      store<f32>(at(to, slot << 4), value);
      store<f32>(at(rows, i * (width + 1) + slot), value);
    }
  }
  const padded = (count + 3) & ~3;
  const stride = column(padded + 4);
  for (let i = 0; i < count; i++) {
    const point = at(rows, i * (width + 1)), row = system + <usize>i * stride, own = column(i);
    for (let j = i & ~15; j < count; j += 16) measure(blockAt(local, j >> 4, width), point + 4, weights, numbers, width, at(pairs, j));
    // With the row's own penalty added, these come to 0 for itself, to the query's distance, and to 0 for the column of ones.
    const penalty = load<f32>(point);
    store<f32>(at(pairs, i), -penalty);
    store<f32>(at(pairs, padded), load<f32>(at(distances, i)) - penalty);
    store<f32>(at(pairs, padded), -penalty, 4);
    for (let j = i & ~3; j <= padded; j += 4) {
      const cell = column(j);
      let a = decay(f32x4.mul(f32x4.add(v128.load(at(pairs, j)), f32x4.splat(penalty)), f32x4.splat(rate))), b = a;
      for (let above = system; above < row; above += stride) {
        a = f32x4.sub(a, f32x4.mul(v128.load32_splat(above + own, 32), v128.load(above + cell)));
        b = f32x4.sub(b, f32x4.mul(v128.load32_splat(above + own, 48), v128.load(above + cell, 16)));
      }
      v128.store(row + cell, a);
      v128.store(row + cell, b, 16);
    }
    const first = f32x4.splat(1 / (load<f32>(row + own) + small)), second = f32x4.splat(1 / (load<f32>(row + own, 16) + large));
    for (let cell = row + column(i & ~3); cell < row + stride; cell += 64) {
      v128.store(cell, f32x4.mul(v128.load(cell), first), 32);
      v128.store(cell, f32x4.mul(v128.load(cell, 16), second), 48);
    }
  }
  substitute(system, stride, count, out);
  substitute(system + 16, stride, count, at(out, 2 * count));
}

export function soften(
  blocks: usize, first: i32, end: i32, query: usize, weights: usize, numbers: i32, width: i32, out: usize,
): void {
  let least = f32x4.splat(Infinity);
  for (let block = first; block < end; block++) {
    least = f32x4.pmin(least, measure(blockAt(blocks, block, width), query, weights, numbers, width, at(out, block << 4)));
  }
  least = f32x4.pmin(least, v128.shuffle<f32>(least, least, 2, 3, 0, 1));
  least = f32x4.pmin(least, v128.shuffle<f32>(least, least, 1, 0, 3, 2));
  for (let row = first << 4; row < end << 4; row += 4) {
    v128.store(at(out, row), decay(f32x4.sub(v128.load(at(out, row)), least)));
  }
}

export function accumulate(
  blocks: usize, first: i32, end: i32, query: usize, numbers: i32, width: i32, factors: usize, sums: usize,
): void {
  const mask = magnitudeMask(width);
  for (let block = first; block < end; block++) {
    const factor = at(factors, block << 4);
    const a = v128.load(factor), b = v128.load(factor, 16), c = v128.load(factor, 32), d = v128.load(factor, 48);
    let cell = blockAt(blocks, block, width) + 64;
    for (let slot = 0; slot < width; slot++, cell += 64) {
      const value = v128.load32_splat(at(query, slot));
      const front = slot < numbers
        ? f32x4.add(f32x4.mul(gap(cell, value, mask), a), f32x4.mul(gap(cell + 16, value, mask), b))
        : f32x4.add(differs(cell, value, a), differs(cell + 16, value, b));
      const back = slot < numbers
        ? f32x4.add(f32x4.mul(gap(cell + 32, value, mask), c), f32x4.mul(gap(cell + 48, value, mask), d))
        : f32x4.add(differs(cell + 32, value, c), differs(cell + 48, value, d));
      v128.store(at(sums, slot << 2), f32x4.add(v128.load(at(sums, slot << 2)), f32x4.add(front, back)));
    }
  }
}
