import { type Design, productError, sumError } from "@ogive/kernel/internal/least-squares";
import type { Basis, BasisField } from "./basis.js";

/** Rounding blurs a field that lies far from zero, so a copy of it in other units is redundant only roughly. */
function redundancyTolerance(fields: readonly BasisField[]): number {
  const offset = fields.reduce((most, { center, unit }) => Math.max(most, Math.abs(center / unit)), 0);
  return Math.min(1e-6, Math.max(1e-9, 16 * Number.EPSILON * offset));
}

function writeScaled(out: Float64Array, cells: Float64Array, factor: number, shift: number): void {
  let i = 0;
  for (; i + 3 < cells.length; i += 4) {
    out[i] = cells[i] * factor - shift;
    out[i + 1] = cells[i + 1] * factor - shift;
    out[i + 2] = cells[i + 2] * factor - shift;
    out[i + 3] = cells[i + 3] * factor - shift;
  }
  for (; i < cells.length; i++) out[i] = cells[i] * factor - shift;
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
  function fill(start: number, count: number, out: Float64Array): void {
    terms.forEach((term, j) => {
      const column = out.subarray(j * count, (j + 1) * count);
      // Most terms are one quantity as it stands, and are written in a single pass.
      const isPlain = term.length === 1 && term[0][1] === 1 && !fields[term[0][0]].levels;
      if (!isPlain) column.fill(1);
      for (const [index, part] of term) {
        const { levels, center, unit } = fields[index];
        const cells = columns[index].subarray(start, start + count);
        if (isPlain) writeScaled(column, cells, 1 / unit, center / unit);
        else if (levels) multiplyByIndicator(column, cells, part);
        else for (let k = 0; k < part; k++) multiplyByScaled(column, cells, 1 / unit, center / unit);
      }
    });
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
