// Boosted trees. They see what a distance and a trend both miss: thresholds, and fields that matter only sometimes. Gaps go
// down a learned branch, so one model serves every pattern of them.
import type { Feature } from "../../encoding/feature.js";
import type { Learner, TrainingSet } from "../learner.js";
import { screenFeatures } from "../screening.js";
import { binOf, fitCuts } from "./bins.js";
import { boost } from "./boosting.js";
import { divide, LevelMeans } from "../level-means.js";
import { isBaselineGood, type Objective, usualObjective } from "./objective.js";
import { type BoostedTrees, openTrees } from "./predictor.js";

/** A category is split on directly by this many levels. With the gap and the rest, each has a bit of one word. */
const MAX_LEVELS = 29;
/** The most telling features that the trees get: few where the trend leaves little, and otherwise what the cache holds. */
const FEATURES = { least: 16, most: 120 };
/** A category with many levels gives its means for so many of the commonest classes. */
const MAX_CLASS_MEANS = 4;
/** With more levels than this, the commonest few cover too little, and splits on them only fit noise. */
const MAX_SPLIT_LEVELS = 100;
/** A number gets this many bins for the root of the rows. */
const BIN_FACTOR = 1.5;
/** Past this many rows the steps lengthen. On half a million rows that cost the stack 0.4% in error, and saved a third of the time. */
const HASTY_ROWS = 40_000;
const MAX_HASTE = 2.5;
/** Trees are given up when their pilot has this many times the best learner's error. */
const HOPELESS = 4;

export interface TreeState {
  /** The ordered columns: a feature, and for a category the output whose mean by level is taken, or else -1. */
  numbers: [feature: number, output: number][];
  cuts: Float32Array[];
  categories: number[];
  isFromBaseline: boolean;
  trees: BoostedTrees;
}

/** Searching for a split costs as much for a bin as counting does for a few rows. */
const binCount = (rows: number): number => Math.max(16, Math.min(255, Math.round(BIN_FACTOR * Math.sqrt(rows))));

/** A number feature's cuts, and each stored row's bin once it has been needed. Every target shares them. */
const binned = new WeakMap<Feature, { cuts: Float32Array; bins: Uint8Array }>();

function binNumber(data: TrainingSet, f: number): { cuts: Float32Array; bins: Uint8Array } {
  const { features, cells, rows, count, rowCount, table } = data;
  let shared = binned.get(features[f]);
  if (!shared) {
    const columns = features[f].sources.map(({ name }) => table.column(name)!);
    const cuts = fitCuts(rowCount, (row) => features[f].read(columns, row), binCount(rowCount));
    binned.set(features[f], (shared = { cuts, bins: new Uint8Array(rowCount) }));
  }
  const bins = new Uint8Array(count);
  for (let i = 0; i < count; i++) {
    const cell = cells[i * features.length + f];
    if (cell === cell) bins[i] = shared.bins[rows[i]] ||= binOf(shared.cuts, cell);
  }
  return { cuts: shared.cuts, bins };
}

/** Gives a function from a category's cell to its bin. */
function categoryBins({ counts, indicators }: Feature): (cell: number) => number {
  const common = indicators.slice(0, MAX_LEVELS);
  const bins = new Uint8Array(counts.length).fill(common.length + 1);
  common.forEach((level, k) => (bins[level] = k + 1));
  return (cell) => (cell < bins.length ? bins[cell] : 0);
}

/** Gives the level means of an ordered column as a fold sees them, each worked out when first needed. */
function meansOf(
  data: TrainingSet,
  numbers: TreeState["numbers"],
  objective: Objective,
): (column: number, fold: number) => LevelMeans {
  const { classCount, classes } = data.target;
  const found: LevelMeans[] = [];
  return (column, fold) => {
    const key = (fold + 1) * numbers.length + column;
    if (found[key]) return found[key];
    const [feature, output] = numbers[column];
    const values = classCount ? classes : objective.valuesOf(output, fold);
    return (found[key] = new LevelMeans(data, feature, fold, (i) =>
      classCount ? +(values[i] === output) : values[i],
    ));
  };
}

/** What fitting has already worked out. */
const fitted = new WeakMap<TreeState, [Objective, ReturnType<typeof meansOf>]>();

/** Trees for an objective, where it applies. */
export const treesFor = (
  name: string,
  objectiveOf: (data: TrainingSet, isFromBaseline: boolean) => Objective | undefined,
): Learner<TreeState> => ({
  name,

  *fit(data, random) {
    const { features, target, cells, count, folds, foldCount } = data;
    const isFromBaseline = isBaselineGood(data);
    const objective = objectiveOf(data, isFromBaseline);
    if (!objective) return undefined;
    const kept = screenFeatures(data, data.isLinear ? FEATURES.least : FEATURES.most);
    const { outputs, valuesOf } = objective;
    const meanCount = target.classCount ? Math.min(outputs - 1, MAX_CLASS_MEANS) : outputs;
    const numbers = kept.flatMap((f): TreeState["numbers"] => {
      const { warp, counts, corpus, field } = features[f];
      const hasMeans = (corpus || counts.length > MAX_LEVELS) && counts.length < 0.9 * field.count;
      return warp ? [[f, -1]] : Array.from({ length: hasMeans ? meanCount : 0 }, (_, output) => [f, output]);
    });
    const categories = kept.filter(
      (f) => features[f].indicators.length > 0 && features[f].counts.length <= MAX_SPLIT_LEVELS,
    );
    if (numbers.length + categories.length === 0 || outputs + +!target.classCount < 2) return undefined;

    const means = meansOf(data, numbers, objective);
    const parts = divide(data);
    const columns: { cuts: Float32Array; bins: (fold: number) => Uint8Array }[] = [];
    for (const [column, [f, output]] of numbers.entries()) {
      if (output < 0) {
        const { cuts, bins } = binNumber(data, f);
        columns.push({ cuts, bins: () => bins });
      } else {
        const first = means(column, 0).crossFitted(parts);
        const cuts = fitCuts(count, (i) => first[i], Math.min(64, binCount(count)));
        const bin = (values: Float32Array): Uint8Array => new Uint8Array(values.map((mean) => binOf(cuts, mean)));
        columns.push({ cuts, bins: (fold) => bin(fold ? means(column, fold).crossFitted(parts) : first) });
      }
      yield;
    }
    const levels = categories.map((f) => {
      const binOfLevel = categoryBins(features[f]);
      return new Uint8Array(count).map((_, i) => binOfLevel(cells[i * features.length + f]));
    });
    const cuts = columns.map((column) => column.cuts);
    const grown = yield* boost(
      {
        folds,
        foldCount,
        numbers: numbers.length,
        sizes: [
          ...cuts.map(({ length }) => length + 2),
          ...categories.map((f) => Math.min(features[f].indicators.length, MAX_LEVELS) + 2),
        ],
        binsOf: (column, fold) => columns[column]?.bins(fold) ?? levels[column - numbers.length],
        outputs,
        classes: target.classCount ? target.classes.map((own) => Math.min(own, outputs - 1)) : undefined,
        valuesOf,
        haste: Math.max(1, Math.min(MAX_HASTE, Math.sqrt(data.shuffled.length / HASTY_ROWS))),
        hopeless: HOPELESS * Math.min(...data.errors.values()) + 10 / data.heldOut.length,
      },
      random,
    );
    if (!grown) return undefined;
    const state = { numbers, cuts, categories, isFromBaseline, trees: grown };
    fitted.set(state, [objective, means]);
    return state;
  },

  open(state, data) {
    const { numbers, cuts, categories } = state;
    const { target, features } = data;
    const objective = fitted.get(state)?.[0] ?? objectiveOf(data, state.isFromBaseline)!;
    const means = fitted.get(state)?.[1] ?? meansOf(data, numbers, objective);
    const levels = categories.map((f) => categoryBins(features[f]));
    const score = openTrees(state.trees);
    const bins = new Int32Array(numbers.length + categories.length);
    const scores = new Float64Array(state.trees.base.length);
    return {
      priors: target.classCount ? [0.3] : Array<number>(scores.length).fill(0.3 / scores.length),
      predict(query, out) {
        const { cells, fold } = query;
        for (let column = 0; column < numbers.length; column++) {
          const cell = cells[numbers[column][0]];
          bins[column] = binOf(cuts[column], numbers[column][1] < 0 ? cell : means(column, fold).meanOf(cell));
        }
        for (let k = 0; k < levels.length; k++) bins[numbers.length + k] = levels[k](cells[categories[k]]);
        score(bins, fold, scores);
        objective.report(query, scores, out);
      },
      importance() {
        const amounts = new Float64Array(features.length);
        [...numbers.map(([f]) => f), ...categories].forEach((f, column) => (amounts[f] += state.trees.gains[column]));
        return amounts;
      },
    };
  },
});

export const trees = treesFor("trees", usualObjective);
