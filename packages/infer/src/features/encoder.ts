import type { PointShape } from "@ogive/kernel/internal/neighbors";
import type { Column, Table } from "@ogive/kernel/internal/table";
import type { Gaussian } from "../learn/gaussian.js";
import type { Feature } from "./feature.js";

/** The columns of one table that an encoder's features read. A table may lack some. */
export type Source = readonly (Column | undefined)[];

/** What a row's unknown number adds to its distances, for each deviation of doubt. */
const DOUBT_PENALTY = 0.5;

/** Turns rows into points and terms. Each call overwrites the last row's results. */
export class Encoder implements PointShape {
  readonly numbers: number;
  readonly width: number;
  readonly termCount: number;
  /** Where each feature's slots and terms start. One more entry closes the last feature. */
  readonly slotStarts = [0];
  readonly termStarts = [0];
  /** A penalty, then the slots. */
  readonly point: Float32Array;
  readonly terms: Float64Array;
  /** For each feature: 0 if it is known, up to 1 if the known fields say nothing of it. */
  readonly doubt: Float64Array;
  /** The terms that can be estimated from others, and their values, with NaN for unknown ones until `complete`. */
  readonly linkedTerms: number[] = [];
  readonly linked: Float64Array;
  readonly #linkedStarts: number[] = [];
  readonly #distribution: (() => Gaussian) | undefined;
  #gaussian: Gaussian | undefined;

  /** Numbers must come first among the `features`. The `distribution` covers the first so many linked terms. */
  constructor(
    readonly features: readonly Feature[],
    distribution?: () => Gaussian,
  ) {
    features.forEach(({ slotCount, termCount, linkedCount }, f) => {
      this.#linkedStarts.push(this.linkedTerms.length);
      for (let i = 0; i < linkedCount; i++) this.linkedTerms.push(this.termStarts[f] + i);
      this.slotStarts.push(this.slotStarts[f] + slotCount);
      this.termStarts.push(this.termStarts[f] + termCount);
    });
    this.numbers = features.filter(({ warp }) => warp).length;
    this.width = this.slotStarts[features.length];
    this.termCount = this.termStarts[features.length];
    this.point = new Float32Array(this.width + 1);
    this.terms = new Float64Array(this.termCount);
    this.doubt = new Float64Array(features.length);
    this.linked = new Float64Array(this.linkedTerms.length);
    this.#distribution = distribution;
  }

  bind(table: Table): Source {
    return this.features.map(({ field }) => table.column(field.name));
  }

  /** Reads a row, and gives the number of features that it has. Call `complete` before using an incomplete one. */
  read(source: Source, row: number): number {
    const { features, point, terms, doubt, slotStarts, termStarts } = this;
    if (this.numbers < terms.length) terms.fill(0, this.numbers);
    let known = 0;
    for (let f = 0; f < features.length; f++) {
      const column = source[f];
      const isKnown = column && features[f].encode(column, row, point, slotStarts[f] + 1, terms, termStarts[f]);
      if (isKnown) known++;
      doubt[f] = isKnown ? 0 : 1;
    }
    return known;
  }

  /** Copies the row's linked terms to `linked`. */
  gather(): Float64Array {
    const { features, linked, terms, doubt } = this;
    for (let f = 0, at = 0; f < features.length; f++) {
      for (let i = 0; i < features[f].linkedCount; i++)
        linked[at++] = doubt[f] > 0 ? NaN : terms[this.termStarts[f] + i];
    }
    return linked;
  }

  /** Estimates the row's unknown features from its known ones, and lowers their doubt to match. */
  complete(): void {
    const { features, point, terms, doubt, linked, slotStarts, termStarts } = this;
    let gaussian: Gaussian | undefined;
    for (let f = 0; f < features.length; f++) {
      if (doubt[f] === 0) continue;
      const { warp, linkedCount } = features[f];
      if (!gaussian && linkedCount > 0) (gaussian = this.#gaussian ??= this.#distribution?.())?.complete(this.gather());
      const start = this.#linkedStarts[f];
      const covered = gaussian ? Math.min(linkedCount, gaussian.size - start) : 0;
      for (let i = 0; i < features[f].termCount; i++) terms[termStarts[f] + i] = i < covered ? linked[start + i] : 0;
      if (!warp) point.fill(-1, slotStarts[f] + 1, slotStarts[f + 1] + 1);
      else point[f + 1] = terms[f];
      if (warp && gaussian && covered > 0) doubt[f] = Math.max(1e-6, gaussian.doubt[start]);
    }
  }

  /** Reads and completes a stored row. An estimated number keeps the row a little further from every other. */
  readStored(source: Source, row: number, weights: Float64Array): void {
    let penalty = 0;
    if (this.read(source, row) < this.features.length) {
      this.complete();
      for (let f = 0; f < this.numbers; f++) penalty += DOUBT_PENALTY * weights[f] * Math.sqrt(this.doubt[f]);
    }
    this.point[0] = penalty;
  }

  /** Weights at which the distances among rows vary by about 2, however many features there are. */
  evenWeights(): Float64Array {
    return new Float64Array(this.features.length).fill(2.5 / Math.sqrt(this.features.length));
  }

  /** Spreads each feature's weight over its slots. With `doubt`, a feature counts only as far as it is known. */
  weighSlots(weights: Float64Array, out: Float32Array, doubt?: Float64Array): Float32Array {
    for (let f = 0; f < weights.length; f++) {
      const [start, end] = [this.slotStarts[f], this.slotStarts[f + 1]];
      const weight = (weights[f] * (doubt ? 1 - doubt[f] : 1)) / (end - start);
      for (let slot = start; slot < end; slot++) out[slot] = weight;
    }
    return out;
  }
}
