import { type Design, productError, sumError } from "@ogive/kernel/internal/least-squares";
import type { Basis, BasisField } from "./basis.js";

/** Rounding blurs a field that lies far from zero, so a copy of it in other units is redundant only roughly. */
function redundancyTolerance(fields: readonly BasisField[]): number {
  const offset = fields.reduce((most, { center, unit }) => Math.max(most, Math.abs(center / unit)), 0);
  return Math.min(1e-6, Math.max(1e-9, 16 * Number.EPSILON * offset));
}

/** The values of a basis's terms on the fitted rows. `columns` holds each field's cells. */
export function makeDesign(
  { fields, terms }: Basis,
  columns: readonly Float64Array[],
  rowCount: number,
  weights: Float64Array | undefined,
): Design {
  function fill(start: number, count: number, out: Float64Array): void {
    for (let j = 0; j < terms.length; j++) {
      const end = (j + 1) * count;
      const offset = start - j * count;
      const term = terms[j];
      // Most terms are one quantity as it stands, and are written in a single pass.
      const isPlain = term.length === 1 && term[0][1] === 1 && !fields[term[0][0]].levels;
      if (!isPlain) out.fill(1, j * count, end);
      for (let f = 0; f < term.length; f++) {
        const { levels, center, unit } = fields[term[f][0]];
        const cells = columns[term[f][0]];
        const part = term[f][1];
        const factor = 1 / unit;
        const shift = center * factor;
        if (isPlain) for (let at = j * count; at < end; at++) out[at] = cells[at + offset] * factor - shift;
        else if (levels) for (let at = j * count; at < end; at++) out[at] *= Number(cells[at + offset] === part);
        else {
          for (let k = 0; k < part; k++) {
            for (let at = j * count; at < end; at++) out[at] *= cells[at + offset] * factor - shift;
          }
        }
      }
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
