// Gradient boosting of histogram trees. One tree serves all outputs, with a vector in each leaf; with over three classes its
// splits are judged on three random projections of the gradient. The folds grow in step, and stop together when their
// held-out rows stop gaining.
import type { Random } from "@ogive/kernel/internal/random";
import { treeKernel } from "@ogive/kernel/internal/trees";
import { f32, i32, openWorkspace, u8, u16 } from "@ogive/kernel/internal/wasm";
import type { Steps } from "../../steps.js";
import { growTree, type Tree } from "./grower.js";
import { type BoostedTrees, packTrees } from "./predictor.js";

/** The share of the examples that each tree is grown on, and of the columns that each node tries. */
const BAG = 0.7;
const COLUMN_SHARE = 0.25;
const LEAST_COLUMNS = 4;
/** Boosting stops after this many rounds with no gain worth having, which is this share of the loss. */
const PATIENCE = 10;
const MIN_GAIN = 0.002;
/** The round at which boosting is given up if it still does far worse than another learner. */
const PILOT_ROUNDS = 6;

/** A tree has this many leaves for the root of the rows. A small table's has the root itself, up to `SMALL_LEAVES`: its folds then make something of a forest. */
const LEAF_FACTOR = 0.4;
const SMALL_LEAVES = 20;
const MAX_LEAVES = 64;
/** For one fold. Several are averaged, so each gets fewer. */
const MAX_ROUNDS = 300;
/** With over three classes, trees are larger and fewer by this factor. */
const MANY_OUTPUTS = 1.5;
/** The learning rate, what is added to a leaf's weight, and the least weight of a leaf. */
const NUMBER_STEPS = { rate: 0.1, penalty: 3, least: 3 };
const CLASS_STEPS = { rate: 0.15, penalty: 1, least: 0.5 };
/** Newton's step in log odds is cut off here, since a rare class has almost no curvature. */
const MAX_STEP = 4;

type Plan = typeof NUMBER_STEPS & { leaves: number; rounds: number; bag: number };

export interface BoostingProblem {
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
  /** Gives up if the pilot gets more than this share of the held-out classes wrong. */
  hopeless?: number;
  /** Scales the most rounds. */
  effort?: number;
  /** Takes steps so many times longer, and as many times fewer, on smaller bags. */
  haste?: number;
}

function planFor({ folds, foldCount, outputs, classes, effort = 1, haste = 1 }: BoostingProblem): Plan {
  const count = folds.length;
  const root = Math.sqrt(count);
  const widening = outputs > 3 ? MANY_OUTPUTS : 1;
  const leaves = Math.min(
    MAX_LEAVES,
    Math.round(widening * Math.max(Math.min(SMALL_LEAVES, root), LEAF_FACTOR * root)),
  );
  const rounds = Math.ceil((effort * MAX_ROUNDS) / Math.sqrt(foldCount) / widening / haste);
  const steps = classes ? CLASS_STEPS : NUMBER_STEPS;
  return { ...steps, leaves, rounds, rate: steps.rate * haste, bag: BAG / haste };
}

/** Undefined if boosting gains nothing on the held-out rows. */
export function* boost(problem: BoostingProblem, random: Random): Steps<BoostedTrees | undefined> {
  const { folds, foldCount, sizes, numbers, outputs, classes, hopeless = 1 } = problem;
  const count = folds.length;
  const width = sizes.length;
  const plan = planFor(problem);
  // A number's row of scores is its gradient too: a weight of 1, then what is left of each output.
  const quads = classes ? Math.ceil(outputs / 4) : 1;
  const stride = 4 * quads;
  const first = classes ? 0 : 1;
  const space = openWorkspace(treeKernel, {
    starts: i32(width + 1),
    rows: i32(count),
    spare: i32(count),
    order: f32(512),
    split: i32(8),
    origin: i32(1),
    histograms: f32(4 * plan.leaves * sizes.reduce((sum, size) => sum + size)),
    bins: u16(foldCount * count * width),
    columns: u8(foldCount * count * width),
    scores: f32(foldCount * count * stride),
    labels: i32(classes ? count : 0),
    moments: f32(classes ? 2 * count * stride : 0),
    gradients: f32(classes ? 4 * count : 0),
    sketch: f32(3 * stride),
    sums: f32(2 * stride),
    amounts: f32(stride),
  });
  const { run, views } = space;
  const { starts, rows, bins, scores, labels, moments, sketch, sums, amounts } = views;
  sizes.forEach((size, column) => (starts[column + 1] = starts[column] + size));
  const base = new Float32Array(outputs);
  if (classes) {
    labels.set(classes);
    for (const own of classes) base[own]++;
    base.forEach((size, c) => (base[c] = Math.log((size + 1) / count)));
  }
  for (let fold = 0; fold < foldCount; fold++) {
    for (let column = 0; column < width; column++) {
      const own = problem.binsOf(column, fold);
      views.columns.set(own, (fold * width + column) * count);
      for (let i = 0, at = fold * count * width + column; i < count; i++, at += width)
        bins[at] = starts[column] + own[i];
      if (count > 5000) yield;
    }
    for (let j = 0; j < stride; j++) {
      const values = !classes && j > 0 && j <= outputs ? problem.valuesOf!(j - 1, fold) : undefined;
      const constant = classes ? (base[j] ?? -1e9) : +(j === 0);
      for (let i = 0; i < count; i++) scores[(fold * count + i) * stride + j] = values ? values[i] : constant;
    }
  }
  const heldOut = Array.from({ length: foldCount }, (_, fold) =>
    new Int32Array(count).map((_, i) => i).filter((i) => folds[i] === fold),
  );
  const scoresAt = (fold: number): number => scores.byteOffset + 4 * fold * count * stride;
  const softmax = (fold: number, length: number): void =>
    // prettier-ignore
    run.softmax(
      scoresAt(fold), labels.byteOffset, rows.byteOffset, length, quads, sketch.byteOffset, moments.byteOffset,
      views.gradients.byteOffset,
    );

  /** The held-out rows' loss in each output, and if asked, the share of their classes that are wrong. */
  function measure(countsErrors = false): number[] {
    const losses = Array<number>(classes ? 2 : outputs).fill(1e-30);
    const total = heldOut.reduce((sum, own) => sum + own.length, 0);
    heldOut.forEach((own, fold) => {
      if (classes) rows.set(own);
      if (classes) softmax(fold, own.length);
      for (let k = 0; k < own.length; k++) {
        const at = (fold * count + own[k]) * stride;
        if (!classes) {
          // The power is 1.5. With squares, one wild row would decide when to stop.
          for (let j = 0; j < outputs; j++)
            losses[j] += Math.abs(scores[at + 1 + j]) * Math.sqrt(Math.abs(scores[at + 1 + j]));
          continue;
        }
        // The floor keeps one hopeless row from ending the boosting for all.
        losses[0] -= Math.log(1.01 - moments[2 * own[k] * stride + classes[own[k]]]) - 0.01;
        let isWrong = false;
        for (let c = 0; countsErrors && c < outputs; c++) isWrong ||= scores[at + c] > scores[at + classes[own[k]]];
        losses[1] += +isWrong / total;
      }
    });
    return losses;
  }

  function addTree(fold: number): [Tree, number[], number] {
    let size = 0;
    let other = count;
    for (let i = 0, state = Math.floor(random() * 2 ** 31); i < count; i++) {
      state = (Math.imul(state, 1664525) + 1013904223) | 0;
      const isIn = +(state >>> 8 < plan.bag * 2 ** 24) & +(folds[i] !== fold);
      rows[size] = rows[other - 1] = i;
      size += isIn;
      other -= 1 - isIn;
    }
    if (classes) {
      for (let at = 0; at < 3 * stride; at++) {
        const c = at % stride;
        sketch[at] = c >= outputs ? 0 : outputs > 3 ? (random() < 0.5 ? 1 : -1) : +(c * stride + c === at);
      }
      softmax(fold, size);
    }
    const settings = {
      ...plan,
      numbers,
      lanes: Math.min(3, outputs),
      share: Math.max(COLUMN_SHARE, LEAST_COLUMNS / width),
    };
    const gradients = classes ? views.gradients.byteOffset : scoresAt(fold);
    const offset = fold * count * width;
    const input = { bins: bins.byteOffset + 2 * offset, columns: views.columns.byteOffset + offset, gradients };
    const tree = growTree(run, views, settings, input, size, random);

    // Newton's step in each leaf. It is rounded before use, so that the saved tree is the very one that was fitted.
    const values: number[] = [];
    let largest = 1e-30;
    for (const { start, count: members } of tree.leaves) {
      const matrix = classes ? moments.byteOffset : scoresAt(fold);
      run.sumRows(matrix, rows.byteOffset + 4 * start, members, classes ? 2 * quads : 1, sums.byteOffset);
      for (let j = 0; j < outputs; j++) {
        const step = classes
          ? sums[j] / (sums[stride + j] + plan.penalty / outputs)
          : sums[1 + j] / (sums[0] + plan.penalty);
        const value = plan.rate * (classes ? Math.max(-MAX_STEP, Math.min(MAX_STEP, step * (1 - 1 / outputs))) : step);
        largest = Math.max(largest, Math.abs(value));
        values.push(value);
      }
    }
    const scale = Math.fround(largest / (classes ? 127 : 32767));
    const steps = values.map((value) => Math.round(value / scale));
    tree.leaves.forEach((leaf, l) => {
      for (let j = 0; j < outputs; j++) amounts[first + j] = steps[l * outputs + j];
      const add = (start: number, length: number): void =>
        run.addScaled(
          scoresAt(fold),
          rows.byteOffset + 4 * start,
          length,
          quads,
          amounts.byteOffset,
          classes ? scale : -scale,
        );
      add(leaf.start, leaf.count);
      add(leaf.otherStart, leaf.otherCount);
    });
    return [tree, steps, scale];
  }

  const grown: [Tree, number[], number][] = [];
  const start = measure();
  let best = { rounds: 0, loss: 1 };
  let notable = best;
  for (let rounds = 1; rounds <= plan.rounds && rounds <= notable.rounds * 1.15 + PATIENCE; rounds++) {
    for (let fold = 0; fold < foldCount; fold++) grown.push(addTree(fold));
    const losses = measure(rounds === PILOT_ROUNDS);
    const loss = classes ? losses[0] / start[0] : losses.reduce((sum, own, j) => sum + own / start[j] / outputs, 0);
    if (loss < best.loss) best = { rounds, loss };
    if (loss < notable.loss * (1 - MIN_GAIN)) notable = best;
    if (classes && rounds === PILOT_ROUNDS && losses[1] > hopeless) best = notable = { rounds: 0, loss: 0 };
    if (best.loss < 0.003 && classes) break;
    yield;
  }
  space.release();
  return best.rounds > 0
    ? packTrees(grown.slice(0, best.rounds * foldCount), { base, foldCount, numbers, width })
    : undefined;
}
