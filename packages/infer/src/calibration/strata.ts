// Some queries are harder than others, so each stratum of them is stacked and calibrated apart. A query's loss is the share of
// the importance that it lacks, and each range of loss is a stratum. So are the queries that repeat a stored row.
import { type Random, shuffleInPlace } from "@ogive/kernel/internal/random";
import type { Feature } from "../encoding/feature.js";
import { maskFeature } from "../ensemble/masks.js";
import type { Query, TrainingSet } from "../learners/learner.js";

/** The ranges double, more or less, as the error does. */
const LOSS_ENDS = [0.08, 0.25, 0.5, 0.75];
/** Past them comes the stratum of the queries that have lost much and know no more than this many features. */
const MAX_FEW = 2;
export const FEW = LOSS_ENDS.length + 1;
export const LOSS_STRATA = FEW + 1;
const COPIES = LOSS_STRATA;

/** A way to divide queries. */
export interface Strata {
  count: number;
  /** The stratum of the queries that repeat a stored row, if there is one. */
  copies?: number;
  of(query: Query, importance: Float64Array, data: TrainingSet): number;
  /**
   * Up to `count` held-out queries made to lie in a stratum, from the examples that are not `taken`. With `isRecut` a series'
   * gaps are cut anew, which hides the further rows from the series alone.
   */
  makeQueries: (
    stratum: number,
    data: TrainingSet,
    importance: Float64Array,
    taken: ReadonlySet<number>,
    count: number,
    random: Random,
    isRecut: boolean,
  ) => Query[];
}

function lossOf(importance: Float64Array, cells: Float32Array): number {
  let loss = 0;
  for (let f = 0; f < importance.length; f++) if (cells[f] !== cells[f]) loss += importance[f];
  return loss;
}

/** Whether a row knows so little that it lacks more than it has. */
export function knowsFew(cells: Float32Array): boolean {
  let known = 0;
  for (let f = 0; f < cells.length; f++) if (cells[f] === cells[f]) known++;
  return known <= MAX_FEW && 2 * known < cells.length;
}

export function lossStratum(importance: Float64Array, cells: Float32Array): number {
  const loss = lossOf(importance, cells);
  let stratum = 0;
  while (loss > LOSS_ENDS[stratum]) stratum++;
  return stratum > 1 && knowsFew(cells) ? FEW : stratum;
}

/** Masks features at random until the loss lies in the stratum, or as near as can be with one feature left. */
export function maskToStratum(
  stratum: number,
  features: readonly Feature[],
  importance: Float64Array,
  cells: Float32Array,
  random: Random,
): Float32Array {
  if (lossStratum(importance, cells) >= stratum) return cells;
  const known = [...features.keys()].filter((f) => cells[f] === cells[f] && !features[f].isDerived);
  shuffleInPlace(known, random);
  if (stratum === FEW) {
    for (const f of known.slice(1 + Math.floor(random() * MAX_FEW))) maskFeature(features, cells, f);
    return cells;
  }
  const low = LOSS_ENDS[stratum - 1];
  const high = LOSS_ENDS[stratum] ?? 1.1;
  const goal = low + (Math.min(1, high) - low) * random() ** 2;
  let left = known.length;
  let loss = lossOf(importance, cells);
  // Most queries that lack the telling features still have the others, which may then say much.
  const sparing = random() ** 0.2;
  for (const f of known) {
    if (loss > goal || left === 1) break;
    if (loss + importance[f] > high || (importance[f] * known.length < 0.5 && random() < sparing)) continue;
    const isDate = features[f].field.type === "date";
    if (isDate) maskFeature(features, cells, f);
    else cells[f] = NaN;
    loss = isDate ? lossOf(importance, cells) : loss + importance[f];
    left--;
  }
  return cells;
}

/** Gives a row the gaps of another. */
export function maskLike(cells: Float32Array, pattern: Float32Array): void {
  for (let f = 0; f < cells.length; f++) if (pattern[f] !== pattern[f]) cells[f] = NaN;
}

const makeQueries: Strata["makeQueries"] = (stratum, data, importance, taken, count, random) => {
  const patterns = data.waiting.filter((cells) => lossStratum(importance, cells) === stratum);
  const queries: Query[] = [];
  for (const { example, row, hidden } of data.heldOut) {
    if (queries.length >= count) break;
    if (taken.has(example)) continue;
    const cells = data.read(data.table, row);
    if (stratum === COPIES) {
      if (hidden.length > 1 && example < data.unmasked)
        queries.push(Object.assign(data.query(example, cells), { hidden: [row] }));
      continue;
    }
    // The rows that wait for the target show best how a stratum's queries come by their loss.
    if (patterns.length > 0) maskLike(cells, patterns[queries.length % patterns.length]);
    else maskToStratum(stratum, data.features, importance, cells, random);
    const reached = lossStratum(importance, cells);
    if (reached <= stratum && reached > stratum - 2 && !cells.every(Number.isNaN))
      queries.push(data.query(example, cells));
  }
  return queries;
};

export const lossStrata: Strata = {
  count: COPIES + 1,
  copies: COPIES,
  of: ({ cells, hidden }, importance, { grouping }) =>
    hidden.length === 0 && grouping.hasCopy(cells) ? COPIES : lossStratum(importance, cells),
  makeQueries,
};
