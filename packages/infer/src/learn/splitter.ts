import { BINS } from "./bins.js";
import type { Target } from "./examples.js";

/** A split must beat the best so far by this much, so that rounding does not choose between equal ones. */
export const MARGIN = 1e-9;

/** Finds where best to cut a node's examples on one term. */
export class Splitter {
  /** The node's sum of values, or its count of each class. */
  readonly totals: Float64Array;
  /** The last bin on the left of the best cut that `score` found. */
  bin = 0;
  readonly #left: Float64Array;
  readonly #counts = new Int32Array(BINS);
  readonly #sums: Float64Array;
  /** Each example adds its amount to its group: its value to the only group, or 1 to its class. */
  readonly #groups: Uint8Array;
  readonly #amounts: Float64Array;

  constructor(
    { values, classCount }: Target,
    readonly members: Int32Array,
    readonly minLeaf: number,
  ) {
    this.totals = new Float64Array(classCount || 1);
    this.#left = new Float64Array(classCount || 1);
    this.#sums = new Float64Array(BINS * (classCount || 1));
    this.#groups = classCount ? new Uint8Array(values) : new Uint8Array(values.length);
    this.#amounts = classCount ? new Float64Array(values.length).fill(1) : values;
  }

  /** Totals a node, and gives its score uncut. */
  open(start: number, end: number): number {
    const { totals, members } = this;
    for (let c = 0; c < totals.length; c++) totals[c] = 0;
    for (let i = start; i < end; i++) totals[this.#groups[members[i]]] += this.#amounts[members[i]];
    let squares = 0;
    for (let c = 0; c < totals.length; c++) squares += totals[c] * totals[c];
    return squares / (end - start);
  }

  /** The best sum, over both sides, of squared totals by size, which is the variance or Gini rule. -1 if there is no cut. */
  score(bins: Uint8Array, start: number, end: number): number {
    const { totals, members, minLeaf } = this;
    const left = this.#left;
    const counts = this.#counts;
    const sums = this.#sums;
    const width = totals.length;
    // One bit for each bin in use, so that a small node does not pay for all 64.
    let lower = 0;
    let upper = 0;
    for (let i = start; i < end; i++) {
      const member = members[i];
      const bin = bins[member];
      counts[bin]++;
      sums[bin * width + this.#groups[member]] += this.#amounts[member];
      lower |= (1 - (bin >> 5)) << bin;
      upper |= (bin >> 5) << bin;
    }
    for (let c = 0; c < width; c++) left[c] = 0;
    let best = -1;
    let previous = 0;
    for (let size = 0; (lower | upper) !== 0; size += counts[previous], counts[previous] = 0) {
      const bin = lower ? 31 - Math.clz32(lower & -lower) : 63 - Math.clz32(upper & -upper);
      if (lower) lower &= lower - 1;
      else upper &= upper - 1;
      let near = 0;
      let far = 0;
      for (let c = 0; c < width; c++) {
        near += left[c] * left[c];
        far += (totals[c] - left[c]) * (totals[c] - left[c]);
        left[c] += sums[bin * width + c];
        sums[bin * width + c] = 0;
      }
      const rest = end - start - size;
      if (size >= minLeaf && rest >= minLeaf && near / size + far / rest > best + MARGIN) {
        best = near / size + far / rest;
        this.bin = (previous + bin - 1) >> 1;
      }
      previous = bin;
    }
    return best;
  }
}
