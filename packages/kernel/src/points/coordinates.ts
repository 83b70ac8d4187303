import { isMissing, rangeError, show, typeError } from "../base/index.js";
import { MAX_CELLS } from "../table/index.js";

/** Coordinates: an array or typed array of numbers, or one number for a point on a line. */
export type Point = number | ArrayLike<number | null | undefined>;

export function isPoint(value: unknown): value is Point {
  return typeof value === "number" || Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** A cell that is not a finite number: NaN for a gap, and an error for all but a small bigint. */
export function readOddNumber(caller: string, place: string, value: unknown): number {
  if (isMissing(value)) return NaN;
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
  if (typeof value === "number") {
    throw rangeError("NOT_FINITE", `${caller}: ${place} is ${value}. Use a finite number, or null for a gap.`);
  }
  throw typeError("NOT_A_NUMBER", `${caller}: ${place} is ${show(value)}, which is not a number. Convert it first.`);
}

/** Points as one matrix, row by row, with NaN for gaps. All must have the length of the first. */
export function readCoordinates(caller: string, list: readonly unknown[]): { values: Float64Array; dimension: number } {
  const first = list.findIndex(isPoint);
  const model = list[first] as Point | undefined;
  const dimension = typeof model === "object" ? model.length : 1;
  if (dimension === 0) throw rangeError("INVALID_ROW", `${caller}: point ${first} is empty. Give it some numbers.`);
  if (list.length * dimension > MAX_CELLS) {
    const size = `${list.length} points of ${dimension} coordinates are over ${MAX_CELLS} numbers`;
    throw rangeError("TOO_LARGE", `${caller}: ${size}. Use fewer points or coordinates.`);
  }

  const values = new Float64Array(list.length * dimension);
  for (let i = 0, at = 0; i < list.length; i++, at += dimension) {
    const item = list[i];
    if (typeof model !== "object" && (typeof item !== "object" || item === null)) {
      values[at] = Number.isFinite(item) ? (item as number) : readOddNumber(caller, `point ${i}`, item);
      continue;
    }
    if (!isPoint(item)) {
      const rule = "Give either arrays of numbers or rows of named fields, throughout.";
      throw typeError("INVALID_ROW", `${caller}: point ${i} is ${show(item)}, unlike point ${first}. ${rule}`);
    }
    const point = typeof item === "number" ? [item] : item;
    if (point.length !== dimension) {
      const fault = `point ${i} has length ${point.length}, but point ${first} has length ${dimension}`;
      throw rangeError("LENGTH_MISMATCH", `${caller}: ${fault}. Give every point the same number of coordinates.`);
    }
    for (let j = 0; j < dimension; j++) {
      const value = point[j];
      const isPlain = typeof value === "number" && value - value === 0;
      values[at + j] = isPlain ? value : readOddNumber(caller, `coordinate ${j} of point ${i}`, value);
    }
  }
  return { values, dimension };
}
