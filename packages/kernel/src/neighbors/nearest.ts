import { f32, f64, i32, openWorkspace, type Workspace } from "../wasm/index.js";
import { BLOCK, type NeighborFunctions } from "./functions.js";
import { neighborKernel } from "./kernel.js";
import { partition } from "./partition.js";
import { blockFloats, cellOf, placePoint, type PointShape } from "./points.js";

/** Small leaves prune best, until the tree outgrows the cache and each step down it is a miss. */
const leafBlocks = (count: number): number => (count > 50_000 ? 8 : 4);

export interface NearestOptions extends PointShape {
  /** How many neighbours a search finds. It is a multiple of 4. */
  k: number;
  /** How many points `add` may bring later. */
  spare: number;
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The layout's type is this very literal.
function layoutFor({ k, width }: NearestOptions, capacity: number, leaves: number) {
  const padded = (width + 3) & ~3;
  return {
    query: f32(padded),
    weights: f32(padded),
    caps: f32(padded),
    distances: f32(k),
    positions: i32(k),
    scratch: f32(BLOCK),
    local: f32(blockFloats(k, width)),
    rows: f32(blockFloats(k, width)),
    pairs: f32(k + 2 * BLOCK),
    system: f32(4 * k * (k + 8)),
    shares: f64(2 * k),
    queue: f64(leaves + 2),
    starts: i32(leaves + 1),
    boxes: f32(4 * leaves * padded),
    blocks: f32(blockFloats(capacity, width)),
  };
}

/** Points in a k-d tree, searched on the SIMD kernel. The weights may change from one search to the next. */
export class NearestPoints {
  /** Where the caller writes the points, one after another, before `build`. They are then rearranged in place. */
  readonly points: Float32Array;
  /** After `build`: which of those points each position has. The array is then the caller's, and has room for the added ones. */
  readonly order: Int32Array;
  size: number;
  /** What the last search found, nearest first. */
  readonly distances: Float32Array;
  readonly positions: Int32Array;
  found = 0;
  readonly #options: NearestOptions;
  readonly #space: Workspace<NeighborFunctions, ReturnType<typeof layoutFor>>;
  readonly #leaves: number;
  /** The positions from here on are outside the tree, and every search scans them. */
  readonly #treeEnd: number;
  #end: number;

  /** Makes room for `count` points. */
  constructor(count: number, options: NearestOptions) {
    const { numbers, spare } = (this.#options = options);
    this.size = count;
    const blockCount = Math.ceil(count / BLOCK);
    const leaves = (this.#leaves = 1 << (31 - Math.clz32(Math.max(1, blockCount / leafBlocks(count)))));
    this.#treeEnd = this.#end = blockCount * BLOCK;
    this.#space = openWorkspace(neighborKernel, layoutFor(options, this.#end + spare, leaves), { lasting: true });
    const { starts, caps, distances, positions, blocks } = this.#space.views;
    this.points = blocks;
    this.distances = distances;
    this.positions = positions;
    caps.fill(Infinity).fill(1, numbers);
    for (let leaf = 0; leaf <= leaves; leaf++) starts[leaf] = Math.floor((leaf * blockCount) / leaves);
    this.order = new Int32Array(this.#end + spare);
    for (let i = 0; i < count; i++) this.order[i] = i;
  }

  /** Builds the tree, with pauses. The points must come in random order: among equally near ones, a search then takes a fair sample. */
  *build(weights: Float32Array): Generator<void, this, void> {
    const { boxes, blocks, starts, query } = this.#space.views;
    const { width } = this.#options;
    const order = this.order.subarray(0, this.size);
    const padded = query.length;
    yield* partition(blocks, this.#options, weights, order, starts);
    for (let leaf = 0; leaf < this.#leaves; leaf++) {
      this.#settle(leaf);
      if (leaf % 16 === 15) yield;
    }
    for (let node = this.#leaves - 1; node > 1; node--) {
      const low = 2 * node * padded;
      const high = low + padded;
      for (let slot = 0; slot < width; slot++) {
        boxes[low + slot] = Math.min(boxes[2 * low + slot], boxes[2 * high + slot]);
        boxes[high + slot] = Math.max(boxes[2 * low + padded + slot], boxes[2 * high + padded + slot]);
      }
    }
    return this;
  }

  /** Lays a leaf's points out in blocks, and draws its box. */
  #settle(leaf: number): void {
    const { boxes, blocks, starts, query, rows } = this.#space.views;
    const { width } = this.#options;
    const low = 2 * (this.#leaves + leaf) * query.length;
    const high = low + query.length;
    boxes.fill(Infinity, low, low + width).fill(-Infinity, high, high + width);
    for (let i = starts[leaf] * BLOCK, end = Math.min(starts[leaf + 1] * BLOCK, this.size); i < end; i++) {
      if (i % BLOCK === 0) rows.set(blocks.subarray(i * (width + 1), (i + BLOCK) * (width + 1)));
      placePoint(blocks, i, width, rows, i % BLOCK);
      for (let slot = 0, cell = (i % BLOCK) * (width + 1) + 1; slot < width; slot++, cell++) {
        if (rows[cell] < boxes[low + slot]) boxes[low + slot] = rows[cell];
        if (rows[cell] > boxes[high + slot]) boxes[high + slot] = rows[cell];
      }
    }
  }

  /** Gives the point's position. */
  add(point: Float32Array): number {
    placePoint(this.points, this.#end, this.#options.width, point, 0);
    this.size++;
    return this.#end++;
  }

  /** Sets the penalty at a position, and gives the one that it had. An infinite penalty hides the point from every search. */
  penalize(position: number, penalty: number): number {
    const cell = cellOf(position, this.#options.width);
    const before = this.points[cell];
    this.points[cell] = penalty;
    return before;
  }

  /**
   * Finds the points nearest to `point`. The search is exact unless it stops at `budget` points; by then it has read
   * the most promising leaves.
   */
  search(point: Float32Array, slotWeights: Float32Array, budget: number): void {
    const { run, views, at } = this.#space;
    const { query, weights, distances } = views;
    const { numbers, width, k } = this.#options;
    for (let slot = 0; slot < width; slot++) query[slot] = point[slot + 1];
    weights.set(slotWeights);
    distances.fill(Infinity);
    // prettier-ignore
    run.search(
      at.blocks, at.boxes, at.starts, this.#leaves, Math.ceil(Math.min(budget, this.#treeEnd) / BLOCK), at.query, at.weights,
      at.caps, numbers, width, k, at.distances, at.positions, at.scratch, at.queue,
    );
    if (this.#end > this.#treeEnd) {
      const [first, end] = [this.#treeEnd / BLOCK, Math.ceil(this.#end / BLOCK)];
      run.scan(at.blocks, first, end, at.query, at.weights, numbers, width, k, at.distances, at.positions, at.scratch);
    }
    for (this.found = k; this.found > 0 && distances[this.found - 1] === Infinity;) this.found--;
  }

  /**
   * The ordinary kriging weights of the points just found, with one nugget and then with the other. Two points are alike by
   * exp(-distance / reach). Each set sums to 1, a few may be negative, and points that are alike share one vote. A larger
   * nugget evens them out. The array is reused by the next call.
   */
  krige(reach: number, small: number, large: number): Float64Array {
    const { run, views, at } = this.#space;
    const { numbers, width } = this.#options;
    // prettier-ignore
    run.krige(
      at.blocks, at.positions, at.distances, this.found, at.weights, numbers, width, 1 / reach, small, large, at.local,
      at.rows, at.pairs, at.system, at.shares,
    );
    return views.shares;
  }

  /** Hands the memory on at once, rather than leaving it to the garbage collector. */
  release(): void {
    this.#space.release();
  }
}
