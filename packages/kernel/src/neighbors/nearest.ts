import { f32, f64, i32, openWorkspace, type Workspace } from "../wasm/index.js";
import { BLOCK, type NeighborFunctions } from "./functions.js";
import { neighborKernel } from "./kernel.js";
import { partition } from "./partition.js";
import { blockFloats, cellOf, placePoint, type PointShape } from "./points.js";

/** Small leaves prune best, until the tree outgrows the cache and each step down it is a miss. */
const leafBlocks = (count: number): number => (count > 50_000 ? 8 : 4);

export interface NearestOptions extends PointShape {
  /** How many neighbours a search finds. */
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
    rows: f32(k * (width + 1)),
    similar: f32(k * (k + BLOCK)),
    matrix: f64(k * (k + 1)),
    shares: f64(k),
    queue: f64(leaves + 2),
    starts: i32(leaves + 1),
    boxes: f32(4 * leaves * padded),
    blocks: f32(blockFloats(capacity, width)),
  };
}

/** Points in a k-d tree, searched on the SIMD kernel. The weights may change from one search to the next. */
export class NearestPoints {
  /** The number of the point at each position. Points are numbered in the order given. */
  readonly order: Int32Array;
  readonly #positionOf: Int32Array;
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
  #rate = 0;

  /** Makes room for `count` points, which `build` then brings. */
  constructor(count: number, options: NearestOptions) {
    const { numbers, spare } = (this.#options = options);
    this.size = count;
    const blockCount = Math.ceil(count / BLOCK);
    const leaves = (this.#leaves = 1 << (31 - Math.clz32(Math.max(1, blockCount / leafBlocks(count)))));
    this.#treeEnd = this.#end = blockCount * BLOCK;
    this.#space = openWorkspace(neighborKernel, layoutFor(options, this.#end + spare, leaves), { lasting: true });
    const { starts, caps, distances, positions } = this.#space.views;
    this.distances = distances;
    this.positions = positions;
    caps.fill(Infinity).fill(1, numbers);
    for (let leaf = 0; leaf <= leaves; leaf++) starts[leaf] = Math.floor((leaf * blockCount) / leaves);
    this.order = new Int32Array(this.#end + spare);
    for (let i = 0; i < count; i++) this.order[i] = i;
    this.#positionOf = new Int32Array(count + spare);
  }

  /** Builds the tree, with pauses. The points must come in random order: among equally near ones, a search then takes a fair sample. */
  *build(points: Float32Array, weights: Float32Array): Generator<void, this, void> {
    const { boxes, blocks, starts, query } = this.#space.views;
    const { order, size } = this;
    const { width } = this.#options;
    const padded = query.length;
    for (const leaf of partition(points, this.#options, weights, order.subarray(0, size), starts)) {
      if (leaf < 0 || leaf % 16 === 15) yield;
      if (leaf < 0) continue;
      const low = 2 * (this.#leaves + leaf) * padded;
      const high = low + padded;
      boxes.fill(Infinity, low, low + width).fill(-Infinity, high, high + width);
      for (let i = starts[leaf] * BLOCK, end = Math.min(starts[leaf + 1] * BLOCK, size); i < end; i++) {
        placePoint(blocks, (this.#positionOf[order[i]] = i), width, points, order[i]);
        for (let slot = 0, cell = order[i] * (width + 1) + 1; slot < width; slot++, cell++) {
          if (points[cell] < boxes[low + slot]) boxes[low + slot] = points[cell];
          if (points[cell] > boxes[high + slot]) boxes[high + slot] = points[cell];
        }
      }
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

  add(point: Float32Array): void {
    placePoint(this.#space.views.blocks, this.#end, this.#options.width, point, 0);
    this.#positionOf[this.size] = this.#end;
    this.order[this.#end++] = this.size++;
  }

  /** Sets a point's penalty, and gives the one that it had. An infinite penalty hides the point from every search. */
  penalize(point: number, penalty: number): number {
    const { blocks } = this.#space.views;
    const cell = cellOf(this.#positionOf[point], this.#options.width);
    const before = blocks[cell];
    blocks[cell] = penalty;
    return before;
  }

  /**
   * Finds the points nearest to `point`. The search is exact unless it stops at `budget` points; by then it has read
   * the most promising leaves.
   */
  search(point: Float32Array, slotWeights: Float32Array, budget: number): void {
    const { run, views } = this.#space;
    const { query, weights, distances, positions, blocks, scratch } = views;
    const { numbers, width, k } = this.#options;
    for (let slot = 0; slot < width; slot++) query[slot] = point[slot + 1];
    weights.set(slotWeights);
    distances.fill(Infinity);
    // prettier-ignore
    run.search(
      blocks.byteOffset, views.boxes.byteOffset, views.starts.byteOffset, this.#leaves,
      Math.ceil(Math.min(budget, this.#treeEnd) / BLOCK), query.byteOffset, weights.byteOffset, views.caps.byteOffset, numbers, width,
      k, distances.byteOffset, positions.byteOffset, scratch.byteOffset, views.queue.byteOffset,
    );
    // prettier-ignore
    run.scan(
      blocks.byteOffset, this.#treeEnd / BLOCK, Math.ceil(this.#end / BLOCK), query.byteOffset, weights.byteOffset,
      numbers, width, k, distances.byteOffset, positions.byteOffset, scratch.byteOffset,
    );
    for (this.found = k; this.found > 0 && distances[this.found - 1] === Infinity;) this.found--;
  }

  /** Works out how alike the points just found are, as exp(-distance / reach). Call it before `krige`. */
  relate(reach: number): void {
    const { run, views } = this.#space;
    this.#rate = 1 / reach;
    // prettier-ignore
    run.similarities(
      views.blocks.byteOffset, views.positions.byteOffset, this.found, views.weights.byteOffset, this.#options.numbers,
      this.#options.width, this.#rate, views.local.byteOffset, views.rows.byteOffset, views.similar.byteOffset,
    );
  }

  /**
   * The ordinary kriging weights of the points just found. They sum to 1, a few may be negative, and points that are
   * alike share one vote. A larger `ridge` evens them out. The array is reused by the next call.
   */
  krige(ridge: number): Float64Array {
    const { run, views } = this.#space;
    const { similar, distances, matrix, shares } = views;
    // prettier-ignore
    run.krige(similar.byteOffset, distances.byteOffset, this.found, this.#rate, ridge, matrix.byteOffset, shares.byteOffset);
    return shares;
  }

  /** Hands the memory on at once, rather than leaving it to the garbage collector. */
  release(): void {
    this.#space.release();
  }
}
