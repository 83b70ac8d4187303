// Fits work on powers of (x - center) / unit, which are far better conditioned than powers of x, and do not depend on
// a field's origin. Predictions stay in that basis; only the coefficient table goes back to the user's units.
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { type Field, loadField } from "../training/field.js";
import { loadPositive } from "../training/saved.js";

export interface BasisField extends Field {
  center: number;
  /** A power of two. */
  unit: number;
  /** The mean of each part over the fitted rows. It stands in for an unknown value. */
  means: number[];
}

/** A field's index, and a part of it: a power of a quantity, or the index of a level whose indicator is meant. */
export type Factor = [field: number, part: number];

/** A product of factors. The intercept has none. */
export type Term = Factor[];

export interface Basis {
  fields: BasisField[];
  terms: Term[];
}

export function termName(fields: readonly Field[], term: Term): string {
  const names = term.map(([index, part]) => {
    const { name, levels } = fields[index];
    return levels ? `${name}=${levels[part]}` : part > 1 ? `${name}^${part}` : name;
  });
  return term.length > 0 ? names.join(":") : "(Intercept)";
}

/** The value of every term for a row's cells. */
export function evaluateTerms({ fields, terms }: Basis, cells: readonly number[]): Float64Array {
  const values = new Float64Array(terms.length).fill(1);
  for (let j = 0; j < terms.length; j++) {
    for (const [index, part] of terms[j]) {
      const { levels, center, unit, means } = fields[index];
      const cell = cells[index];
      if (cell !== cell) values[j] *= means[part];
      else if (levels) values[j] *= Number(cell === part);
      else for (let k = 0; k < part; k++) values[j] *= cell / unit - center / unit;
    }
  }
  return values;
}

export function loadBasis(saved: SavedReader): Basis {
  const fields = saved.at("fields").list((item) => {
    const field = loadField(item);
    const means = item.at("means").numbers(field.levels?.length);
    return { ...field, center: item.at("center").number(), unit: loadPositive(item.at("unit")), means };
  });
  const loadFactor = (item: SavedReader): Factor => {
    const [first, second] = item.list((entry) => entry, 2);
    const index = first.integer(0, fields.length - 1);
    return [index, second.integer(0, fields[index].means.length - 1)];
  };
  const terms = saved.at("terms").list((term) => term.list(loadFactor));
  if (terms.length === 0) throw saved.at("terms").damaged("at least one term");
  return { fields, terms };
}
