import { setOwn } from "@ogive/kernel/internal/base";
import { type Column, countKinds, readTable } from "@ogive/kernel/internal/table";
import { refuseOptions } from "../input/arguments.js";
import { copyNumbers } from "../input/numbers.js";
import { centralSums, deviationOf } from "./central-sums.js";
import { quantilesOf } from "./quantile.js";
import { sortNumbers } from "./sort.js";
import { tally } from "./sorted.js";
import { mean } from "./total.js";

/** What `describe` says of every field. */
export interface FieldCounts {
  /** The rows that have a value. */
  count: number;
  /** The rows that have a gap. */
  missing: number;
  /** How many different values there are. */
  distinct: number;
}

/** The summary of a field of numbers. */
export interface NumberFieldSummary extends FieldCounts {
  type: "number";
  mean: number;
  /** With divisor n - 1; null for a single value. */
  sampleStandardDeviation: number | null;
  min: number;
  /** The first quartile. */
  q1: number;
  median: number;
  /** The third quartile. */
  q3: number;
  max: number;
}

/** The summary of a field of dates. */
export interface DateFieldSummary extends FieldCounts {
  type: "date";
  min: Date;
  median: Date;
  max: Date;
}

/** The summary of a field of text, booleans or lists. */
export interface LabelFieldSummary extends FieldCounts {
  type: "string" | "boolean" | "list";
  /** Up to ten of the commonest values with their counts, commonest first, and in sorted order where counts tie. */
  top: [value: string | boolean | readonly unknown[], count: number][];
}

/** The summary of a field that holds several kinds of value, such as numbers with stray text. */
export interface MixedFieldSummary extends FieldCounts {
  type: "mixed";
  /** Each kind, commonest first, with the first row that has it (counted from 0) and the value there. */
  kinds: { kind: string; count: number; row: number; value: unknown }[];
}

/** The summary of a field that holds only gaps. */
export interface EmptyFieldSummary extends FieldCounts {
  type: "empty";
}

/** The summary of one field; `type` tells which kind it is. */
export type FieldSummary =
  NumberFieldSummary | DateFieldSummary | LabelFieldSummary | MixedFieldSummary | EmptyFieldSummary;

const TOP_COUNT = 10;

function commonest(column: Column, codes: Float64Array, counts: Float64Array): LabelFieldSummary["top"] {
  const top: LabelFieldSummary["top"] = [];
  codes.forEach((code, i) => {
    const [label, count] = [column.labels[code], counts[i]];
    let place = top.length;
    while (place > 0 && (count - top[place - 1][1] || +(label < top[place - 1][0])) > 0) place--;
    if (place < TOP_COUNT) top.splice(place, 0, [label, count]);
    if (top.length > TOP_COUNT) top.pop();
  });
  return top;
}

function describeMixed(column: Column, rowCount: number, counts: FieldCounts): MixedFieldSummary {
  const cells = column.values.subarray(0, rowCount);
  let distinct = 0;
  for (const tag of new Set(column.tags)) {
    distinct += tally(cells.filter((cell, row) => cell === cell && column.tags?.[row] === tag).sort()).values.length;
  }
  const kinds = countKinds(column, rowCount).map((entry) => ({ ...entry, value: column.get(entry.row) }));
  return { type: "mixed", ...counts, distinct, kinds };
}

function describeColumn(column: Column, rowCount: number): FieldSummary {
  const type = column.kind(rowCount);
  const x = sortNumbers(copyNumbers("describe", column.values.subarray(0, rowCount)));
  const { values, counts: frequencies } = tally(x);
  const counts = { count: x.length, missing: rowCount - x.length, distinct: values.length };
  if (type === "empty") return { type, ...counts };
  if (type === "mixed") return describeMixed(column, rowCount, counts);
  if (type !== "number" && type !== "date") return { type, ...counts, top: commonest(column, values, frequencies) };
  const [min, q1, median, q3, max] = quantilesOf(x, [0, 0.25, 0.5, 0.75, 1]);
  if (type === "date") return { type, ...counts, min: new Date(min), median: new Date(median), max: new Date(max) };
  const sampleStandardDeviation = deviationOf(centralSums("describe", x), 1);
  return { type, ...counts, mean: mean(x) as number, sampleStandardDeviation, min, q1, median, q3, max };
}

export function describeColumns(columns: readonly Column[], rowCount: number): Record<string, FieldSummary> {
  const summaries: Record<string, FieldSummary> = {};
  for (const column of columns) setOwn(summaries, column.name, describeColumn(column, rowCount));
  return summaries;
}

/**
 * A summary of each field, keyed by its name: its type, its gaps, and its quartiles or commonest values.
 * Nested fields appear as `"a.b"`.
 * @example describe([{ age: 30 }, { age: null }, { age: 40 }]).age; // { type: "number", count: 2, missing: 1, mean: 35, ... }
 */
export function describe(rows: Iterable<object>): Record<string, FieldSummary>;
export function describe(rows: Iterable<object>, ...extra: unknown[]): Record<string, FieldSummary> {
  refuseOptions("describe", extra, "For a summary of each group, use describeBy(rows, field).");
  const table = readTable("describe", rows);
  return describeColumns(table.columns, table.rowCount);
}
