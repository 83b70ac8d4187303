import { descending } from "../schema/levels.js";
import type { Examples } from "./examples.js";

export const BINS = 64;
const MAX_TERMS = 256;

/** A term cut into at most 64 bins of about equal count. */
export interface BinnedTerm {
  term: number;
  /** The bin of each example, and the value at which each bin ends. */
  bins: Uint8Array;
  cuts: number[];
}

function findCuts(sorted: Float32Array): number[] {
  const cuts: number[] = [];
  const count = sorted.length;
  for (let i = 1, start = 0; i < count && cuts.length < BINS - 1; i++) {
    if (sorted[i] - sorted[i - 1] < 1e-6) continue;
    // A bin ends when it is full, and also before a value that fills a bin by itself.
    const size = Math.ceil((count - start) / (BINS - cuts.length));
    if (i - start < size && sorted[i] !== sorted[Math.min(count - 1, i + size)]) continue;
    // Just off the middle, since a query often lies exactly there and rounding would pick its side.
    cuts.push(0.5001 * sorted[i] + 0.4999 * sorted[i - 1]);
    start = i;
  }
  return cuts;
}

function assignBins(values: Float32Array, cuts: number[]): Uint8Array {
  // Padded, the binary search needs no branch.
  const ends = new Float64Array(BINS).fill(Infinity);
  ends.set(cuts);
  const bins = new Uint8Array(values.length);
  for (let i = 0; i < values.length; i++) {
    let bin = 0;
    for (let step = BINS >> 1; step > 0; step >>= 1) bin += step * +(values[i] > ends[bin + step - 1]);
    bins[i] = bin;
  }
  return bins;
}

/** The examples' terms, binned for the trees. Bins ignore the target, so all members of a committee share them. */
export class Bins {
  readonly #binned: BinnedTerm[] = [];

  constructor(
    readonly examples: Examples,
    readonly count: number,
  ) {}

  /** The terms with the highest scores, but for any that are constant. */
  select(scores: Float64Array): BinnedTerm[] {
    const terms = descending(scores).slice(0, MAX_TERMS);
    const binned = terms.sort((a, b) => a - b).map((term) => (this.#binned[term] ??= this.#bin(term)));
    return binned.filter(({ cuts }) => cuts.length > 0);
  }

  #bin(term: number): BinnedTerm {
    const { terms, encoder } = this.examples;
    const values = new Float32Array(this.count);
    for (let i = 0; i < values.length; i++) values[i] = terms[i * encoder.termCount + term];
    const cuts = findCuts(values.slice().sort());
    const bins = assignBins(values, cuts);
    return { term, bins, cuts };
  }
}
