import type { PointShape } from "@ogive/kernel/internal/neighbors";
import type { Table } from "@ogive/kernel/internal/table";
import type { Completed } from "../../encoding/completion.js";
import type { Feature } from "../../encoding/feature.js";

/** What an estimated number adds to a stored row's distances, for each deviation of doubt. */
const DOUBT_PENALTY = 0.5;
/** The MinHash slots that a table's texts share, and the least that one gets. Sixteen estimate an overlap to 0.12. */
const TEXT_SLOTS = { all: 48, least: 16 };

/** Turns rows into points for the kernel's search: a penalty, a slot for each number and category, and several for a text. */
export class Space implements PointShape {
  readonly numbers: number;
  readonly width: number;
  /** Where the slots of each kept feature start. One more entry closes the last. */
  readonly starts = [0];

  /** `kept` are the places of the features that are compared, ascending. */
  constructor(
    readonly features: readonly Feature[],
    readonly kept: readonly number[],
  ) {
    const texts = kept.filter((f) => features[f].corpus).length;
    const textSlots = Math.max(TEXT_SLOTS.least, Math.floor(TEXT_SLOTS.all / (texts + +(kept.length > texts + 2))));
    kept.forEach((f, k) => this.starts.push(this.starts[k] + (features[f].corpus ? textSlots : 1)));
    this.numbers = kept.filter((f) => features[f].warp).length;
    this.width = this.starts[kept.length];
  }

  /** Whether a row has all the numbers that are compared, so that its point needs no estimate. */
  hasNumbers(cells: Float32Array): boolean {
    for (let k = 0; k < this.numbers; k++) if (Number.isNaN(cells[this.kept[k]])) return false;
    return true;
  }

  /** Writes the point of a row, from `at`. With `weights`, an estimated number keeps it a little further from every other. */
  write(
    table: Table,
    row: number,
    cells: Float32Array,
    { filled, doubt }: Completed,
    weights: Float64Array | undefined,
    out: Float32Array,
    at = 0,
  ): void {
    const { features, kept, starts, numbers } = this;
    let penalty = 0;
    for (let k = 0; k < numbers; k++) {
      out[at + 1 + k] = filled[kept[k]];
      if (weights && doubt[kept[k]] > 0) penalty += DOUBT_PENALTY * weights[k] * Math.sqrt(doubt[kept[k]]);
    }
    out[at] = penalty;
    for (let k = numbers; k < kept.length; k++) {
      const cell = cells[kept[k]];
      const { corpus, field } = features[kept[k]];
      const start = at + 1 + starts[k];
      const slots = starts[k + 1] - starts[k];
      const document = corpus && cell === cell && corpus.documentAt(table.column(field.name)!, row);
      if (document) out.set(corpus.sketch(document, slots), start);
      else if (corpus) out.fill(-1, start, start + slots);
      else out[start] = cell === cell ? cell : -1;
    }
  }

  /** Weights at which the distances among rows vary by about 2, however many features there are. */
  evenWeights(): Float64Array {
    return new Float64Array(this.kept.length).fill(2.5 / Math.sqrt(this.kept.length));
  }

  /** Spreads each kept feature's weight over its slots. With `doubt`, a feature counts only as far as it is known. */
  weighSlots(weights: Float64Array, out: Float32Array, doubt?: Float32Array): Float32Array {
    const { starts, kept } = this;
    for (let k = 0; k < weights.length; k++) {
      const weight = (weights[k] * (doubt ? 1 - doubt[kept[k]] : 1)) / (starts[k + 1] - starts[k]);
      for (let slot = starts[k]; slot < starts[k + 1]; slot++) out[slot] = weight;
    }
    return out;
  }
}
