import { type Field, numberAt } from "../schema/field.js";
import type { Feature } from "./feature.js";
import { fitWarp } from "../encoding/warp.js";

/** A number or date field, scaled by the `sample` of its stored rows. */
export function quantityFeature(field: Field, sample: Int32Array): Feature | undefined {
  const values = new Float64Array(sample.length);
  let count = 0;
  for (let i = 0; i < sample.length; i++)
    if (!Number.isNaN((values[count] = numberAt(field, field.column, sample[i])))) count++;
  const sorted = values.subarray(0, count).sort();
  if (sorted.length === 0) return undefined;
  const warp = fitWarp(sorted);
  return {
    field,
    warp,
    slotCount: 1,
    termCount: 1,
    linkedCount: 1,
    spread: sorted[0] < sorted[sorted.length - 1] ? 1.1 : 0,
    absorb() {},
    encode(column, row, point, slot, terms, term) {
      const value = numberAt(field, column, row);
      if (value !== value) return false;
      // Rounding to the slot's precision wipes out what a change of unit does to the last digits.
      point[slot] = warp.apply(value);
      terms[term] = point[slot];
      return true;
    },
  };
}
