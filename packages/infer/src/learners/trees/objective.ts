import { outputCount, reportScores } from "../common-classes.js";
import type { Estimates, Query, TrainingSet } from "../learner.js";

/** What trees are fitted to, and how their scores become estimates. */
export interface Objective {
  outputs: number;
  /** For a number: each example's value of an output, as one fold sees it, or with -1 as all do. */
  valuesOf(output: number, fold: number): ArrayLike<number>;
  report(query: Query, scores: Float64Array, out: Estimates): void;
}

/**
 * A baseline that leaves under this share of the variance is worth building on, and so is one that is within this factor of
 * the best learner so far. Any other only turns flat steps into slopes, which trees fit badly.
 */
const GOOD_BASELINE = { error: 0.05, factor: 1.5 };

export function isBaselineGood({ baseline, errors }: TrainingSet): boolean {
  const [own] = errors.values();
  return Boolean(baseline) && own < Math.max(GOOD_BASELINE.error, GOOD_BASELINE.factor * Math.min(...errors.values()));
}

/** The classes, or a number in each form, less the baseline if they build on it. */
export function usualObjective(data: TrainingSet, isFromBaseline: boolean): Objective {
  const { target } = data;
  const baseline = isFromBaseline ? data.baseline : undefined;
  return {
    outputs: outputCount(data) || target.forms.length,
    valuesOf: (form, fold) => (baseline?.residuals(fold) ?? target.forms)[form],
    report(query, scores, out) {
      if (target.classCount) return reportScores(data, query, scores, out);
      const offsets = baseline?.estimate(query.cells, query.completed, query.fold);
      for (let form = 0; form < scores.length; form++) {
        out.number(form, target.toStandard(scores[form] + (offsets?.[form] ?? 0), form));
      }
    },
  };
}
