import { formatCsv } from "@ogive/csv";
import type { FieldFill } from "@ogive/infer/internal";
import type { Document } from "./document.js";
import { filledRows } from "./fills.js";

export const REPORT_COLUMNS = [
  "row",
  "line",
  "field",
  "value",
  "confidence",
  "interval_low",
  "interval_high",
  "neighbors",
  "basis",
  "rule",
  "caution",
];
const BATCH = 2000;

/** The line for one filled cell. */
export function guessEntry(document: Document, fill: FieldFill, at: number): object {
  const { field } = fill;
  const row = fill.rows[at];
  const { confidence, interval, neighbors, basis, rule, caution } = fill.guess(at);
  const value = document.asWritten(field, fill.value(at));
  const [low, high] = (interval ?? []).map((bound) =>
    value instanceof Date ? document.asWritten(field, new Date(bound)) : tidy(bound, interval!),
  );
  return {
    ...{ row: row + 1, line: document.lines[row], field, value },
    confidence: confidence === undefined ? null : Number(confidence.toFixed(3)),
    interval_low: low,
    interval_high: high,
    neighbors: neighbors.map(({ index }) => index + 1).join(" "),
    basis,
    rule,
    caution,
  };
}

/** One line for each filled cell. Rows count from 1, and `line` is where the row starts in the file. */
export function* reportChunks(document: Document, fills: readonly FieldFill[]): Generator<string> {
  yield formatCsv([], { columns: REPORT_COLUMNS });
  let entries: object[] = [];
  for (const { cells } of filledRows(fills)) {
    for (const { fill, at } of cells) entries.push(guessEntry(document, fill, at));
    if (entries.length < BATCH) continue;
    yield formatCsv(entries, { columns: REPORT_COLUMNS, header: false });
    entries = [];
  }
  yield formatCsv(entries, { columns: REPORT_COLUMNS, header: false });
}

/** A bound without the digits that are noise beside the interval's width. */
function tidy(bound: number, [low, high]: readonly number[]): number {
  if (low === high) return bound;
  const digits = 4 + Math.ceil(Math.log10(Math.abs(bound) / (high - low)));
  return Number(bound.toPrecision(Math.min(15, Math.max(4, digits || 0))));
}
