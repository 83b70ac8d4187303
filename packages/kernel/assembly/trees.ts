// The hot loops of histogram boosting, in f32. src/trees/functions.ts describes the layout and each function.
import { at, decay, sumLanes } from "./shared/lanes";

const EMPTY: f32 = 0.004;

@inline function quad(array: usize, index: i32): usize {
  return array + (<usize>index << 4);
}

@inline function addTo(cell: usize, amount: v128): void {
  v128.store(cell, f32x4.add(v128.load(cell), amount));
}

export function histogram(bins: usize, width: i32, rows: usize, count: i32, gradients: usize, out: usize, size: i32): void {
  memory.fill(out, 0, <usize>size << 4);
  const stride = <usize>width << 1;
  for (let i = 0; i < count; i++) {
    const row = load<i32>(at(rows, i));
    const gradient = v128.load(quad(gradients, row));
    let cell = bins + <usize>row * stride;
    const end = cell + stride;
    for (; cell + 8 <= end; cell += 8) {
      const a = quad(out, load<u16>(cell)), b = quad(out, load<u16>(cell, 2));
      const c = quad(out, load<u16>(cell, 4)), d = quad(out, load<u16>(cell, 6));
      addTo(a, gradient);
      addTo(b, gradient);
      addTo(c, gradient);
      addTo(d, gradient);
    }
    for (; cell < end; cell += 2) addTo(quad(out, load<u16>(cell)), gradient);
  }
}

export function addScaled(target: usize, rows: usize, count: i32, size: i32, amounts: usize, factor: f32): void {
  const scale = f32x4.splat(factor);
  for (let i = 0; i < count; i++) {
    const row = quad(target, load<i32>(at(rows, i)) * size);
    for (let j = 0; j < size; j++) addTo(quad(row, j), f32x4.mul(v128.load(quad(amounts, j)), scale));
  }
}

export function sumRows(matrix: usize, rows: usize, count: i32, size: i32, out: usize): void {
  memory.fill(out, 0, <usize>size << 4);
  for (let i = 0; i < count; i++) {
    const row = quad(matrix, load<i32>(at(rows, i)) * size);
    for (let j = 0; j < size; j++) addTo(quad(out, j), v128.load(quad(row, j)));
  }
}

@inline function energy(sums: v128): f32 {
  const squares = f32x4.mul(sums, sums);
  return f32x4.extract_lane(squares, 1) + f32x4.extract_lane(squares, 2) + f32x4.extract_lane(squares, 3);
}

export function findSplit(
  sums: usize, starts: usize, width: i32, numbers: i32, lanes: i32, seed: i32, share: f32, penalty: f32, least: f32,
  order: usize, out: usize,
): f32 {
  let total = f32x4.splat(0);
  for (let bin = 0; bin < load<i32>(starts, 4); bin++) total = f32x4.add(total, v128.load(quad(sums, bin)));
  v128.store(out, total, 16);
  const weight = f32x4.extract_lane(total, 0);
  const uncut = energy(total) / (weight + penalty);
  let best = uncut;
  for (let column = 0; column < width; column++) {
    seed = seed * 1664525 + 1013904223;
    if (<f32>(seed >>> 8) >= share * 16777216) continue;
    const start = load<i32>(at(starts, column)), size = load<i32>(at(starts, column), 4) - start;
    const own = quad(sums, start);
    const isNumber = column < numbers;
    let count = 0;
    for (let bin = i32(isNumber); bin < size; bin++) {
      store<i32>(at(order, count), bin);
      count += i32(load<f32>(quad(own, bin)) > EMPTY);
    }
    if (!isNumber) {
      // Categories are put in the order of their shrunken means, in one of the lanes.
      const lane = 1 + ((seed >>> 4) & 255) % lanes;
      const mean = load<f32>(at(out, 4 + lane)) / weight;
      for (let i = 0; i < count; i++) {
        const bin = load<i32>(at(order, i)), mass = load<f32>(quad(own, bin));
        const key = (load<f32>(at(quad(own, bin), lane)) - mean * mass) / (mass + penalty);
        let place = i;
        for (; place > 0 && load<f32>(at(order, place + 255)) > key; place--) {
          store<i32>(at(order, place), load<i32>(at(order, place - 1)));
          store<f32>(at(order, place + 256), load<f32>(at(order, place + 255)));
        }
        store<i32>(at(order, place), bin);
        store<f32>(at(order, place + 256), key);
      }
    }
    const hasGaps = isNumber && load<f32>(own) > EMPTY;
    for (let gapsLeft = 0; gapsLeft <= i32(hasGaps); gapsLeft++) {
      let left = gapsLeft ? v128.load(own) : f32x4.splat(0);
      let found = -1;
      let isRightHeavier = false;
      for (let i = 0; i < count; i++) {
        const near = f32x4.extract_lane(left, 0), far = weight - near;
        if (far < least) break;
        if (near >= least) {
          const score = energy(left) / (near + penalty) + energy(f32x4.sub(total, left)) / (far + penalty);
          if (score > best * 1.00001) {
            best = score;
            found = i;
            isRightHeavier = far > near;
          }
        }
        left = f32x4.add(left, v128.load(quad(own, load<i32>(at(order, i)))));
      }
      if (found < 0) continue;
      let test = found ? (load<i32>(at(order, found - 1)) + load<i32>(at(order, found)) - 1) >> 1 : 0;
      if (!isNumber) {
        test = isRightHeavier ? 0x7fffffff : 0;
        for (let i = 0; i < count; i++) if (i < found == isRightHeavier) test ^= 1 << load<i32>(at(order, i));
      }
      store<i32>(out, 2 * column + i32(hasGaps ? !gapsLeft : isRightHeavier));
      store<i32>(out, test, 4);
    }
  }
  return best - uncut;
}

export function partition(column: usize, isNumber: i32, gapsRight: i32, test: i32, rows: usize, count: i32, spare: usize): i32 {
  let left = 0, right = 0;
  for (let i = 0; i < count; i++) {
    const row = load<i32>(at(rows, i));
    const bin = <i32>load<u8>(column + row);
    const goesRight = isNumber ? i32(bin > test) | (gapsRight & i32(bin == 0)) : (test >> bin) & 1;
    store<i32>(at(rows, left), row);
    store<i32>(at(spare, right), row);
    left += 1 - goesRight;
    right += goesRight;
  }
  memory.copy(at(rows, left), spare, <usize>right << 2);
  return left;
}

export function softmax(
  scores: usize, classes: usize, rows: usize, count: i32, size: i32, sketch: usize, moments: usize, gradients: usize,
): void {
  for (let i = 0; i < count; i++) {
    const row = load<i32>(at(rows, i));
    const own = quad(scores, row * size), out = quad(moments, 2 * row * size);
    let top = v128.load(own);
    for (let j = 1; j < size; j++) top = f32x4.pmax(top, v128.load(quad(own, j)));
    top = f32x4.pmax(top, v128.shuffle<f32>(top, top, 2, 3, 0, 1));
    top = f32x4.pmax(top, v128.shuffle<f32>(top, top, 1, 0, 3, 2));
    let sum = f32x4.splat(0);
    for (let j = 0; j < size; j++) {
      // The floor keeps products clear of subnormal numbers, on which processors crawl.
      const power = decay(f32x4.pmin(f32x4.sub(top, v128.load(quad(own, j))), f32x4.splat(20)));
      v128.store(quad(out, j), power);
      sum = f32x4.add(sum, power);
    }
    const scale = f32x4.splat(1 / sumLanes(sum));
    const truth = i32x4.splat(load<i32>(at(classes, row)));
    let index = i32x4(0, 1, 2, 3);
    let mass = f32x4.splat(0), a = mass, b = mass, c = mass;
    for (let j = 0; j < size; j++, index = i32x4.add(index, i32x4.splat(4))) {
      const chance = f32x4.mul(v128.load(quad(out, j)), scale);
      const gradient = f32x4.sub(v128.and(i32x4.eq(index, truth), f32x4.splat(1)), chance);
      const hessian = f32x4.mul(chance, f32x4.sub(f32x4.splat(1), chance));
      v128.store(quad(out, j), gradient);
      v128.store(quad(out, size + j), hessian);
      mass = f32x4.add(mass, hessian);
      a = f32x4.add(a, f32x4.mul(gradient, v128.load(quad(sketch, j))));
      b = f32x4.add(b, f32x4.mul(gradient, v128.load(quad(sketch, size + j))));
      c = f32x4.add(c, f32x4.mul(gradient, v128.load(quad(sketch, 2 * size + j))));
    }
    const cell = quad(gradients, row);
    store<f32>(cell, sumLanes(mass) + 0.02);
    store<f32>(cell, sumLanes(a), 4);
    store<f32>(cell, sumLanes(b), 8);
    store<f32>(cell, sumLanes(c), 12);
  }
}
