import { SCORE_UNIT } from "./weights.js";

/** The logarithm of a chance, beside the best label's, that is not worth working out. */
const NEGLIGIBLE = -10;
/** A truth is cut off at this many deviations, so that one outlier does not set a slope. */
const MAX_DEVIATION = 3;

/** An example's scores from a fit that did not see it. */
export interface HeldOut {
  scores: Int32Array;
  truth: number | number[];
}

/** The softmax of the scores times `gain`. */
export function toChances(scores: Int32Array, gain: number, chances: Float64Array): Float64Array {
  let top = scores[0];
  let sum = 0;
  for (let k = 1; k < chances.length; k++) if (scores[k] > top) top = scores[k];
  for (let k = 0; k < chances.length; k++) {
    const power = (gain / SCORE_UNIT) * (scores[k] - top);
    chances[k] = power > NEGLIGIBLE ? Math.exp(power) : 0;
    sum += chances[k];
  }
  for (let k = 0; k < chances.length; k++) chances[k] /= sum;
  return chances;
}

/**
 * Temperature scaling (Guo and others, 2017): the gain, from 0.5 to 32, under which the true labels are likeliest. One
 * imagined example with a random label keeps it finite where every guess was right.
 */
export function fitTemperature(heldOut: HeldOut[], classCount: number): number {
  const chances = new Float64Array(classCount);
  const doubt = 1 / (heldOut.length + 1);
  let gain = 4;
  for (let factor = Math.sqrt(8); factor > 1.05; factor = Math.sqrt(factor)) {
    let slope = 0;
    for (const { scores, truth } of heldOut) {
      toChances(scores, gain, chances);
      slope += (1 - doubt) * scores[truth as number];
      for (let k = 0; k < classCount; k++) slope += (doubt / classCount - chances[k]) * scores[k];
    }
    gain = slope > 0 ? gain * factor : gain / factor;
  }
  return gain;
}

/** The slope of the truth on the score, drawn a little towards 1. It undoes too much shrinkage, or too little. */
export function fitSlope(heldOut: HeldOut[], form: number): number {
  let product = 1;
  let square = 1;
  for (const { scores, truth } of heldOut) {
    product +=
      (scores[form] / SCORE_UNIT) * Math.max(-MAX_DEVIATION, Math.min(MAX_DEVIATION, (truth as number[])[form]));
    square += (scores[form] / SCORE_UNIT) ** 2;
  }
  return Math.max(0, product / square);
}
