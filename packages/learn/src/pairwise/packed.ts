/** A count of rows, rounded up to whole groups of eight. */
export function padded(count: number): number {
  return Math.ceil(count / 8) * 8;
}

/**
 * Copies chosen rows of a matrix into groups of eight, field by field inside a group. The last group is filled up with
 * rows that are infinitely far from everything.
 */
export function packRows(values: Float64Array, dimension: number, rows: ArrayLike<number>, out: Float64Array): void {
  for (let i = 0; i < padded(rows.length); i++) {
    const start = (i & ~7) * dimension + (i & 7);
    for (let j = 0; j < dimension; j++)
      out[start + 8 * j] = i < rows.length ? values[rows[i] * dimension + j] : Infinity;
  }
}

/** The function of assembly/shared/squared-distances.ts. */
export interface DistanceFunctions {
  /** Writes the squared distance from `point` to each of `count` packed rows. `out` needs room for the padding. */
  squaredDistances(packed: number, count: number, dimension: number, point: number, out: number): void;
}

export function distanceTwin(heap: Float64Array): DistanceFunctions {
  return {
    squaredDistances(packed, count, dimension, point, out) {
      const from = point >>> 3;
      for (let i = 0; i < count; i += 2) {
        let first = 0;
        let second = 0;
        for (let j = 0, at = (packed >>> 3) + (i & ~7) * dimension + (i & 7); j < dimension; j++, at += 8) {
          const a = heap[at] - heap[from + j];
          const b = heap[at + 1] - heap[from + j];
          first += a * a;
          second += b * b;
        }
        heap[(out >>> 3) + i] = first;
        heap[(out >>> 3) + i + 1] = second;
      }
    },
  };
}
