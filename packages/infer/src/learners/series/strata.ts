// In a series, the distance from the anchors matters most to how hard a query is, so it divides the strata.
import type { Random } from "@ogive/kernel/internal/random";
import { lossStratum, maskToStratum } from "../../calibration/strata.js";
import type { Query, TrainingSet } from "../learner.js";
import { REACHES, reachOf } from "./window.js";

export const SERIES_STRATA = 2 * REACHES;
/** Each reach has two strata: the queries that lack less than this stratum of loss, and the rest. */
const LOSSY = 1;

export const seriesStratum = (importance: Float64Array, { window, cells }: Query): number =>
  reachOf(window!) + (lossStratum(importance, cells) < LOSSY ? 0 : REACHES);

/**
 * Up to `count` held-out queries made to lie in a stratum, from the examples that are not `taken`. With `isRecut` their gaps
 * are cut anew, which hides the further rows from the series alone.
 */
export function makeSeriesQueries(
  stratum: number,
  data: TrainingSet,
  importance: Float64Array,
  taken: ReadonlySet<number>,
  count: number,
  random: Random,
  isRecut: boolean,
): Query[] {
  const reach = stratum % REACHES;
  const patterns = data.waiting.filter((cells) => lossStratum(importance, cells) >= LOSSY);
  const queries: Query[] = [];
  for (const { example, row, window: own } of data.heldOut) {
    if (queries.length >= count) break;
    const window = isRecut ? data.series!.hide(row, reach, random) : own;
    if (taken.has(example) || !window || reachOf(window) !== reach) continue;
    const cells = data.read(data.table, row);
    if (stratum >= REACHES) {
      if (patterns.length === 0) maskToStratum(2, data.features, importance, cells, random);
      else patterns[queries.length % patterns.length].forEach((cell, f) => cell === cell || (cells[f] = NaN));
    }
    queries.push(Object.assign(data.query(example, cells), { window }));
  }
  return queries;
}
