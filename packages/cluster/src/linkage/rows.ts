import { f64, i32, type Views, withWorkspace } from "@ogive/kernel/internal/wasm";
import { BLOCK, padded } from "./blocks.js";
import { type ChainClusters, mergeByChain } from "./chain.js";
import type { Distances } from "./distances.js";
import type { LinkageFunctions } from "./functions.js";
import type { Groups } from "./groups.js";
import { Holders } from "./holders.js";
import { linkageKernel } from "./kernel.js";
import { Pool, type PoolLayout, poolLayout } from "./pool.js";
import type { Neighbor, Step } from "./steps.js";

type RowLayout = PoolLayout &
  Record<"cells" | "closed" | "column" | "shares", ReturnType<typeof f64>> &
  Record<"columns" | "openColumns" | "fresh" | "freshStarts" | "merged" | "mergedStarts", ReturnType<typeof i32>>;

const NO_ROW = -1;
/** Rows are narrowed when no more than this share of their columns is still open. */
const NARROW_AT = 0.85;

/** An odd number of cache lines, so that a column does not fall into a few cache sets. */
const widthFor = (columnCount: number): number => padded(columnCount) + 8;

/**
 * The distances between clusters, within the memory of one condensed matrix but not in its layout, where half of every
 * search and update would run down a column and miss the cache at each step.
 *
 * A group gets a whole row when the chain first reaches it, and a merge folds one row into another, so there are at
 * most half as many merged rows as groups, and usually far fewer. Columns are never written. A row is right as of its
 * last use, and then catches up by reading from the rows of the clusters made since.
 */
class RowClusters implements ChainClusters {
  readonly #pool: Pool;
  /** Where each cluster's row starts in `cells`. */
  readonly #starts: Int32Array;
  readonly #sizes: Int32Array;
  /** The number of merges done when each cluster was made, and when its row was last right. */
  readonly #madeAt: Int32Array;
  readonly #rightAt: Int32Array;
  /** The clusters that hold a row: groups not yet merged, and merged clusters from the oldest to the newest. */
  readonly #fresh: Holders;
  readonly #merged: Holders;
  /** The cluster of each column, ascending. `views.columns` has the column of each of its items. */
  #owners: Int32Array;
  #clusterCount: number;
  #width = 0;
  #freeStarts: number[] = [];
  #usedCells = 0;
  #mergeCount = 0;

  constructor(
    private readonly groups: Groups,
    source: Distances,
    private readonly run: LinkageFunctions,
    private readonly views: Views<RowLayout>,
  ) {
    const { count } = source;
    this.#pool = new Pool(source, run, views);
    this.#starts = new Int32Array(count).fill(NO_ROW);
    this.#sizes = Int32Array.from(groups.members, (members) => members.length);
    this.#madeAt = new Int32Array(count);
    this.#rightAt = new Int32Array(count);
    this.#fresh = new Holders(views.fresh, views.freshStarts);
    this.#merged = new Holders(views.merged, views.mergedStarts);
    this.#owners = Int32Array.from(groups.names());
    this.#clusterCount = this.#owners.length;
    views.shares.set(groups.shares);
    this.#numberColumns();
  }

  nearest(cluster: number): Neighbor {
    const { cells, closed, columns } = this.views;
    const start = this.#row(cluster, cluster);
    closed[columns[cluster]] = Infinity;
    const column = this.run.leastOpen(this.#pointer(start), closed.byteOffset, this.#width);
    closed[columns[cluster]] = 0;
    if (column < 0) return { cluster: -1, distance: Infinity };
    return { cluster: this.#owners[column], distance: cells[start + column] };
  }

  merge(lower: number, higher: number): void {
    const { run, views } = this;
    const { linkage } = this.groups;
    const sizes = this.#sizes;
    const source = this.#pointer(this.#row(lower, higher));
    const target = this.#pointer(this.#row(higher, lower));
    if (linkage === "complete") run.maxRows(target, source, this.#width);
    else if (linkage === "weighted") run.blendRows(target, source, this.#width, 1, 1);
    else run.blendRows(target, source, this.#width, sizes[higher], sizes[lower]);

    for (const cluster of [lower, higher]) (this.#madeAt[cluster] === 0 ? this.#fresh : this.#merged).remove(cluster);
    this.#merged.add(higher, this.#starts[higher]);
    this.#freeStarts.push(this.#starts[lower]);
    views.closed[views.columns[lower]] = Infinity;
    sizes[higher] += sizes[lower];
    this.#madeAt[higher] = this.#rightAt[higher] = ++this.#mergeCount;
    if (--this.#clusterCount + BLOCK <= NARROW_AT * this.#owners.length) this.#narrow();
  }

  #pointer(cell: number): number {
    return this.views.cells.byteOffset + cell * 8;
  }

  /** Brings a cluster's row up to date, without taking away that of `spared`, and gives its start. */
  #row(cluster: number, spared: number): number {
    if (this.#starts[cluster] === NO_ROW) this.#openRow(cluster, spared);
    this.#copyColumn(cluster, this.#merged, this.#merged.firstAbove(this.#madeAt, this.#rightAt[cluster]));
    this.#rightAt[cluster] = this.#mergeCount;
    return this.#starts[cluster];
  }

  /** Copies into a cluster's row what the rows of `holders`, from position `first` on, have in its column. */
  #copyColumn(cluster: number, holders: Holders, first: number): void {
    const { column, columns } = this.views;
    const count = holders.length - first;
    const row = this.#pointer(this.#starts[cluster]);
    this.run.gather(column.byteOffset, this.#pointer(columns[cluster]), holders.starts.byteOffset + first * 4, count);
    this.run.scatter(row, columns.byteOffset, holders.clusters.byteOffset + first * 4, count, column.byteOffset);
  }

  #openRow(group: number, spared: number): void {
    const { run } = this;
    const { cells, columns, items, distances, shares } = this.views;
    const start = (this.#starts[group] = this.#vacantStart(spared));
    const row = this.#pointer(start);
    cells.fill(0, start, start + this.#width);
    for (const item of this.groups.members[group]) {
      this.#pool.take(item);
      const cellsAndValues = [
        row,
        columns.byteOffset,
        items.byteOffset,
        this.#pool.size,
        distances.byteOffset,
      ] as const;
      if (this.groups.linkage === "complete") run.keepLargest(...cellsAndValues);
      else run.addShares(...cellsAndValues, shares.byteOffset, shares[item]);
    }
    this.#copyColumn(group, this.#fresh, 0);
    this.#rightAt[group] = 0;
    this.#fresh.add(group, start);
  }

  #vacantStart(spared: number): number {
    const free = this.#freeStarts.pop();
    if (free !== undefined) return free;
    if (this.#usedCells + this.#width <= this.views.cells.length) return (this.#usedCells += this.#width) - this.#width;
    // A very long chain has used up the rows. A group deep in it goes back to the pool, to be measured again.
    const { clusters } = this.#fresh;
    const group = clusters[clusters[0] === spared ? 1 : 0];
    const start = this.#starts[group];
    this.#fresh.remove(group);
    this.#starts[group] = NO_ROW;
    for (const item of this.groups.members[group]) this.#pool.add(item);
    return start;
  }

  #numberColumns(): void {
    const { closed, columns } = this.views;
    const { length } = this.#owners;
    this.#owners.forEach((cluster, column) => {
      for (const item of this.groups.members[cluster]) columns[item] = column;
    });
    closed.fill(0, 0, length).fill(Infinity, length);
    this.#width = widthFor(length);
  }

  /** Drops the closed columns and packs the rows. Memory touched for the first time costs far more than this. */
  #narrow(): void {
    const { closed, columns, openColumns } = this.views;
    const starts = this.#starts;
    const owners = this.#owners.filter((_, column) => closed[column] === 0);
    openColumns.set(owners.map((cluster) => columns[cluster]));
    this.#owners = owners;
    this.#numberColumns();
    this.#freeStarts = [];
    this.#usedCells = 0;

    // Taken from the first to the last, no cell moves forward, so none is overwritten before it is read.
    for (const cluster of owners.filter((owner) => starts[owner] !== NO_ROW).sort((a, b) => starts[a] - starts[b])) {
      this.run.gather(
        this.#pointer(this.#usedCells),
        this.#pointer(starts[cluster]),
        openColumns.byteOffset,
        owners.length,
      );
      starts[cluster] = this.#usedCells;
      this.#usedCells += this.#width;
    }
    for (const holders of [this.#fresh, this.#merged]) {
      for (let i = 0; i < holders.length; i++) holders.starts[i] = starts[holders.clusters[i]];
    }
  }
}

/** Merges the groups until one is left. For g groups that takes at most 4g² bytes, besides O(n). */
export function mergeByRows(source: Distances, groups: Groups): Step[] {
  const names = groups.names();
  const count = names.length;
  const layout: RowLayout = {
    ...poolLayout(source),
    shares: f64(source.count),
    columns: i32(source.count),
    closed: f64(widthFor(count)),
    column: f64(count),
    openColumns: i32(count),
    fresh: i32(count),
    freshStarts: i32(count),
    merged: i32(count),
    mergedStarts: i32(count),
    cells: f64(widthFor(count) * ((count >> 1) + 2)),
  };
  return withWorkspace(linkageKernel, layout, (run, views) =>
    mergeByChain(names, new RowClusters(groups, source, run, views)),
  );
}
