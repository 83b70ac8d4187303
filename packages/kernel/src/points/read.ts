import { checkChoice, rangeError, show } from "../base/index.js";
import { isRecord, toArray } from "../table/index.js";
import { isConstant } from "./constant.js";
import { readCoordinates } from "./coordinates.js";
import { readFields } from "./fields.js";
import { checkSelection } from "./selection.js";
import type { PointSpace } from "./space.js";
import { standardize } from "./standardize.js";

/** `features`, `ignore` and `scale` are taken as the user gave them, and checked here. */
export interface PointsOptions {
  /** By default every field of numbers, sorted by name. A named boolean reads as 0 or 1, a date as milliseconds. */
  features?: unknown;
  /** Fields to leave out of the default features. */
  ignore?: unknown;
  /** Whether to standardise. By default named fields are, and arrays of numbers are not. */
  scale?: unknown;
  /** Keep constant fields as coordinates. Those of arrays of numbers are always kept. */
  keepConstant?: boolean;
}

export interface Points {
  /** `count` rows of `dimension` finite numbers, row by row. The caller may overwrite them. */
  values: Float64Array;
  /** At least 1. */
  count: number;
  /** 0 when every field is constant. */
  dimension: number;
  /** For each point, its index in the user's data, ascending. Rows with a gap are left out. */
  kept: Int32Array;
  rowsDropped: number;
  /** Fields left out of the default features because they do not hold numbers. */
  ignored: string[];
  space: PointSpace;
}

/** Moves the rows without a gap to the front, and gives their former indexes. */
function keepComplete(values: Float64Array, dimension: number): Int32Array {
  const kept = new Int32Array(values.length / dimension);
  let count = 0;
  for (let i = 0, start = 0; i < kept.length; i++, start += dimension) {
    let j = 0;
    while (j < dimension && values[start + j] === values[start + j]) j++;
    if (j < dimension) continue;
    if (count < i) values.copyWithin(count * dimension, start, start + dimension);
    kept[count++] = i;
  }
  return kept.subarray(0, count);
}

function noCompleteRow(caller: string, values: Float64Array, dimension: number, fields: string[] | null): RangeError {
  const gaps = new Int32Array(dimension);
  values.forEach((value, at) => (gaps[at % dimension] += Number(value !== value)));
  const worst = gaps.reduce((best, count, j) => (count > gaps[best] ? j : best), 0);
  const place = fields ? `field ${show(fields[worst])}` : `coordinate ${worst}`;
  const fault = `every row has a gap; ${place} is missing in ${gaps[worst]} of ${values.length / dimension}`;
  return rangeError("TOO_FEW_ROWS", `${caller}: ${fault}. Leave it out, or fill the gaps first with fillMissing.`);
}

/** Splits the constant fields from those that vary. */
function setAsideConstant(
  values: Float64Array,
  fields: string[],
): { values: Float64Array; fields: string[]; constant: PointSpace["constant"] } {
  const varying: number[] = [];
  const constant: PointSpace["constant"] = [];
  fields.forEach((name, j) => {
    if (isConstant(values, j, fields.length)) constant.push({ name, value: values[j] });
    else varying.push(j);
  });
  if (constant.length === 0) return { values, fields, constant };
  let end = 0;
  for (let start = 0; start < values.length; start += fields.length) {
    for (const j of varying) values[end++] = values[start + j];
  }
  return { values: values.subarray(0, end), fields: varying.map((j) => fields[j]), constant };
}

/** Checks rows, arrays of numbers or plain numbers, and turns them into one matrix of coordinates. */
export function readPoints(caller: string, data: Iterable<unknown>, options: PointsOptions = {}): Points {
  const list = toArray(caller, data);
  if (list.length === 0) throw rangeError("TOO_FEW_ROWS", `${caller}: the data is empty. Give at least one row.`);
  const isNamed = isRecord(list.find((item) => item != null));
  const scale = checkChoice(caller, "scale", options.scale ?? isNamed, [true, false]);
  const selection = checkSelection(caller, options, isNamed);

  let values: Float64Array;
  let dimension: number;
  let fields: string[] | null = null;
  let ignored: string[] = [];
  let constant: PointSpace["constant"] = [];
  if (isNamed) {
    ({ values, fields, ignored } = readFields(caller, list, selection));
    dimension = fields.length;
  } else {
    ({ values, dimension } = readCoordinates(caller, list));
  }

  const kept = keepComplete(values, dimension);
  if (kept.length === 0) throw noCompleteRow(caller, values, dimension, fields);
  values = values.subarray(0, kept.length * dimension);
  if (fields && !options.keepConstant) {
    ({ values, fields, constant } = setAsideConstant(values, fields));
    dimension = fields.length;
  }
  const { centers, scales } = scale
    ? standardize(values, dimension)
    : { centers: new Array<number>(dimension).fill(0), scales: new Array<number>(dimension).fill(1) };
  const space = { fields, centers, scales, constant };
  return { values, count: kept.length, dimension, kept, rowsDropped: list.length - kept.length, ignored, space };
}
