import { rangeError, show, typeError } from "../base/index.js";
import { type Census, convertNumerals, holdsMeasurements } from "../profile/index.js";
import { type Column, countKinds, mixedField, releaseColumns } from "../table/index.js";
import { readSelection, type Selection } from "./selection.js";

/** The chosen fields of some rows as one matrix, row by row, with NaN for gaps. */
export interface FieldMatrix {
  values: Float64Array;
  fields: string[];
  ignored: string[];
}

/** The error for a column that should hold numbers, naming its first cell. */
export function notNumbers(caller: string, column: Column, remedy: string): TypeError {
  const row = column.values.findIndex((value) => value === value);
  const fault = `field ${show(column.name)} of row ${row} is ${show(column.get(row))}, which is not a number`;
  return typeError("NOT_A_NUMBER", `${caller}: ${fault}. ${remedy}`);
}

/** Columns as one matrix, row by row. */
export function interleave(columns: readonly Float64Array[], rowCount: number): Float64Array {
  const width = columns.length;
  const values = new Float64Array(rowCount * width);
  // In bands of rows, so that the part being written stays in the cache from one column to the next.
  for (let start = 0; start < rowCount; start += 128) {
    const end = Math.min(rowCount, start + 128);
    for (let j = 0; j < width; j++) {
      const column = columns[j];
      for (let i = start; i < end; i++) values[i * width + j] = column[i];
    }
  }
  return values;
}

/** A field that is mostly numbers counts, so that a stray word in it is reported and does not drop the field. */
function holdsNumbers(column: Column, rowCount: number): boolean {
  const kind = column.kind(rowCount);
  if (kind !== "mixed") return kind === "number";
  const kinds = countKinds(column, rowCount);
  return kinds.some(({ kind, count }) => kind === "number" && count === kinds[0].count);
}

function numbersOf(caller: string, column: Column, rowCount: number): Float64Array {
  const kind = column.kind(rowCount);
  if (kind === "mixed") throw mixedField(caller, column, rowCount, "Correct it, or leave the field out of features.");
  if (kind === "boolean") return column.values.map((code) => (code === code ? Number(column.labels[code]) : NaN));
  if (kind !== "string" && kind !== "list") return column.values;
  throw notNumbers(caller, column, "Convert it, or leave the field out of features.");
}

export function readFields(caller: string, rows: readonly unknown[], selection: Selection): FieldMatrix {
  const table = readSelection(caller, rows, selection);
  const { rowCount } = table;
  // Beside real numbers, whole numbers in quotes are more likely labels, so they count only if they are named.
  const hasNumbers = table.columns.some((column) => column.kind(rowCount) === "number");
  const isWanted = (column: Column, census: Census): boolean =>
    selection.only !== undefined ||
    (holdsMeasurements(column, census) && (!hasNumbers || census.numbers + census.fractions > 0));
  for (const column of table.columns) convertNumerals(column, rowCount, isWanted);
  // Sorted, so that no sum depends on the order of the rows' keys.
  const names = table.columns.map(({ name }) => name).sort();
  const fields = selection.only ?? names.filter((name) => holdsNumbers(table.require(caller, name), rowCount));
  if (fields.length === 0) {
    const seen = names.length > 0 ? ` The fields are ${names.slice(0, 12).map(show).join(", ")}.` : "";
    throw rangeError("NOT_A_NUMBER", `${caller}: no field holds numbers.${seen} Convert text to numbers first.`);
  }

  const columns = fields.map((name) => numbersOf(caller, table.require(caller, name), rowCount));
  const chosen = new Set(fields);
  const values = interleave(columns, rowCount);
  releaseColumns(table.columns);
  return { values, fields, ignored: names.filter((name) => !chosen.has(name)) };
}
