// Rows are stored in blocks of 16, slot by slot: first 16 penalties, then 16 values for each of `width` slots. A row's
// position is 16 times its block plus its lane. The first `numbers` slots are compared by absolute difference and the
// others by mismatch; a distance is the row's penalty plus the weighted sum of those. Unused lanes have an infinite
// penalty. Arrays are f32 unless a comment says otherwise.

export const BLOCK = 16;

type Pointer = number;

// prettier-ignore
export interface NeighborFunctions {
  /** Merges the rows of blocks `first` to `end` into the sorted `k` best `distances` and `positions`. */
  scan(
    blocks: Pointer, first: number, end: number, query: Pointer, weights: Pointer, numbers: number, width: number,
    k: number, distances: Pointer, positions: Pointer, scratch: Pointer,
  ): void;
  /**
   * Scans the leaves of a complete binary tree, nearest box first, until no box can hold a nearer row or `budget` blocks
   * are read. Node 1 is the root. Each box is its lows, then its highs, padded to four slots; `caps` is 1 for a slot
   * compared by mismatch. Leaf i holds the blocks from `starts[i]` (i32).
   */
  search(
    blocks: Pointer, boxes: Pointer, starts: Pointer, leaves: number, budget: number, query: Pointer, weights: Pointer,
    caps: Pointer, numbers: number, width: number, k: number, distances: Pointer, positions: Pointer,
    scratch: Pointer, queue: Pointer,
  ): void;
  /**
   * Writes the ordinary kriging weights (f64) of the rows at `positions`, with the `small` nugget and then with the `large`.
   * Two rows are alike by exp(-rate · distance). Both systems are solved at once, by Gaussian elimination in f32.
   */
  krige(
    blocks: Pointer, positions: Pointer, distances: Pointer, count: number, weights: Pointer, numbers: number, width: number,
    rate: number, small: number, large: number, local: Pointer, rows: Pointer, pairs: Pointer, system: Pointer, out: Pointer,
  ): void;
  /** Writes exp(least distance - distance) at the position of each row of blocks `first` to `end`. */
  soften(
    blocks: Pointer, first: number, end: number, query: Pointer, weights: Pointer, numbers: number, width: number,
    out: Pointer,
  ): void;
  /** Adds, to four lanes of `sums` for each slot, every row's factor times its unweighted difference from the query. */
  accumulate(
    blocks: Pointer, first: number, end: number, query: Pointer, numbers: number, width: number, factors: Pointer,
    sums: Pointer,
  ): void;
}
