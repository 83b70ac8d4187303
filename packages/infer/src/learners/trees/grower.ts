import type { TreeFunctions } from "@ogive/kernel/internal/trees";

/** Where the arrays that growing a tree needs lie in the kernel's memory. */
export interface GrowerPointers {
  starts: number;
  /** The examples that the tree is grown on, then the others. Growing sorts each part by leaf. */
  rows: number;
  spare: number;
  /** One for each leaf. */
  histograms: number;
  order: number;
  split: number;
  /** Holds a zero. */
  origin: number;
  /** For each fold in turn: the bins row by row, and the same column by column. */
  bins: number;
  columns: number;
}

export interface GrowerSettings {
  /** How many examples, columns and ordered columns there are, and how many bins in all. */
  count: number;
  width: number;
  numbers: number;
  size: number;
  lanes: number;
  leaves: number;
  /** The share of the columns that a node tries. */
  share: number;
  /** What is added to a side's weight in judging a split, and the least weight of a leaf. */
  penalty: number;
  least: number;
}

/** The splits of one tree, in the order made. A child is a split's number, or the complement of a leaf's. */
export interface Tree {
  keys: number[];
  tests: number[];
  children: number[];
  gains: number[];
}

/** Grows trees best leaf first. Only the smaller child's histogram is built, and the other's is the parent's less that. */
export class Grower {
  /** Leaf l of the last tree has two runs of `rows`: at 2l the examples that it was grown on, and at 2l + 1 the others. */
  readonly starts: Int32Array;
  readonly counts: Int32Array;
  /** For each leaf: where the tree's `children` refer to it, the number of its histogram, and its best split. */
  readonly #links: Int32Array;
  readonly #histograms: Int32Array;
  readonly #keys: Int32Array;
  readonly #tests: Int32Array;
  readonly #gains: Float32Array;
  /** The generator's state. */
  readonly #seed = new Int32Array(1);

  constructor(
    readonly run: TreeFunctions,
    readonly at: GrowerPointers,
    readonly split: Int32Array,
    readonly settings: GrowerSettings,
  ) {
    const { leaves } = settings;
    this.starts = new Int32Array(2 * leaves);
    this.counts = new Int32Array(2 * leaves);
    this.#links = new Int32Array(leaves);
    this.#histograms = new Int32Array(leaves);
    this.#keys = new Int32Array(leaves);
    this.#tests = new Int32Array(leaves);
    this.#gains = new Float32Array(leaves);
  }

  #histogramOf(leaf: number): number {
    return this.at.histograms + 16 * this.settings.size * this.#histograms[leaf];
  }

  #build(leaf: number, fold: number, gradients: number): void {
    const { count, width, size } = this.settings;
    const bins = this.at.bins + 2 * fold * count * width;
    const rows = this.at.rows + 4 * this.starts[2 * leaf];
    this.run.histogram(bins, width, rows, this.counts[2 * leaf], gradients, this.#histogramOf(leaf), size);
  }

  #search(leaf: number): void {
    const { width, numbers, lanes, share, penalty, least } = this.settings;
    const { starts, order, split } = this.at;
    const seed = this.#seed;
    seed[0] = Math.imul(seed[0] ^ (seed[0] >>> 15), 0x2c1b3c6d) + 1;
    // prettier-ignore
    this.#gains[leaf] = this.counts[2 * leaf] < 2 ? 0 : this.run.findSplit(
      this.#histogramOf(leaf), starts, width, numbers, lanes, seed[0], share, penalty, least, order, split,
    );
    this.#keys[leaf] = this.split[0];
    this.#tests[leaf] = this.split[1];
  }

  /** Hands the rows that go right to a new leaf. */
  #divide(left: number, right: number, fold: number): void {
    const { starts, counts, at } = this;
    const { count, width, numbers } = this.settings;
    const key = this.#keys[left];
    const column = at.columns + (fold * width + (key >> 1)) * count;
    for (let part = 0; part < 2; part++) {
      const own = 2 * left + part;
      // prettier-ignore
      const kept = this.run.partition(
        column, +(key >> 1 < numbers), key & 1, this.#tests[left], at.rows + 4 * starts[own], counts[own], at.spare,
      );
      starts[2 * right + part] = starts[own] + kept;
      counts[2 * right + part] = counts[own] - kept;
      counts[own] = kept;
    }
  }

  #best(leaves: number): number {
    const gains = this.#gains;
    let best = 0;
    for (let leaf = 1; leaf < leaves; leaf++) if (gains[leaf] > gains[best]) best = leaf;
    return best;
  }

  /** Grows a tree on the first `bagged` of the rows. */
  grow(fold: number, gradients: number, bagged: number, seed: number): Tree {
    const { starts, counts, settings } = this;
    const links = this.#links;
    const histograms = this.#histograms;
    const tree: Tree = { keys: [], tests: [], children: [], gains: [] };
    this.#seed[0] = seed;
    starts[1] = counts[0] = bagged;
    counts[1] = settings.count - bagged;
    histograms[0] = 0;
    this.#build(0, fold, gradients);
    this.#search(0);
    for (let right = 1; right < settings.leaves; right++) {
      const left = this.#best(right);
      if (!(this.#gains[left] > 1e-12)) break;
      this.#divide(left, right, fold);
      if (right > 1) tree.children[links[left]] = right - 1;
      links[left] = tree.children.push(~left) - 1;
      links[right] = tree.children.push(~right) - 1;
      tree.keys.push(this.#keys[left]);
      tree.tests.push(this.#tests[left]);
      tree.gains.push(this.#gains[left]);
      if (right + 1 === settings.leaves) break;

      const smaller = counts[2 * left] < counts[2 * right] ? left : right;
      const larger = left + right - smaller;
      histograms[larger] = histograms[left];
      histograms[smaller] = right;
      this.#build(smaller, fold, gradients);
      this.run.addScaled(this.#histogramOf(larger), this.at.origin, 1, settings.size, this.#histogramOf(smaller), -1);
      this.#search(left);
      this.#search(right);
    }
    return tree;
  }
}
