// A mixed model: the trend, plus an effect for each level of one category with many levels, such as a product or a pupil.
// Fitted together, the slopes come from within the groups, where a product's price no longer hides what a discount does.
import { inSteps } from "../../steps.js";
import type { Learner, TrainingSet } from "../learner.js";
import { LevelMeans } from "../level-means.js";
import { type BasisColumn, chooseBasis, ridgeColumns } from "../trend/basis.js";
import { designOf } from "../trend/design.js";
import { applyRidge, fitRidge, type RidgeFit } from "../trend/ridge.js";

/** Fewer levels are served as well by the trend's indicators. */
const MIN_LEVELS = 20;
/** The share of the trend's error that the groups must remove. Less is as well caught by the neighbours and the trees. */
const MIN_GAIN = 0.1;
const MAX_EXAMPLES = 8000;
const STEP_EXAMPLES = 1000;

export interface GroupState extends RidgeFit {
  feature: number;
  basis: BasisColumn[];
  /** The variance within the groups against that between them. It is how many rows draw a group's effect toward zero. */
  shrinkage: number;
}

/** Each example's level of a feature, or -1. */
const levelsOf = ({ cells, features }: TrainingSet, feature: number, examples: Int32Array): Int32Array =>
  examples.map((i) => cells[i * features.length + feature] + 1).map((code) => code - 1);

/** The mean squares of some values within their groups, and about each group's mean as its other rows give it. */
function scatterIn(levels: Int32Array, levelCount: number, values: Float64Array): [number, number] {
  const counts = new Float64Array(levelCount);
  const sums = counts.slice();
  for (let k = 0; k < values.length; k++) {
    if (levels[k] < 0) continue;
    counts[levels[k]]++;
    sums[levels[k]] += values[k];
  }
  let within = 0;
  let freedom = 1e-9;
  let heldOut = 0;
  for (let k = 0; k < values.length; k++) {
    const count = levels[k] < 0 ? 1 : counts[levels[k]];
    const sum = levels[k] < 0 ? values[k] : sums[levels[k]];
    within += (values[k] - sum / count) ** 2;
    freedom += 1 - 1 / count;
    heldOut += (values[k] - (sum - values[k]) / count) ** 2;
  }
  return [within / freedom, heldOut / values.length];
}

/** The rows' sums by level, with the count last. After those of the levels come those of all rows. */
function sumByLevel(matrix: Float64Array, width: number, levels: Int32Array, levelCount: number): Float64Array {
  const sums = new Float64Array((levelCount + 1) * (width + 1));
  for (let k = 0; k < levels.length; k++) {
    for (let j = 0; j <= width; j++) {
      const value = j < width ? matrix[k * width + j] : 1;
      sums[levelCount * (width + 1) + j] += value;
      if (levels[k] >= 0) sums[levels[k] * (width + 1) + j] += value;
    }
  }
  return sums;
}

export const groups: Learner<GroupState> = {
  name: "groups",

  *fit(data) {
    const { features, target, baseline, folds, foldCount } = data;
    const candidates = [...features.keys()].filter((f) => {
      const { counts, field } = features[f];
      return counts.length >= MIN_LEVELS && counts.length < 0.75 * field.count;
    });
    if (!baseline || candidates.length === 0) return undefined;
    // One example stands for each unit, or its copies would pass for a group that never varies.
    const examples = data.spread(MAX_EXAMPLES, data.distinct(data.spread(Infinity).subarray(0, data.unmasked)));
    const outputs = target.forms.length;
    const left = baseline.residuals(-1)[outputs - 1];
    const residuals = new Float64Array(examples).map((i) => left[i]);
    const total = residuals.reduce((sum, residual) => sum + residual ** 2 / residuals.length, 0);
    const errors = candidates.map(
      (f) => scatterIn(levelsOf(data, f, examples), features[f].counts.length, residuals)[1],
    );
    const feature = candidates[errors.indexOf(Math.min(...errors))];
    if (!(Math.min(...errors) < (1 - MIN_GAIN) * total)) return undefined;
    yield;

    const basis = chooseBasis(data, examples).filter(([f]) => f !== feature);
    const design = designOf(data, basis);
    const width = basis.length + outputs;
    const matrix = new Float64Array(examples.length * width);
    const placeOf = new Int32Array(data.count);
    yield* inSteps(examples.length, STEP_EXAMPLES, (k) => {
      const row = matrix.subarray(k * width);
      placeOf[examples[k]] = k;
      design.copy(examples[k], row);
      for (let form = 0; form < outputs; form++) row[basis.length + form] = target.forms[form][examples[k]];
    });
    const levels = levelsOf(data, feature, examples);
    const levelCount = features[feature].counts.length;
    const sums = sumByLevel(matrix, width, levels, levelCount);
    /** Generalised least squares: taking a share of its group's mean from each row leaves independent errors. */
    const transform = (shrinkage: number) => (i: number, out: Float64Array) => {
      const level = levels[placeOf[i]];
      const own = placeOf[i] * width;
      const at = level * (width + 1);
      const all = levelCount * (width + 1);
      // A row with no level is a group of one.
      const count = level >= 0 ? sums[at + width] : 1;
      const share = 1 - Math.sqrt(shrinkage / (shrinkage + count));
      for (let j = 0; j < width; j++) {
        const mean = level >= 0 ? sums[at + j] / count : matrix[own + j];
        out[j] = matrix[own + j] - share * (mean - sums[all + j] / levels.length);
      }
    };
    const problem = { columns: ridgeColumns(basis), outputs, examples };
    const within = yield* fitRidge({ ...problem, folds: folds.map(() => -1), foldCount: 0, write: transform(0.01) });
    const estimates = new Float64Array(outputs);
    residuals.forEach((_, k) => {
      residuals[k] =
        matrix[(k + 1) * width - 1] - applyRidge(within.coefficients, matrix, k * width, estimates)[outputs - 1];
    });
    const [noise] = scatterIn(levels, levelCount, residuals);
    const shrinkage = Math.max(1e-3, noise / Math.max(MIN_GAIN * total, total - noise));
    return {
      feature,
      basis,
      shrinkage,
      ...(yield* fitRidge({ ...problem, folds, foldCount, write: transform(shrinkage) })),
    };
  },

  open({ feature, basis, shrinkage, coefficients, folds }, data) {
    const { forms } = data.target;
    const design = designOf(data, basis);
    const estimates = new Float64Array(forms.length);
    const fitOf = (fold: number): Float32Array => (fold < 0 ? coefficients : folds[fold]);
    const found: LevelMeans[][] = [];
    const effectsOf = (fold: number): LevelMeans[] =>
      design.residuals(fitOf(fold)).map((own) => new LevelMeans(data, feature, fold, (i) => own[i], shrinkage));
    return {
      priors: forms.map(() => 0.2 / forms.length),
      predict({ cells, completed, fold }, out) {
        const means = (found[fold + 1] ??= effectsOf(fold));
        design.estimate(fitOf(fold), cells, completed, estimates).forEach((estimate, form) => {
          out.number(form, data.target.toStandard(estimate + (means[form].meanOf(cells[feature]) || 0), form));
        });
      },
      importance: () => Float64Array.from(data.features, (_, f) => +(f === feature)),
    };
  },
};
