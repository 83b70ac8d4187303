// Learns how much each field counts in the distance. It minimises the leave-one-out squared error of an average that is
// weighted by exp(-distance), by Adam on the logarithms of the weights, which a normal prior draws toward each other.
import { BLOCK, type SoftScan, withSoftScan } from "@ogive/kernel/internal/neighbors";
import type { Random } from "@ogive/kernel/internal/random";
import type { Space } from "./space.js";

/** Each step takes `BATCH` examples as queries, and compares each with a run of `WINDOW` others. */
const BATCH = 24;
export const WINDOW = 1024;
const MAX_STEPS = 60;
/** How far a logarithm may move in one step. It falls to zero over the second half of the steps. */
const RATE = 0.2;
/** The precision of the prior on how far a feature's logarithm departs from the rest. */
const PRIOR = 3;

/**
 * Turns the soft weights of points `first` to `end` into the derivative of one query's squared error by each point's
 * distance, and returns that error. `votes` is all zero before and after.
 */
function differentiate(
  factors: Float32Array,
  values: Float64Array,
  truth: number,
  first: number,
  end: number,
  votes: Float64Array | undefined,
): number {
  let total = 0;
  let sum = 0;
  if (!votes) {
    for (let j = first; j < end; j++) {
      total += factors[j];
      sum += factors[j] * values[j];
    }
    const mean = sum / total;
    const slope = (2 * (truth - mean)) / total;
    for (let j = first; j < end; j++) factors[j] *= slope * (values[j] - mean);
    return (truth - mean) ** 2;
  }
  for (let j = first; j < end; j++) votes[values[j] | 0] += factors[j];
  for (let c = 0; c < votes.length; c++) total += votes[c];
  for (let c = 0; c < votes.length; c++) sum += (votes[c] /= total) ** 2;
  const right = votes[truth];
  votes[truth] -= 1;
  for (let c = 0; c < votes.length; c++) votes[c] = (2 * (sum - right - votes[c])) / total;
  for (let j = first; j < end; j++) factors[j] *= votes[values[j] | 0];
  votes.fill(0);
  return sum - 2 * right + 1;
}

function descend(scan: SoftScan, space: Space, values: Float64Array, classCount: number, random: Random): Float64Array {
  const count = values.length;
  const weights = space.evenWeights();
  const size = weights.length;
  const start = weights[0];
  // One logarithm for each feature's departure from the rest, then one for the scale that they share.
  const [logs, slopes, momenta, powers] = Array.from({ length: 4 }, () => new Float64Array(size + 1));
  const votes = classCount ? new Float64Array(classCount) : undefined;
  const batch = Math.min(count, BATCH);
  const steps = Math.min(MAX_STEPS, 20 + Math.floor(count / 3));
  const windows = Math.max(1, Math.ceil((count - WINDOW) / BLOCK) + 1);
  let typicalError = 0;
  let query = 0;

  for (let step = 1; step <= steps; step++) {
    space.weighSlots(weights, scan.weights);
    let error = 0;
    for (let i = 0; i < batch; i++, query = (query + 1) % count) {
      const first = Math.floor(random() * windows) * BLOCK;
      const end = Math.min(count, first + WINDOW);
      scan.soften(query, first, end);
      error += differentiate(scan.factors, values, values[query], first, end, votes) / batch;
      scan.accumulate();
    }
    typicalError += (error - typicalError) / Math.min(step, 8);

    // Half the count times the log of the error is, near enough, a negative log likelihood, on the prior's own footing.
    const evidence = count / (2 * batch * (typicalError + 0.02));
    slopes[size] = logs[size];
    for (let f = 0; f < size; f++) {
      let slope = 0;
      for (let slot = space.starts[f]; slot < space.starts[f + 1]; slot++) {
        slope += scan.takeSum(slot) * scan.weights[slot] * evidence;
      }
      slopes[f] = slope + logs[f] * PRIOR;
      slopes[size] += slope;
    }
    const rate = RATE * Math.min(1, (2 * (steps + 1 - step)) / steps);
    for (let f = 0; f <= size; f++) {
      momenta[f] += 0.3 * (slopes[f] - momenta[f]);
      powers[f] += (slopes[f] ** 2 - powers[f]) / Math.min(step, 20);
      logs[f] -= (rate * momenta[f]) / (Math.sqrt(powers[f]) + 1);
    }
    for (let f = 0; f < size; f++) weights[f] = start * Math.exp(logs[f] + logs[size]);
  }
  return weights;
}

/** The weight of each feature of the space, learned from the `chosen` points. `values` are their numbers or classes. */
export function learnWeights(
  space: Space,
  points: Float32Array,
  chosen: Int32Array,
  values: Float64Array,
  classCount: number,
  random: Random,
): Float64Array {
  return withSoftScan(points, space, chosen, (scan) => descend(scan, space, values, classCount, random));
}
