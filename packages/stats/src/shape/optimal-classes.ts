import { selectRanks } from "../summaries/select.js";

/**
 * Positions for the distinct values that have the same best classes but are safe for running sums of squares.
 * Cutting at the k - 1 widest gaps bounds the best cost. A gap too wide for any class to span within that bound is
 * narrowed to one that still is, so that a far outlier cannot drown the other values' digits.
 */
function safePositions(values: Float64Array, counts: Float64Array, k: number): Float64Array {
  const n = values.length;
  const shrink = values[n - 1] - values[0] < Infinity ? 1 : 0.5;
  const gaps = new Float64Array(n - 1);
  for (let i = 1; i < n; i++) gaps[i - 1] = values[i] * shrink - values[i - 1] * shrink;
  const ordered = gaps.slice();
  selectRanks(ordered, [n - 1 - k]);
  const widestKept = ordered[n - 1 - k];
  let bound = 0;
  for (let i = 0, width = 0, weight = 0; i < n; i++) {
    weight += counts[i];
    if (i < n - 1 && gaps[i] <= widestKept) width += gaps[i] / widestKept;
    else [bound, width, weight] = [bound + (weight * width * width) / 4, 0, 0];
  }
  const widest = 2 * Math.sqrt(bound);
  const positions = new Float64Array(n);
  const middle = n >> 1;
  for (let i = middle + 1; i < n; i++) positions[i] = positions[i - 1] + Math.min(widest, gaps[i - 1] / widestKept);
  for (let i = middle - 1; i >= 0; i--) positions[i] = positions[i + 1] - Math.min(widest, gaps[i] / widestKept);
  return positions;
}

/** 0, then the sums of the first one, two, ... terms, each times its factor if there are any. */
function runningTotals(terms: Float64Array, factors?: Float64Array): Float64Array {
  const totals = new Float64Array(terms.length + 1);
  for (let i = 0; i < terms.length; i++) totals[i + 1] = totals[i] + terms[i] * (factors ? factors[i] : 1);
  return totals;
}

/** One step of the dynamic programme. Index i stands for the first i distinct values. */
interface Layer {
  weights: Float64Array;
  totals: Float64Array;
  /** The best scores with one class fewer, and where their last classes start. */
  previous: Float64Array;
  previousStarts: Int32Array;
  scores: Float64Array;
  starts: Int32Array;
}

/**
 * Scores the prefixes from `first` to `last`, whose last classes start between `low` and `high`. The best start never
 * moves left as the prefix grows or as a class is added, so the middle prefix halves the search for the others.
 */
function fillLayer(layer: Layer, first: number, last: number, low: number, high: number): void {
  const { weights, totals, previous, previousStarts, scores, starts } = layer;
  while (first <= last) {
    const end = (first + last) >> 1;
    const weight = weights[end];
    const total = totals[end];
    const to = Math.min(high, end - 1);
    let bestStart = Math.min(to, Math.max(low, previousStarts[end]));
    let best = -1;
    for (let start = bestStart; start <= to; start++) {
      const sum = total - totals[start];
      const score = previous[start] + (sum * sum) / (weight - weights[start]);
      if (score > best) {
        best = score;
        bestStart = start;
      }
    }
    scores[end] = best;
    starts[end] = bestStart;
    if (first < end) fillLayer(layer, first, end - 1, low, bestStart);
    first = end + 1;
    low = bestStart;
  }
}

/**
 * Scores only the prefixes that the classes still to come can leave, and gives the shortest. None of those classes
 * starts earlier than this layer's last class would, so stepping back once for each of them reaches far enough.
 */
function fillReachable(layer: Layer, low: number, classesToCome: number): number {
  let first = layer.starts.length - 1;
  fillLayer(layer, first, first, low, first - 1);
  for (let step = 0; step < classesToCome && first > low + 1; step++) {
    const last = first - 1;
    const high = layer.starts[first];
    first = Math.max(low + 1, high);
    fillLayer(layer, first, last, low, high);
  }
  return first;
}

/**
 * Splits sorted distinct values, of which there are more than k, into the k runs with the least squared deviation, and
 * gives each run's size with repeats counted. That is the split with the greatest score Σ sum² / size.
 * O(kn log n) time and O(kn) memory.
 */
export function optimalClassSizes(values: Float64Array, counts: Float64Array, k: number): number[] {
  const n = values.length;
  const positions = safePositions(values, counts, k);
  const weights = runningTotals(counts);
  const totals = runningTotals(positions, counts);
  let scores = totals.map((total, i) => (total * total) / weights[i]);
  let previous = new Float64Array(n + 1);
  const starts = Array.from({ length: k }, () => new Int32Array(n + 1));
  for (let c = 1, low = 1; c < k; c++) {
    [previous, scores] = [scores, previous];
    const layer = { weights, totals, previous, previousStarts: starts[c - 1], scores, starts: starts[c] };
    low = fillReachable(layer, low, k - 1 - c);
  }
  const sizes: number[] = [];
  for (let c = k - 1, end = n; c >= 0; end = starts[c--][end]) sizes.push(weights[end] - weights[starts[c][end]]);
  return sizes.reverse();
}
