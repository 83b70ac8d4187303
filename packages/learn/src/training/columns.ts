import type { Column } from "@ogive/kernel/internal/table";
import { DAY, type Field } from "./field.js";
import type { ClassLabel } from "./types.js";

/** A field with its cells: quantities, or indexes into its levels. */
export interface Feature extends Field {
  values: Float64Array;
}

export function compareLabels(a: ClassLabel, b: ClassLabel): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The chosen rows of a column. When all are chosen, the column's own array serves. */
export function pick(values: Float64Array, rows: Int32Array): Float64Array {
  if (rows.length === values.length) return values;
  const picked = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) picked[i] = values[rows[i]];
  return picked;
}

export function asQuantity(column: Column, rows: Int32Array, isDate: boolean): Feature {
  const values = pick(column.values, rows);
  return { name: column.name, isDate, levels: null, values: isDate ? values.map((time) => time / DAY) : values };
}

/** The levels are those of the chosen rows, sorted. */
export function asCategory(column: Column, rows: Int32Array, isDate: boolean): Feature {
  const codes = pick(column.values, rows);
  const labels = new Map<number, ClassLabel>();
  for (let i = 0; i < codes.length; i++) {
    if (codes[i] !== codes[i] || labels.has(codes[i])) continue;
    const cell = column.get(rows[i]) as ClassLabel | Date;
    labels.set(codes[i], cell instanceof Date ? cell.toISOString() : cell === 0 ? 0 : cell);
  }
  const sorted = [...labels].sort((a, b) => compareLabels(a[1], b[1]));
  const indexes = new Map(sorted.map(([code], index) => [code, index]));
  const values = new Float64Array(codes.length);
  for (let i = 0; i < codes.length; i++) values[i] = indexes.get(codes[i]) ?? NaN;
  return { name: column.name, isDate, levels: sorted.map(([, label]) => label), values };
}
