import type { FieldName } from "@ogive/kernel";

/**
 * How far apart two clusters are: by the mean (`"average"`), least (`"single"`) or greatest (`"complete"`) distance
 * between their items; by the mean over their two halves, whatever the sizes (`"weighted"`); by the variance that a
 * merge would add (`"ward"`); or by their centres, taken as means (`"centroid"`) or as midpoints (`"median"`).
 */
export type HierarchyLinkage = "average" | "single" | "complete" | "weighted" | "ward" | "centroid" | "median";

/**
 * How far apart two items are. `"gower"` compares records of numbers, dates and categories, gaps and all. With
 * `"precomputed"` the data are the distances: a square matrix, or its upper triangle row by row in one flat array.
 */
export type HierarchyDistance = "euclidean" | "manhattan" | "max" | "cosine" | "gower" | "precomputed";

/** The options of {@link fitHierarchy}. */
export interface HierarchyOptions<Item = Record<string, unknown>> {
  /** The default is `"average"`. Ward, centroid and median need Euclidean distances. */
  linkage?: HierarchyLinkage;
  /** The default is `"euclidean"`. A function gets two items as they were given, the earlier first. */
  distance?: HierarchyDistance | ((a: Item, b: Item) => number);
  /** The fields to compare. The default is every field of numbers, or with `"gower"` every field. */
  features?: readonly FieldName<Item>[];
  /** Fields to leave out of the default features, such as an identifier made of numbers. */
  ignore?: readonly FieldName<Item>[];
  /** Whether to turn each field into z-scores. By default named fields are, and arrays of numbers are not. */
  scale?: boolean;
  /** Accepted so that one seed can be passed to every fit. This one has no use for it. */
  seed?: number;
}

/** One row of SciPy's linkage matrix. Of n rows used, leaves are 0 to n - 1, and merge i makes cluster n + i. */
export interface HierarchyMerge {
  /** The lower-numbered of the two clusters. */
  left: number;
  /** The higher-numbered of the two. */
  right: number;
  /** The distance between them. */
  height: number;
  /** The number of rows in both together. */
  size: number;
}

/** Where to cut a tree: into `k` groups, or wherever a merge is higher than `height`. */
export type HierarchyCut = { k: number; height?: undefined } | { height: number; k?: undefined };

/** A tree as plain data, for `loadModel`. */
export interface SavedHierarchy {
  type: "hierarchy";
  version: 1;
  linkage: HierarchyLinkage;
  distance: HierarchyDistance | "custom";
  features: string[] | null;
  /** The indexes of the rows that were left out, ascending. */
  dropped: number[];
  merges: HierarchyMerge[];
}

/** A tree of clusters, from {@link fitHierarchy}. */
export interface Hierarchy {
  /** The linkage that built the tree. */
  readonly linkage: HierarchyLinkage;
  /** The distance that built the tree, or `"custom"` for a function. */
  readonly distance: HierarchyDistance | "custom";
  /** The fields that were compared, or null where no named fields were read. */
  readonly features: string[] | null;
  /** In the order made. Heights never fall, except with centroid and median linkage. */
  readonly merges: HierarchyMerge[];
  /** The indexes of the rows from left to right, in an order in which no branches cross. */
  readonly order: number[];
  /** For each leaf, the index of its row in the data. It is 0, 1, 2, ... unless rows were left out. */
  readonly leaves: number[];
  /** The number of rows in the tree. */
  readonly rowsUsed: number;
  /** The number of rows left out for their gaps. */
  readonly rowsDropped: number;
  /**
   * The group of each row of the data, numbered from 0 in order of first appearance; a row that was left out gets -1.
   * `{ k }` gives exactly k groups. `{ height }` gives the largest groups with no merge above that height in them.
   */
  cut(where: HierarchyCut): number[];
  /**
   * The tree in Newick format, each branch as long as the difference of the heights at its ends. `labels` has one
   * name for each row of the data, and defaults to the rows' indexes. Names are quoted where the format needs it.
   */
  toNewick(labels?: Iterable<string | number>): string;
  /** The tree as plain data, which `loadModel` restores. */
  toJSON(): SavedHierarchy;
}
