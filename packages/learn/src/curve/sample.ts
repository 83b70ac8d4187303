import { rangeError, show, typeError, unknownField } from "@ogive/kernel/internal/base";
import { isRecord, notARow, readField, toArray } from "@ogive/kernel/internal/table";
import { applyModel, readNumber } from "./inputs.js";
import { rootWeightOf, type Weighting } from "./weighting.js";

/** The complete rows. `observed` is already multiplied by `rootWeights`. */
export interface Sample {
  rows: object[];
  observed: Float64Array;
  rootWeights: Float64Array;
  rowsDropped: number;
}

interface Fields {
  target: string;
  weighting: Weighting;
  features: readonly string[] | undefined;
}

function badStart(index: number, value: unknown): Error {
  const fault = `fitCurve: the model gives ${show(value)} for row ${index}`;
  if (typeof value !== "number") return typeError("NOT_A_NUMBER", `${fault}. It must return a number.`);
  const remedy = "Check that start has every parameter that the model reads, with values for which it is finite.";
  return rangeError("NOT_FINITE", `${fault} at the start. ${remedy}`);
}

/** Keeps the rows that can be fitted, and checks that the model has a value for each at the start. */
export function readSample(
  input: Iterable<unknown>,
  { target, weighting, features }: Fields,
  atStart: (row: object) => unknown,
): Sample {
  const all = toArray("fitCurve", input);
  const rows: object[] = [];
  const observed = new Float64Array(all.length);
  const rootWeights = new Float64Array(all.length);
  const gaps = new Set<string>();
  for (let index = 0; index < all.length; index++) {
    const row = all[index];
    if (!isRecord(row)) throw notARow("fitCurve", `row ${index}`, row);
    const y = readNumber("fitCurve", target, index, readField(row, target));
    const root = rootWeightOf("fitCurve", weighting, row, index);
    if (root === 0) continue;
    if (Number.isNaN(y) || typeof root !== "number") {
      gaps.add(typeof root === "number" || Number.isNaN(y) ? target : root.gap);
      continue;
    }
    const { value, gap } = applyModel("fitCurve", atStart, row, index, features);
    if (gap !== undefined) {
      gaps.add(gap);
      continue;
    }
    if (!Number.isFinite(value)) throw badStart(index, value);
    rootWeights[rows.length] = root;
    observed[rows.length] = root * y;
    rows.push(row);
  }
  for (const field of rows.length === 0 ? gaps : []) {
    if (all.some((row) => readField(row as object, field) !== undefined)) continue;
    throw unknownField("fitCurve", field, Object.keys(all[0] as object));
  }
  return {
    rows,
    observed: observed.subarray(0, rows.length),
    rootWeights: rootWeights.subarray(0, rows.length),
    rowsDropped: all.length - rows.length,
  };
}
