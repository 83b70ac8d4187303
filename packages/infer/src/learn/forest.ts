// Randomised trees. They see what a distance and a trend both miss: thresholds, and fields that matter only sometimes.
import type { Random } from "@ogive/kernel/internal/random";
import { T } from "../tuning.js";
import { type BinnedTerm, BINS } from "./bins.js";
import type { Target } from "./examples.js";

const MAX_DEPTH = 24;
/** A split must beat the best so far by this much, so that rounding does not choose between equal ones. */
const MARGIN = 1e-9;

/** Trees in flat arrays. A node's first child is the next node. */
export class Forest {
  /** For each node: the term that it tests, or -1 for a leaf; its cut, or a leaf's mean; and its second child. */
  readonly terms: number[] = [];
  readonly cuts: number[] = [];
  readonly others: number[] = [];
  readonly roots: number[] = [];
  /** With classes, a leaf's cut and second child say where its examples' classes start and end in this list. */
  readonly classes: number[] = [];
  /** How much error the splits on each term removed. */
  readonly gains: Float64Array;

  constructor(
    termCount: number,
    readonly classCount: number,
  ) {
    this.gains = new Float64Array(termCount);
  }

  /** Adds `share` of the trees' mean, or of each class's chance, for a row of terms, to `out`. */
  addTo(out: Float64Array, share: number, row: Float64Array): void {
    const { terms, cuts, others, classes } = this;
    const vote = share / this.roots.length;
    for (let node of this.roots) {
      while (terms[node] >= 0) node = row[terms[node]] > cuts[node] ? others[node] : node + 1;
      if (!this.classCount) out[0] += vote * cuts[node];
      else for (let i = cuts[node] | 0; i < others[node]; i++) out[classes[i]] += vote / (others[node] - cuts[node]);
    }
  }
}

/** Finds where best to cut a node's examples on one term. */
class Splitter {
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

/** A function that adds trees to the forest, each grown on a random part of the `chosen` examples. */
export function forestGrower(
  forest: Forest,
  binned: BinnedTerm[],
  target: Target,
  chosen: Int32Array,
  random: Random,
): (treeCount: number) => void {
  const { values, classCount } = target;
  const tries = Math.ceil(classCount ? T.mtryC * Math.sqrt(binned.length) : binned.length * T.mtryN);
  const members = new Int32Array(chosen.length);
  const splitter = new Splitter(target, members, classCount ? T.leafC : T.leafN);

  function grow(start: number, end: number, depth: number): void {
    const node = forest.terms.push(-1) - 1;
    const uncut = splitter.open(start, end);
    let isPure = true;
    for (let i = start + 1; isPure && i < end; i++) isPure = values[members[i]] === values[members[start]];
    const maySplit = !isPure && end - start >= 2 * splitter.minLeaf && depth < MAX_DEPTH;
    let best = uncut;
    let winner: BinnedTerm | undefined;
    let lastBin = 0;
    for (let drawn = 0, tried = 0; maySplit && tried < tries && drawn < binned.length; drawn++) {
      const pick = drawn + Math.floor(random() * (binned.length - drawn));
      const candidate = binned[pick];
      binned[pick] = binned[drawn];
      binned[drawn] = candidate;
      const score = splitter.score(candidate.bins, start, end);
      // A term that cannot be cut here counts for less, so that sparse indicators do not starve a node of choices.
      tried += score < 0 ? 0.25 : 1;
      if (score <= best + MARGIN) continue;
      best = score;
      winner = candidate;
      lastBin = splitter.bin;
    }

    if (!winner) {
      forest.cuts.push(classCount ? forest.classes.length : splitter.totals[0] / (end - start));
      for (let i = start; classCount && i < (isPure ? start + 1 : end); i++)
        forest.classes.push(values[members[i]] | 0);
      forest.others.push(forest.classes.length);
      return;
    }
    let middle = start;
    for (let i = start; i < end; i++) {
      const member = members[i];
      members[i] = members[middle];
      members[middle] = member;
      middle += +(winner.bins[member] <= lastBin);
    }
    forest.terms[node] = winner.term;
    forest.gains[winner.term] += best - uncut;
    forest.cuts.push(winner.cuts[lastBin]);
    forest.others.push(0);
    grow(start, middle, depth + 1);
    forest.others[node] = forest.terms.length;
    grow(middle, end, depth + 1);
  }

  return (treeCount) => {
    for (let tree = 0; tree < treeCount; tree++) {
      let size = 0;
      for (let i = 0; i < chosen.length; i++) if (random() < T.bag || size === 0) members[size++] = chosen[i];
      forest.roots.push(forest.terms.length);
      grow(0, size, 0);
    }
  };
}
