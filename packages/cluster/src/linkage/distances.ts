/** In the order of the constants in assembly/linkage.ts. */
export const METRICS = ["euclidean", "squared", "manhattan", "max", "gower"] as const;

/** `"gower"` is the mean of min(1, |a - b|) over the coordinates in which neither point has NaN. */
export type Metric = (typeof METRICS)[number];

export interface Coordinates {
  /** `count` points of `dimension` numbers, row by row. There is at least one of each. */
  values: Float64Array;
  count: number;
  dimension: number;
}

export interface MetricDistances extends Coordinates {
  metric: Metric;
  /** The error for two points whose distance is NaN, where that can happen. */
  incomparable?: (a: number, b: number) => Error;
}

export interface GivenDistances {
  count: number;
  between(a: number, b: number): number;
}

/** How far apart the items 0 to `count` - 1 are. */
export type Distances = MetricDistances | GivenDistances;
