/**
 * The functions of assembly/linkage.ts. `blocks` holds points as blocks.ts lays them out. Every array is padded to a
 * whole block, and a function may overwrite the padding of its output.
 */
export interface LinkageFunctions {
  /** Writes the f64 distance from `query` to each of the first `count` points. `metric` indexes `METRICS`. */
  measure(metric: number, blocks: number, count: number, dimension: number, query: number, out: number): void;
  /** Lowers each `reach` to its distance, and returns the slot of the least. A tie goes to the lowest item. */
  relax(reach: number, distances: number, items: number, count: number): number;
  /** Lists in `out` the slots whose distance is under `radius` or under their `reach`, and returns how many. */
  within(reach: number, distances: number, count: number, radius: number, out: number): number;
  /** The first column with the least value, among those where `closed` is 0. It is Infinity elsewhere. */
  leastOpen(row: number, closed: number, count: number): number;
  /** Replaces `target` by the weighted mean of the two rows. */
  blendRows(target: number, source: number, count: number, targetWeight: number, sourceWeight: number): void;
  /** Replaces `target` by the larger of the two rows, column by column. */
  maxRows(target: number, source: number, count: number): void;
  /** Sets `row[columns[items[i]]]` to `values[i]`. */
  scatter(row: number, columns: number, items: number, count: number, values: number): void;
  /** Like `scatter`, but adds `factor * shares[items[i]] * values[i]` to the cell. */
  addShares(
    row: number,
    columns: number,
    items: number,
    count: number,
    values: number,
    shares: number,
    factor: number,
  ): void;
  /** Like `scatter`, but only raises the cell. */
  keepLargest(row: number, columns: number, items: number, count: number, values: number): void;
  /** Sets `out[i]` to `cells[indexes[i]]`, from the first to the last. */
  gather(out: number, cells: number, indexes: number, count: number): void;
  /**
   * Lists in `out`, ascending, the slots that may have the least cost, and returns how many. All is f32. A slot's cost
   * is its squared distance from `query` over `weight + weights[slot]`, and rounding is allowed for by a factor
   * `margin` and an amount `slack` on the squares. Points that hold NaN are passed over. `squares` is scratch.
   */
  shortlist(
    blocks: number,
    weights: number,
    count: number,
    dimension: number,
    query: number,
    weight: number,
    margin: number,
    slack: number,
    squares: number,
    out: number,
  ): number;
}
