import { checkChoice, checkOptions, rangeError, show } from "@ogive/kernel/internal/base";
import { isRecord, notARow, toArray } from "@ogive/kernel/internal/table";
import { checkInRange, readCell, rowReader } from "../training/field.js";
import { type Basis, evaluateTerms } from "./basis.js";
import type { RegressionModel, ResidualOptions } from "./types.js";

const CALLER = "residuals";

type ResidualType = Required<ResidualOptions>["type"];

/** A row's residual at a weight of 1, from the values of its terms. Null if it lacks the outcome. */
export type Residual = (row: object, values: Float64Array, type: ResidualType) => number | null;

/** A field of a new row that must be a number, zero or more. Null for a gap. */
export function readAmount(caller: string, row: object, name: string): number | null {
  const value = readCell(caller, { name, isDate: false, levels: null }, row) as number | null;
  if (value === null || value >= 0) return value;
  throw rangeError("INVALID_VALUE", `${caller}: field ${show(name)} is ${value}, but cannot be negative. Correct it.`);
}

export function residualsOf(
  basis: Basis,
  weightsField: string | null,
  usual: ResidualType,
  residual: Residual,
): RegressionModel["residuals"] {
  const read = rowReader(basis.fields);
  return (rows, options = {}) => {
    checkOptions(CALLER, options, ["type"]);
    const type = checkChoice(CALLER, "type", options.type ?? usual, ["response", "pearson", "deviance"] as const);
    return toArray(CALLER, rows).map((row, i) => {
      if (!isRecord(row)) throw notARow(CALLER, `row ${i}`, row);
      const cells = read(CALLER, row);
      const weight = weightsField === null || type === "response" ? 1 : readAmount(CALLER, row, weightsField);
      if (weight === null || cells.includes(NaN)) return null;
      const value = residual(row, evaluateTerms(basis, cells), type);
      return value === null ? null : checkInRange(CALLER, value * Math.sqrt(weight));
    });
  };
}
