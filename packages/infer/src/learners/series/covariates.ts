import type { TrainingSet } from "../learner.js";
import { screenFeatures } from "../screening.js";
import type { Track } from "./timeline.js";

/** Another field as a number that may move with the target. */
export interface Covariate {
  feature: number;
  fromCell(cell: number): number;
  /** Its value in a stored row, and its running total along a track. */
  at(row: number): number;
  totals(track: Track): number[];
}

const MAX_FEATURES = 30;
const MAX_INDICATORS = 3;
/** A cell counts as no more than this many deviations out, so that one typo does not throw its neighbours. */
const FENCE = 5;

/** The numbers, on a straight or a logarithmic scale, and the commonest levels of the categories. */
export function covariatesOf(data: TrainingSet, isLog: boolean): Covariate[] {
  return screenFeatures(data, MAX_FEATURES).flatMap((feature) => {
    const { field, warp, indicators, isDerived, read } = data.features[feature];
    // A field that is mostly unknown would leave too few whole examples.
    if (isDerived || data.series!.timeline.has(field) || field.count < 0.6 * data.rowCount) return [];
    const number = (cell: number): number => {
      const straight = warp!.straighten(Math.max(-FENCE, Math.min(FENCE, cell)));
      if (!isLog || !(field.census.min > 0)) return straight;
      return Math.log(Math.max(0.5, (warp!.center + warp!.scale * straight) / field.census.min));
    };
    const indicator = (level: number) => (cell: number) => (cell === cell ? +(cell === level) : NaN);
    return (warp ? [number] : indicators.slice(0, MAX_INDICATORS).map(indicator)).map((fromCell): Covariate => {
      let cache: Float64Array | undefined;
      const at = (row: number): number =>
        ((cache ??= new Float64Array(data.rowCount))[row] ||= fromCell(Math.fround(read([field.column], row))));
      const sums = new Map<Track, number[]>();
      function totals(track: Track): number[] {
        if (sums.get(track)?.length !== track.rows.length) {
          // A gap adds what the row before it did.
          let sum = 0;
          let last = 0;
          sums.set(
            track,
            track.rows.map((row) => (sum += last = Number.isNaN(at(row)) ? last : at(row))),
          );
        }
        return sums.get(track)!;
      }
      return { feature, fromCell, at, totals };
    });
  });
}
