// Randomised trees. They see what a distance and a trend both miss: thresholds, and fields that matter only sometimes.
import type { Random } from "@ogive/kernel/internal/random";
import type { BinnedTerm } from "./bins.js";
import type { Target } from "./examples.js";
import { MARGIN, Splitter } from "./splitter.js";

/** The share of the examples that each tree is grown on. */
const BAG = 0.7;
const MAX_DEPTH = 24;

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

/** Adds trees to a forest, each grown on a random part of the `chosen` examples. */
export class Grower {
  readonly #splitter: Splitter;
  /** How many terms a node tries. */
  readonly #tries: number;

  constructor(
    readonly forest: Forest,
    readonly binned: BinnedTerm[],
    readonly target: Target,
    readonly chosen: Int32Array,
    readonly random: Random,
  ) {
    const { classCount } = target;
    this.#tries = Math.ceil(
      classCount ? 1.5 * Math.sqrt(binned.length) : Math.min(0.4 * binned.length, 3 * Math.sqrt(binned.length)),
    );
    this.#splitter = new Splitter(target, new Int32Array(chosen.length), classCount ? 1 : 2);
  }

  addTrees(count: number): void {
    const { forest, chosen, random } = this;
    const { members } = this.#splitter;
    for (let tree = 0; tree < count; tree++) {
      let size = 0;
      for (let i = 0; i < chosen.length; i++) if (random() < BAG || size === 0) members[size++] = chosen[i];
      forest.roots.push(forest.terms.length);
      this.#grow(0, size, 0);
    }
  }

  #addLeaf(start: number, end: number, isPure: boolean): void {
    const { forest } = this;
    const { members, totals } = this.#splitter;
    const { values, classCount } = this.target;
    forest.terms.push(-1);
    forest.cuts.push(classCount ? forest.classes.length : totals[0] / (end - start));
    for (let i = start; classCount && i < (isPure ? start + 1 : end); i++) forest.classes.push(values[members[i]] | 0);
    forest.others.push(forest.classes.length);
  }

  #grow(start: number, end: number, depth: number): void {
    const { forest, binned, random } = this;
    const { values } = this.target;
    const splitter = this.#splitter;
    const { members } = splitter;
    const uncut = splitter.open(start, end);
    let isPure = true;
    for (let i = start + 1; isPure && i < end; i++) isPure = values[members[i]] === values[members[start]];
    const maySplit = !isPure && end - start >= 2 * splitter.minLeaf && depth < MAX_DEPTH;
    let best = uncut;
    let winner: BinnedTerm | undefined;
    let lastBin = 0;
    for (let drawn = 0, tried = 0; maySplit && tried < this.#tries && drawn < binned.length; drawn++) {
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
    if (!winner) return this.#addLeaf(start, end, isPure);

    let middle = start;
    for (let i = start; i < end; i++) {
      const member = members[i];
      members[i] = members[middle];
      members[middle] = member;
      middle += +(winner.bins[member] <= lastBin);
    }
    const node = forest.terms.push(winner.term) - 1;
    forest.gains[winner.term] += best - uncut;
    forest.cuts.push(winner.cuts[lastBin]);
    forest.others.push(0);
    this.#grow(start, middle, depth + 1);
    forest.others[node] = forest.terms.length;
    this.#grow(middle, end, depth + 1);
  }
}
