import { fitWarp, type Warp } from "../encoding/warp.js";
import { type Field, isQuantitative, numberAt } from "./field.js";
import { Levels } from "./levels.js";
import { DAY, MAX_TIME } from "./spelling.js";

/** Below this many rows, the range seen so far says little about the range to come. */
const MIN_BOUNDED_ROWS = 20;
/** An extreme that this share of the rows have is the end of a scale. */
const WALL_SHARE = 0.05;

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
  #origin = 0;
  /** How many rows hold the least value, and the greatest. */
  #atMin = 0;
  #atMax = 0;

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
      this.#atMin = value < this.min ? 1 : this.#atMin + +(value === this.min);
      this.#atMax = value > this.max ? 1 : this.#atMax + +(value === this.max);
      this.min = Math.min(this.min, value);
      this.max = Math.max(this.max, value);
      // Dates keep their time of day, if they all have the same one.
      if (count === 1 && field.type === "date") this.#origin = value;
      const offset = value - this.#origin;
      if (this.step && offset % this.step !== 0) this.step = this.#steps.find((step) => offset % step === 0) ?? 0;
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

  /** Keeps an estimate within one range of the data, on their side of zero, and within an end at which many rows stop. */
  bound(estimate: number): number {
    const { min, max } = this;
    const count = this.rows.length;
    const isSettled = count >= MIN_BOUNDED_ROWS;
    const wall = Math.max(3, WALL_SHARE * count);
    const low = this.#atMin >= wall ? min : isSettled && min >= 0 ? 0 : -Number.MAX_VALUE;
    const high = this.#atMax >= wall ? max : isSettled && max <= 0 ? 0 : Number.MAX_VALUE;
    return Math.max(low, min - (max - min), Math.min(high, max + (max - min), estimate));
  }

  round(estimate: number): number {
    return this.step ? Math.round((estimate - this.#origin) / this.step) * this.step + this.#origin : estimate;
  }

  /** A number in the field's own form: whole if all its values are, and a date or text if they are. */
  present(estimate: number): unknown {
    const { step, field } = this;
    const value = this.round(estimate);
    if (field.type !== "date") return field.spelled ? String(value) : value;
    if (!field.column.tags) return value;
    const date = new Date(Math.max(-MAX_TIME, Math.min(MAX_TIME, value)));
    const hasNoTime = step === DAY && String(field.column.labels[0]).length === 10;
    return field.spelled ? date.toISOString().slice(0, hasNoTime ? 10 : undefined) : date;
  }
}
