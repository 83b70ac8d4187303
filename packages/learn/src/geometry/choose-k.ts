import { createRandom, sampleIndexes } from "@ogive/kernel/internal/random";
import { type Cloud, clusterBest, countDistinct } from "../kmeans/index.js";
import { groupByLabel } from "../training/groups.js";
import { meanSilhouette } from "./silhouette.js";

const MAX_K = 10;
const SAMPLE_SIZE = 3000;

function sampleOf(cloud: Cloud, seed: number): Cloud {
  if (cloud.count <= SAMPLE_SIZE) return cloud;
  const { dimension } = cloud;
  const values = new Float64Array(SAMPLE_SIZE * dimension);
  sampleIndexes(cloud.count, SAMPLE_SIZE, createRandom(seed)).forEach((i, at) => {
    values.set(cloud.values.subarray(i * dimension, (i + 1) * dimension), at * dimension);
  });
  return { values, count: SAMPLE_SIZE, dimension };
}

/** The k from 2 to 10 with the highest mean silhouette, on a sample of a large cloud; 1 if none can be tried. */
export function chooseK(cloud: Cloud, seed: number): { k: number; candidates: { k: number; silhouette: number }[] } {
  const sample = sampleOf(cloud, seed);
  const most = Math.min(countDistinct(sample, MAX_K), sample.count - 1);
  const candidates = [];
  let best = { k: 1, silhouette: -Infinity };
  for (let k = 2; k <= most; k++) {
    const { labels } = clusterBest(sample, k, { restarts: 10, maxIterations: 300, random: createRandom(seed) });
    const candidate = { k, silhouette: meanSilhouette(sample, groupByLabel(labels), labels.keys()) };
    candidates.push(candidate);
    if (candidate.silhouette > best.silhouette + 1e-12) best = candidate;
  }
  return { k: best.k, candidates };
}
