import type { Table } from "@ogive/kernel/internal/table";
import { interpolate } from "../calibration/guess.js";
import type { Warp } from "../encoding/warp.js";
import type { Series } from "../learners/series/series.js";
import { numberAt } from "../schema/field.js";
import { descending } from "../schema/levels.js";
import type { Outcome } from "../schema/outcome.js";

/** A value counts as no further from the middle 98% than this many times their range, so that one typo cannot pull all. */
const FENCE = 3;
/** The rows that set a number's scale. */
const SCALE_ROWS = 10_000;

/** What the learners learn: a number in one or two forms, or a class. */
export class Target {
  /** Zero for a number. */
  readonly classCount: number = 0;
  /** Each example's class, the commonest being 0; each class's level in the outcome; and each level's class. */
  readonly classes: Int32Array = new Int32Array(0);
  readonly levelOf: number[] = [];
  readonly classOf: number[] = [];
  /** Each example's number: standardised, and if the field is skewed, also warped. */
  readonly forms: Float64Array[] = [];
  readonly #outcome: Outcome;
  #warp!: Warp;
  #low = 0;
  #high = 0;
  #center = 0;
  #scale = 1;
  /** The bounds of an estimate. */
  #least = 0;
  #most = 0;

  constructor(outcome: Outcome, rows: Int32Array, isNumber: boolean, series?: Series) {
    this.#outcome = outcome;
    if (isNumber) {
      const values = new Float64Array(rows).map((row) => outcome.numberAt(row));
      this.#warp = outcome.fitWarp(rows.subarray(0, SCALE_ROWS));
      this.#fitScale(values.slice(0, SCALE_ROWS).sort(), series);
      this.#least = outcome.bound(-Infinity);
      this.#most = outcome.bound(Infinity);
      for (let form = 0; form <= +this.#warp.isBent; form++)
        this.forms.push(values.map((value) => this.encode(value, form)));
      return;
    }
    const { levels } = outcome;
    const codes = rows.map((row) => levels.codeAt(levels.column, row));
    const counts = new Float64Array(levels.counts.length);
    for (const code of codes) counts[code]++;
    this.levelOf = descending(counts).filter((code) => counts[code] > 0);
    this.levelOf.forEach((code, own) => (this.classOf[code] = own));
    this.classCount = this.levelOf.length;
    this.classes = codes.map((code) => this.classOf[code]);
  }

  #fitScale(sorted: Float64Array, series?: Series): void {
    const quantile = (p: number): number => interpolate(sorted, p * (sorted.length - 1));
    // One group of a panel may dwarf all the rest, and be no typo.
    const low = Math.min(quantile(0.01), series?.low ?? Infinity);
    const high = Math.max(quantile(0.99), series?.high ?? -Infinity);
    const margin = FENCE * (high - low) || Infinity;
    this.#low = low - margin;
    this.#high = high + margin;
    const numbers = sorted.map((value) => Math.max(this.#low, Math.min(this.#high, value)));
    const center = (this.#center = numbers.reduce((sum, value) => sum + value / numbers.length, 0));
    const reach = numbers.reduce((most, value) => Math.max(most, Math.abs(value / 2 - center / 2)), 0) || 1;
    const squares = numbers.reduce((sum, value) => sum + (value / reach - center / reach) ** 2, 0);
    this.#scale = reach * Math.sqrt(squares / numbers.length) || 1;
  }

  /** The number of a row of any table, or its level, which is added if it is new. NaN is a gap. */
  read(table: Table, row: number): number {
    const { field } = this.#outcome;
    const column = table.column(field.name)!;
    if (!this.classCount) return numberAt(field, column, row);
    const level = this.#outcome.levels.adopt(column, row);
    return level < 0 ? NaN : level;
  }

  /** A value in one of the forms. */
  encode(value: number, form: number): number {
    const fenced = Math.max(this.#low, Math.min(this.#high, value));
    return form ? this.#warp.apply(fenced) : fenced / this.#scale - this.#center / this.#scale;
  }

  /** An estimate in one of the forms, standardised. */
  toStandard(estimate: number, form: number): number {
    if (!form) return estimate;
    const { center, scale } = this.#warp;
    return this.encode(
      Math.max(this.#least, Math.min(this.#most, center + scale * this.#warp.straighten(estimate))),
      0,
    );
  }

  /** A standardised number in the field's own unit. */
  restore(standard: number): number {
    return (standard + this.#center / this.#scale) * this.#scale;
  }
}
