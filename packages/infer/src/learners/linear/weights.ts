import { type SparseFunctions, sparseKernel } from "@ogive/kernel/internal/sparse";
import { i32, openWorkspace } from "@ogive/kernel/internal/wasm";
import { MAX_ENTRIES, UNIT } from "./vectors.js";

/** Labels beyond the commonest this many are left to the other learners. */
export const MAX_OUTPUTS = 4096;
/** A dual coefficient is a whole number of these steps to 1. */
export const STEPS = 64;
/** A score of 1. */
export const SCORE_UNIT = UNIT * UNIT * STEPS;

/**
 * A weight for each token and output, at the token's hash plus the output's number. New words and labels therefore
 * need no room of their own. All is in whole numbers, so weights rebuilt from the dual coefficients are the very same,
 * in whatever order those are added, and a row can be taken out again exactly.
 */
export class Weights {
  /** Which fit's weights are read and changed. All share one block of memory, since an engine allows few blocks. */
  fit = 0;
  readonly release: () => void;
  readonly #run: SparseFunctions;
  readonly #views: Record<"row" | "scores" | "values", Int32Array>;
  /** The byte offsets of those views, which are slow to give their own. */
  readonly #at: number[];
  readonly #mask: number;
  readonly #size: number;
  #entries: Int32Array | undefined;

  constructor(exampleCount: number, outputCount: number, fitCount: number) {
    // Collisions add noise of about √(examples / slots) to a margin of 1. Four times the slots gained 0.1 of a point.
    const slots = exampleCount * Math.min(384, 48 + 4 * outputCount);
    this.#mask = (1 << Math.max(16, Math.min(23, Math.ceil(Math.log2(slots))))) - 1;
    this.#size = this.#mask + 1 + MAX_OUTPUTS;
    const layout = { row: i32(MAX_ENTRIES), scores: i32(MAX_OUTPUTS), values: i32(fitCount * this.#size) };
    const { run, views, release } = openWorkspace(sparseKernel, layout, { lasting: true });
    this.#run = run;
    this.#views = views;
    this.release = release;
    this.#at = Object.values(views).map((view) => view.byteOffset);
  }

  /** Starts this fit from the weights of the one before. */
  inherit(): void {
    const start = this.fit * this.#size;
    this.#views.values.copyWithin(start, start - this.#size, start);
  }

  /** Adds a multiple of a vector to one output's weights. */
  add(entries: Int32Array, output: number, amount: number): void {
    if (amount !== 0) this.#run.add(this.#load(entries), entries.length, this.#start + 4 * output, this.#mask, amount);
  }

  /** A vector's scores for the first `count` outputs, at the start of an array that the next call overwrites. */
  score(entries: Int32Array, count: number): Int32Array {
    this.#run.multiply(this.#load(entries), entries.length, this.#start, this.#mask, this.#at[1], count);
    return this.#views.scores;
  }

  get #start(): number {
    return this.#at[2] + 4 * this.fit * this.#size;
  }

  #load(entries: Int32Array): number {
    if (entries !== this.#entries) this.#views.row.set(entries);
    this.#entries = entries;
    return this.#at[0];
  }
}
