// What one field's values can be: the bounds that the user gave, and what its own values show.
import { invalidOption } from "@ogive/kernel/internal/base";
import { isRecord } from "@ogive/kernel/internal/table";
import { type Field, numberAt } from "../schema/field.js";
import { quantile } from "./search/sample.js";

export type Range = [low: number, high: number];

export function readBounds(caller: string, bounds: unknown = {}): Map<string, Range> {
  if (!isRecord(bounds)) throw invalidOption(caller, "bounds", "an object such as { age: [0, 120] }", bounds);
  const entries = Object.entries(bounds).filter(([, pair]) => pair !== undefined);
  return new Map(
    entries.map(([name, pair]) => {
      const ends = (Array.isArray(pair) ? pair : []).map((end, i) =>
        end instanceof Date ? end.getTime() : (end ?? (i ? Infinity : -Infinity)),
      ) as Range;
      const [low, high] = ends;
      const isValid = ends.length === 2 && ends.every((end) => typeof end === "number") && high - low >= 0;
      if (isValid) return [name, ends];
      throw invalidOption(caller, `bounds.${name}`, "[min, max]: two numbers or dates, the lesser first", pair);
    }),
  );
}

/** Past this many values, the nearest of them is hardly a different guess, and a field is seldom a closed list. */
const MAX_SET_VALUES = 8;
const MIN_ROWS = 40;
const SHARE_NAME = /percent|pct|%|share|fraction|proportion|probability/i;

export interface Limits {
  /** 1 or 100 for a share or a percentage. */
  ceiling: number;
  /** The few values that the field takes, such as sizes of memory. Otherwise empty. */
  values: number[];
  /** Whether it has just two values, and so is guessed as a category is. */
  isBinary: boolean;
}

/** Reads a number field's limits from its values in the first `rowCount` rows. */
export function findLimits(field: Field, rowCount: number): Limits {
  const present = new Float64Array(rowCount);
  const distinct = new Set<number>();
  let count = 0;
  for (let row = 0; row < rowCount; row++) {
    const value = numberAt(field, field.column, row);
    if (value === value) present[count++] = value;
    if (value === value && distinct.size < 3) distinct.add(value);
  }
  const length = Math.min(count, 1000);
  const isBinary = distinct.size === 2;
  if (length < MIN_ROWS) return { ceiling: Infinity, values: [], isBinary };
  const sorted = Float64Array.from({ length }, (_, i) => present[Math.floor((i * count) / length)]).sort();
  const [least, low, middle, high, most] = [0, 0.1, 0.5, 0.9, 1].map((share) => quantile(sorted, share));
  const top = most > 1 ? 100 : 1;
  // Values crowd up against a ceiling. Evenly spread ones that happen to stop there would give a ratio of 4.
  const isShare = SHARE_NAME.test(field.name) || middle - low > 5 * (top - high);
  const counts = new Map<number, number>();
  for (const value of sorted) counts.set(value, (counts.get(value) ?? 0) + 1);
  const values = [...counts.keys()].filter((value) => counts.get(value)! > 1);
  // Rare values are the sign that others are yet to be seen, as in Good and Turing's estimate.
  const rare = sorted.filter((value) => counts.get(value)! < 3 + length / 50).length;
  const isSet = values.length <= MAX_SET_VALUES && rare <= length / 100;
  return { ceiling: isShare && least >= 0 && most <= top ? top : Infinity, values: isSet ? values : [], isBinary };
}
