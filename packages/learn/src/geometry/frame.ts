import { loadSpace, type PointSpace, projectPoint } from "@ogive/kernel/internal/points";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import type { GeometrySummary } from "./types.js";

/** How a model of points reads new rows, and writes places back. */
export interface Frame {
  space: PointSpace;
  /** The mean of each coordinate, in the user's units. It stands in for a gap. */
  means: number[];
  rowsUsed: number;
  rowsDropped: number;
}

export function describeFrame({ space, rowsUsed, rowsDropped }: Frame): GeometrySummary {
  return {
    features: space.fields && [...space.fields],
    redundant: space.constant.map(({ name }) => name),
    rowsUsed,
    rowsDropped,
  };
}

/** The coordinates of a new row or point. */
export function placePoint(caller: string, { space, means }: Frame, item: unknown): Float64Array {
  return projectPoint(caller, space, item, means);
}

/** Numbers as the user gave their data: an array, or keyed by field and joined by the `constant` fields. */
export function asPosition(
  fields: string[] | null,
  numbers: readonly number[],
  constant: PointSpace["constant"] = [],
): number[] | Record<string, number> {
  if (!fields) return [...numbers];
  const varying = fields.map((name, j): [string, number] => [name, numbers[j]]);
  return Object.fromEntries([...varying, ...constant.map(({ name, value }): [string, number] => [name, value])]);
}

export function loadFrame(saved: SavedReader): Frame {
  const space = loadSpace(saved.at("space"));
  return {
    space,
    means: saved.at("means").numbers(space.centers.length),
    rowsUsed: saved.at("rowsUsed").integer(1),
    rowsDropped: saved.at("rowsDropped").integer(0),
  };
}
