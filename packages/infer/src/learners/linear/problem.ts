import type { TrainingSet } from "../learner.js";
import { type Duals, type Example, stepClass, stepNumber } from "./descent.js";
import { type Reading, vectorize } from "./vectors.js";
import { MAX_OUTPUTS, Weights } from "./weights.js";

/** A training set as the linear learner sees it, whether its target is a class or a number. */
export class Problem {
  /** How many classes or forms are scored. It grows with a new label. */
  outputCount: number;

  constructor(
    readonly data: TrainingSet,
    readonly readings: Reading[],
    readonly maxRivals: number,
  ) {
    const { target } = data;
    this.outputCount = target.forms.length || Math.min(target.classCount, MAX_OUTPUTS);
  }

  /** Empty weights: for each fold, and last for the fit on all examples. */
  createWeights(): Weights {
    return new Weights(this.data.count, this.outputCount, this.data.foldCount + 1);
  }

  /** A stored row. It is undefined if its label is too rare to have an output. */
  read(row: number, cells: Float32Array, truth: Example["truth"]): Example | undefined {
    if (typeof truth === "number" && truth >= MAX_OUTPUTS) return undefined;
    const { entries, square } = vectorize(this.data.features, this.readings, this.data.table, row, cells);
    return { entries, square, truth };
  }

  exampleAt(i: number): Example | undefined {
    const { rows, target } = this.data;
    const truth = target.classCount ? target.classes[i] : target.forms.map((form) => form[i]);
    return this.read(rows[i], this.data.cellsOf(i), truth);
  }

  step(weights: Weights, example: Example, before: Duals): Duals {
    return typeof example.truth === "number"
      ? stepClass(weights, example, before, this.outputCount, this.maxRivals)
      : stepNumber(weights, example, before);
  }
}
