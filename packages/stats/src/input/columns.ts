import { show, typeError } from "@ogive/kernel/internal/base";
import { type Column, countKinds, mixedField } from "@ogive/kernel/internal/table";

/** Whether numbers are the commonest kind in a column. Stray cells among them are an error, lest it pass for labels. */
export function holdsNumbers(caller: string, column: Column, rowCount: number): boolean {
  const kind = column.kind(rowCount);
  if (kind !== "mixed" || countKinds(column, rowCount)[0].kind !== "number") return kind === "number";
  throw mixedField(caller, column, rowCount, "Correct that cell, or use null for a gap.");
}

/** A column of numbers, with NaN for each gap. Dates are milliseconds, and booleans 0 and 1. */
export function readNumbers(caller: string, column: Column, rowCount: number, remedy: string): Float64Array {
  const values = column.values.subarray(0, rowCount);
  const kind = column.kind(rowCount);
  if (kind === "number" || kind === "date" || kind === "empty") return values;
  if (kind === "boolean") return values.map((code) => Number(column.labels[code]));
  if (kind === "mixed") throw mixedField(caller, column, rowCount, "Correct that cell, or use null for a gap.");
  const row = values.findIndex((value) => !Number.isNaN(value));
  const fault = `field ${show(column.name)} must hold numbers, but row ${row} has ${show(column.get(row))}`;
  throw typeError("NOT_A_NUMBER", `${caller}: ${fault}. ${remedy}`);
}
