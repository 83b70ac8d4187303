import { printable } from "@ogive/kernel/internal/base";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { squaredDistance } from "../kmeans/index.js";
import { highest } from "../training/classes.js";
import { describeModel, listBriefly } from "../training/describe.js";
import { checkInRange, rowReader } from "../training/field.js";
import { loadLabels, loadPositive, loadSummary, save } from "../training/saved.js";
import type { ClassLabel, SavedLearnModel, TrainingSummary } from "../training/types.js";
import { dimensionOf, type EncodedField, encodeRow, loadEncodedField } from "./encoding.js";

/** How a support vector machine was fitted. */
export interface SvmStatistics<Class = ClassLabel> {
  /** The classes in sorted order. */
  readonly classes: Class[];
  /** The kernel. */
  readonly kernel: "linear" | "rbf";
  /** The price of a row on the wrong side of its margin. */
  readonly cost: number;
  /** The width that the RBF kernel used, or null for the linear one. */
  readonly gamma: number | null;
  /** How many rows hold up the boundaries. */
  readonly supportVectorCount: number;
  /** Whether the solver reached its tolerance for every pair of classes. */
  readonly converged: boolean;
  /** The solver's steps, over all pairs of classes. */
  readonly iterations: number;
}

/** What `fitSvm` gives. */
export interface SvmModel<Class = ClassLabel> extends TrainingSummary, SvmStatistics<Class> {
  /** The class that wins the most pairings. A gap or an unseen category counts as the average of the fitted rows. */
  predict(row: object): Class;
  /** The model as JSON data, for `loadModel`. */
  toJSON(): SavedLearnModel<"svm">;
}

/** The first class of a pair wins when the bias plus the weighted kernel values of some vectors is positive. */
export interface Boundary {
  bias: number;
  vectors: number[];
  weights: number[];
}

interface SvmState {
  summary: TrainingSummary & SvmStatistics;
  fields: EncodedField[];
  /** Support vectors; or for the linear kernel, each boundary's normal. */
  vectors: number[][];
  /** For classes (0, 1), (0, 2), ..., (1, 2) and so on. */
  boundaries: Boundary[];
}

function describe(model: SvmModel): string {
  return describeModel(`Support vector machine for ${model.target}`, model, {
    classes: listBriefly(model.classes),
    kernel: `${model.kernel}, with ${model.supportVectorCount} support vectors${model.converged ? "" : "; did not converge"}`,
  });
}

export function svmModel(state: SvmState): SvmModel {
  const { summary, fields, boundaries } = state;
  const { gamma } = summary;
  const classes = [...summary.classes];
  const read = rowReader(fields);
  const dimension = dimensionOf(fields);
  const vectors = new Float64Array(state.vectors.length * dimension);
  state.vectors.forEach((vector, v) => vectors.set(vector, v * dimension));
  const similarities = new Float64Array(state.vectors.length);

  function predict(row: object): ClassLabel {
    const point = new Float64Array(dimension);
    encodeRow(fields, read("predict", row), point, 0);
    for (let v = 0, at = 0; v < similarities.length; v++, at += dimension) {
      let product = 0;
      if (gamma === null) for (let j = 0; j < dimension; j++) product += vectors[at + j] * point[j];
      similarities[v] = gamma === null ? product : Math.exp(-gamma * squaredDistance(vectors, at, point, 0, dimension));
    }
    const votes = classes.map(() => 0);
    for (let a = 0, pair = 0; a < classes.length; a++) {
      for (let b = a + 1; b < classes.length; b++, pair++) {
        const { bias, vectors: used, weights } = boundaries[pair];
        let score = bias;
        for (let i = 0; i < used.length; i++) score += weights[i] * similarities[used[i]];
        // A vote counts 1, and its margin adds too little to do more than break a tie, so class names never do.
        const margin = checkInRange("predict", score) / (1 + Math.abs(score)) / (2 * classes.length);
        votes[a] += Number(score >= 0) + margin;
        votes[b] += Number(score < 0) - margin;
      }
    }
    return classes[highest(votes)];
  }
  return printable({ ...summary, classes: [...classes], predict, toJSON: () => save("svm", state) }, describe);
}

export function loadSvm(saved: SavedReader): SvmModel {
  const summary = saved.at("summary");
  const classes = loadLabels(summary.at("classes"), 2);
  const kernel = summary.at("kernel").choice(["linear", "rbf"] as const);
  const fields = saved.at("fields").list(loadEncodedField);
  const vectors = saved.at("vectors").list((vector) => vector.numbers(dimensionOf(fields)));
  const loadBoundary = (item: SavedReader): Boundary => {
    const used = item.at("vectors").list((index) => index.integer(0, vectors.length - 1));
    return { bias: item.at("bias").number(), vectors: used, weights: item.at("weights").numbers(used.length) };
  };
  return svmModel({
    summary: {
      ...loadSummary(summary),
      classes,
      kernel,
      cost: loadPositive(summary.at("cost")),
      gamma: kernel === "rbf" ? loadPositive(summary.at("gamma")) : null,
      supportVectorCount: summary.at("supportVectorCount").integer(0),
      converged: summary.at("converged").boolean(),
      iterations: summary.at("iterations").integer(0),
    },
    fields,
    vectors,
    boundaries: saved.at("boundaries").list(loadBoundary, (classes.length * (classes.length - 1)) / 2),
  });
}
