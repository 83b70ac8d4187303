import type { SavedReader } from "@ogive/kernel/internal/saved";
import type { Feature } from "../training/columns.js";
import { type Field, loadField } from "../training/field.js";
import { loadPositive } from "../training/saved.js";
import { levelShares, meanAndDeviation } from "../training/scale.js";

/** A quantity is one coordinate, its z-score. A category is one centred indicator a level. Unknown is all zeros. */
export interface EncodedField extends Field {
  means: number[];
  deviation: number;
}

export function encodeField({ name, isDate, levels, values }: Feature): EncodedField {
  if (levels) return { name, isDate, levels, means: levelShares(values, levels.length), deviation: 1 };
  const { mean, deviation } = meanAndDeviation(values);
  return { name, isDate, levels, means: [mean], deviation };
}

export function dimensionOf(fields: readonly EncodedField[]): number {
  return fields.reduce((sum, { means }) => sum + means.length, 0);
}

/** The summed variance of all coordinates. */
export function totalVariance(fields: readonly EncodedField[]): number {
  const ofField = ({ levels, means }: EncodedField): number =>
    levels ? means.reduce((sum, share) => sum + share * (1 - share), 0) : 1;
  return fields.reduce((sum, field) => sum + ofField(field), 0);
}

/** Writes a row's coordinates to zeroed memory from `out[at]`. */
export function encodeRow(
  fields: readonly EncodedField[],
  cells: readonly number[],
  out: Float64Array,
  at: number,
): void {
  for (let j = 0; j < fields.length; at += fields[j++].means.length) {
    const { levels, means, deviation } = fields[j];
    const cell = cells[j];
    if (cell !== cell) continue;
    if (levels)
      for (let level = 0; level < means.length; level++) out[at + level] = Number(level === cell) - means[level];
    else out[at] = (cell / 2 - means[0] / 2) / (deviation / 2);
  }
}

export function loadEncodedField(saved: SavedReader): EncodedField {
  const field = loadField(saved);
  const means = saved.at("means").numbers(field.levels?.length ?? 1);
  return { ...field, means, deviation: loadPositive(saved.at("deviation")) };
}
