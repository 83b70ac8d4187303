// A category with too many levels to give each an indicator is known by what its level's other rows hold.
import type { TrainingSet } from "./learner.js";

/** A training row's statistics leave out its own part of the rows, so that it never sees its own target. */
const PARTS = 8;

/** Sums of some amounts by level, over the examples that one fold trains on, or with -1 over all. */
export class LevelMeans {
  readonly #data: TrainingSet;
  readonly #feature: number;
  readonly #fold: number;
  readonly #amount: (example: number) => number;
  readonly #counts: Float64Array;
  readonly #sums: Float64Array;
  readonly #center: number;

  /** A level's mean is drawn toward the overall one by `shrinkage` rows. */
  constructor(
    data: TrainingSet,
    feature: number,
    fold: number,
    amount: (example: number) => number,
    readonly shrinkage = 1,
  ) {
    this.#data = data;
    this.#feature = feature;
    this.#fold = fold;
    this.#amount = amount;
    this.#counts = new Float64Array(data.features[feature].counts.length);
    this.#sums = this.#counts.slice();
    this.#add(0, data.unmasked, 1);
    const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);
    this.#center = total(this.#sums) / (total(this.#counts) || 1);
  }

  #add(start: number, end: number, sign: number, examples?: Int32Array): void {
    const { cells, features, folds, unmasked } = this.#data;
    for (let k = start; k < end; k++) {
      const i = examples ? examples[k] : k;
      const level = cells[i * features.length + this.#feature];
      if (!(level >= 0) || i >= unmasked || (folds[i] === this.#fold && this.#fold >= 0)) continue;
      this.#counts[level] += sign;
      this.#sums[level] += sign * this.#amount(i);
    }
  }

  /** NaN for a level with no rows. */
  meanOf(level: number): number {
    const count = level >= 0 && level < this.#counts.length ? this.#counts[level] : 0;
    return count > 0
      ? Math.fround((this.#sums[level] + this.shrinkage * this.#center) / (count + this.shrinkage))
      : NaN;
  }

  /** The statistic of each example, as the fold may see it. */
  crossFitted({ examples, starts }: Parts): Float32Array {
    const { cells, features, folds, count } = this.#data;
    const means = new Float32Array(count);
    const levelOf = (i: number): number => cells[i * features.length + this.#feature];
    for (let part = 0; part < PARTS; part++) {
      this.#add(starts[part], starts[part + 1], -1, examples);
      for (let k = starts[part]; k < starts[part + 1]; k++) means[examples[k]] = this.meanOf(levelOf(examples[k]));
      this.#add(starts[part], starts[part + 1], 1, examples);
    }
    for (let i = 0; i < count; i++) if (folds[i] === this.#fold) means[i] = this.meanOf(levelOf(i));
    return means;
  }
}

/** The examples, sorted into parts that keep each unit whole. */
export interface Parts {
  examples: Int32Array;
  starts: number[];
}

export function divide({ units, count }: TrainingSet): Parts {
  const parts: Parts = { examples: new Int32Array(count), starts: [0] };
  for (let part = 0, size = 0; part < PARTS; parts.starts[++part] = size) {
    for (let i = 0; i < count; i++) if (units[i] % PARTS === part) parts.examples[size++] = i;
  }
  return parts;
}
