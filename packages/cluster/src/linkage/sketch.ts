import { f32, i32, withWorkspace } from "@ogive/kernel/internal/wasm";
import { BLOCK, copySlot, padded, slotStart } from "./blocks.js";
import type { Coordinates } from "./distances.js";
import type { LinkageFunctions } from "./functions.js";
import { linkageKernel } from "./kernel.js";

interface SketchViews {
  blocks: Float32Array;
  weights: Float32Array;
  query: Float32Array;
  squares: Float32Array;
  found: Int32Array;
}

/** A middle for each coordinate that outliers do not move: the median of a few evenly spaced points. */
function findMiddle({ values, count, dimension }: Coordinates): Float64Array {
  const sample = new Float64Array(Math.min(count, 63));
  return Float64Array.from({ length: dimension }, (_, j) => {
    for (let i = 0; i < sample.length; i++) sample[i] = values[Math.floor((i * count) / sample.length) * dimension + j];
    return sample.sort()[sample.length >> 1];
  });
}

/**
 * The clusters' centres rounded to f32, in order. A scan of these is twice as fast as an exact one, and rules out all
 * but the few that may be nearest. Rounding is bounded, so the sketch never decides anything.
 */
export class Sketch {
  /** The cluster in each slot, or -1 where one was removed. */
  readonly #clusters: Int32Array;
  readonly #slots: Int32Array;
  readonly #dimension: number;
  readonly #middle: Float64Array;
  readonly #radius: number;
  #end = 0;
  #holes = 0;

  constructor(
    private readonly points: Coordinates,
    private readonly run: LinkageFunctions,
    private readonly views: SketchViews,
  ) {
    const { values, count, dimension } = points;
    const middle = findMiddle(points);
    this.#clusters = new Int32Array(views.weights.length);
    this.#slots = new Int32Array(count);
    this.#dimension = dimension;
    this.#middle = middle;
    this.#radius = values.reduce((most, value, at) => Math.max(most, Math.abs(value - middle[at % dimension])), 0) || 1;
  }

  /** Gives a cluster the last slot. Its centre must then be set. */
  append(cluster: number): void {
    this.#clusters[this.#end] = cluster;
    this.#slots[cluster] = this.#end++;
  }

  /** Sets a cluster's centre, which lies at `offsets` from the point of the same number, and its weight. */
  set(cluster: number, offsets: Float64Array, weight: number): void {
    const { values, dimension } = this.points;
    const slot = this.#slots[cluster];
    const start = slotStart(slot, dimension);
    for (let j = 0, at = cluster * dimension; j < dimension; j++, at++) {
      this.views.blocks[start + j * BLOCK] = (values[at] - this.#middle[j] + offsets[at]) / this.#radius;
    }
    this.views.weights[slot] = weight;
  }

  remove(cluster: number): void {
    const slot = this.#slots[cluster];
    this.#clusters[slot] = -1;
    this.views.blocks[slotStart(slot, this.#dimension)] = NaN;
    if (++this.#holes > mostHoles(this.#end - this.#holes)) this.#closeHoles();
  }

  /** The clusters, in order, that may have the least squared distance over the sum of the two weights. */
  shortlist(cluster: number, among: "all" | "earlier"): Int32Array {
    const { blocks, weights, query, squares, found } = this.views;
    const dimension = this.#dimension;
    const slot = this.#slots[cluster];
    const start = slotStart(slot, dimension);
    let norm = 0;
    for (let j = 0; j < dimension; j++) norm += (query[j] = blocks[start + j * BLOCK]) ** 2;

    // Rounding two centres moves a distance d by at most u·d + e, where u = 2^-24 and e = 2u·|query|. For t = 2^-10,
    // (d ± e)² is within t·d² + (1 + 1/t)·e² of d², and the sum rounds by u a term. Both errors count twice, for a
    // candidate and for its rival. The last term covers f32 underflow and the f64 rounding in `set`.
    const margin = Math.exp(2 ** -8 + (dimension + 8) * 2 ** -22);
    const slack = margin * (2 ** -34 * norm + 2 ** -88 * dimension);
    blocks[start] = NaN;
    const length = this.run.shortlist(
      blocks.byteOffset,
      weights.byteOffset,
      among === "all" ? this.#end : slot,
      dimension,
      query.byteOffset,
      weights[slot],
      margin,
      slack,
      squares.byteOffset,
      found.byteOffset,
    );
    blocks[start] = query[0];
    for (let i = 0; i < length; i++) found[i] = this.#clusters[found[i]];
    return found.subarray(0, length);
  }

  #closeHoles(): void {
    const { blocks, weights } = this.views;
    const end = this.#end;
    this.#end = this.#holes = 0;
    for (let slot = 0; slot < end; slot++) {
      if (this.#clusters[slot] < 0) continue;
      copySlot(blocks, this.#dimension, slot, this.#end);
      weights[this.#end] = weights[slot];
      this.append(this.#clusters[slot]);
    }
  }
}

/** Holes slow every scan and closing them costs one pass, so a few are let stand. */
function mostHoles(clusterCount: number): number {
  return (clusterCount >> 5) + BLOCK;
}

export function withSketch<Result>(points: Coordinates, use: (sketch: Sketch) => Result): Result {
  const capacity = padded(points.count + mostHoles(points.count));
  const layout = {
    blocks: f32(capacity * points.dimension),
    weights: f32(capacity),
    query: f32(points.dimension),
    squares: f32(capacity),
    found: i32(capacity),
  };
  return withWorkspace(linkageKernel, layout, (run, views) => use(new Sketch(points, run, views)));
}
