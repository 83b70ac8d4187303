import type { MergeRule } from "../linkage/index.js";
import { checkLink } from "./links.js";
import type { AggloCluster } from "./types.js";

export const NAMED_RULES: Record<"average" | "complete" | "single", MergeRule> = {
  average(lower, higher, sizes) {
    const [a, b] = [sizes[lower], sizes[higher]];
    return (other, toLower, toHigher) => checkLink((a * toLower + b * toHigher) / (a + b), other, higher);
  },
  complete: () => (_, toLower, toHigher) => Math.max(toLower, toHigher),
  single: () => (_, toLower, toHigher) => Math.min(toLower, toHigher),
};

/** Replaces each of `links` by the user's linkage of the two inputs, and gives the rule for later merges. */
export function startCustomRule<Input>(
  inputs: readonly Input[],
  links: Float64Array[],
  linkage: (source: AggloCluster<Input>, target: AggloCluster<Input>) => number,
): MergeRule {
  const clusters = Array.from(inputs, (input, index) => ({
    index,
    count: 1,
    links: links[index],
    linkage: 0,
    cluster: [input],
  }));
  function call(source: number, target: number, sourceLinkage: number, targetLinkage: number): number {
    clusters[source].linkage = sourceLinkage;
    clusters[target].linkage = targetLinkage;
    return checkLink(linkage(clusters[source], clusters[target]), source, target);
  }

  links.forEach((row, target) =>
    row.forEach((distance, source) => (row[source] = call(source, target, distance, distance))),
  );
  return (lower, higher) => {
    const target = clusters[higher];
    target.cluster = target.cluster.concat(clusters[lower].cluster);
    target.count = target.cluster.length;
    clusters[lower].cluster = [];
    return (other, toLower, toHigher) => call(other, higher, toLower, toHigher);
  };
}
