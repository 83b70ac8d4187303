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

/** Whole numbers below this, as are the codes of labels, are looked up in an array. A map takes several times as long. */
const SMALL_CODES = 1024;

/** The levels are those of the chosen rows, sorted. */
export function asCategory(column: Column, rows: Int32Array, isDate: boolean): Feature {
  const codes = pick(column.values, rows);
  const small = new Int32Array(SMALL_CODES).fill(-1);
  const seen = new Map<number, number>();
  const labels: ClassLabel[] = [];
  const values = new Float64Array(codes.length);
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i];
    const isSmall = (code & (SMALL_CODES - 1)) === code;
    let index = isSmall ? small[code | 0] : code !== code ? NaN : (seen.get(code) ?? -1);
    if (index < 0) {
      const cell = column.get(rows[i]) as ClassLabel | Date;
      index = labels.push(cell instanceof Date ? cell.toISOString() : cell === 0 ? 0 : cell) - 1;
      if (isSmall) small[code | 0] = index;
      else seen.set(code, index);
    }
    values[i] = index;
  }
  const order = [...labels.keys()].sort((a, b) => compareLabels(labels[a], labels[b]));
  const ranks = new Int32Array(order.length);
  order.forEach((index, rank) => (ranks[index] = rank));
  for (let i = 0; i < values.length; i++) if (values[i] === values[i]) values[i] = ranks[values[i] | 0];
  return { name: column.name, isDate, levels: order.map((index) => labels[index]), values };
}
