import { descending } from "../schema/levels.js";
import type { Feature } from "./feature.js";
import { fitGaussian, type Gaussian } from "./gaussian.js";

/** The commonest levels of a category that are estimated, and the share of the rows that each must have. */
const LINKED_LEVELS = { most: 8, share: 0.03 };
/** A row costs the cube of its unknown terms, so the emptiest features are left out beyond these counts. */
const MAX_TERMS = 320;
const MAX_UNKNOWN_TERMS = 32;

/** A row with its unknown features estimated. */
export interface Completed {
  /** Each number, as known or estimated. After those of all features come the chances of the linked levels. */
  filled: Float32Array;
  /** For each feature: 0 if it is known, up to 1 if the known ones say nothing of it. */
  doubt: Float32Array;
}

/** A number, or with a `level` that is not -1, the indicator of one level of a category. */
interface Term {
  feature: number;
  level: number;
}

function hasNaN(values: Float32Array | Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] !== values[i]) return true;
  return false;
}

function writeTerms(terms: Term[], cells: Float32Array, out: Float64Array): Float64Array {
  for (let t = 0; t < terms.length; t++) {
    const { feature, level } = terms[t];
    const cell = cells[feature];
    out[t] = level < 0 || cell !== cell ? cell : +(cell === level);
  }
  return out;
}

/** Estimates a row's unknown features from its known ones, by a multivariate normal fit. */
export class Completion {
  readonly #terms: Term[];
  readonly #getGaussian: () => Gaussian;
  #gaussian: Gaussian | undefined;
  readonly #row: Float64Array;
  readonly #noDoubt: Float32Array;
  #spare = new Float32Array(0);
  #used = 0;
  #fleeting: Completed | undefined;

  private constructor(featureCount: number, terms: Term[], getGaussian: () => Gaussian) {
    this.#terms = terms;
    this.#getGaussian = getGaussian;
    this.#row = new Float64Array(terms.length);
    this.#noDoubt = new Float32Array(featureCount);
  }

  /** The fit itself waits until a row has something unknown. */
  static fit(features: readonly Feature[], rows: readonly Float32Array[]): Completion {
    const known = new Float64Array(features.length);
    for (const cells of rows) for (let f = 0; f < known.length; f++) if (cells[f] === cells[f]) known[f]++;
    const terms: Term[] = [];
    let unknown = 0;
    for (const feature of descending(known)) {
      const { warp, spread, isDerived, counts, indicators, field } = features[feature];
      if (isDerived || spread === 0 || counts.length === 1) continue;
      const common = indicators.filter((level) => counts[level] >= LINKED_LEVELS.share * field.count);
      const levels = warp ? [-1] : common.slice(0, LINKED_LEVELS.most);
      unknown += levels.length * (1 - known[feature] / rows.length);
      if (unknown > MAX_UNKNOWN_TERMS || terms.length + levels.length > MAX_TERMS) break;
      for (const level of levels) terms.push({ feature, level });
    }
    const read = (cells: Float32Array): Float64Array => writeTerms(terms, cells, new Float64Array(terms.length));
    return new Completion(features.length, terms, () => fitGaussian(rows.map(read), terms.length));
  }

  /** The same for rows that have only the features at `places`. */
  among(places: Int32Array): Completion {
    const placeOf = new Map(Array.from(places, (feature, place) => [feature, place]));
    const kept = [...this.#terms.keys()].filter((t) => placeOf.has(this.#terms[t].feature));
    const terms = kept.map((t) => ({ feature: placeOf.get(this.#terms[t].feature)!, level: this.#terms[t].level }));
    return new Completion(places.length, terms, () => (this.#gaussian ??= this.#getGaussian()).marginal(kept));
  }

  /** Where `filled` has the chance of a level of an unknown category, or -1. */
  placeOf(feature: number, level: number): number {
    const term = this.#terms.findIndex((other) => other.feature === feature && other.level === level);
    return term < 0 ? -1 : this.#noDoubt.length + term;
  }

  /** A view costs a tenth of what an array with a buffer of its own does. */
  #allocate(length: number): Float32Array {
    if (this.#used + length > this.#spare.length) {
      this.#spare = new Float32Array(length + 4096);
      this.#used = 0;
    }
    return this.#spare.subarray(this.#used, (this.#used += length));
  }

  /** A row with nothing estimated. */
  asKnown(cells: Float32Array): Completed {
    return { filled: cells, doubt: this.#noDoubt };
  }

  /** With `isFleeting`, the result lasts only until the next such call. */
  complete(cells: Float32Array, isFleeting = false): Completed {
    const { length } = cells;
    if (!hasNaN(cells)) return this.asKnown(cells);

    const terms = this.#terms;
    const completed = (isFleeting && this.#fleeting) || {
      filled: this.#allocate(length + terms.length),
      doubt: this.#allocate(length),
    };
    if (isFleeting) this.#fleeting = completed;
    const { filled, doubt } = completed;
    for (let f = 0; f < length; f++) {
      doubt[f] = +(cells[f] !== cells[f]);
      filled[f] = cells[f] || 0;
    }
    const row = writeTerms(terms, cells, this.#row);
    if (!hasNaN(row)) return completed;
    const { unknown, doubts } = (this.#gaussian ??= this.#getGaussian()).complete(row);
    for (let i = 0; i < unknown.length; i++) {
      const { feature, level } = terms[unknown[i]];
      filled[level < 0 ? feature : length + unknown[i]] = row[unknown[i]];
      if (level < 0) doubt[feature] = Math.max(1e-6, doubts[i]);
    }
    return completed;
  }
}
