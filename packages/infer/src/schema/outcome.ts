import { fitWarp, type Warp } from "../encoding/warp.js";
import { countBefore } from "../learners/series/timeline.js";
import { type Field, isCode, isQuantitative, numberAt } from "./field.js";
import { Levels } from "./levels.js";
import { createSpeller, DAY, MAX_TIME } from "./spelling.js";

/** Below this many rows, the range seen so far says little about the range to come. */
const MIN_BOUNDED_ROWS = 10;
/** An extreme that this share of the rows have is the end of a scale. */
const WALL_SHARE = 0.05;

/** A value of more significant digits than this was computed, and not rounded. */
const MAX_DIGITS = 1e12;
const DECIMAL_STEPS = Array.from({ length: 13 }, (_, places) => Number(`1e-${places}`));

function roundTo(value: number, step: number): number {
  // Dividing by a power of ten gives the double nearest to the decimal, and multiplying by its inverse does not.
  const scale = Math.round(1 / step);
  return step < 1 ? Math.round(value * scale) / scale : Math.round(value / step) * step;
}

/** Whether a value is a multiple of a step. A decimal may be off in its last bits, as 0.1 + 0.2 is. */
function isMultiple(value: number, step: number): boolean {
  const size = Math.abs(value);
  if (step >= 1) return value % step === 0;
  return size < step * MAX_DIGITS && Math.abs(roundTo(value, step) - value) <= 4 * Number.EPSILON * size;
}

/** The stored values of a field that is guessed. */
export class Outcome {
  /** The stored rows that have the field, in order. */
  readonly rows: number[] = [];
  min = Infinity;
  max = -Infinity;
  mean = 0;
  /** The step of which every value is a multiple: 1, 0.1 and so on, or a day, a minute or a second; 0 for none. */
  step: number;
  readonly #steps: number[];
  #spell: ((value: number) => string) | undefined;
  /** For codes: the rows in the order of their values. */
  #sorted: number[] = [];
  #levels: Levels | undefined;
  /** The removed rows that the levels still count. */
  readonly #forgotten: number[] = [];
  #end = 0;
  #origin = 0;
  /** How many rows hold the least value, and the greatest. */
  #atMin = 0;
  #atMax = 0;

  constructor(readonly field: Field) {
    const { kind } = field.notation;
    const coarse = kind === "time" || kind === "duration" ? [60] : [];
    this.#steps = field.type === "date" ? [DAY, 60_000, 1000, 1] : [...coarse, ...DECIMAL_STEPS];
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
      while (this.step && !isMultiple(offset, this.step))
        this.step = this.#steps[this.#steps.indexOf(this.step) + 1] ?? 0;
    }
    return this;
  }

  /** Takes out a row that has been taken in. The range and the step stay as they were. */
  forget(row: number): void {
    const { rows } = this;
    const place = countBefore(rows, row);
    if (rows[place] !== row) return;
    rows.splice(place, 1);
    if (isQuantitative(this.field)) this.mean += (this.mean - this.numberAt(row)) / (rows.length || 1);
    this.#sorted = [];
    this.#forgotten.push(row);
  }

  get levels(): Levels {
    const levels = (this.#levels ??= new Levels(this.field.column)).absorb(this.#end);
    while (this.#forgotten.length > 0) levels.counts[levels.codeAt(levels.column, this.#forgotten.pop()!)]--;
    return levels;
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
    const { kind } = this.field.notation;
    const end = kind === "time" ? DAY / 1000 - this.step : kind === "percent" && max <= 100 ? 100 : Number.MAX_VALUE;
    const high = this.#atMax >= wall ? max : isSettled && max <= 0 ? 0 : Math.max(max, end);
    return Math.max(low, min - (max - min), Math.min(high, max + (max - min), estimate));
  }

  /** The stored row whose code is nearest to an estimate. */
  #nearestRow(estimate: number): number {
    if (this.#sorted.length < this.rows.length) {
      this.#sorted = this.rows.toSorted((a, b) => this.numberAt(a) - this.numberAt(b));
    }
    const at = (place: number): number => this.numberAt(this.#sorted[place]);
    let [low, high] = [0, this.#sorted.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (estimate <= (at(middle) + at(middle + 1)) / 2) high = middle;
      else low = middle + 1;
    }
    return this.#sorted[low];
  }

  /** The nearest value that the field could hold. */
  round(estimate: number): number {
    if (isCode(this.field)) return this.numberAt(this.#nearestRow(estimate));
    if (this.field.notation.kind === "month") {
      const date = new Date(estimate + 15 * DAY);
      return Date.UTC(date.getUTCFullYear(), date.getUTCMonth());
    }
    return this.step ? roundTo(estimate - this.#origin, this.step) + this.#origin : estimate;
  }

  /** A number in the field's own form: with no more places than its values have, and a date or text if they are. */
  present(estimate: number): unknown {
    const { field } = this;
    if (isCode(field)) return field.column.get(this.#nearestRow(estimate));
    const isDate = field.type === "date" && field.column.tags !== undefined;
    const rounded = this.round(estimate);
    const value = isDate ? Math.max(-MAX_TIME, Math.min(MAX_TIME, rounded)) : rounded;
    if (field.spelled) return (this.#spell ??= createSpeller(field))(value);
    return isDate ? new Date(value) : value;
  }
}
