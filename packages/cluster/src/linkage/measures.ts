import type { Metric } from "./distances.js";

/** The distance from a point, whose coordinates lie `step` apart, to a query that runs up to `end`. */
export type Measure = (heap: Float64Array, point: number, step: number, query: number, end: number) => number;

const squared: Measure = (heap, point, step, query, end) => {
  let sum = 0;
  for (; query < end; query++, point += step) {
    const difference = heap[point] - heap[query];
    sum += difference * difference;
  }
  return sum;
};

export const MEASURES: Record<Metric, Measure> = {
  squared,
  euclidean: (heap, point, step, query, end) => Math.sqrt(squared(heap, point, step, query, end)),
  manhattan(heap, point, step, query, end) {
    let sum = 0;
    for (; query < end; query++, point += step) sum += Math.abs(heap[point] - heap[query]);
    return sum;
  },
  max(heap, point, step, query, end) {
    let largest = 0;
    for (; query < end; query++, point += step) largest = Math.max(largest, Math.abs(heap[point] - heap[query]));
    return largest;
  },
  gower(heap, point, step, query, end) {
    let sum = 0;
    let shared = 0;
    for (; query < end; query++, point += step) {
      const difference = Math.abs(heap[point] - heap[query]);
      if (difference !== difference) continue;
      sum += Math.min(1, difference);
      shared++;
    }
    return sum / shared;
  },
};
