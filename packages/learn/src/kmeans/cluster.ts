import type { Random } from "@ogive/kernel/internal/random";
import { squaredDistance } from "./kernel.js";
import { runLloyd } from "./lloyd.js";
import { type Cloud, withSpace } from "./space.js";
import { chooseCenters } from "./starts.js";

export interface Clustering {
  /** k rows. */
  centers: Float64Array;
  labels: Int32Array;
  inertia: number;
  iterations: number;
  converged: boolean;
}

/** How many distinct points there are, counting no further than `enough`. */
export function countDistinct({ values, count, dimension }: Cloud, enough: number): number {
  const distinct: number[] = [];
  for (let i = 0; i < count && distinct.length < enough; i++) {
    const at = i * dimension;
    if (distinct.every((other) => squaredDistance(values, at, values, other, dimension) > 0)) distinct.push(at);
  }
  return distinct.length;
}

/** One run from given centres. There must be at least as many distinct points. */
export function clusterFrom(cloud: Cloud, centers: Float64Array, maxIterations: number): Clustering {
  return withSpace(cloud, centers.length / cloud.dimension, (space) => {
    space.centers.set(centers);
    return { ...runLloyd(space, maxIterations, 0), centers: space.centers.slice(), labels: space.labels.slice() };
  });
}

/** The best of several runs from k-means++ starts. Each stops when its centres hardly move; the best then finishes. */
export function clusterBest(
  cloud: Cloud,
  k: number,
  { restarts, maxIterations, random }: { restarts: number; maxIterations: number; random: Random },
): Clustering {
  const best = withSpace(cloud, k, (space) => {
    const { run, points, count, dimension, centers, labels } = space;
    const fromOrigin = run.inertia(points.byteOffset, count, dimension, centers.byteOffset, labels.byteOffset);
    const tolerance = (1e-4 * fromOrigin) / points.length;
    let best: Clustering | undefined;
    for (let start = 0; start < restarts; start++) {
      chooseCenters(space, random);
      const result = runLloyd(space, maxIterations, tolerance);
      if (best && result.inertia >= best.inertia * (1 - 1e-10)) continue;
      best = { ...result, centers: centers.slice(), labels: labels.slice() };
    }
    return best as Clustering;
  });
  if (best.converged || best.iterations === maxIterations) return best;
  const finished = clusterFrom(cloud, best.centers, maxIterations - best.iterations);
  return { ...finished, iterations: best.iterations + finished.iterations };
}
