// Dual coordinate ascent (Shalev-Shwartz and Zhang, 2013). The weights are a sum of the examples' vectors, each times
// its dual coefficients. A step sets one example's coefficients to their best values, given all the others.
import type { Vector } from "./vectors.js";
import { SCORE_UNIT, STEPS, type Weights } from "./weights.js";

/** Half the inverse of an SVM's cost. Accuracy was flat from 0.4 to 1.5 on three tables of labelled text. */
const SOFTNESS = 0.8;
/** Against vectors of about unit length. From 0.5 to 2, the error on six fields of three tables moved little. */
const RIDGE = 1;
/** A coefficient is saved in a byte. For numbers, that also limits the pull of an outlier, as Huber's loss does. */
const MAX_AMOUNT = 127;

/** Outputs and their coefficients, in turn. An example's own class is left out: it has minus the sum of its rivals'. */
export type Duals = readonly number[];

export interface Example extends Vector {
  /** The class, or the number in each of its forms. */
  truth: number | number[];
}

/** Adds an example's part to the weights, or with a `sign` of -1 takes it out. */
export function contribute(weights: Weights, { entries, truth }: Example, duals: Duals, sign: number): void {
  let sum = 0;
  for (let i = 0; i < duals.length; i += 2) {
    weights.add(entries, duals[i], sign * duals[i + 1]);
    sum += duals[i + 1];
  }
  if (typeof truth === "number") weights.add(entries, truth, -sign * sum);
}

/** A step of ridge regression, for each form. */
export function stepNumber(weights: Weights, example: Example, before: Duals): Duals {
  const { entries, square } = example;
  const truth = example.truth as number[];
  const scores = weights.score(entries, truth.length);
  const after: number[] = [];
  for (let form = 0; form < truth.length; form++) {
    const old = before.length > 0 ? before[2 * form + 1] : 0;
    const residual = STEPS * (truth[form] - scores[form] / SCORE_UNIT) + square * old;
    const amount = Math.max(-MAX_AMOUNT, Math.min(MAX_AMOUNT, Math.round(residual / (square + RIDGE)))) | 0;
    weights.add(entries, form, amount - old);
    after.push(form, amount);
  }
  return after;
}

// Scratch: the worst rivals of one step, in order, and their scores.
const rivals = new Int32Array(16);
const tops = new Float64Array(16);

/** A step of Weston and Watkins's multiclass SVM, with a squared hinge. The example keeps at `most` so many rivals. */
export function stepClass(weights: Weights, example: Example, before: Duals, classCount: number, most: number): Duals {
  const { entries, square } = example;
  const own = example.truth as number;
  const scores = weights.score(entries, classCount);
  // The example's own part is taken out of its scores.
  let total = 0;
  for (let i = 0; i < before.length; i += 2) {
    scores[before[i]] -= (SCORE_UNIT / STEPS) * square * before[i + 1];
    total -= before[i + 1];
  }
  const bar = scores[own] - (SCORE_UNIT / STEPS) * square * total - SCORE_UNIT;
  let count = 0;
  for (let k = 0, least = bar; k < classCount; k++) {
    if (scores[k] <= least || k === own) continue;
    let at = count < most ? count++ : count - 1;
    for (; at > 0 && tops[at - 1] < scores[k]; at--) {
      rivals[at] = rivals[at - 1];
      tops[at] = tops[at - 1];
    }
    rivals[at] = k;
    tops[at] = scores[k];
    if (count === most) least = tops[most - 1];
  }

  // What the example's own class gains lifts the bar for all. Rivals join while they are still above it.
  let active = 0;
  let gain = 0;
  for (let sum = 0; active < count && tops[active] - bar > gain;) {
    sum += tops[active++] - bar;
    gain = (square * sum) / (SOFTNESS + square * (active + 1));
  }
  const after: number[] = [];
  for (let i = 0; i < active; i++) {
    const amount =
      Math.min(MAX_AMOUNT, ((STEPS / SCORE_UNIT) * (tops[i] - bar - gain)) / (square + SOFTNESS) + 0.5) | 0;
    if (amount > 0) after.push(rivals[i], -amount);
    total -= amount;
  }
  weights.add(entries, own, -total);
  // The scores' room now gathers each rival's change, so that a rival that stays is added to once.
  for (let i = 0; i < after.length; i += 2) scores[after[i]] = 0;
  for (let i = 0; i < before.length; i += 2) scores[before[i]] = -before[i + 1];
  for (let i = 0; i < after.length; i += 2) {
    weights.add(entries, after[i], scores[after[i]] + after[i + 1]);
    scores[after[i]] = 0;
  }
  for (let i = 0; i < before.length; i += 2) weights.add(entries, before[i], scores[before[i]]);
  return after;
}
