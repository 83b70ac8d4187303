import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { isPoint, readCoordinates } from "@ogive/kernel/internal/points";
import { badDistance } from "../distances/check.js";
import { shrinkToRange } from "../distances/geometric.js";
import { measureTriangle } from "../linkage/index.js";
import type { AggloOptions } from "./types.js";

/** Any number will do but NaN, which has no order: negated similarities and Infinity both cluster sensibly. */
export function checkLink(value: unknown, a: number, b: number): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  throw badDistance("agglo", a, b, value);
}

/** For each input, its distance from each earlier one. */
export function measureLinks<Input>(
  inputs: readonly Input[],
  distance: NonNullable<AggloOptions<Input>["distance"]>,
): Float64Array[] {
  const count = inputs.length;
  if (typeof distance === "function") {
    return measureTriangle({ count, between: (a, b) => checkLink(distance(inputs[a], inputs[b]), b, a) });
  }
  const stray = inputs.findIndex((input) => !isPoint(input));
  if (stray >= 0) {
    const remedy = "Give numbers or arrays of numbers, or a distance function.";
    throw typeError("INVALID_VALUE", `agglo: input ${stray} is ${show(inputs[stray])}. ${remedy}`);
  }
  const { values, dimension } = readCoordinates("agglo", inputs);
  const gap = values.findIndex(Number.isNaN);
  if (gap >= 0) {
    const remedy = "Fill it, remove that input, or give a distance function.";
    throw rangeError("INVALID_VALUE", `agglo: input ${Math.floor(gap / dimension)} has a missing number. ${remedy}`);
  }
  const unit = shrinkToRange(values);
  const links = measureTriangle({ values, count, dimension, metric: distance });
  if (unit !== 1) for (const row of links) row.set(row.map((value) => value * unit));
  return links;
}
