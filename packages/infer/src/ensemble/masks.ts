// A missing branch is learned only from gaps, so the examples are masked as the queries will be.
import type { Feature } from "../encoding/feature.js";

/** Marks a feature unknown, with those that are derived from it. */
export function maskFeature(features: readonly Feature[], cells: Float32Array, f: number): void {
  const { field } = features[f];
  for (let g = 0; g < features.length; g++) {
    if (g === f || (features[g].isDerived && features[g].sources.includes(field))) cells[g] = NaN;
  }
}

/**
 * For each of the `waiting` rows, which lack the target: the features that it lacks, of those that such rows lack clearly more
 * often than the examples do. Rows with none of those are left out.
 */
export function findMasks(waiting: readonly Float32Array[], examples: Float32Array, width: number): number[][] {
  const own = new Float64Array(width);
  const theirs = new Float64Array(width);
  const count = examples.length / width;
  if (waiting.length === 0) return [];
  for (let at = 0; at < examples.length; at++) if (examples[at] !== examples[at]) own[at % width] += 1 / count;
  for (const cells of waiting)
    for (let f = 0; f < width; f++) if (cells[f] !== cells[f]) theirs[f] += 1 / waiting.length;
  // A Poisson likelihood ratio, with a bar that rises with the width so that chance seldom masks any feature.
  const evidence = (f: number): number =>
    waiting.length * (theirs[f] * Math.log(theirs[f] / own[f]) - theirs[f] + own[f]);
  const excess = [...own.keys()].filter((f) => theirs[f] > 1.3 * own[f] && evidence(f) > 2 + Math.log(width));
  return waiting.map((cells) => excess.filter((f) => cells[f] !== cells[f])).filter((mask) => mask.length > 0);
}
