import { rangeError } from "@ogive/kernel/internal/base";
import {
  checkSelection,
  interleave,
  isConstant,
  type PointsOptions,
  readCoordinates,
  readSelection,
  type Selection,
} from "@ogive/kernel/internal/points";
import { convertNumerals, holdsMeasurements } from "@ogive/kernel/internal/profile";
import { isRecord, mixedField } from "@ogive/kernel/internal/table";
import { CALLER } from "../choices.js";
import { otherIndexes } from "../hierarchy.js";
import type { Measured } from "./measured.js";

interface Columns {
  /** Numbers from 0 to 1, or whole codes for categories, so that min(1, |a - b|) compares both. NaN is a gap. */
  columns: Float64Array[];
  names: string[] | null;
}

function scaleByRange(values: Float64Array): Float64Array {
  if (isConstant(values)) return values.map((value) => value - value);
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  const shrink = most - least === Infinity ? 0.5 : 1;
  const range = most * shrink - least * shrink || 1;
  return values.map((value) => (value * shrink - least * shrink) / range);
}

function readFields(rows: readonly unknown[], selection: Selection): Columns {
  const table = readSelection(CALLER, rows, selection);
  const names = selection.only ?? table.columns.map(({ name }) => name).sort();
  const columns = names.map((name) => {
    const column = table.require(CALLER, name);
    convertNumerals(column, rows.length, holdsMeasurements);
    const kind = column.kind(rows.length);
    if (kind === "mixed")
      throw mixedField(CALLER, column, rows.length, "Correct it, or leave the field out of features.");
    const values = column.values.subarray(0, rows.length);
    return kind === "number" || kind === "date" ? scaleByRange(values) : values;
  });
  return { columns, names };
}

function readArrays(points: readonly unknown[]): Columns {
  const { values, dimension } = readCoordinates(CALLER, points);
  const column = (j: number): Float64Array => Float64Array.from(points, (_, i) => values[i * dimension + j]);
  return { columns: Array.from({ length: dimension }, (_, j) => scaleByRange(column(j))), names: null };
}

/** Gower's distance, as in R's `daisy`: the mean difference over the fields that both rows have. */
export function readGower(items: readonly unknown[], options: PointsOptions): Measured {
  const isNamed = isRecord(items.find((item) => item != null));
  const selection = checkSelection(CALLER, options, isNamed);
  const { columns, names } = isNamed ? readFields(items, selection) : readArrays(items);
  const kept = Array.from(items.keys()).filter((row) => columns.some((column) => !Number.isNaN(column[row])));
  if (kept.length === 0)
    throw rangeError("TOO_FEW_ROWS", `${CALLER}: every row is empty. Give some values to compare.`);

  const dimension = columns.length;
  const picked = columns.map((column) => Float64Array.from(kept, (row) => column[row]));
  const values = interleave(picked, kept.length);
  function incomparable(a: number, b: number): Error {
    const pair = `row ${kept[Math.min(a, b)]} and row ${kept[Math.max(a, b)]}`;
    const remedy = "Compare more fields, remove one of the rows, or fill the gaps first.";
    return rangeError("INVALID_DISTANCE", `${CALLER}: ${pair} have no field in common, so no distance. ${remedy}`);
  }
  const hasGaps = values.some(Number.isNaN);
  return {
    source: {
      values,
      count: kept.length,
      dimension,
      metric: "gower",
      incomparable: hasGaps ? incomparable : undefined,
    },
    unit: 1,
    features: names,
    dropped: otherIndexes(items.length, kept),
  };
}
