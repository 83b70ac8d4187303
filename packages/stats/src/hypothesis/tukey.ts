import { checkOptions, printable, rangeError } from "@ogive/kernel/internal/base";
import { studentizedRange } from "../distributions/studentized-range.js";
import type { Numbers } from "../input/numbers.js";
import { checkFlag, type ConfidenceOption, LEVEL_OPTIONS, readLevel } from "../input/options.js";
import { meanDifference, squaresIn } from "../summaries/central-sums.js";
import { sum } from "../summaries/total.js";
import { levelText, recordsText } from "../text.js";
import { requireSpread } from "./anova.js";
import { requireCount } from "./result.js";
import { type AnovaGroups, type GroupSums, mapPairs, refuseGroupOfOne, sumGroups } from "./samples.js";
import { differenceError } from "./t-test.js";

/** The options of `tukeyTest`. */
export interface TukeyOptions extends ConfidenceOption {
  /** True by default, like R's `TukeyHSD`. False gives the Games-Howell test, which follows Welch's `anova`. */
  equalVariance?: boolean;
}

/** Two groups compared. `Key` is an index where the groups came as a list, and otherwise their name. */
export interface TukeyPair<Key = number | string> {
  a: Key;
  b: Key;
  /** The mean of b less the mean of a, as in R. */
  difference: number;
  /** The intervals of all pairs hold together at the confidence level. */
  interval: [number, number];
  /** Already adjusted for the number of pairs. */
  pValue: number;
}

/** The result of `tukeyTest`. */
export interface TukeyResult<Key = number | string> {
  /** In the order (0, 1), (0, 2), ..., (1, 2), ... */
  pairs: TukeyPair<Key>[];
}

const MAX_GROUPS = 1000;

/** Every pair of groups, each of which has at least two values. */
export function comparePairs(groups: readonly GroupSums[], pooled: boolean, level: number): TukeyPair<unknown>[] {
  const range = studentizedRange(groups.length);
  const unit = Math.max(...groups.map((group) => group.unit));
  const pooledDf = sum(groups.map(({ count }) => count - 1));
  const variance = sum(groups.map((group) => squaresIn(group, unit))) / pooledDf;
  const pooledCritical = pooled ? range.inverseSf(1 - level, pooledDf) : undefined;
  return mapPairs(groups, (a, b) => {
    const { error, df } = pooled
      ? { error: Math.sqrt(variance * (1 / a.count + 1 / b.count)), df: pooledDf }
      : differenceError(a, b, unit, false);
    const difference = meanDifference(b, a, unit);
    const margin = ((pooledCritical ?? range.inverseSf(1 - level, df)) * error) / Math.SQRT2;
    return {
      a: a.key,
      b: b.key,
      difference: difference * unit,
      interval: [(difference - margin) * unit, (difference + margin) * unit],
      pValue: range.sf((Math.SQRT2 * Math.abs(difference)) / error, df),
    };
  });
}

/**
 * Says which of several groups differ in their means: Tukey's honest significant differences, like R's `TukeyHSD`.
 * Groups with no values are left out.
 * @example tukeyTest({ north: [1, 2, 3], south: [2, 3, 4], west: [6, 7, 8] }).pairs[1].difference; // 5
 */
export function tukeyTest<Key>(groups: ReadonlyMap<Key, Numbers>, options?: TukeyOptions): TukeyResult<Key>;
export function tukeyTest(groups: Iterable<Numbers>, options?: TukeyOptions): TukeyResult<number>;
export function tukeyTest(groups: Readonly<Record<string, Numbers>>, options?: TukeyOptions): TukeyResult<string>;
export function tukeyTest(groups: AnovaGroups, options?: TukeyOptions): TukeyResult<unknown>;
export function tukeyTest(groups: AnovaGroups, options: TukeyOptions = {}): TukeyResult<unknown> {
  const caller = "tukeyTest";
  checkOptions(caller, options, ["equalVariance", ...LEVEL_OPTIONS]);
  const pooled = checkFlag(caller, "equalVariance", options.equalVariance) ?? true;
  const level = readLevel(caller, options);
  const parts = sumGroups(caller, groups);
  requireCount(caller, "groups", parts.length, 2);
  if (parts.length > MAX_GROUPS) {
    throw rangeError("TOO_LARGE", `${caller}: there are ${parts.length} groups, over ${MAX_GROUPS}. Merge some.`);
  }
  for (const { name, count } of parts) refuseGroupOfOne(caller, name, count);
  requireSpread(caller, parts, pooled);
  return printable({ pairs: comparePairs(parts, pooled, level) }, ({ pairs }) => {
    const title = `${pooled ? "Tukey's" : "Games-Howell"} test, with ${levelText(level)} intervals of b less a`;
    return `${title}\n${recordsText(pairs, ["a", "b", "difference", "interval", "pValue"])}`;
  });
}
