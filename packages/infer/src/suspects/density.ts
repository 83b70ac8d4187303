// How much likelier a row makes a value than the field alone does. Each function gives that ratio under several candidate
// densities, which `fitMixture` then weighs. The first candidate is always the one that ignores the row.
import type { ClassPredictive } from "../calibration/classes.js";
import { interpolate } from "../calibration/guess.js";
import { logistic } from "../calibration/logistic.js";
import type { NumberPredictive } from "../calibration/numbers.js";
import type { Predictive } from "../calibration/predictive.js";
import type { Warp } from "../encoding/warp.js";
import { countBefore } from "../learners/series/timeline.js";
import type { Outcome } from "../schema/outcome.js";

export interface Density {
  ratios(predictive: Predictive, row: number): number[];
  /** From 1 for a value among the field's others, toward 0 for one far from them all. */
  ordinariness(row: number): number;
}

/** The kernels' widths, in a query's own spreads and in the field's deviations. Each ladder spans exact fits to loose ones. */
const OWN_WIDTHS = [0.04, 0.12, 0.3, 0.6, 1.2];
const FIXED_WIDTHS = [0.002, 0.01, 0.04, 0.15];
const NEIGHBOR_WIDTHS = [0.003, 0.03, 0.15];
/** The powers to which a class's chances are raised. */
const POWERS = [0.6, 1, 2];
/** The field's own density at a value is read from this share of the rows on each side of it. */
const WINDOW_SHARE = 0.01;
/** The share of the distinct values at each end that does not count toward a field's usual range. */
const TAIL_SHARE = 0.03;
/** A value far out is still cleared by a guess that comes close to it, whose ratio is in the thousands. */
const MIN_ORDINARINESS = 0.003;

/** The neighbours' values, with weights that sum to 1: once as the guess has them, and once falling with their rank. */
function neighborsOf({ grounds }: NumberPredictive | ClassPredictive): { values: number[]; weights: number[][] } {
  const { values = [], smallNugget = [] } = grounds.data.finder?.find(grounds.evidence.query) ?? {};
  const weights = [smallNugget.map((weight) => Math.max(0, weight)), values.map((_, i) => 1 / (i + 3))];
  for (const own of weights) {
    const total = own.reduce((sum, weight) => sum + weight, 1e-300);
    own.forEach((weight, i) => (own[i] = weight / total));
  }
  return { values, weights };
}

/** `outcome` has the field as it was given, with its wrong cells. */
export function numberDensity(outcome: Outcome): Density {
  const sorted = outcome.rows.map((row) => outcome.numberAt(row)).sort((a, b) => a - b);
  const { length } = sorted;
  const warp: Warp = outcome.fitWarp(Int32Array.from(outcome.rows));
  const distinct = [...new Set(sorted)];
  const points = distinct.map((value) => warp.apply(value));
  const starts = [...distinct.map((value) => countBefore(sorted, value)), length];
  const reach = Math.max(3, Math.round(WINDOW_SHARE * length));
  const last = distinct.length - 1;
  /** The border below the distinct value at a place. */
  const border = (k: number): number =>
    k <= 0
      ? 1.5 * points[0] - points[1] / 2
      : k > last
        ? 1.5 * points[last] - points[last - 1] / 2
        : (points[k - 1] + points[k]) / 2;
  // Of a few distinct values, only one that next to no row has can be left out.
  const ranked = last < 10 ? sorted.map((value) => warp.apply(value)) : points;
  const trimmed = Math.max(1, last < 10 ? length / 200 : TAIL_SHARE * last);
  const [low, high] = [trimmed, ranked.length - 1 - trimmed].map((place) => interpolate(ranked, place));

  /** The stretch that a value stands for, and the share of the rows that the field alone puts there. */
  function stretchOf(value: number): [from: number, to: number, share: number] {
    const k = countBefore(distinct, value);
    const count = starts[k + 1] - starts[k];
    if (count >= reach) return [k > 0 ? border(k) : -Infinity, k < last ? border(k + 1) : Infinity, count / length];
    const [first, end] = [starts[k] - reach, starts[k + 1] + reach - 1].map((rank) =>
      countBefore(distinct, sorted[Math.max(0, Math.min(length - 1, rank))]),
    );
    // A value that many rows share is no part of the density beside it.
    const isShared = (place: number): number => +(starts[place + 1] - starts[place] >= reach);
    const [from, to] = [first + isShared(first), end + 1 - isShared(end)];
    const half = Math.max(1e-4, (warp.apply(value + outcome.step) - points[k]) / 2);
    const part = Math.min(1, (2 * half) / (border(to) - border(from)));
    return [points[k] - half, points[k] + half, (part * (starts[to] - starts[from])) / length];
  }

  function ordinariness(row: number): number {
    const point = warp.apply(outcome.numberAt(row));
    // A normal sample of a million reaches 0.8 of its usual range beyond it, and one of a thousand 0.35.
    const excess = Math.max(low - point, point - high) / (high - low) - 0.05 * Math.log(length);
    return excess > 0 && high > low ? Math.exp(-10 * excess) : 1;
  }

  return {
    ordinariness,
    ratios(belief, row) {
      const predictive = belief as NumberPredictive;
      const { mean, spread, grounds } = predictive;
      const [from, to, usual] = stretchOf(outcome.numberAt(row));
      // Wrong values lie far out much more often than the field's values do.
      const share = usual / Math.max(ordinariness(row), MIN_ORDINARINESS);
      const ratio = (center: number, width: number): number =>
        (logistic((to - center) / width) - logistic((from - center) / width)) / share;
      const pointOf = (standard: number): number => warp.apply(outcome.bound(grounds.data.target.restore(standard)));
      const center = pointOf(mean);
      const unit = Math.max(1e-5, (pointOf(mean + spread) - pointOf(mean - spread)) / 2);
      const { values, weights } = neighborsOf(predictive);
      const near = values.map((value) => warp.apply(value));
      const aroundNeighbors = NEIGHBOR_WIDTHS.flatMap((width) => {
        const each = near.map((point) => (Math.max(from - point, point - to) > 12 * width ? 0 : ratio(point, width)));
        return weights.map((own) => own.reduce((sum, weight, i) => sum + weight * each[i], 0));
      });
      return [
        ordinariness(row),
        ...OWN_WIDTHS.map((width) => ratio(center, width * unit)),
        ...FIXED_WIDTHS.map((width) => ratio(center, width)),
        ...aroundNeighbors,
      ];
    },
  };
}

export function classDensity({ levels, rows, field }: Outcome): Density {
  const { counts } = levels;
  const singles = counts.filter((count) => count === 1).length;
  const countAt = (row: number): number => counts[levels.codeAt(field.column, row)];
  // After Good and Turing, a label that no other row has is as ordinary as such labels are common.
  const ordinariness = (row: number): number =>
    countAt(row) > 1 ? 1 : Math.min(1, (50 * Math.max(singles - 1, 20 / rows.length)) / rows.length);
  return {
    ordinariness,
    ratios(belief, row) {
      const predictive = belief as ClassPredictive;
      const { chances, ballot, grounds } = predictive;
      const level = grounds.outcome.levels.codeAt(field.column, row);
      const share = countAt(row) / rows.length;
      const { values, weights } = neighborsOf(predictive);
      const own = chances[ballot.levels.indexOf(level)] ?? 0;
      const ratios = [
        ...POWERS.map((power) => own ** power / chances.reduce((sum, chance) => sum + chance ** power, 0) / share),
        ...weights.map((each) => each.reduce((sum, weight, i) => sum + (values[i] === level ? weight : 0), 0) / share),
      ];
      // No learner can name a label that only this row has.
      return [ordinariness(row), ...(countAt(row) > 1 ? ratios : ratios.fill(ordinariness(row)))];
    },
  };
}
