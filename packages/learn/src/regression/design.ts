import { productError, sumError } from "@ogive/kernel/internal/exact";
import { type Design } from "../least-squares/index.js";
import type { Basis, BasisField, Term } from "./basis.js";

/** Rounding blurs a field that lies far from zero, so a copy of it in other units is redundant only roughly. */
function redundancyTolerance(fields: readonly BasisField[]): number {
  const offset = fields.reduce((most, { center, unit }) => Math.max(most, Math.abs(center / unit)), 0);
  return Math.min(1e-6, Math.max(1e-9, 16 * Number.EPSILON * offset));
}

function writeScaled(
  out: Float64Array,
  at: number,
  cells: Float64Array,
  from: number,
  count: number,
  { center, unit }: BasisField,
): void {
  const [factor, shift] = [1 / unit, center / unit];
  const end = from + count;
  for (; from + 3 < end; from += 4, at += 4) {
    out[at] = cells[from] * factor - shift;
    out[at + 1] = cells[from + 1] * factor - shift;
    out[at + 2] = cells[from + 2] * factor - shift;
    out[at + 3] = cells[from + 3] * factor - shift;
  }
  while (from < end) out[at++] = cells[from++] * factor - shift;
}

function multiplyByScaled(out: Float64Array, cells: Float64Array, factor: number, shift: number): void {
  for (let i = 0; i < cells.length; i++) out[i] *= cells[i] * factor - shift;
}

function multiplyByIndicator(out: Float64Array, cells: Float64Array, level: number): void {
  for (let i = 0; i < cells.length; i++) out[i] *= Number(cells[i] === level);
}

/** The values of a basis's terms on the fitted rows. `columns` holds each field's cells. */
export function makeDesign(
  { fields, terms }: Basis,
  columns: readonly Float64Array[],
  rowCount: number,
  weights: Float64Array | undefined,
): Design {
  // Most terms are one quantity as it stands. Those are written in a single pass, with no view to make for each block.
  const plain = terms.map((term) =>
    term.length === 1 && term[0][1] === 1 && !fields[term[0][0]].levels ? term[0][0] : -1,
  );

  function fillProduct(term: Term, start: number, column: Float64Array): void {
    column.fill(1);
    for (const [index, part] of term) {
      const { levels, center, unit } = fields[index];
      const cells = columns[index].subarray(start, start + column.length);
      if (levels) multiplyByIndicator(column, cells, part);
      else for (let k = 0; k < part; k++) multiplyByScaled(column, cells, 1 / unit, center / unit);
    }
  }

  function fill(start: number, count: number, out: Float64Array): void {
    for (let j = 0; j < terms.length; j++) {
      if (plain[j] < 0) fillProduct(terms[j], start, out.subarray(j * count, (j + 1) * count));
      else writeScaled(out, j * count, columns[plain[j]], start, count, fields[plain[j]]);
    }
  }

  function fillExact(start: number, count: number, high: Float64Array, low: Float64Array): void {
    high.fill(1);
    low.fill(0);
    terms.forEach((term, j) => {
      for (const [index, part] of term) {
        const { levels, center, unit } = fields[index];
        const shift = center / unit;
        for (let i = 0, at = j * count; i < count; i++, at++) {
          const cell = columns[index][start + i];
          const value = levels ? Number(cell === part) : cell / unit - shift;
          const error = levels ? 0 : sumError(cell / unit, -shift, value);
          for (let k = levels ? 1 : part; k > 0; k--) {
            const product = high[at] * value;
            low[at] = productError(high[at], value, product) + (high[at] * error + low[at] * value);
            high[at] = product;
          }
        }
      }
    });
  }

  const hasIntercept = terms[0].length === 0;
  const tolerance = redundancyTolerance(fields);
  return { rowCount, columnCount: terms.length, weights, hasIntercept, tolerance, fill, fillExact };
}
