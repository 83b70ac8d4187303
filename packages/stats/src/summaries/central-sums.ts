import { forEachChunk, type Numbers, toNumber } from "../input/numbers.js";

/**
 * The count, the mean, and the sums of the second to fourth powers of deviations from the mean. The mean is
 * `center + offset * unit`, which holds more digits than one double. Deviations are measured in `unit`, a power of two
 * that is 1 unless their powers would overflow or underflow.
 */
export interface CentralSums {
  count: number;
  center: number;
  offset: number;
  unit: number;
  squares: number;
  cubes: number;
  fourths: number;
}

/** Short blocks keep the rounding of a plain running sum near that of a pairwise one. */
export const BLOCK = 512;

const square = (x: number): number => x * x;

/** Whether fourth powers of numbers of this size are well in range. */
export const isOrdinary = (size: number): boolean => size > 1e-50 && size < 1e50;

/** A power of two to divide by, so that fourth powers of numbers of this size stay in range. */
export function unitFor(size: number): number {
  if (isOrdinary(size)) return 1;
  return size === 0 ? Number.MIN_VALUE : 2 ** Math.min(1023, Math.floor(Math.log2(size)));
}

export function emptySums(): CentralSums {
  return { count: 0, center: 0, offset: 0, unit: 1, squares: 0, cubes: 0, fourths: 0 };
}

export function sumsOfOne(value: number): CentralSums {
  return { count: 1, center: value, offset: 0, unit: unitFor(Math.abs(value)), squares: 0, cubes: 0, fourths: 0 };
}

/** The mean of `a` less the mean of `b`, in a unit at least as large as either's. */
export function meanDifference(a: CentralSums, b: CentralSums, unit: number): number {
  return a.center / unit - b.center / unit + (a.offset * (a.unit / unit) - b.offset * (b.unit / unit));
}

export function squaresIn(sums: CentralSums, unit: number): number {
  const ratio = sums.unit / unit;
  return sums.squares * ratio * ratio;
}

/** Whether squared deviations are no more than the rounding of values of this size, as between 0.3 and 0.1 + 0.2. */
export function isRoundingNoise(squares: number, count: number, size: number): boolean {
  return squares <= count * square(Number.EPSILON * size);
}

/** Whether the values are all the same but for rounding. `size` is that of the numbers that they were worked out from. */
export function isFlat({ squares, count, center, unit }: CentralSums, size = center): boolean {
  return isRoundingNoise(squares, count, size / unit);
}

/** Adds `part` to `total`, by the pairwise update formulas of Chan and Pébay. */
export function mergeSums(total: CentralSums, part: CentralSums): CentralSums {
  if (part.count === 0) return total;
  if (total.count === 0) return Object.assign(total, part);
  const unit = Math.max(total.unit, part.unit);
  const r = total.unit / unit;
  const s = part.unit / unit;
  const count = total.count + part.count;
  const p = total.count / count;
  const q = part.count / count;
  const delta = meanDifference(part, total, unit);
  const between = delta * delta * total.count * q;
  const a2 = squaresIn(total, unit);
  const b2 = squaresIn(part, unit);
  const a3 = total.cubes * r * r * r;
  const b3 = part.cubes * s * s * s;
  total.fourths =
    total.fourths * r * r * r * r +
    part.fourths * s * s * s * s +
    delta * delta * (between * (p * p - p * q + q * q) + 6 * (p * p * b2 + q * q * a2)) +
    4 * delta * (p * b3 - q * a3);
  total.cubes = a3 + b3 + delta * (between * (p - q) + 3 * (p * b2 - q * a2));
  total.squares = a2 + b2 + between;
  const offset = total.offset * r + delta * q;
  const center = (total.center / unit + offset) * unit;
  total.offset = offset - (center / unit - total.center / unit);
  total.center = center;
  total.unit = unit;
  total.count = count;
  return total;
}

/** The sums of a block from powers about a nearby center, or null if it holds anything but gaps and ordinary numbers. */
function blockSums(list: ArrayLike<unknown>, start: number, end: number, center: number): CentralSums | null {
  let count = end - start;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let s4 = 0;
  for (let i = start; i < end; i++) {
    const item = list[i];
    if (typeof item === "number" && item === item) {
      const deviation = item - center;
      const squared = square(deviation);
      s1 += deviation;
      s2 += squared;
      s3 += squared * deviation;
      s4 += squared * squared;
    } else if (item == null || item !== item) count--;
    else return null;
  }
  if (count === 0 || !isOrdinary(Math.abs(center) + Math.sqrt(s2))) return null;
  const offset = s1 / count;
  const squares = Math.max(0, s2 - offset * s1);
  const cubes = s3 - offset * (3 * s2 - 2 * offset * s1);
  const fourths = s4 - offset * (4 * s3 - offset * (6 * s2 - 3 * offset * s1));
  return { count, center, offset, unit: 1, squares, cubes, fourths };
}

/** The same for a full block without gaps, leaving out the cubes and fourth powers. It is twice as fast. */
function blockSquares(list: ArrayLike<unknown>, start: number, center: number): CentralSums | null {
  let s1 = 0;
  let s2 = 0;
  for (let i = start; i < start + BLOCK; i += 4) {
    const a = list[i];
    const b = list[i + 1];
    const c = list[i + 2];
    const d = list[i + 3];
    if (typeof a !== "number" || typeof b !== "number" || typeof c !== "number" || typeof d !== "number") return null;
    s1 += a - center + (b - center) + (c - center + (d - center));
    s2 += square(a - center) + square(b - center) + (square(c - center) + square(d - center));
  }
  if (!isOrdinary(Math.abs(center) + Math.sqrt(s2))) return null;
  const offset = s1 / BLOCK;
  return { count: BLOCK, center, offset, unit: 1, squares: Math.max(0, s2 - offset * s1), cubes: 0, fourths: 0 };
}

/** The textbook's two passes, so that a short list whose variance is a round number gives exactly that. */
function firstBlockSums(list: ArrayLike<unknown>, start: number, end: number): CentralSums | null {
  const rough = blockSums(list, start, end, 0);
  const sums = rough && blockSums(list, start, end, rough.offset);
  if (!sums) return null;
  const center = sums.center + sums.offset;
  sums.offset -= center - sums.center;
  sums.center = center;
  return sums;
}

/**
 * One pass, with no copy. Each later block is centered on the mean so far and is at most four times what came before it, so
 * whatever cancels within a block is small beside the total, even in sorted data. The cubes and fourth powers
 * are right only if `highestPower` is 4.
 */
export function centralSums(caller: string, values: Numbers, name = "values", highestPower: 2 | 4 = 2): CentralSums {
  const total = emptySums();
  const addChunk = (chunk: ArrayLike<unknown>, firstIndex: number): void => {
    for (let start = 0, end; start < chunk.length; start = end) {
      end = Math.min(chunk.length, start + Math.min(BLOCK, total.count * 4 || BLOCK));
      const isPlain = highestPower === 2 && end - start === BLOCK;
      const block =
        total.count === 0
          ? firstBlockSums(chunk, start, end)
          : (isPlain && blockSquares(chunk, start, total.center)) || blockSums(chunk, start, end, total.center);
      if (block) mergeSums(total, block);
      else {
        for (let i = start; i < end; i++) {
          const value = toNumber(caller, chunk[i], firstIndex + i, name);
          if (value === value) mergeSums(total, sumsOfOne(value));
        }
      }
    }
  };
  forEachChunk(caller, values, addChunk, name);
  return total;
}

/** The variance with divisor n - `lost`. */
export function varianceOf({ count, squares, unit }: CentralSums, lost: 0 | 1): number | null {
  return count > lost ? (squares / (count - lost)) * unit * unit : null;
}

export function deviationOf({ count, squares, unit }: CentralSums, lost: 0 | 1): number | null {
  return count > lost ? Math.sqrt(squares / (count - lost)) * unit : null;
}

export function skewnessOf({ count: n, squares, cubes }: CentralSums): number | null {
  return n > 2 && squares > 0 ? ((n * Math.sqrt(n - 1)) / (n - 2)) * (cubes / squares / Math.sqrt(squares)) : null;
}

export function kurtosisOf({ count: n, squares, fourths }: CentralSums): number | null {
  if (n < 4 || squares === 0) return null;
  return ((n - 1) / ((n - 2) * (n - 3))) * (n * (n + 1) * (fourths / squares / squares) - 3 * (n - 1));
}
