// Randomised trees. They see what a distance and a trend both miss: thresholds, and fields that matter only sometimes.
import type { Random } from "@ogive/kernel/internal/random";
import { descending } from "../fields/levels.js";
import { T } from "../tuning.js";
import type { Examples, Target } from "./examples.js";

const BINS = 64;
const MAX_TERMS = 256;
const MAX_DEPTH = 24;

/** Terms cut into at most 64 bins of about equal count. */
export interface Binned {
  count: number;
  terms: number[];
  /** For each kept term: the bin of each example, and the value at which each bin ends. */
  bins: Uint8Array[];
  cuts: number[][];
}

export function binTerms({ encoder, terms, points }: Examples, scores: Float64Array): Binned {
  const count = points.length / (encoder.width + 1);
  const binned: Binned = { count, terms: [], bins: [], cuts: [] };
  const values = new Float64Array(count);
  for (const term of descending(scores)
    .slice(0, MAX_TERMS)
    .sort((a, b) => a - b)) {
    for (let i = 0; i < count; i++) values[i] = terms[i * encoder.termCount + term];
    const sorted = values.slice().sort();
    const cuts: number[] = [];
    for (let i = 1, start = 0; i < count && cuts.length < BINS - 1; i++) {
      // A value that fills a bin by itself also ends the bin before it.
      const step = Math.ceil((count - start) / (BINS - cuts.length));
      if (sorted[i] - sorted[i - 1] < 1e-6 || (i - start < step && sorted[i] !== sorted[Math.min(count - 1, i + step)]))
        continue;
      // Just off the middle, since a query often lies exactly there and rounding would pick its side.
      cuts.push(0.5001 * sorted[i] + 0.4999 * sorted[i - 1]);
      start = i;
    }
    if (cuts.length === 0) continue;
    const bins = new Uint8Array(count);
    for (let i = 0; i < count; i++) {
      for (let step = BINS / 2; step > 0; step >>= 1) {
        if (bins[i] + step <= cuts.length && values[i] > cuts[bins[i] + step - 1]) bins[i] += step;
      }
    }
    binned.terms.push(term);
    binned.bins.push(bins);
    binned.cuts.push(cuts);
  }
  return binned;
}

export class Forest {
  /** For each node: the term that it tests, or -1 for a leaf; its cut, or a leaf's mean; and its second child. */
  readonly #terms: number[] = [];
  readonly #cuts: number[] = [];
  readonly #others: number[] = [];
  readonly #roots: number[] = [];
  /** For classes, a leaf's cut is where its examples' classes start in this list, and its second child where they end. */
  readonly #classes: number[] = [];
  readonly #classCount: number;
  /** How much error the splits on each term removed. */
  readonly gains: Float64Array;

  constructor(
    binned: Binned,
    termCount: number,
    target: Target,
    chosen: Int32Array,
    treeCount: number,
    random: Random,
  ) {
    const { values, classCount } = target;
    const groups = classCount || 1;
    this.#classCount = classCount;
    this.gains = new Float64Array(termCount);
    const candidates = binned.terms.map((_, j) => j);
    const tries = Math.ceil(classCount ? T.mtryC * Math.sqrt(candidates.length) : candidates.length * T.mtryN);
    const minLeaf = classCount ? T.leafC : T.leafN;
    const members = new Int32Array(chosen.length);
    const counts = new Int32Array(BINS);
    const sums = new Float64Array(BINS * groups);
    const [totals, left] = [new Float64Array(groups), new Float64Array(groups)];

    const grow = (start: number, end: number, depth: number): void => {
      const node = this.#terms.push(-1) - 1;
      const size = end - start;
      let isPure = true;
      for (let c = 0; c < groups; c++) totals[c] = 0;
      for (let i = start; i < end; i++) {
        const value = values[members[i]];
        if (classCount) totals[value | 0]++;
        else totals[0] += value;
        isPure &&= value === values[members[start]];
      }
      let whole = 0;
      for (let c = 0; c < groups; c++) whole += totals[c] ** 2 / size;

      let best = whole + 1e-9;
      let bestTerm = -1;
      let bestBin = 0;
      const maySplit = !isPure && size >= 2 * minLeaf && depth < MAX_DEPTH;
      for (let drawn = 0, tried = 0; maySplit && tried < tries && drawn < candidates.length; drawn++) {
        const pick = drawn + Math.floor(random() * (candidates.length - drawn));
        const j = candidates[pick];
        candidates[pick] = candidates[drawn];
        candidates[drawn] = j;
        const bins = binned.bins[j];
        // One bit for each bin in use, so that a small node does not pay for all 64.
        let lower = 0;
        let upper = 0;
        for (let i = start; i < end; i++) {
          const bin = bins[members[i]];
          counts[bin]++;
          lower |= (1 - (bin >> 5)) << bin;
          upper |= (bin >> 5) << bin;
          if (classCount) sums[bin * groups + (values[members[i]] | 0)]++;
          else sums[bin] += values[members[i]];
        }
        for (let c = 0; c < groups; c++) left[c] = 0;
        let leftSize = 0;
        let previous = 0;
        while (lower | upper) {
          const bin = lower ? 31 - Math.clz32(lower & -lower) : 63 - Math.clz32(upper & -upper);
          if (lower) lower &= lower - 1;
          else upper &= upper - 1;
          let [near, far] = [0, 0];
          for (let c = 0; c < groups; c++) {
            near += left[c] * left[c];
            far += (totals[c] - left[c]) * (totals[c] - left[c]);
            left[c] += sums[bin * groups + c];
            sums[bin * groups + c] = 0;
          }
          if (leftSize >= minLeaf && size - leftSize >= minLeaf) {
            const score = near / leftSize + far / (size - leftSize);
            // The margin keeps rounding from choosing between equal splits.
            if (score > best + 1e-9) [best, bestTerm, bestBin] = [score, j, (previous + bin - 1) >> 1];
          }
          if (leftSize === 0 && counts[bin] < size) tried++;
          leftSize += counts[bin];
          counts[bin] = 0;
          previous = bin;
        }
      }

      if (bestTerm < 0) {
        this.#cuts.push(classCount ? this.#classes.length : totals[0] / size);
        for (let i = start; classCount && i < (isPure ? start + 1 : end); i++)
          this.#classes.push(values[members[i]] | 0);
        this.#others.push(this.#classes.length);
        return;
      }
      const bins = binned.bins[bestTerm];
      let middle = start;
      for (let i = start; i < end; i++) {
        const member = members[i];
        members[i] = members[middle];
        members[middle] = member;
        middle += +(bins[member] <= bestBin);
      }
      this.gains[(this.#terms[node] = binned.terms[bestTerm])] += best - whole;
      this.#cuts.push(binned.cuts[bestTerm][bestBin]);
      this.#others.push(0);
      grow(start, middle, depth + 1);
      this.#others[node] = this.#terms.length;
      grow(middle, end, depth + 1);
    };

    for (let tree = 0; tree < treeCount; tree++) {
      let size = 0;
      for (const i of chosen) if (random() < T.bag || size === 0) members[size++] = i;
      this.#roots.push(this.#terms.length);
      grow(0, size, 0);
    }
  }

  /** Adds `share` of the trees' mean, or of each class's chance, for a row of terms, to `out`. */
  addTo(out: Float64Array, share: number, row: Float64Array): void {
    const [terms, cuts, others] = [this.#terms, this.#cuts, this.#others];
    const vote = share / this.#roots.length;
    for (let node of this.#roots) {
      while (terms[node] >= 0) node = row[terms[node]] > cuts[node] ? others[node] : node + 1;
      if (!this.#classCount) out[0] += vote * cuts[node];
      else
        for (let i = cuts[node] | 0; i < others[node]; i++) out[this.#classes[i]] += vote / (others[node] - cuts[node]);
    }
  }
}
