import { type ChainClusters, mergeByChain } from "./chain.js";
import type { Coordinates } from "./distances.js";
import { type GreedyClusters, mergeGreedily } from "./greedy.js";
import { type Sketch, withSketch } from "./sketch.js";
import { type Neighbor, sortSteps, type Step, takeRoots } from "./steps.js";

export type CenterLinkage = "ward" | "centroid" | "median";

/** Clusters that are known by their centres alone. Distances are squared. */
class CenterClusters implements ChainClusters, GreedyClusters {
  /**
   * Each centre, less the point that names its cluster. A centre stored whole would round at the size of its
   * coordinates, and spoil the heights of points that lie close together far from the origin.
   */
  readonly #offsets: Float64Array;
  readonly #sizes: Float64Array;

  constructor(
    private readonly linkage: CenterLinkage,
    private readonly points: Coordinates,
    private readonly sketch: Sketch,
  ) {
    this.#offsets = new Float64Array(points.values.length);
    this.#sizes = new Float64Array(points.count).fill(1);
    for (let item = 0; item < points.count; item++) {
      sketch.append(item);
      this.#draw(item);
    }
  }

  nearest(cluster: number): Neighbor {
    return this.#nearestOf(cluster, this.sketch.shortlist(cluster, "all"));
  }

  nearestBefore(cluster: number): Neighbor {
    return this.#nearestOf(cluster, this.sketch.shortlist(cluster, "earlier"));
  }

  merge(lower: number, higher: number): void {
    const { sketch, linkage } = this;
    const { values, dimension } = this.points;
    const [offsets, sizes] = [this.#offsets, this.#sizes];
    const share = linkage === "median" ? 0.5 : sizes[lower] / (sizes[lower] + sizes[higher]);
    for (let from = lower * dimension, to = higher * dimension, end = to + dimension; to < end; from++, to++) {
      offsets[to] += share * (values[from] - values[to] + (offsets[from] - offsets[to]));
    }
    sizes[higher] += sizes[lower];
    sketch.remove(lower);
    if (linkage !== "ward") {
      // With the new cluster last, its own search covers every distance that changed, and there is none to report.
      sketch.remove(higher);
      sketch.append(higher);
    }
    this.#draw(higher);
  }

  /** Ward's factor 2ab / (a + b) is one over the sum of the weights 1/2a and 1/2b. */
  #draw(cluster: number): void {
    this.sketch.set(cluster, this.#offsets, this.linkage === "ward" ? 0.5 / this.#sizes[cluster] : 0.5);
  }

  #nearestOf(cluster: number, candidates: Int32Array): Neighbor {
    let nearest = -1;
    let least = Infinity;
    for (let i = 0; i < candidates.length && least > 0; i++) {
      const distance = this.#distance(cluster, candidates[i]);
      if (distance >= least) continue;
      nearest = candidates[i];
      least = distance;
    }
    return { cluster: nearest, distance: least };
  }

  #distance(a: number, b: number): number {
    const { values, dimension } = this.points;
    const offsets = this.#offsets;
    const sizes = this.#sizes;
    let sum = 0;
    for (let i = a * dimension, j = b * dimension, end = i + dimension; i < end; i++, j++) {
      const difference = values[i] - values[j] + (offsets[i] - offsets[j]);
      sum += difference * difference;
    }
    return this.linkage === "ward" ? sum * ((2 * sizes[a] * sizes[b]) / (sizes[a] + sizes[b])) : sum;
  }
}

/** Ward, centroid or median linkage of points, in O(n) memory. */
export function centerLinkage(points: Coordinates, linkage: CenterLinkage): Step[] {
  const steps = withSketch(points, (sketch) => {
    const clusters = new CenterClusters(linkage, points, sketch);
    if (linkage !== "ward") return mergeGreedily(points.count, clusters);
    return sortSteps(
      mergeByChain(
        Array.from({ length: points.count }, (_, item) => item),
        clusters,
      ),
    );
  });
  return takeRoots(steps);
}
