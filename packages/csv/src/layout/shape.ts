import { isBlank } from "../values/gaps.js";
import { commonest, countOf, isTyped, type Kind } from "./kinds.js";
import type { Line } from "./line.js";

/** What the bulk of some rows of data look like. */
export interface Shape {
  /** The usual number of cells in a row, and how many columns are in use. */
  length: number;
  used: number;
  /** The usual kind of each column. */
  kinds: Kind[];
  /** The share of the cells that are numbers, dates, booleans or gap markers. */
  typedShare: number;
  /** Whether spaces part the cells. */
  isSpaced: boolean;
}

export function measureShape(all: readonly Line[], isSpaced: boolean): Shape {
  const prefer = (rows: readonly Line[], test: (row: Line) => boolean): readonly Line[] =>
    rows.some(test) ? rows.filter(test) : rows;
  const rows = prefer(all, (row) => !row.isComment);
  const length =
    commonest(
      prefer(rows, (row) => row.filled > 1)
        .map((row) => row.cells.length)
        .reverse(),
    ) ?? 1;
  const isSparse = 2 * countOf(rows, (row) => row.filled > 1) < rows.length;
  const body = rows.filter((row) => row.cells.length >= length && (row.filled > 1 || isSparse));
  // Evenly spaced rows, few enough that a very wide table stays quick.
  const step = Math.ceil(body.length / Math.max(4, Math.min(40, 4000 / length)));
  const picked = body.filter((_, i) => (body.length - 1 - i) % step === 0);
  let [typedCount, wordCount] = [0, 0];
  const kinds = Array.from({ length }, (_, index): Kind => {
    const present = picked.map((row) => row.kind(index));
    const typed = present.filter(isTyped);
    const words = countOf(present, (kind) => kind === "text");
    typedCount += countOf(present, (kind) => kind !== "blank") - words;
    wordCount += words;
    if (typed.length > 0 && typed.length >= words) return commonest(typed)!;
    return body.some((row) => !isBlank(row.cells[index])) ? "text" : "blank";
  });
  const used = countOf(kinds, (kind) => kind !== "blank");
  return { length, kinds, used, isSpaced, typedShare: typedCount / (typedCount + wordCount || 1) };
}
