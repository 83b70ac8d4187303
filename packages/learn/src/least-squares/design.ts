/** Rows in one block. A few dozen columns of them fit the first cache, and no stride is a power of two. */
export const BLOCK_ROWS = 248;

/** A tall matrix that is made one block at a time, so that it is never held whole. */
export interface Matrix {
  rowCount: number;
  columnCount: number;
  /** Positive weights of the rows, if they differ. */
  weights?: Float64Array;
  /** Writes `count` rows, from row `start`, column by column. */
  fill(start: number, count: number, out: Float64Array): void;
}

/** The matrix of a regression. Its entries should be near 1 at most. */
export interface Design extends Matrix {
  /** Whether column 0 is all ones. */
  hasIntercept: boolean;
  /** A column is redundant when those before it leave no more than this share of its length. */
  tolerance: number;
  /** Like `fill`, but with what rounding took from each entry in `low`. */
  fillExact(start: number, count: number, high: Float64Array, low: Float64Array): void;
}

export function forEachBlock(rowCount: number, visit: (start: number, count: number) => void): void {
  for (let start = 0; start < rowCount; start += BLOCK_ROWS) visit(start, Math.min(BLOCK_ROWS, rowCount - start));
}

/** Whether a problem is so small that the most careful method costs no time worth saving. */
export function isSmall({ rowCount, columnCount }: Matrix): boolean {
  return rowCount * columnCount <= 20_000;
}
