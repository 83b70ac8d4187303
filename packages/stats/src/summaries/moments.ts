import { printable, show, typeError } from "@ogive/kernel/internal/base";
import { openSaved, type SavedReader } from "@ogive/kernel/internal/saved";
import { isIterable, type Numbers, toNumber } from "../input/numbers.js";
import { fieldsText } from "../text.js";
import { deviationOf, emptySums, kurtosisOf, mergeSums, skewnessOf, sumsOfOne, varianceOf } from "./central-sums.js";

/** What `Moments.toJSON` gives and `Moments.fromJSON` reads. */
export interface SavedMoments {
  type: "moments";
  version: 1;
  /** The running sums. Their layout is private. */
  state: number[];
}

const STATE_KEYS = ["count", "center", "offset", "unit", "squares", "cubes", "fourths"] as const;

function loadState(saved: SavedReader): number[] {
  const state = saved.at("state").numbers(STATE_KEYS.length + 2);
  const [count, , , unit, squares] = state;
  if (count >= 0 && unit > 0 && squares >= 0) return state;
  throw saved.at("state").damaged("the sums of some values");
}

function momentsText({ count, mean, sampleStandardDeviation, min, max }: Moments): string {
  return fieldsText("Moments", { count, mean, sampleStandardDeviation, min, max });
}

/**
 * Running summaries of a stream, in constant memory. Each is null while it is undefined: for too few values, or, with
 * skewness and kurtosis, for constant ones.
 * @example new Moments([2, 5]).add(6).merge(new Moments([11])).sampleVariance; // 14
 */
export class Moments {
  readonly #sums = emptySums();
  #min = Infinity;
  #max = -Infinity;
  #seen = 0;

  /** Starts empty, or from the given values. */
  constructor(values: Numbers = []) {
    if (!isIterable(values)) {
      throw typeError("INVALID_ARGUMENT", `Moments: values is ${show(values)}. Use an array or other iterable.`);
    }
    for (const value of values) this.add(value);
    printable(this, momentsText);
  }

  /** Restores what `toJSON` gave, for instance in another thread. */
  static fromJSON(saved: SavedMoments): Moments {
    const state = openSaved(saved, { moments: { version: 1, load: loadState } });
    const [count] = state;
    const moments = new Moments();
    STATE_KEYS.forEach((key, i) => (moments.#sums[key] = state[i]));
    if (count > 0) [moments.#min, moments.#max] = state.slice(STATE_KEYS.length);
    moments.#seen = count;
    return moments;
  }

  /** Adds one value. A gap changes nothing. */
  add(value: number | bigint | null | undefined): this {
    const number = toNumber("Moments.add", value, this.#seen++);
    if (number !== number) return this;
    mergeSums(this.#sums, sumsOfOne(number));
    this.#min = Math.min(this.#min, number);
    this.#max = Math.max(this.#max, number);
    return this;
  }

  /** Adds all that `other` has seen to this one. `other` is not changed. */
  merge(other: Moments): this {
    if (!(other instanceof Moments)) {
      const remedy = "Pass a Moments; Moments.fromJSON restores a saved one.";
      throw typeError("INVALID_ARGUMENT", `Moments.merge: other is ${show(other)}. ${remedy}`);
    }
    mergeSums(this.#sums, { ...other.#sums });
    this.#min = Math.min(this.#min, other.#min);
    this.#max = Math.max(this.#max, other.#max);
    this.#seen += other.#seen;
    return this;
  }

  /** How many values were added, not counting gaps. */
  get count(): number {
    return this.#sums.count;
  }

  /** The arithmetic mean. */
  get mean(): number | null {
    return this.count > 0 ? this.#sums.center : null;
  }

  /** The least value. */
  get min(): number | null {
    return this.count > 0 ? this.#min : null;
  }

  /** The greatest value. */
  get max(): number | null {
    return this.count > 0 ? this.#max : null;
  }

  /** The variance with divisor n. */
  get variance(): number | null {
    return varianceOf(this.#sums, 0);
  }

  /** The variance with divisor n - 1. */
  get sampleVariance(): number | null {
    return varianceOf(this.#sums, 1);
  }

  /** The standard deviation with divisor n. */
  get standardDeviation(): number | null {
    return deviationOf(this.#sums, 0);
  }

  /** The standard deviation with divisor n - 1. */
  get sampleStandardDeviation(): number | null {
    return deviationOf(this.#sums, 1);
  }

  /** The adjusted skewness G1. */
  get sampleSkewness(): number | null {
    return skewnessOf(this.#sums);
  }

  /** The excess kurtosis G2. */
  get sampleKurtosis(): number | null {
    return kurtosisOf(this.#sums);
  }

  /** The state as plain data. */
  toJSON(): SavedMoments {
    const state = [...STATE_KEYS.map((key) => this.#sums[key]), this.min ?? 0, this.max ?? 0];
    return { type: "moments", version: 1, state };
  }
}
