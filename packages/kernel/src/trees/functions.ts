// The hot loops of histogram boosting. A row of `bins` is `width` u16, each an index into a histogram: its column's start
// plus the cell's bin, where bin 0 is a gap. The first `numbers` columns are ordered, and the others are categories of at
// most 31 bins. A quad is four f32. A row's gradient is one quad, a weight and three lanes, and so is a histogram's bin.
// `rows` are i32 row numbers, and a `size` counts quads.

type Pointer = number;

// prettier-ignore
export interface TreeFunctions {
  /** Writes the sums of the rows' gradients by bin. */
  histogram(bins: Pointer, width: number, rows: Pointer, count: number, gradients: Pointer, out: Pointer, size: number): void;
  /** Adds `amounts` times `factor` to some rows of a matrix. */
  addScaled(target: Pointer, rows: Pointer, count: number, size: number, amounts: Pointer, factor: number): void;
  /** Writes the sum of some rows of a matrix. */
  sumRows(matrix: Pointer, rows: Pointer, count: number, size: number, out: Pointer): void;
  /**
   * Gives the greatest gain of a split that leaves `least` weight on each side, among a random `share` of the columns. If it
   * is positive, `out` (i32) has twice the column, plus 1 if its gaps go right, and then the test: the last bin that goes
   * left, or for a category one bit for each bin that goes right. What the node has not seen goes to the heavier side. The
   * node's total is left in the second quad of `out`. `starts` are i32, and `order` is room for 128 quads.
   */
  findSplit(
    sums: Pointer, starts: Pointer, width: number, numbers: number, lanes: number, seed: number, share: number,
    penalty: number, least: number, order: Pointer, out: Pointer,
  ): number;
  /** Moves the rows that go left to the front, in order, and counts them. `column` points at the first row's cell. */
  partition(
    column: Pointer, isNumber: number, gapsRight: number, test: number, rows: Pointer, count: number, spare: Pointer,
  ): number;
  /**
   * From some rows' scores and classes (i32), writes `moments`, which are the log likelihood's gradient and then its hessian's
   * diagonal, and `gradients`, which are the hessian's trace and the gradient's products with the three rows of `sketch`.
   */
  softmax(
    scores: Pointer, classes: Pointer, rows: Pointer, count: number, size: number, sketch: Pointer, moments: Pointer,
    gradients: Pointer,
  ): void;
}
