import { f64, i32, type Views, withWorkspace } from "@ogive/kernel/internal/wasm";
import { BLOCK, copySlot, padded, slotStart } from "./blocks.js";
import { type Distances, type MetricDistances, METRICS } from "./distances.js";
import type { LinkageFunctions } from "./functions.js";
import { linkageKernel } from "./kernel.js";

export type PoolLayout = Record<"blocks" | "query" | "distances" | "reach", ReturnType<typeof f64>> &
  Record<"items" | "found", ReturnType<typeof i32>>;

export function poolLayout(source: Distances): PoolLayout {
  const capacity = padded(source.count);
  const dimension = "metric" in source ? source.dimension : 0;
  return {
    blocks: f64(capacity * dimension),
    query: f64(dimension),
    items: i32(capacity),
    found: i32(capacity),
    distances: f64(capacity),
    reach: f64(capacity),
  };
}

/** The items that an algorithm has yet to take. Measuring each as it is taken covers every pair once. */
export class Pool {
  size = 0;
  /** The item in each slot. Taking one moves the last into its slot. */
  readonly items: Int32Array;
  /** For each slot, the distance from the item last taken. */
  readonly distances: Float64Array;
  /** For each slot, a distance that starts at Infinity and moves with the item. */
  readonly reach: Float64Array;
  readonly #slots: Int32Array;

  constructor(
    private readonly source: Distances,
    private readonly run: LinkageFunctions,
    private readonly views: Views<PoolLayout>,
  ) {
    this.items = views.items;
    this.distances = views.distances;
    this.#slots = new Int32Array(source.count);
    this.reach = views.reach.fill(Infinity);
    for (let item = 0; item < source.count; item++) this.add(item);
  }

  add(item: number): void {
    const { source } = this;
    const slot = this.size++;
    this.items[slot] = item;
    this.#slots[item] = slot;
    if (!("metric" in source)) return;
    const { values, dimension } = source;
    const start = slotStart(slot, dimension);
    for (let j = 0; j < dimension; j++) this.views.blocks[start + j * BLOCK] = values[item * dimension + j];
  }

  /** Removes an item and fills `distances`. */
  take(item: number): void {
    const { source, items, distances, views } = this;
    const slot = this.#slots[item];
    const last = --this.size;
    items[slot] = items[last];
    views.reach[slot] = views.reach[last];
    this.#slots[items[slot]] = slot;
    if ("metric" in source) {
      copySlot(views.blocks, source.dimension, last, slot);
      this.#measure(source, item);
    } else {
      for (let other = 0; other < last; other++) distances[other] = source.between(item, items[other]);
    }
  }

  /** Called after every `take`, this gives the item that is nearest to any of those taken, and how near. */
  nearestToTaken(): { item: number; distance: number } {
    const { reach, distances, items } = this.views;
    const slot = this.run.relax(reach.byteOffset, distances.byteOffset, items.byteOffset, this.size);
    return { item: items[slot], distance: reach[slot] };
  }

  /** The slots whose distance is under `radius`, or under their own reach. */
  slotsWithin(radius: number): Int32Array {
    const { reach, distances, found } = this.views;
    return found.subarray(
      0,
      this.run.within(reach.byteOffset, distances.byteOffset, this.size, radius, found.byteOffset),
    );
  }

  #measure({ values, dimension, metric, incomparable }: MetricDistances, item: number): void {
    const { blocks, query, distances, items } = this.views;
    const { size } = this;
    query.set(values.subarray(item * dimension, (item + 1) * dimension));
    this.run.measure(
      METRICS.indexOf(metric),
      blocks.byteOffset,
      size,
      dimension,
      query.byteOffset,
      distances.byteOffset,
    );
    if (!incomparable) return;
    for (let slot = 0; slot < size; slot++) if (Number.isNaN(distances[slot])) throw incomparable(item, items[slot]);
  }
}

export function withPool<Result>(source: Distances, use: (pool: Pool) => Result): Result {
  return withWorkspace(linkageKernel, poolLayout(source), (run, views) => use(new Pool(source, run, views)));
}
