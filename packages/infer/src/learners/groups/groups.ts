// A mixed model: the trend, plus an effect for each level of one category with many levels, such as a product or a pupil.
// Fitted together, the slopes come from within the groups, where a product's price no longer hides what a discount does.
import type { Learner, TrainingSet } from "../learner.js";
import { LevelMeans } from "../level-means.js";
import { type BasisColumn, chooseBasis, expander, ridgeColumns } from "../trend/basis.js";
import { applyRidge, fitRidge, type RidgeFit } from "../trend/ridge.js";

/** Fewer levels are served as well by the trend's indicators. */
const MIN_LEVELS = 20;
/** The share of the trend's error that the groups must remove. Less is as well caught by the neighbours and the trees. */
const MIN_GAIN = 0.1;
const MAX_EXAMPLES = 8000;

export interface GroupState extends RidgeFit {
  feature: number;
  basis: BasisColumn[];
  /** The variance within the groups against that between them. It is how many rows draw a group's effect toward zero. */
  shrinkage: number;
}

/** The mean squares of some values within the groups of one feature, and about each group's mean as its other rows give it. */
function scatterIn(data: TrainingSet, feature: number, examples: Int32Array, values: Float64Array): [number, number] {
  const levelOf = (k: number): number => data.cells[examples[k] * data.features.length + feature];
  const counts = new Float64Array(data.features[feature].counts.length);
  const sums = counts.slice();
  for (let k = 0; k < values.length; k++) {
    if (!(levelOf(k) >= 0)) continue;
    counts[levelOf(k)]++;
    sums[levelOf(k)] += values[k];
  }
  let [within, freedom, heldOut] = [0, 1e-9, 0];
  for (let k = 0; k < values.length; k++) {
    const [count, sum] = levelOf(k) >= 0 ? [counts[levelOf(k)], sums[levelOf(k)]] : [1, values[k]];
    within += (values[k] - sum / count) ** 2;
    freedom += 1 - 1 / count;
    heldOut += (values[k] - (sum - values[k]) / count) ** 2;
  }
  return [within / freedom, heldOut / values.length];
}

export const groups: Learner<GroupState> = {
  name: "groups",

  *fit(data) {
    const { features, target, baseline, folds, foldCount, units } = data;
    const candidates = [...features.keys()].filter((f) => {
      const { counts, field } = features[f];
      return counts.length >= MIN_LEVELS && counts.length < 0.75 * field.count;
    });
    if (!baseline || candidates.length === 0) return undefined;
    // One example stands for each unit, or its copies would pass for a group that never varies.
    const distinct = new Map(Array.from(data.spread(Infinity).slice(0, data.unmasked), (i) => [units[i], i]));
    const examples = data.spread(MAX_EXAMPLES, Int32Array.from(distinct.values()));
    const outputs = target.forms.length;
    const last = target.forms[outputs - 1];
    const residuals = Float64Array.from(
      examples,
      (i) => last[i] - baseline.estimate(data.cellsOf(i), data.completedOf(i), -1)[outputs - 1],
    );
    const total = residuals.reduce((sum, residual) => sum + residual ** 2 / residuals.length, 0);
    const errors = candidates.map((f) => scatterIn(data, f, examples, residuals)[1]);
    const feature = candidates[errors.indexOf(Math.min(...errors))];
    if (!(Math.min(...errors) < (1 - MIN_GAIN) * total)) return undefined;
    yield;

    const basis = chooseBasis(data, examples).filter(([f]) => f !== feature);
    const expand = expander(data, basis);
    const width = basis.length + outputs;
    const row = new Float64Array(width);
    const design = new Float32Array(examples.length * width);
    const levels = features[feature].counts.length;
    // After the levels' own sums come those of all rows. A row with no level is a group of one.
    const sums = new Float64Array((levels + 1) * (width + 1));
    const placeOf = new Int32Array(data.count);
    examples.forEach((i, k) => {
      const cells = data.cellsOf(i);
      expand(cells, data.completedOf(i), row);
      target.forms.forEach((values, form) => (row[basis.length + form] = values[i]));
      design.set(row, (placeOf[i] = k) * width);
      for (const at of cells[feature] >= 0
        ? [cells[feature] * (width + 1), levels * (width + 1)]
        : [levels * (width + 1)]) {
        for (let j = 0; j < width; j++) sums[at + j] += row[j];
        sums[at + width]++;
      }
    });
    /** Generalised least squares: taking a share of its group's mean from each row leaves independent errors. */
    const transform = (shrinkage: number) => (i: number, out: Float64Array) => {
      const level = data.cells[i * features.length + feature];
      const [own, at, all] = [placeOf[i] * width, level * (width + 1), levels * (width + 1)];
      const count = level >= 0 ? sums[at + width] : 1;
      const share = 1 - Math.sqrt(shrinkage / (shrinkage + count));
      for (let j = 0; j < width; j++) {
        const mean = level >= 0 ? sums[at + j] / count : design[own + j];
        out[j] = design[own + j] - share * (mean - sums[all + j] / examples.length);
      }
    };
    const problem = { columns: ridgeColumns(basis), outputs, examples };
    const within = yield* fitRidge({ ...problem, folds: folds.map(() => -1), foldCount: 0, write: transform(0.01) });
    const estimates = new Float64Array(outputs);
    residuals.forEach((_, k) => {
      row.set(design.subarray(k * width, (k + 1) * width));
      residuals[k] =
        row[width - 1] - applyRidge(within.coefficients, row.subarray(0, basis.length), estimates)[outputs - 1];
    });
    const [noise] = scatterIn(data, feature, examples, residuals);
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
    const expand = expander(data, basis);
    const row = new Float64Array(basis.length);
    const estimates = new Float64Array(forms.length);
    const fitOf = (fold: number): Float32Array => (fold < 0 ? coefficients : folds[fold]);
    const found: LevelMeans[][] = [];
    function effectsOf(fold: number): LevelMeans[] {
      const residuals = forms.map((values) => values.slice());
      for (let i = 0; i < data.unmasked; i++) {
        expand(data.cellsOf(i), data.completedOf(i), row);
        applyRidge(fitOf(fold), row, estimates).forEach((estimate, form) => (residuals[form][i] -= estimate));
      }
      return residuals.map((own) => new LevelMeans(data, feature, fold, (i) => own[i], shrinkage));
    }
    return {
      priors: forms.map(() => 0.2 / forms.length),
      predict({ cells, completed, fold }, out) {
        const means = (found[fold + 1] ??= effectsOf(fold));
        expand(cells, completed, row);
        applyRidge(fitOf(fold), row, estimates).forEach((estimate, form) => {
          out.number(form, data.target.toStandard(estimate + (means[form].meanOf(cells[feature]) || 0), form));
        });
      },
      importance: () => Float64Array.from(data.features, (_, f) => +(f === feature)),
    };
  },
};
