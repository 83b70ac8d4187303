import { f32, f64, i32, withWorkspace } from "@ogive/kernel/internal/wasm";
import { padded } from "../pairwise/index.js";
import { type KMeansFunctions, kMeansKernel } from "./kernel.js";

/** Points, row by row. Their coordinates should lie near the origin, and be of moderate size. */
export interface Cloud {
  values: Float64Array;
  count: number;
  dimension: number;
}

type Floats = "points" | "centers" | "packed" | "drifts" | "bounds" | "sums" | "scratch";

/** The memory of one k-means problem. kernel.ts describes the arrays. */
export interface Space extends Record<Floats, Float64Array>, Record<"labels" | "doubtful" | "sizes", Int32Array> {
  screen: Float32Array;
  run: KMeansFunctions;
  count: number;
  dimension: number;
  k: number;
}

export function withSpace<Result>(
  { values, count, dimension }: Cloud,
  k: number,
  use: (space: Space) => Result,
): Result {
  const perPoint = { points: f64(values.length), labels: i32(count), doubtful: i32(count), bounds: f64(2 * count) };
  const perCenter = { centers: f64(k * dimension), sums: f64(k * dimension), sizes: i32(k), drifts: f64(4 * k) };
  const copies = { packed: f64(padded(k) * dimension), screen: f32((k + 16) * (dimension + 1)) };
  const layout = { ...perPoint, ...perCenter, ...copies, scratch: f64(padded(k)) };
  return withWorkspace(kMeansKernel, layout, (run, views) => {
    views.points.set(values);
    return use({ ...views, run, count, dimension, k });
  });
}
