import { show } from "@ogive/kernel/internal/base";
import { type Field, isCode, isQuantitative, numberAt } from "../schema/field.js";
import { Levels } from "../schema/levels.js";

const MAX_BINS = 32;
/** The bins of gaps, and of what has no bin of its own: rare labels, sentinels and cells that cannot be read. */
export const GAP = MAX_BINS;
const OTHER = MAX_BINS + 1;
export const BIN_COUNT = MAX_BINS + 2;

/** A field's cells in some rows, sorted into a few bins. */
export interface Binned {
  name: string;
  isOrdered: boolean;
  bins: Uint8Array;
  sizes: Int32Array;
  /** For each bin of values: its label, or its greatest number, in words. */
  texts: string[];
}

function spell(value: unknown): string {
  return value instanceof Date ? value.toISOString().replace("T00:00:00.000Z", "") : show(value);
}

/** Quantiles, each with its rows. */
function binNumbers(field: Field, rows: Int32Array): [binOf: (row: number) => number, texts: string[]] {
  const at = (row: number): number => numberAt(field, field.column, row);
  const sorted = Float64Array.from(rows, at)
    .filter((value) => value === value)
    .sort();
  const quantile = (i: number): number => sorted[Math.ceil(((i + 1) * sorted.length) / MAX_BINS) - 1];
  const tops = [...new Set(Array.from({ length: sorted.length && MAX_BINS }, (_, i) => quantile(i)))];
  const texts: string[] = [];
  function binOf(row: number): number {
    const value = at(row);
    const bin = tops.findIndex((top) => value <= top);
    if (value === tops[bin]) texts[bin] ??= spell(field.column.get(row));
    return bin;
  }
  return [binOf, texts];
}

/** The commonest labels. */
function binLabels({ column }: Field, rowCount: number): [binOf: (row: number) => number, texts: string[]] {
  const levels = new Levels(column).absorb(rowCount);
  const { counts } = levels;
  const codes = [...counts.keys()].sort((a, b) => counts[b] - counts[a]).slice(0, MAX_BINS);
  return [(row) => codes.indexOf(levels.codeAt(column, row)), codes.map((code) => spell(levels.cell(code)))];
}

export function binField(field: Field, rows: Int32Array, rowCount: number): Binned {
  // Numbered identifiers often tell the order of entry.
  const isOrdered = (isQuantitative(field) && !isCode(field)) || (field.type === "identifier" && !field.column.tags);
  const [binOf, texts] = isOrdered ? binNumbers(field, rows) : binLabels(field, rowCount);
  const sizes = new Int32Array(BIN_COUNT);
  const bins = Uint8Array.from(rows, (row) => {
    const found = Number.isNaN(field.column.values[row]) ? GAP : binOf(row);
    const bin = found < 0 ? OTHER : found;
    sizes[bin]++;
    return bin;
  });
  return { name: field.name, isOrdered, bins, sizes, texts };
}
