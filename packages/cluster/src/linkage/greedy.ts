import { IndexedHeap } from "./heap.js";
import type { Neighbor, Step } from "./steps.js";

/** Clusters, each named by its highest item and kept in some order, under any linkage at all. */
export interface GreedyClusters {
  /** The nearest of those that come before it. */
  nearestBefore(cluster: number): Neighbor;
  /** Merges two, and gives `report` the new cluster's distance from each one that comes after it. */
  merge(lower: number, higher: number, report: (later: number, distance: number) => void): void;
}

/**
 * Always merges the nearest pair, until that is over `maxHeight` apart (Müllner 2011, generic linkage). A heap holds a
 * lower bound on each cluster's distance from those before it, and a bound is only checked when it comes to the top.
 */
export function mergeGreedily(count: number, clusters: GreedyClusters, maxHeight = Infinity): Step[] {
  const steps: Step[] = [];
  const heap = new IndexedHeap(count);
  const partners = new Int32Array(count);
  // The number of merges done when each cluster last found its partner, and when it last changed.
  const foundAt = new Int32Array(count);
  const changedAt = new Int32Array(count);

  function pair(cluster: number, partner: number, distance: number): void {
    partners[cluster] = partner;
    foundAt[cluster] = steps.length;
    heap.set(cluster, distance);
  }
  function search(cluster: number): void {
    const nearest = clusters.nearestBefore(cluster);
    if (nearest.cluster < 0) heap.delete(cluster);
    else pair(cluster, nearest.cluster, nearest.distance);
  }

  for (let item = 1; item < count; item++) search(item);
  while (steps.length < count - 1 && heap.keys[heap.top] <= maxHeight) {
    const { top } = heap;
    if (changedAt[partners[top]] > foundAt[top]) {
      search(top);
      continue;
    }
    const first = Math.min(top, partners[top]);
    const second = Math.max(top, partners[top]);
    changedAt[first] = changedAt[second] = steps.push({ first, second, height: heap.keys[top] });
    heap.delete(first);
    clusters.merge(first, second, (later, distance) => {
      if (distance < heap.keys[later]) pair(later, second, distance);
    });
    search(second);
  }
  return steps;
}
