// The trend: a ridge regression for numbers, or a linear discriminant for classes. It carries a guess past the nearest
// rows, and the learners after it model what it leaves of a number.
import type { Completed } from "../../encoding/completion.js";
import { outputCount, reportScores } from "../common-classes.js";
import type { Learner } from "../learner.js";
import { type BasisColumn, chooseBasis, ridgeColumns } from "./basis.js";
import { designOf } from "./design.js";
import { fitRidge, type RidgeFit } from "./ridge.js";

/** With a few dozen rows for each column, more rows no longer move the fit. */
const MAX_EXAMPLES = 6000;
/** A discriminant is often too sure of itself, so its log likelihoods are scaled by this. */
const COOLING = 0.6;

export interface TrendState extends RidgeFit {
  basis: BasisColumn[];
}

export const trend: Learner<TrendState> = {
  name: "trend",

  *fit(data) {
    const { target, folds, foldCount } = data;
    const examples = data.spread(MAX_EXAMPLES);
    const basis = chooseBasis(data, examples);
    const size = basis.length;
    if (size === 0) return undefined;
    const design = designOf(data, basis);
    const outputs = outputCount(data) || target.forms.length;
    const columns = ridgeColumns(basis);
    function write(i: number, row: Float64Array): void {
      design.copy(i, row);
      for (let c = 0; c < outputs; c++) {
        row[size + c] = target.classCount ? +(c === Math.min(target.classes[i], outputs - 1)) : target.forms[c][i];
      }
    }
    const isDiscriminant = target.classCount > 0;
    return { basis, ...(yield* fitRidge({ columns, outputs, isDiscriminant, examples, folds, foldCount, write })) };
  },

  open({ basis, coefficients, folds, effects }, data) {
    const { target, features } = data;
    const design = designOf(data, basis);
    const outputs = new Float64Array(outputCount(data) || target.forms.length);
    const fitOf = (fold: number): Float32Array => (fold < 0 ? coefficients : folds[fold]);
    const estimate = (cells: Float32Array, completed: Completed, fold: number): Float64Array =>
      design.estimate(fitOf(fold), cells, completed, outputs);
    const found: Float64Array[][] = [];
    const residuals = (fold: number): Float64Array[] => (found[fold + 1] ??= design.residuals(fitOf(fold)));
    const sizes = new Float64Array(outputs.length);
    for (let i = 0; i < target.classes.length; i++) sizes[Math.min(target.classes[i], sizes.length - 1)]++;
    const logSizes = sizes.map(Math.log);

    const amounts = new Float64Array(features.length);
    basis.forEach(([feature], j) => (amounts[feature] += effects[j] / outputs.length));
    function uncertainty({ doubt }: Completed): number {
      let variance = 0;
      for (let f = 0; f < features.length && features[f].warp; f++) variance += Math.max(0, amounts[f]) * doubt[f];
      return variance;
    }

    return {
      priors: target.classCount ? [0.2] : target.forms.map(() => 0.2 / outputs.length),
      baseline: target.classCount ? undefined : { estimate, residuals, uncertainty },
      predict(query, out) {
        estimate(query.cells, query.completed, query.fold);
        for (let c = 0; c < outputs.length; c++) {
          if (target.classCount) outputs[c] = COOLING * outputs[c] + logSizes[c];
          else out.number(c, target.toStandard(outputs[c], c));
        }
        if (target.classCount) reportScores(data, query, outputs, out);
      },
      importance: () => amounts,
    };
  },
};
