import { type ChainClusters, mergeByChain } from "./chain.js";
import type { MetricDistances } from "./distances.js";
import type { Groups } from "./groups.js";
import { type Measure, MEASURES } from "./measures.js";
import { LISTED, listNeighbors, type NeighborLists } from "./neighbor-lists.js";
import type { Neighbor, Step } from "./steps.js";

/** Larger groups are left alone, since measuring them pair by pair is slower than a row of distances. */
const LARGEST_GROUP = 32;

/**
 * Small groups, whose nearest can often be proved from their items' neighbour lists. An item is at least its list's
 * radius from every item not on it. So a group is at least its mean radius from any other, less what the listed pairs
 * between the two save. That bounds the mean distance, and so the largest too.
 */
class LocalClusters implements ChainClusters {
  readonly #lists: NeighborLists;
  readonly #measure: Measure;
  readonly #savings: Float64Array;

  constructor(
    private readonly source: MetricDistances,
    private readonly groups: Groups,
  ) {
    this.#lists = listNeighbors(source);
    this.#measure = MEASURES[source.metric];
    this.#savings = new Float64Array(source.count);
  }

  nearest(cluster: number): Neighbor {
    const { members, groupOf, shares, linkage } = this.groups;
    const { neighbors, distances } = this.#lists;
    const savings = this.#savings;
    if (members[cluster].length > LARGEST_GROUP) return { cluster: -1, distance: Infinity };

    const candidates: number[] = [];
    let meanRadius = 0;
    let largestRadius = 0;
    for (const item of members[cluster]) {
      const radius = distances[item * LISTED];
      meanRadius += shares[item] * radius;
      largestRadius = Math.max(largestRadius, radius);
      for (let at = item * LISTED + 1; at < (item + 1) * LISTED; at++) {
        const other = groupOf[neighbors[at]];
        const saving = shares[item] * shares[neighbors[at]] * (radius - distances[at]);
        if (other === cluster || saving === 0) continue;
        if (savings[other] === 0) candidates.push(other);
        savings[other] += saving;
      }
    }

    // Trying the likeliest first lets its distance rule out most of the rest.
    const likeliest = candidates.reduce((best, other, i) => (savings[other] > savings[candidates[best]] ? i : best), 0);
    const nearest = { cluster: -1, distance: linkage === "complete" ? largestRadius : meanRadius };
    for (let i = 0; i < candidates.length; i++) {
      const other = candidates[(likeliest + i) % candidates.length];
      const distance = meanRadius - savings[other] < nearest.distance ? this.#distance(cluster, other) : Infinity;
      savings[other] = 0;
      if (distance >= nearest.distance) continue;
      nearest.cluster = other;
      nearest.distance = distance;
    }
    return nearest;
  }

  merge(lower: number, higher: number): void {
    this.groups.merge(lower, higher);
  }

  #distance(first: number, second: number): number {
    const { values, dimension } = this.source;
    const { members, shares, linkage } = this.groups;
    let mean = 0;
    let largest = 0;
    for (const a of members[first]) {
      for (const b of members[second]) {
        const distance = this.#measure(values, a * dimension, 1, b * dimension, (b + 1) * dimension);
        mean += shares[a] * shares[b] * distance;
        largest = Math.max(largest, distance);
      }
    }
    return linkage === "complete" ? largest : mean;
  }
}

/** Makes, in `groups`, those merges of the full tree that neighbour lists prove: about half of them, in O(n) memory. */
export function mergeLocally(source: MetricDistances, groups: Groups): Step[] {
  return mergeByChain(groups.names(), new LocalClusters(source, groups));
}
