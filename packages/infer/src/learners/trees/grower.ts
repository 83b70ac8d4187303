import type { Random } from "@ogive/kernel/internal/random";
import type { TreeFunctions } from "@ogive/kernel/internal/trees";

/** The arrays that growing a tree needs, in the kernel's memory. */
export interface GrowerViews {
  starts: Int32Array;
  /** The examples that the tree is grown on, then the others. Growing sorts each part by leaf. */
  rows: Int32Array;
  spare: Int32Array;
  /** One for each leaf. */
  histograms: Float32Array;
  order: Float32Array;
  split: Int32Array;
  /** Holds a zero. */
  origin: Int32Array;
}

export interface GrowerSettings {
  numbers: number;
  lanes: number;
  leaves: number;
  /** The share of the columns that a node tries. */
  share: number;
  /** What is added to a side's weight in judging a split, and the least weight of a leaf. */
  penalty: number;
  least: number;
}

/** Pointers to the bins row by row, to the same column by column, and to the gradients. */
export interface GrowerInput {
  bins: number;
  columns: number;
  gradients: number;
}

export interface Leaf {
  /** Its runs of `rows`: the examples that it was grown on, and the others. */
  start: number;
  count: number;
  otherStart: number;
  otherCount: number;
  /** Where the tree's `children` refer to it. */
  link: number;
  histogram: number;
  /** Its best split. */
  gain: number;
  key: number;
  test: number;
}

/** The splits of one tree, in the order made. A child is a split's number, or the complement of a leaf's. */
export interface Tree {
  keys: number[];
  tests: number[];
  children: number[];
  gains: number[];
  leaves: Leaf[];
}

/** Grows a tree best leaf first. Only the smaller child's histogram is built, and the other's is the parent's less that. */
export function growTree(
  run: TreeFunctions,
  views: GrowerViews,
  { numbers, lanes, leaves: mostLeaves, share, penalty, least }: GrowerSettings,
  { bins, columns, gradients }: GrowerInput,
  count: number,
  random: Random,
): Tree {
  const { starts, split } = views;
  const width = starts.length - 1;
  const size = starts[width];
  const [rows, spare, order] = [views.rows.byteOffset, views.spare.byteOffset, views.order.byteOffset];
  const histogramAt = (leaf: number): number => views.histograms.byteOffset + 16 * size * leaf;
  const build = (leaf: Leaf): void =>
    run.histogram(bins, width, rows + 4 * leaf.start, leaf.count, gradients, leaf.histogram, size);
  let seed = Math.floor(random() * 2 ** 31);
  function search(leaf: Leaf): void {
    seed = (Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d) + 1) | 0;
    // prettier-ignore
    leaf.gain = leaf.count < 2 ? 0 : run.findSplit(
      leaf.histogram, starts.byteOffset, width, numbers, lanes, seed, share, penalty, least, order, split.byteOffset,
    );
    leaf.key = split[0];
    leaf.test = split[1];
  }

  const otherCount = views.rows.length - count;
  const root = {
    start: 0,
    count,
    otherStart: count,
    otherCount,
    link: -1,
    histogram: histogramAt(0),
    gain: 0,
    key: 0,
    test: 0,
  };
  const tree: Tree = { keys: [], tests: [], children: [], gains: [], leaves: [root] };
  const { leaves, children } = tree;
  build(root);
  search(root);
  while (leaves.length < mostLeaves) {
    let best = 0;
    for (let l = 1; l < leaves.length; l++) if (leaves[l].gain > leaves[best].gain) best = l;
    const left = leaves[best];
    const { key, test, gain } = left;
    if (!(gain > 1e-12)) break;
    const column = key >> 1;
    const partition = (start: number, length: number): number =>
      run.partition(
        columns + column * views.rows.length,
        +(column < numbers),
        key & 1,
        test,
        rows + 4 * start,
        length,
        spare,
      );
    const [kept, otherKept] = [partition(left.start, left.count), partition(left.otherStart, left.otherCount)];
    if (left.link >= 0) children[left.link] = tree.keys.length;
    const right: Leaf = {
      start: left.start + kept,
      count: left.count - kept,
      otherStart: left.otherStart + otherKept,
      otherCount: left.otherCount - otherKept,
      link: children.length + 1,
      histogram: left.histogram,
      gain: 0,
      key: 0,
      test: 0,
    };
    left.count = kept;
    left.otherCount = otherKept;
    left.link = children.length;
    children.push(~best, ~leaves.length);
    tree.keys.push(key);
    tree.tests.push(test);
    tree.gains.push(gain);
    if (leaves.push(right) === mostLeaves) break;

    const [smaller, larger] = left.count < right.count ? [left, right] : [right, left];
    smaller.histogram = histogramAt(leaves.length - 1);
    build(smaller);
    run.addScaled(larger.histogram, views.origin.byteOffset, 1, size, smaller.histogram, -1);
    search(left);
    search(right);
  }
  return tree;
}
