// The examples' bins and scores in the kernel's memory, and one step of boosting on them.
import type { Random } from "@ogive/kernel/internal/random";
import { type TreeFunctions, treeKernel } from "@ogive/kernel/internal/trees";
import { f32, i32, openWorkspace, u8, u16, type Workspace } from "@ogive/kernel/internal/wasm";
import { Grower } from "./grower.js";
import type { GrownTree } from "./predictor.js";

/** Newton's step in log odds is cut off here, since a rare class has almost no curvature. */
const MAX_STEP = 4;

export interface BoostingData {
  /** For each example: the fold that holds it out, or -1. */
  folds: Int8Array;
  foldCount: number;
  /** How many bins each column has, with the gap's: 256 at most for the first `numbers`, and 31 for the categories after. */
  sizes: number[];
  numbers: number;
  /** Each example's bin in a column, as one fold sees it. */
  binsOf(column: number, fold: number): ArrayLike<number>;
  /** How many classes there are, or how many numbers are fitted together, which is 3 at most. */
  outputs: number;
  /** For classes: each example's. For numbers: each output's values, as one fold sees them. They must be about centred. */
  classes?: Int32Array;
  valuesOf?(output: number, fold: number): ArrayLike<number>;
}

export interface Plan {
  /** The learning rate, what is added to a leaf's weight, and the least weight of a leaf. */
  rate: number;
  penalty: number;
  least: number;
  leaves: number;
  /** The share of the examples that each tree is grown on, and of the columns that each node tries. */
  bag: number;
  share: number;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The layout's type is this very literal.
function layoutFor({ folds, foldCount, sizes, classes }: BoostingData, leaves: number, stride: number) {
  const count = folds.length;
  return {
    starts: i32(sizes.length + 1),
    rows: i32(count),
    spare: i32(count),
    order: f32(512),
    split: i32(8),
    origin: i32(1),
    histograms: f32(4 * leaves * sizes.reduce((sum, size) => sum + size)),
    bins: u16(foldCount * count * sizes.length),
    columns: u8(foldCount * count * sizes.length),
    scores: f32(foldCount * count * stride),
    labels: i32(classes ? count : 0),
    moments: f32(classes ? 2 * count * stride : 0),
    gradients: f32(classes ? 4 * count : 0),
    sketch: f32(3 * stride),
    sums: f32(2 * stride),
    amounts: f32(stride),
  };
}

/** Puts a random `share` of the examples that a fold trains on first in `rows`, and the others after them. Counts the first. */
function drawBag(rows: Int32Array, folds: Int8Array, fold: number, share: number, state: number): number {
  const limit = Math.ceil(share * 2 ** 24);
  let size = 0;
  for (let i = 0, other = rows.length; i < rows.length; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const isIn = +(state >>> 8 < limit) & +(folds[i] !== fold);
    rows[size] = rows[other - 1] = i;
    size += isIn;
    other -= 1 - isIn;
  }
  return size;
}

export class Booster {
  /** Each output's score before any tree. */
  readonly base: Float32Array;
  readonly #data: BoostingData;
  readonly #plan: Plan;
  readonly #random: Random;
  /** The floats in a row of scores. A number's is its gradient too: a weight of 1, then what is left of each output. */
  readonly #stride: number;
  readonly #space: Workspace<TreeFunctions, ReturnType<typeof layoutFor>>;
  readonly #grower: Grower;
  readonly #heldOut: Int32Array[];
  /** Each leaf's step in each output. */
  readonly #values: Float64Array;

  constructor(data: BoostingData, plan: Plan, random: Random) {
    const { folds, foldCount, sizes, numbers, outputs, classes } = (this.#data = data);
    const { leaves, share, penalty, least } = (this.#plan = plan);
    const count = folds.length;
    const width = sizes.length;
    this.#random = random;
    this.#stride = classes ? 4 * Math.ceil(outputs / 4) : 4;
    const { run, views, at } = (this.#space = openWorkspace(treeKernel, layoutFor(data, leaves, this.#stride)));
    const { starts } = views;
    sizes.forEach((size, column) => (starts[column + 1] = starts[column] + size));
    const lanes = Math.min(3, outputs);
    const settings = { count, width, numbers, size: starts[width], lanes, leaves, share, penalty, least };
    this.#grower = new Grower(run, at, views.split, settings);
    this.#values = new Float64Array(leaves * outputs);
    const examples = new Int32Array(count).map((_, i) => i);
    this.#heldOut = Array.from({ length: foldCount }, (_, fold) => examples.filter((i) => folds[i] === fold));
    const base = (this.base = new Float32Array(outputs));
    if (!classes) return;
    views.labels.set(classes);
    classes.forEach((own) => base[own]++);
    base.forEach((size, c) => (base[c] = Math.log((size + 1) / count)));
  }

  /** Takes in one column's bins for one fold. They are numbered fold by fold. */
  loadBins(place: number): void {
    const { starts, bins, columns } = this.#space.views;
    const count = this.#data.folds.length;
    const width = starts.length - 1;
    const column = place % width;
    columns.set(this.#data.binsOf(column, (place - column) / width), place * count);
    for (let i = 0, at = (place - column) * count + column; i < count; i++, at += width)
      bins[at] = starts[column] + columns[place * count + i];
  }

  loadScores(fold: number): void {
    const { folds, classes, outputs, valuesOf } = this.#data;
    const { scores } = this.#space.views;
    const stride = this.#stride;
    for (let j = 0; j < stride; j++) {
      const values = !classes && j > 0 && j <= outputs ? valuesOf!(j - 1, fold) : undefined;
      const constant = classes ? (j < outputs ? this.base[j] : -1e9) : +(j === 0);
      for (let i = 0; i < folds.length; i++)
        scores[(fold * folds.length + i) * stride + j] = values ? values[i] : constant;
    }
  }

  #scoresAt(fold: number): number {
    return this.#space.at.scores + 4 * fold * this.#data.folds.length * this.#stride;
  }

  #softmax(fold: number, length: number): void {
    const { run, at } = this.#space;
    run.softmax(
      this.#scoresAt(fold),
      at.labels,
      at.rows,
      length,
      this.#stride / 4,
      at.sketch,
      at.moments,
      at.gradients,
    );
  }

  /** The held-out rows' loss: in each output of a number, or in all classes together. */
  measure(): Float64Array {
    const { classes, outputs } = this.#data;
    const losses = new Float64Array(classes ? 1 : outputs).fill(1e-30);
    for (let fold = 0; fold < this.#heldOut.length; fold++) {
      for (let j = 0; j < losses.length; j++) losses[j] += classes ? this.#classLoss(fold) : this.#numberLoss(fold, j);
    }
    return losses;
  }

  /** The power is 1.5. With squares, one wild row would decide when to stop. */
  #numberLoss(fold: number, output: number): number {
    const { scores } = this.#space.views;
    const own = this.#heldOut[fold];
    const start = 4 * fold * this.#data.folds.length + 1 + output;
    let loss = 0;
    for (let k = 0; k < own.length; k++) {
      const error = Math.abs(scores[start + 4 * own[k]]);
      loss += error * Math.sqrt(error);
    }
    return loss;
  }

  #classLoss(fold: number): number {
    const { rows, labels, moments } = this.#space.views;
    const own = this.#heldOut[fold];
    const stride = 2 * this.#stride;
    rows.set(own);
    this.#softmax(fold, own.length);
    let loss = 0;
    // The floor keeps one hopeless row from ending the boosting for all.
    for (let k = 0; k < own.length; k++) loss -= Math.log(1.01 - moments[own[k] * stride + labels[own[k]]]) - 0.01;
    return loss;
  }

  /** The share of the held-out rows' classes that are wrong. */
  errorRate(): number {
    const { folds, outputs } = this.#data;
    const { scores, labels } = this.#space.views;
    let wrong = 0;
    let total = 0;
    folds.forEach((fold, i) => {
      if (fold < 0) return;
      const at = (fold * folds.length + i) * this.#stride;
      let c = 0;
      while (c < outputs && scores[at + c] <= scores[at + labels[i]]) c++;
      wrong += +(c < outputs);
      total++;
    });
    return wrong / total;
  }

  addTree(fold: number): GrownTree {
    const { folds, classes, outputs } = this.#data;
    const { views, at } = this.#space;
    const random = this.#random;
    const stride = this.#stride;
    const bagged = drawBag(views.rows, folds, fold, this.#plan.bag, (random() * 2 ** 31) | 0);
    if (classes) {
      for (let place = 0; place < 3 * stride; place++) {
        const c = place % stride;
        views.sketch[place] = c >= outputs ? 0 : outputs > 3 ? (random() < 0.5 ? 1 : -1) : +(c * stride + c === place);
      }
      this.#softmax(fold, bagged);
    }
    const tree = this.#grower.grow(
      fold,
      classes ? at.gradients : this.#scoresAt(fold),
      bagged,
      (random() * 2 ** 31) | 0,
    );
    let largest = 1e-30;
    for (let leaf = 0; leaf <= tree.keys.length; leaf++) largest = Math.max(largest, this.#findStep(fold, leaf));
    // The steps are rounded before use, so that the saved tree is the very one that was fitted.
    const grown: GrownTree = { tree, steps: [], scale: Math.fround(largest / (classes ? 127 : 32767)) };
    for (let leaf = 0; leaf <= tree.keys.length; leaf++) this.#takeStep(fold, leaf, grown);
    return grown;
  }

  /** Works out Newton's step in a leaf, and gives its largest size. */
  #findStep(fold: number, leaf: number): number {
    const { classes, outputs } = this.#data;
    const { run, views, at } = this.#space;
    const { rate, penalty } = this.#plan;
    const { starts, counts } = this.#grower;
    const { sums } = views;
    const stride = this.#stride;
    const matrix = classes ? at.moments : this.#scoresAt(fold);
    run.sumRows(matrix, at.rows + 4 * starts[2 * leaf], counts[2 * leaf], classes ? stride / 2 : 1, at.sums);
    let largest = 0;
    for (let j = 0; j < outputs; j++) {
      const step = classes ? sums[j] / (sums[stride + j] + penalty / outputs) : sums[1 + j] / (sums[0] + penalty);
      const value = rate * (classes ? Math.max(-MAX_STEP, Math.min(MAX_STEP, step * (1 - 1 / outputs))) : step);
      largest = Math.max(largest, Math.abs((this.#values[leaf * outputs + j] = value)));
    }
    return largest;
  }

  #takeStep(fold: number, leaf: number, { steps, scale }: GrownTree): void {
    const { classes, outputs } = this.#data;
    const { run, views, at } = this.#space;
    const { starts, counts } = this.#grower;
    for (let j = 0; j < outputs; j++)
      steps.push((views.amounts[classes ? j : j + 1] = Math.round(this.#values[leaf * outputs + j] / scale) | 0));
    for (let own = 2 * leaf; own < 2 * leaf + 2; own++) {
      const rows = at.rows + 4 * starts[own];
      run.addScaled(this.#scoresAt(fold), rows, counts[own], this.#stride / 4, at.amounts, classes ? scale : -scale);
    }
  }

  release(): void {
    this.#space.release();
  }
}
