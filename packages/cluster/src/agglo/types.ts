/** A cluster, as a custom linkage sees it. The objects are reused from call to call. */
export interface AggloCluster<Input> {
  /** The highest index of the inputs in it. */
  index: number;
  /** The length of `cluster`. */
  count: number;
  /** Its distance from the cluster of each lower index. */
  links: Float64Array;
  /** For two single inputs, their distance. After a merge, `source`'s distance from one part or the other. */
  linkage: number;
  /** The inputs in it. */
  cluster: Input[];
}

/** The options of {@link agglo}. */
export interface AggloOptions<Input> {
  /** Stop before the first merge whose linkage is above this. The default is Infinity. */
  maxLinkage?: number;
  /**
   * The default is `"average"`. A function gives the distance between two clusters. It is called for each pair of
   * single inputs, and after each merge with every other cluster as `source` and the merged one as `target`.
   */
  linkage?: "average" | "complete" | "single" | ((source: AggloCluster<Input>, target: AggloCluster<Input>) => number);
  /** The default is `"manhattan"`. A function is called once a pair, with the later input first. */
  distance?: "euclidean" | "manhattan" | "max" | ((a: Input, b: Input) => number);
  /** Whether `clusters` lists plain numbers by their indexes, as it does by default. Others are listed as given. */
  indexes?: boolean;
}

/** One merge: `source` is absorbed into `target`. Each is named by the highest index in it, and the input there. */
export interface AggloLevel<Input> {
  source: { index: number; value: Input };
  target: { index: number; value: Input };
  /** The distance between the two. */
  linkage: number;
  /** Every cluster after this merge. It is worked out on each reading, in O(n). */
  clusters: Input[][];
}

/** What `fit` adds to each point that the regression returns. */
export interface AggloFitTags<Input> {
  /** The index of the level. */
  index: number;
  level: AggloLevel<Input>;
  /** The point that was given to the regression. */
  point: [x: number, y: number];
  /** The level's linkage. */
  linkage: number;
  /** How far the fitted point is from the given one. */
  distance: number;
}

/** The merges in order, from {@link agglo}. */
export interface AggloLevels<Input> extends Array<AggloLevel<Input>> {
  /**
   * Fits a curve to the points `[(i + 1) / levels.length, linkage]`, less those for which `callback` returns false.
   * Gives the result of `regression`, with each of its `points` tagged with the level that it came from.
   */
  fit<Result extends { points: number[][] }>(
    regression: (points: [x: number, y: number][]) => Result,
    callback?: (x: number, y: number) => unknown,
  ): Omit<Result, "points"> & { points: (number[] & AggloFitTags<Input>)[] };
}
