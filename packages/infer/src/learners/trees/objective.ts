import { outputCount, reportScores } from "../common-classes.js";
import type { Estimates, Query, TrainingSet } from "../learner.js";

/** What trees are fitted to, and how their scores become estimates. */
export interface Objective {
  outputs: number;
  /** For a number: each example's value of an output, as one fold sees it, or with -1 as all do. */
  valuesOf(output: number, fold: number): ArrayLike<number>;
  report(query: Query, scores: Float64Array, out: Estimates): void;
}

/** The classes, or what the baseline leaves of a number in each form. */
export function usualObjective(data: TrainingSet): Objective {
  const { target, baseline } = data;
  const found: Float64Array[][] = [];
  function residualsOf(fold: number): Float64Array[] {
    const residuals = target.forms.map((values) => values.slice());
    for (let i = 0; baseline && i < data.count; i++) {
      const cells = data.cellsOf(i);
      const estimates = baseline.estimate(cells, data.completedOf(i, cells), fold);
      for (let form = 0; form < estimates.length; form++) residuals[form][i] -= estimates[form];
    }
    return residuals;
  }
  return {
    outputs: outputCount(data) || target.forms.length,
    valuesOf: (form, fold) => (found[fold + 1] ??= residualsOf(fold))[form],
    report(query, scores, out) {
      if (target.classCount) return reportScores(data, query, scores, out);
      const offsets = baseline?.estimate(query.cells, query.completed, query.fold);
      for (let form = 0; form < scores.length; form++) {
        out.number(form, target.toStandard(scores[form] + (offsets?.[form] ?? 0), form));
      }
    },
  };
}
