// The nearest rows under a learned distance. They are also the evidence that every guess shows.
import type { Random } from "@ogive/kernel/internal/random";
import { Evidence, STEP_QUERIES, tryModel } from "../../ensemble/evidence.js";
import { inSteps, type Steps } from "../../steps.js";
import type { Learner, Query, TrainingSet } from "../learner.js";
import { screenFeatures } from "../screening.js";
import { Kriging, type NeighborState } from "./kriging.js";
import { learnWeights, WINDOW } from "./metric.js";
import { Space } from "./space.js";

/** Learning a distance meets no more rows than this in its steps. */
const MAX_EXAMPLES = 5000;
/** With so many rows for each weight, one fold's weights flatter the other folds by next to nothing, and serve them all. */
const AMPLE_ROWS = 30;
const MAX_FEATURES = 256;
/** Learning a wide table's distance is dear. It is skipped where the trend leaves under this share of a number's variance, and even weights take under a fifth off that. */
const LINEAR_ERROR = 0.6;
/** The powers to which the learned weights may be raised. */
const CONTRASTS = [1, 0.55, 0.25];
/** The held-out rows on which contrasts are compared. */
const CONTRAST_ROWS = 500;
/** Flatter weights are safer, so they win when they are worse by no more than this many rows' error. */
const FLAT_BONUS = 3;
/** Where so many nearest rows have one class, no contrast is likely to change the guess. */
const UNANIMOUS = 8;

/** The models that fitting has already indexed. */
const opened = new WeakMap<NeighborState, Kriging>();

/** Thins out the common classes, so that learning a distance meets the rare ones often enough. */
function favorRare(chosen: Int32Array, { target }: TrainingSet, examples: Int32Array, random: Random): Int32Array {
  if (!target.classCount) return chosen;
  const counts = new Float64Array(target.classCount);
  chosen.forEach((k) => counts[target.classes[examples[k]]]++);
  const rarest = counts.reduce((least, count) => (count >= 5 ? Math.min(least, count) : least), Infinity);
  const most = Math.max(WINDOW, Math.sqrt(chosen.length * rarest));
  return chosen.filter((k) => random() * counts[target.classes[examples[k]]] < most);
}

function* learnDistance(data: TrainingSet, space: Space, random: Random): Steps<Float64Array[]> {
  const { target, table, rows } = data;
  // One example stands for each unit, or each would be its copy's nearest row. A masked one teaches most.
  const examples = data.distinct(data.spread(MAX_EXAMPLES));
  const points = new Float32Array(examples.length * (space.width + 1));
  const even = space.evenWeights();
  yield* inSteps(examples.length, 1024, (k) => {
    const cells = data.cellsOf(examples[k]);
    space.write(
      table,
      rows[examples[k]],
      cells,
      data.completedOf(examples[k], cells),
      even,
      points,
      k * (space.width + 1),
    );
  });
  const truths = target.forms.at(-1) ?? target.classes;
  const folds: Float64Array[] = [];
  const isAmple = examples.length >= AMPLE_ROWS * even.length;
  for (let fold = 0; fold < data.foldCount; fold++) {
    if (isAmple && fold > 0) {
      folds.push(folds[0]);
      continue;
    }
    const trained = examples.map((_, k) => k).filter((k) => data.folds[examples[k]] !== fold);
    const chosen = favorRare(trained, data, examples, random);
    const values = new Float64Array(chosen).map((k) => truths[examples[k]]);
    folds.push(chosen.length > 2 ? learnWeights(space, points, chosen, values, target.classCount, random) : even);
    yield;
  }
  return folds;
}

/** The held-out rows that can tell contrasts apart. Where most classes are plain, the first so many would hold few such. */
function* findContested(model: Kriging, { heldOut, target }: TrainingSet): Steps<Query[]> {
  const contested: Query[] = [];
  yield* model.prepare();
  yield* inSteps(heldOut.length, STEP_QUERIES, (i) => {
    if (contested.length === CONTRAST_ROWS) return;
    const { values } = model.find(heldOut[i]);
    if (!target.classCount || values.some((value, k) => k < UNANIMOUS && value !== values[0]))
      contested.push(heldOut[i]);
  });
  return contested;
}

/**
 * Weights are learned among a few hundred rows, and from few rows they are noisy. Both make them more uneven than is best for
 * the whole table, so ever flatter ones are tried while the neighbours do better for it.
 */
function* chooseContrast(model: Kriging, data: TrainingSet): Steps<void> {
  for (const query of data.heldOut) query.neighbors = undefined;
  const queries = yield* findContested(model, data);
  let best = { contrast: 1, error: Infinity, found: [] as Query["neighbors"][] };
  for (const contrast of CONTRASTS) {
    model.setContrast(contrast);
    if (contrast < 1) for (const query of queries) query.neighbors = undefined;
    const error = Math.min(
      ...(yield* tryModel(
        model,
        0,
        queries.map((query) => new Evidence(query)),
        data,
      )),
    );
    if (!(error < best.error * (1 + FLAT_BONUS / Math.min(CONTRAST_ROWS, data.heldOut.length))) && contrast < 1) break;
    best = { contrast, error, found: queries.map(({ neighbors }) => neighbors) };
  }
  model.setContrast(best.contrast);
  if (best.contrast < 1) for (const query of data.heldOut) query.neighbors = undefined;
  queries.forEach((query, i) => (query.neighbors = best.found[i]));
}

export const neighbors: Learner<NeighborState> = {
  name: "neighbors",

  *fit(data, random) {
    const kept = screenFeatures(data, MAX_FEATURES);
    const space = new Space(data.features, kept);
    const even = space.evenWeights();
    const unlearned = { kept, weights: even, folds: Array<Float64Array>(data.foldCount).fill(even), contrast: 1 };
    // A lone text has nothing to be weighed against.
    if (kept.length === 1 && data.features[kept[0]].corpus) return unlearned;
    const trendError = data.errors.get("trend")!;
    if (data.isWide && data.baseline && trendError < LINEAR_ERROR) {
      const model = new Kriging(unlearned, data);
      opened.set(unlearned, model);
      const trials = data.heldOut.map((query) => new Evidence(query));
      data.isLinear = Math.min(...(yield* tryModel(model, 0, trials, data))) > 0.8 * trendError;
      if (data.isLinear) return unlearned;
      model.release();
    }
    const folds = yield* learnDistance(data, space, random);
    const weights = folds[0].map((_, k) =>
      Math.exp(folds.reduce((sum, own) => sum + Math.log(own[k]) / folds.length, 0)),
    );
    const state = { kept, weights, folds, contrast: 1 };
    opened.set(state, new Kriging(state, data));
    yield* chooseContrast(opened.get(state)!, data);
    return state;
  },

  open: (state, data) => opened.get(state) ?? new Kriging(state, data),
};
