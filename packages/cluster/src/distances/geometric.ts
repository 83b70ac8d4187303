import { rangeError } from "@ogive/kernel/internal/base";
import { type Points, type PointsOptions, readPoints } from "@ogive/kernel/internal/points";
import { CALLER } from "../choices.js";
import { otherIndexes } from "../hierarchy.js";
import type { Measured } from "./measured.js";

function largestSize(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** Divides extreme values by a power of two, which is exact, so that squares neither overflow nor vanish. Gives it. */
export function shrinkToRange(values: Float64Array): number {
  const largest = largestSize(values);
  if (largest === 0 || (largest > 2 ** -100 && largest < 2 ** 470)) return 1;
  const unit = 2 ** Math.max(-1022, Math.ceil(Math.log2(largest)) - 470);
  for (let i = 0; i < values.length; i++) values[i] /= unit;
  return unit;
}

function normalize({ values, count, dimension, kept }: Points, isScaled: boolean): void {
  for (let i = 0; i < count; i++) {
    const point = values.subarray(i * dimension, (i + 1) * dimension);
    shrinkToRange(point);
    const length = Math.sqrt(point.reduce((sum, value) => sum + value * value, 0));
    if (length === 0) {
      const fault = `row ${kept[i]} is all zeros${isScaled ? " once standardised" : ""}, so it has no cosine distance`;
      const remedy = isScaled ? "Pass scale: false, or use another distance." : "Remove it, or use another distance.";
      throw rangeError("INVALID_DISTANCE", `${CALLER}: ${fault}. ${remedy}`);
    }
    for (let j = 0; j < dimension; j++) point[j] /= length;
  }
}

export function readGeometric(
  items: readonly unknown[],
  distance: "euclidean" | "manhattan" | "max" | "cosine",
  options: PointsOptions,
): Measured {
  const points = readPoints(CALLER, items, { ...options, keepConstant: true });
  const { values, count, dimension, kept, space } = points;
  const origin = { features: space.fields, dropped: otherIndexes(items.length, kept) };
  if (distance !== "cosine") {
    return { source: { values, count, dimension, metric: distance }, unit: shrinkToRange(values), ...origin };
  }
  // Between unit vectors 1 - cos is half the squared distance, and this form does not cancel for small angles.
  if (count > 1) normalize(points, Boolean(options.scale ?? space.fields));
  return { source: { values, count, dimension, metric: "squared" }, unit: 0.5, ...origin };
}
