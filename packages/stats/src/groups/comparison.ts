import type { FieldName } from "@ogive/kernel";
import type { HypothesisTestResult } from "../hypothesis/result.js";
import type { ConfidenceOption } from "../input/options.js";
import type { GroupLabel } from "./grouping.js";

/** The options of `compareGroups`. */
export interface CompareGroupsOptions<Row = Record<string, unknown>> extends ConfidenceOption {
  /** The field to compare. */
  target: FieldName<Row>;
  /** The field that says which group a row is in. */
  by: FieldName<Row>;
  /**
   * `"means"` is the default for numbers, and `"counts"` for text, booleans, and numbers that are all 0 or 1.
   * `"ranks"` suits ratings, skewed data and outliers.
   */
  method?: "means" | "ranks" | "counts";
  /** For means: whether to pool the groups' variances. False by default, which gives Welch's tests. */
  equalVariance?: boolean;
  /** Leave out groups with fewer rows than this. */
  minCount?: number;
}

/** The target within one group. Means and ranks give the figures from `mean` to `max`; counts give the last two. */
export interface ComparedGroup {
  group: GroupLabel;
  /** The rows that have the target. */
  count: number;
  mean?: number;
  /** The confidence interval of the mean, from this group alone. */
  interval?: [number, number];
  sampleStandardDeviation?: number;
  min?: number;
  q1?: number;
  median?: number;
  q3?: number;
  max?: number;
  /** How many rows have each of the comparison's `labels`. */
  counts?: number[];
  /** The same, as shares of the group. */
  shares?: number[];
}

/** Two groups compared. */
export interface ComparedPair {
  a: GroupLabel;
  b: GroupLabel;
  /** b less a: in the mean, the median, or the share of the second of two labels. Absent for more labels. */
  difference?: number;
  /** For means: the interval of the difference. The intervals of all pairs hold together at the confidence level. */
  interval?: [number, number];
  /** Already adjusted for the number of pairs. */
  pValue: number;
  /** Whether `pValue` is under 1 - `level`. */
  differs: boolean;
}

/** The result of `compareGroups`. Signed figures measure the later group against the earlier. */
export interface GroupComparison {
  target: string;
  by: string;
  method: "means" | "ranks" | "counts";
  level: number;
  /** For counts: the values of the target, in sorted order. */
  labels?: GroupLabel[];
  /** In sorted order. */
  groups: ComparedGroup[];
  /** The test of whether the groups differ at all. */
  test: HypothesisTestResult & { name: string; df?: number | [number, number] };
  /** How much they differ, free of units. */
  effectSize: { name: string; value: number };
  /** How the pairs were tested. */
  pairTest: string;
  /** Every pair, in the order (0, 1), (0, 2), ..., (1, 2), ... */
  pairs: ComparedPair[];
  /** The rows left out, for a gap in either field or for `minCount`. */
  rowsDropped: number;
  /** Reasons for doubt, and groups that were left out. */
  notes: string[];
}

/** What a method contributes to a comparison. */
export type Findings = Pick<GroupComparison, "labels" | "groups" | "test" | "effectSize" | "pairTest" | "notes"> & {
  pairs: Omit<ComparedPair, "differs">[];
};
