import { rangeError, show, typeError } from "../base/index.js";
import { parseNumeral } from "../profile/index.js";
import type { SavedReader } from "../saved/index.js";
import { isRecord, notARow, readField } from "../table/index.js";
import { isPoint, readOddNumber } from "./coordinates.js";
import { zScore } from "./standardize.js";

/** How a user's row or point maps to coordinates: coordinate j is `(value - centers[j]) / scales[j]`. */
export interface PointSpace {
  /** The field behind each coordinate, or null when the data were arrays of numbers. */
  fields: string[] | null;
  /** Means and population deviations, or zeros and ones where nothing was standardised. */
  centers: number[];
  scales: number[];
  /** Fields that were set aside because every row used has the same value, but for rounding. */
  constant: { name: string; value: number }[];
}

function cellsOf(caller: string, { fields, centers }: PointSpace, item: unknown): ArrayLike<unknown> {
  if (fields) {
    if (!isRecord(item)) throw notARow(caller, "the row", item);
    return fields.map((name) => {
      const value = readField(item, name);
      if (typeof value === "string" && !Number.isNaN(parseNumeral(value))) return parseNumeral(value);
      return typeof value === "boolean" || value instanceof Date ? Number(value) : value;
    });
  }
  if (!isPoint(item)) {
    const remedy = "The model was fitted to arrays of numbers, so give it one.";
    throw typeError("INVALID_ROW", `${caller}: the point is ${show(item)}. ${remedy}`);
  }
  const point = typeof item === "number" ? [item] : item;
  if (point.length === centers.length) return point;
  const fault = `the point has length ${point.length}, but the model was fitted to points of length ${centers.length}`;
  throw rangeError("LENGTH_MISMATCH", `${caller}: ${fault}.`);
}

/** Reads one further row or point just as the fitted ones were read. A gap takes its place in `fill`, or is an error. */
export function projectPoint(caller: string, space: PointSpace, item: unknown, fill?: readonly number[]): Float64Array {
  const { fields, centers, scales } = space;
  const cells = cellsOf(caller, space, item);
  const point = new Float64Array(centers.length);
  for (let j = 0; j < point.length; j++) {
    let value = cells[j] as number;
    if (!Number.isFinite(value)) {
      const place = fields ? `field ${show(fields[j])}` : `coordinate ${j}`;
      value = readOddNumber(caller, place, value);
      if (value !== value && fill) value = fill[j];
      if (value !== value) throw typeError("INVALID_VALUE", `${caller}: ${place} is missing. Give it a number.`);
    }
    point[j] = zScore(value, centers[j], scales[j]);
  }
  return point;
}

/** The coordinates that start at `offset`, back in the user's units. Constant fields are not among them. */
export function restorePoint({ centers, scales }: PointSpace, values: ArrayLike<number>, offset = 0): number[] {
  return centers.map((center, j) => center + values[offset + j] * scales[j]);
}

export function loadSpace(saved: SavedReader): PointSpace {
  const centers = saved.at("centers").numbers();
  const readScale = (scale: SavedReader): number => {
    if (scale.number() > 0) return scale.number();
    throw scale.damaged("a positive number");
  };
  return {
    fields: saved.at("fields").optional((fields) => fields.list((name) => name.string(), centers.length)),
    centers,
    scales: saved.at("scales").list(readScale, centers.length),
    constant: saved
      .at("constant")
      .list((item) => ({ name: item.at("name").string(), value: item.at("value").number() })),
  };
}
