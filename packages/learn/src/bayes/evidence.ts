import type { Field } from "../training/field.js";

/** What one field has shown in each class. Quantities are held as `(value - center) / unit`. */
export interface Evidence extends Field {
  center: number;
  unit: number;
  /** For each class, its count of values and then: of each level, or else their mean and summed squared deviations. */
  tallies: number[][];
}

export const emptyTally = ({ levels }: Field): number[] => new Array<number>(1 + (levels?.length ?? 2)).fill(0);

export function addCell({ levels, center, unit }: Evidence, tally: number[], cell: number): void {
  tally[0]++;
  if (levels) return void tally[1 + cell]++;
  // Welford's update.
  const value = cell / unit - center / unit;
  const before = value - tally[1];
  tally[1] += before / tally[0];
  tally[2] += before * (value - tally[1]);
}

/** The mean and variance of a quantity over all classes. */
function pooled({ tallies }: Evidence): [mean: number, variance: number] {
  let [count, sum, squares] = [0, 0, 0];
  for (const tally of tallies) [count, sum] = [count + tally[0], sum + tally[0] * tally[1]];
  for (const tally of tallies) squares += tally[2] + tally[0] * (tally[1] - sum / count) ** 2;
  return [sum / count, squares / count];
}

export function varies(field: Evidence): boolean {
  if (field.levels) return field.levels.length > 1;
  return Math.sqrt(pooled(field)[1]) > Number.EPSILON * Math.abs(field.center / field.unit);
}

/** Adds the log-likelihood of a quantity to each class's score. */
export function weighQuantity(field: Evidence, cell: number, scores: number[]): void {
  const overall = pooled(field);
  const value = cell / field.unit - field.center / field.unit;
  field.tallies.forEach(([count, ownMean, squares], k) => {
    const [mean, own] = count > 0 ? [ownMean, squares / count] : overall;
    // The floor keeps a class without spread from an infinite density. It is the field's own, so units do not matter.
    const variance = own + 1e-9 * overall[1];
    scores[k] -= (Math.log(variance) + (value - mean) ** 2 / variance) / 2;
  });
}
