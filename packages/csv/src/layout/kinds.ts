import { readBoolean } from "../values/booleans.js";
import { readDate, readPlainDate } from "../values/dates.js";
import { isGapMarker, trimCell } from "../values/gaps.js";
import { fitsMark, readInfinity, readPlainNumber, splitNumber } from "../values/numbers.js";

/** A first impression of a cell, good enough to tell titles and names from data. */
export type Kind = "blank" | "gap" | "number" | "date" | "boolean" | "text";

export function kindOf(raw = ""): Kind {
  const cell = trimCell(raw);
  if (cell === "") return "blank";
  if (!Number.isNaN(readPlainNumber(cell, 46)) || readInfinity(cell)) return "number";
  if (!Number.isNaN(readPlainDate(cell))) return "date";
  if (isGapMarker(cell)) return "gap";
  if (!/[\d０-９\p{Sc}]/u.test(cell)) return readBoolean(cell) === undefined ? "text" : "boolean";
  const written = splitNumber(cell);
  if (written && (fitsMark(written, ".") || fitsMark(written, ","))) return "number";
  return (readDate(cell, "dmy") ?? readDate(cell, "mdy")) ? "date" : "text";
}

export const isTyped = (kind: Kind | undefined): boolean => kind === "number" || kind === "date" || kind === "boolean";

export function countOf<Item>(items: readonly Item[], test: (item: Item, index: number) => unknown): number {
  let count = 0;
  for (let i = 0; i < items.length; i++) if (test(items[i], i)) count++;
  return count;
}

/** The commonest value; of equals, the one that reached that count first. */
export function commonest<Value>(values: Iterable<Value>): Value | undefined {
  const counts = new Map<Value, number>();
  let best: Value | undefined;
  let most = 0;
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > most) [best, most] = [value, count];
  }
  return best;
}
