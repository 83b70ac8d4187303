// In a series, the distance from the anchors matters most to how hard a query is, so it divides the strata.
import { lossStratum, maskLike, maskToStratum, type Strata } from "../../calibration/strata.js";
import type { Query } from "../learner.js";
import { OPEN, OUTAGE, REACHES, reachOf, sideOf } from "./window.js";

/** Each reach has two strata: the queries that lack less than this stratum of loss, and the rest. */
const LOSSY = 1;

const makeQueries: Strata["makeQueries"] = (stratum, data, importance, taken, count, random, isRecut) => {
  const reach = stratum % REACHES;
  const isOutage = stratum >= 2 * REACHES;
  const patterns = data.waiting.filter((cells) => lossStratum(importance, cells) >= LOSSY);
  const queries: Query[] = [];
  // Only the series can be kept from seeing the other groups, so it alone answers in an outage.
  if (isOutage && (!isRecut || reach === OPEN)) return queries;
  for (const { example, row, window: own } of data.heldOut) {
    if (queries.length >= count) break;
    const window = isRecut ? data.series!.hide(row, reach, random) : own;
    if (taken.has(example) || !window || reachOf(window) !== reach) continue;
    window.isAlone ||= isOutage;
    const cells = data.read(data.table, row);
    if (stratum % (2 * REACHES) >= REACHES) {
      if (patterns.length === 0) maskToStratum(2, data.features, importance, cells, random);
      else maskLike(cells, patterns[queries.length % patterns.length]);
    }
    queries.push(Object.assign(data.query(example, cells), { window }));
  }
  return queries;
};

/** A panel that can have outages has all the strata once more for those. */
export const seriesStrata = (hasOutages: boolean): Strata => ({
  count: (hasOutages ? 4 : 2) * REACHES,
  of: ({ window, cells }, importance) =>
    reachOf(window!) + REACHES * (+(lossStratum(importance, cells) >= LOSSY) + 2 * +(sideOf(window!) === OUTAGE)),
  makeQueries,
});
