import type { Neighbor, Step } from "./steps.js";

/** Clusters, each named by its highest item, under a linkage by which no merge comes nearer than its parts were. */
export interface ChainClusters {
  /** The nearest of all the others, or none if that cannot be told. */
  nearest(cluster: number): Neighbor;
  merge(lower: number, higher: number): void;
}

/**
 * Follows nearest neighbours until two clusters are each other's, and merges those (Müllner 2011, NN-chain-linkage).
 * It makes under 3n searches. If `nearest` gives a tie to the lowest cluster, every tie falls as in SciPy.
 * The steps come in the order found. `names` lists the clusters, ascending.
 */
export function mergeByChain(names: readonly number[], clusters: ChainClusters): Step[] {
  const steps: Step[] = [];
  const chain: Neighbor[] = [];
  const isOnChain = new Uint8Array(names[names.length - 1] + 1);
  const isDone = new Uint8Array(isOnChain.length);

  function push(link: Neighbor): void {
    chain.push(link);
    isOnChain[link.cluster] = 1;
  }
  function mergeTop(): void {
    const [previous, top] = chain.splice(-2);
    const first = Math.min(previous.cluster, top.cluster);
    const second = Math.max(previous.cluster, top.cluster);
    isOnChain[second] = 0;
    isDone[first] = 1;
    clusters.merge(first, second);
    steps.push({ first, second, height: top.distance });
  }

  for (const start of names) {
    while (!isDone[start]) {
      if (chain.length === 0) push({ cluster: start, distance: Infinity });
      const top = chain[chain.length - 1];
      const next = clusters.nearest(top.cluster);
      if (next.cluster < 0 || isDone[next.cluster]) {
        // The top cannot be merged, and each cluster below is waiting for the one above it.
        for (const { cluster } of chain.splice(0)) isDone[cluster] = 1;
      } else if (next.distance < top.distance && !isOnChain[next.cluster]) {
        // Only rounding can make a cluster on the chain look nearer, and following it would close a loop.
        push(next);
      } else {
        mergeTop();
      }
    }
  }
  return steps;
}
