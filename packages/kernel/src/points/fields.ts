import { rangeError, show, typeError } from "../base/index.js";
import { type Column, countKinds, mixedField, readTable } from "../table/index.js";

/** The chosen fields of some rows as one matrix, row by row, with NaN for gaps. */
export interface FieldMatrix {
  values: Float64Array;
  fields: string[];
  ignored: string[];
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
  const row = column.values.findIndex((code) => code === code);
  const fault = `field ${show(column.name)} of row ${row} is ${show(column.get(row))}, which is not a number`;
  throw typeError("NOT_A_NUMBER", `${caller}: ${fault}. Convert it, or leave the field out of features.`);
}

export function readFields(caller: string, rows: readonly unknown[], features: string[] | undefined): FieldMatrix {
  const table = readTable(caller, rows, { only: features });
  const { rowCount } = table;
  // Sorted, so that no sum depends on the order of the rows' keys.
  const names = table.columns.map(({ name }) => name).sort();
  const fields = features ?? names.filter((name) => holdsNumbers(table.require(caller, name), rowCount));
  if (fields.length === 0) {
    const seen = names.length > 0 ? ` The fields are ${names.slice(0, 12).map(show).join(", ")}.` : "";
    throw rangeError("NOT_A_NUMBER", `${caller}: no field holds numbers.${seen} Convert text to numbers first.`);
  }

  const values = new Float64Array(rowCount * fields.length);
  fields.forEach((name, j) => {
    const numbers = numbersOf(caller, table.require(caller, name), rowCount);
    for (let i = 0; i < rowCount; i++) values[i * fields.length + j] = numbers[i];
  });
  const chosen = new Set(fields);
  return { values, fields, ignored: names.filter((name) => !chosen.has(name)) };
}
