import { fitWarp, type Warp } from "../features/warp.js";
import { type Field, isQuantitative, numberAt } from "../fields/field.js";
import { Levels } from "../fields/levels.js";
import { DAY, MAX_TIME } from "../fields/spelling.js";

/** Below this many rows, the range seen so far says little about the range to come. */
const MIN_BOUNDED_ROWS = 20;

/** The stored values of a field that is guessed. */
export class Outcome {
  /** The stored rows that have the field, in order. */
  readonly rows: number[] = [];
  min = Infinity;
  max = -Infinity;
  mean = 0;
  /** The step of which every value is a multiple: 1, or for dates a day, a minute or a second; 0 for none. */
  step: number;
  readonly #steps: number[];
  #levels: Levels | undefined;
  #end = 0;

  constructor(readonly field: Field) {
    this.#steps = field.type === "date" ? [DAY, 60_000, 1000, 1] : [1];
    this.step = this.#steps[0];
  }

  /** Takes in the stored rows up to `end`. */
  absorb(end: number): this {
    const { field, rows } = this;
    const isNumeric = isQuantitative(field);
    for (; this.#end < end; this.#end++) {
      const value = isNumeric ? this.numberAt(this.#end) : field.column.values[this.#end];
      if (value !== value) continue;
      const count = rows.push(this.#end);
      this.mean += value / count - this.mean / count;
      this.min = Math.min(this.min, value);
      this.max = Math.max(this.max, value);
      if (this.step && value % this.step !== 0) this.step = this.#steps.find((step) => value % step === 0) ?? 0;
    }
    return this;
  }

  get levels(): Levels {
    return (this.#levels ??= new Levels(this.field.column)).absorb(this.#end);
  }

  numberAt(row: number): number {
    return numberAt(this.field, this.field.column, row);
  }

  /** How many distinct numbers the `rows` hold, counted no further than just past `most`. */
  countDistinct(rows: Iterable<number>, most: number): number {
    const seen = new Set<number>();
    for (const row of rows) if (seen.add(this.numberAt(row)).size > most) break;
    return seen.size;
  }

  fitWarp(rows: Int32Array): Warp {
    return fitWarp(Float64Array.from(rows, (row) => this.numberAt(row)).sort());
  }

  /** Keeps an estimate within one range of the data, and on their side of zero. */
  bound(estimate: number): number {
    const { min, max } = this;
    const isSettled = this.rows.length >= MIN_BOUNDED_ROWS;
    const low = isSettled && min >= 0 ? 0 : -Number.MAX_VALUE;
    const high = isSettled && max <= 0 ? 0 : Number.MAX_VALUE;
    return Math.max(low, min - (max - min), Math.min(high, max + (max - min), estimate));
  }

  round(estimate: number): number {
    // Adding zero turns -0 into 0.
    return this.step ? Math.round(estimate / this.step) * this.step + 0 : estimate;
  }

  /** A number in the field's own form: whole if all its values are, and a date or text if they are. */
  present(estimate: number): unknown {
    const { step, field } = this;
    const value = this.round(estimate);
    if (field.type !== "date") return field.spelled ? String(value) : value;
    if (!field.column.tags) return value;
    const date = new Date(Math.max(-MAX_TIME, Math.min(MAX_TIME, value)));
    return field.spelled ? date.toISOString().slice(0, step === DAY ? 10 : undefined) : date;
  }
}
