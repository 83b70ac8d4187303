import { type Field, isCode, isQuantitative } from "../../schema/field.js";
import { type CalendarPart, type Cell, cellAt, partOf } from "../rule.js";

/** A field, or a calendar part of one, in the sampled rows. */
export interface Sampled {
  field: Field;
  name: string;
  part: CalendarPart | undefined;
  /** The distinct values, and the share of the present cells that each has. */
  levels: Cell[];
  shares: number[];
  /** Each row's level, or -1 for a gap. */
  codes: Int32Array;
  /** For a quantity: the first rows' numbers, with NaN for a gap; and those that are present, in order. Otherwise empty. */
  numbers: Float64Array;
  sorted: Float64Array;
}

/** Searches other than for keys read only this many rows. What they find is then tried on more. */
export const HEAD_ROWS = 400;

export function sampleField(field: Field, rows: Int32Array, part?: CalendarPart): Sampled {
  const known = new Map<Cell, number>();
  const counts: number[] = [];
  const codes = new Int32Array(rows.length).fill(-1);
  const isMeasure = isQuantitative(field) && !field.isAngle && !isCode(field) && !part;
  const numbers = new Float64Array(isMeasure ? Math.min(rows.length, HEAD_ROWS) : 0).fill(NaN);
  let present = 0;
  for (let i = 0; i < rows.length; i++) {
    const cell = partOf(cellAt(field, field.column, rows[i]), part);
    if (cell === undefined) continue;
    let code = known.get(cell);
    if (code === undefined) known.set(cell, (code = counts.push(0) - 1));
    counts[(codes[i] = code)]++;
    present++;
    if (i < numbers.length) numbers[i] = cell as number;
  }
  const shares = counts.map((count) => count / present);
  return {
    field,
    name: field.name,
    part,
    levels: [...known.keys()],
    shares,
    codes,
    numbers,
    sorted: sortPresent(numbers),
  };
}

export function sortPresent(values: Float64Array): Float64Array {
  const sorted = values.slice().sort();
  let end = sorted.length;
  while (Number.isNaN(sorted[end - 1])) end--;
  return sorted.subarray(0, end);
}

export const quantile = (sorted: Float64Array, share: number): number =>
  sorted[Math.floor(share * (sorted.length - 1))];
