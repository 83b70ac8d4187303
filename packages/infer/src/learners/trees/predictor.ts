import type { Tree } from "./grower.js";

type Integers = Int8Array | Uint8Array | Int16Array | Int32Array;

/** The same numbers in the smallest type that holds them, since trees are most of a saved guesser. */
function narrow(values: Int32Array): Integers {
  let least = 0;
  let most = 0;
  for (let i = 0; i < values.length; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  const reach = Math.max(most, ~least);
  if (least === 0 && most < 256) return new Uint8Array(values);
  return reach < 2 ** 7 ? new Int8Array(values) : reach < 2 ** 15 ? new Int16Array(values) : values;
}

/** Boosted trees as plain data, in the order grown: one for each fold in turn. */
export interface BoostedTrees {
  foldCount: number;
  /** How many of the columns are numbers. */
  numbers: number;
  /** Each output's score before any tree. */
  base: Float32Array;
  /** For each column: how much its splits gained. */
  gains: Float32Array;
  /** For each tree: its number of splits, and the unit of its leaves. */
  splits: Uint8Array;
  scales: Float32Array;
  /** For each split, as the kernel's `findSplit` gives them, and its two children. */
  keys: Integers;
  tests: Integers;
  children: Integers;
  /** For each leaf: a step for each output. */
  steps: Integers;
}

/** A tree, each leaf's step in each output, and the unit of those. */
export interface GrownTree {
  tree: Tree;
  steps: number[];
  scale: number;
}

export function packTrees(
  grown: GrownTree[],
  { width, ...rest }: Pick<BoostedTrees, "base" | "foldCount" | "numbers"> & { width: number },
): BoostedTrees {
  const gains = new Float32Array(width);
  for (const { tree } of grown) tree.keys.forEach((key, s) => (gains[key >> 1] += tree.gains[s]));
  function join(listOf: (own: GrownTree) => number[]): Integers {
    const joined = new Int32Array(grown.reduce((sum, own) => sum + listOf(own).length, 0));
    grown.reduce((at, own) => (joined.set(listOf(own), at), at + listOf(own).length), 0);
    return narrow(joined);
  }
  return {
    ...rest,
    gains,
    splits: Uint8Array.from(grown, ({ tree }) => tree.keys.length),
    scales: Float32Array.from(grown, ({ scale }) => scale),
    keys: join(({ tree }) => tree.keys),
    tests: join(({ tree }) => tree.tests),
    children: join(({ tree }) => tree.children),
    steps: join(({ steps }) => steps),
  };
}

/** Gives a function that writes a row's scores from its bins: by one fold's trees, or with -1 the mean of all folds. */
export function openTrees(trees: BoostedTrees): (bins: ArrayLike<number>, fold: number, out: Float64Array) => void {
  const { foldCount, numbers, base, splits, scales } = trees;
  const [keys, tests, children] = [trees.keys, trees.tests, trees.children].map((own) => new Int32Array(own));
  const outputs = base.length;
  const steps = new Int16Array(trees.steps);
  // Every test becomes `(code & mask) > limit`, which needs no branch. A node is its key, mask, limit and two children.
  const nodes = new Int32Array(5 * keys.length);
  const roots = new Int32Array(splits.length);
  for (let t = 0, first = 0; t < splits.length; first += splits[t++]) {
    const place = (child: number): number => (child < 0 ? ~((first + t + ~child) * outputs) : 5 * (first + child));
    roots[t] = place(splits[t] ? 0 : -1);
    for (let s = first; s < first + splits[t]; s++) {
      const isNumber = keys[s] >> 1 < numbers;
      nodes[5 * s] = keys[s];
      nodes[5 * s + 1] = isNumber ? 511 : tests[s];
      nodes[5 * s + 2] = isNumber ? tests[s] : 0;
      nodes[5 * s + 3] = place(children[2 * s]);
      nodes[5 * s + 4] = place(children[2 * s + 1]);
    }
  }
  const codes = new Int32Array(2 * trees.gains.length);

  return (bins, fold, out) => {
    for (let column = 0; column < bins.length; column++) {
      const code = column < numbers ? bins[column] : 1 << bins[column];
      codes[2 * column] = code;
      codes[2 * column + 1] = code || 256;
    }
    out.set(base);
    const stride = fold < 0 ? 1 : foldCount;
    // Each step waits for the last, so four trees are walked at once.
    const rootOf = (t: number): number => (t < roots.length ? roots[t] : -1);
    for (let t = Math.max(0, fold); t < roots.length; t += 4 * stride) {
      let a = roots[t];
      let b = rootOf(t + stride);
      let c = rootOf(t + 2 * stride);
      let d = rootOf(t + 3 * stride);
      while ((a & b & c & d) >= 0) {
        a = descend(nodes, codes, a);
        b = descend(nodes, codes, b);
        c = descend(nodes, codes, c);
        d = descend(nodes, codes, d);
      }
      for (let k = 0, own = t; k < 4 && own < roots.length; k++, own += stride) {
        const leaf = ~(k < 2 ? (k ? b : a) : k < 3 ? c : d);
        const scale = (scales[own] * stride) / foldCount;
        for (let j = 0; j < outputs; j++) out[j] += scale * steps[leaf + j];
      }
    }
  };
}

/** A node's child, or a leaf itself. */
function descend(nodes: Int32Array, codes: Int32Array, node: number): number {
  const isLeaf = node >> 31;
  const at = node & ~isLeaf;
  return (node & isLeaf) | (nodes[at + 3 + ((nodes[at + 2] - (codes[nodes[at]] & nodes[at + 1])) >>> 31)] & ~isLeaf);
}
