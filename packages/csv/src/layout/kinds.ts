import { readBoolean } from "../values/booleans.js";
import { readDate } from "../values/dates.js";
import { isBlank, isGapMarker, trimCell } from "../values/gaps.js";
import { fitsMark, splitNumber } from "../values/numbers.js";

/** A first impression of a cell, good enough to tell titles and names from data. */
export type Kind = "blank" | "gap" | "number" | "date" | "boolean" | "text";

export function kindOf(raw = ""): Kind {
  const cell = trimCell(raw);
  if (cell === "") return "blank";
  if (/^-?\d+(?:\.\d+)?$/.test(cell)) return "number";
  if (isGapMarker(cell)) return "gap";
  const written = splitNumber(cell);
  if (written && (fitsMark(written, ".") || fitsMark(written, ","))) return "number";
  if (readDate(cell, "dmy") ?? readDate(cell, "mdy")) return "date";
  return readBoolean(cell) === undefined ? "text" : "boolean";
}

export const isTyped = (kind: Kind | undefined): boolean => kind === "number" || kind === "date" || kind === "boolean";

export function countFilled(cells: readonly string[]): number {
  let count = 0;
  for (const cell of cells) if (!isBlank(cell)) count++;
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

/** How a row's cells compare with the kinds of the typed columns: how many agree, and how many are something else. */
export function compareKinds(cells: readonly string[], kinds: readonly Kind[]): { agree: number; differ: number } {
  let agree = 0;
  let differ = 0;
  kinds.forEach((expected, index) => {
    const kind = isTyped(expected) ? kindOf(cells[index]) : "blank";
    if (kind !== "blank" && kind !== "gap") {
      if (kind === expected) agree++;
      else differ++;
    }
  });
  return { agree, differ };
}
