import type { Kernel } from "@ogive/kernel/internal/wasm";
import { wasm } from "../generated/kmeans.js";
import { type DistanceFunctions, distanceTwin } from "../pairwise/packed.js";

/** Points and centres are f64, row by row. `closest` holds each point's squared distance to the centres so far. */
export interface KMeansFunctions extends DistanceFunctions {
  /** Writes to `scratch`, for each of eight packed candidates, the sum that `closest` would have if it were a centre. */
  tryCandidates(
    points: number,
    count: number,
    dimension: number,
    packed: number,
    closest: number,
    scratch: number,
  ): void;
  /** Lowers `closest` for one more centre, and writes its running totals. */
  addCenter(points: number, count: number, dimension: number, center: number, closest: number, running: number): void;
  /** The sum of squared distances from the points to their own centres. */
  inertia(points: number, count: number, dimension: number, centers: number, labels: number): number;
  /**
   * Moves each point to its nearest centre, the first of equals, keeps `sums` and `sizes` in step, and counts the moves.
   * Hamerly's bounds spare most distances. `bounds` has two numbers a point: at least the distance to its own centre,
   * and at most that to any other. `drifts` has four a centre: what to add to each bound, half the distance to the next
   * centre, and padding. `doubtful` is room for an i32 a point, and `scratch` for a padded f64 a centre. `screen`
   * is room for an f32 copy of the centres, with which WebAssembly spares more distances and reaches the same labels.
   */
  reassign(
    points: number,
    count: number,
    dimension: number,
    k: number,
    centers: number,
    packed: number,
    drifts: number,
    labels: number,
    bounds: number,
    doubtful: number,
    sums: number,
    sizes: number,
    scratch: number,
    screen: number,
  ): number;
}

/** The squared distance between two runs of numbers, added in the order of two SIMD lanes. */
export function squaredDistance(a: Float64Array, from: number, b: Float64Array, to: number, length: number): number {
  let even = 0;
  let odd = 0;
  let j = 0;
  for (; j + 1 < length; j += 2) {
    const first = a[from + j] - b[to + j];
    const second = a[from + j + 1] - b[to + j + 1];
    even += first * first;
    odd += second * second;
  }
  const last = j < length ? a[from + j] - b[to + j] : 0;
  return even + odd + last * last;
}

function twin(buffer: ArrayBuffer): KMeansFunctions {
  const heap = new Float64Array(buffer);
  const integers = new Int32Array(buffer);
  const { squaredDistances } = distanceTwin(heap);
  const between = (points: number, i: number, centers: number, c: number, dimension: number): number =>
    squaredDistance(heap, (points >>> 3) + i * dimension, heap, (centers >>> 3) + c * dimension, dimension);
  return {
    squaredDistances,
    tryCandidates(points, count, dimension, packed, closest, scratch) {
      const totals = new Float64Array(8);
      for (let i = 0; i < count; i++) {
        squaredDistances(packed, 8, dimension, points + 8 * i * dimension, scratch);
        for (let c = 0; c < 8; c++) totals[c] += Math.min(heap[(closest >>> 3) + i], heap[(scratch >>> 3) + c]);
      }
      heap.set(totals, scratch >>> 3);
    },
    addCenter(points, count, dimension, center, closest, running) {
      for (let i = 0, total = 0, at = closest >>> 3; i < count; i++, at++) {
        heap[at] = Math.min(heap[at], between(points, i, center, 0, dimension));
        heap[(running >>> 3) + i] = total += heap[at];
      }
    },
    inertia(points, count, dimension, centers, labels) {
      let total = 0;
      for (let i = 0; i < count; i++) total += between(points, i, centers, integers[(labels >>> 2) + i], dimension);
      return total;
    },
    reassign(points, count, dimension, k, centers, packed, drifts, labels, bounds, _, sums, sizes, scratch) {
      let changed = 0;
      for (let i = 0, bound = bounds >>> 3; i < count; i++, bound += 2) {
        const before = integers[(labels >>> 2) + i];
        const drift = (drifts >>> 3) + 4 * before;
        const safe = Math.max((heap[bound + 1] += heap[drift + 1]), heap[drift + 2]);
        if ((heap[bound] += heap[drift]) < safe) continue;
        if ((heap[bound] = Math.sqrt(between(points, i, centers, before, dimension))) < safe) continue;

        squaredDistances(packed, k, dimension, points + 8 * i * dimension, scratch);
        let label = 0;
        let least = Infinity;
        let next = Infinity;
        for (let c = 0; c < k; c++) {
          const distance = heap[(scratch >>> 3) + c];
          if (distance < least) label = c;
          next = Math.min(next, Math.max(least, distance));
          least = Math.min(least, distance);
        }
        heap[bound] = Math.sqrt(least);
        heap[bound + 1] = Math.sqrt(next);
        if (label === before) continue;
        integers[(labels >>> 2) + i] = label;
        for (let j = 0; j < dimension; j++) {
          heap[(sums >>> 3) + before * dimension + j] -= heap[(points >>> 3) + i * dimension + j];
          heap[(sums >>> 3) + label * dimension + j] += heap[(points >>> 3) + i * dimension + j];
        }
        integers[(sizes >>> 2) + before]--;
        integers[(sizes >>> 2) + label]++;
        changed++;
      }
      return changed;
    },
  };
}

export const kMeansKernel: Kernel<KMeansFunctions> = { wasm, twin };
