import { isMissing, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { parseNumeral } from "@ogive/kernel/internal/profile";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { isRecord, notARow, readField } from "@ogive/kernel/internal/table";
import { loadLabels } from "./saved.js";
import type { ClassLabel } from "./types.js";

/** How a model reads one field. */
export interface Field {
  name: string;
  /** Whether its cells are dates. As a quantity, a date counts days from 1970; as a category, it is its ISO text. */
  isDate: boolean;
  /** The categories, or null for a quantity. */
  levels: ClassLabel[] | null;
}

export const DAY = 86_400_000;

export function loadField(saved: SavedReader): Field {
  return {
    name: saved.at("name").string(),
    isDate: saved.at("isDate").boolean(),
    levels: saved.at("levels").optional((levels) => loadLabels(levels, 1)),
  };
}

/** A cell of a new row, of the type that the field had in the fit, or null for a gap. */
export function readCell(caller: string, { name, isDate, levels }: Field, row: unknown): ClassLabel | null {
  if (!isRecord(row)) throw notARow(caller, "the row", row);
  let value = readField(row, name);
  if (isMissing(value)) return null;
  if (typeof value === "bigint") value = Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  const expected = isDate ? "date" : levels ? typeof levels[0] : "number";
  if (expected === "number" && typeof value === "string" && !Number.isNaN(parseNumeral(value)))
    return parseNumeral(value);
  const found = value instanceof Date ? "date" : typeof value;
  if (found !== expected) {
    const fault = `field ${show(name)} is ${show(value)}, but the model was fitted to ${expected}s there`;
    throw typeError(expected === "number" ? "NOT_A_NUMBER" : "INVALID_VALUE", `${caller}: ${fault}. Convert it first.`);
  }
  if ((isDate || found === "number") && !Number.isFinite(Number(value))) {
    const fault = `field ${show(name)} is ${isDate ? "an invalid date" : show(value)}`;
    throw rangeError("NOT_FINITE", `${caller}: ${fault}. Use a finite value, or null for a gap.`);
  }
  if (value instanceof Date) return levels ? value.toISOString() : value.getTime() / DAY;
  return value as ClassLabel;
}

/** Reads a new row as one number a field: its quantity or its category's index. NaN is a gap or an unseen category. */
export function rowReader(fields: readonly Field[]): (caller: string, row: unknown) => number[] {
  const indexes = fields.map(({ levels }) => levels && new Map(levels.map((level, index) => [level, index])));
  return (caller, row) => {
    if (!isRecord(row)) throw notARow(caller, "the row", row);
    return fields.map((field, j) => {
      const cell = readCell(caller, field, row);
      return cell === null ? NaN : indexes[j] ? (indexes[j].get(cell) ?? NaN) : (cell as number);
    });
  };
}

/** Passes a finite result through. Anything else means that the row's values overflowed the model's arithmetic. */
export function checkInRange(caller: string, result: number): number {
  if (Number.isFinite(result)) return result;
  throw rangeError(
    "NOT_FINITE",
    `${caller}: the row lies so far from the data that the result overflows. Check its units.`,
  );
}
