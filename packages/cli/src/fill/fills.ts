import type { FieldFill } from "@ogive/infer/internal";
import type { Document } from "./document.js";

/** The filled cells of one row. `at` is a cell's place in its fill. */
export interface FilledRow {
  row: number;
  cells: { fill: FieldFill; at: number }[];
}

/** Goes through the fills row by row, with each row's cells in the order of the fills. */
export function* filledRows(fills: readonly FieldFill[]): Generator<FilledRow, undefined> {
  const next = fills.map(() => 0);
  for (;;) {
    let row = Infinity;
    for (let i = 0; i < fills.length; i++) {
      const { rows } = fills[i];
      if (next[i] < rows.length && rows[next[i]] < row) row = rows[next[i]];
    }
    if (row === Infinity) return;
    const cells: FilledRow["cells"] = [];
    for (let i = 0; i < fills.length; i++) {
      const fill = fills[i];
      if (next[i] < fill.rows.length && fill.rows[next[i]] === row) cells.push({ fill, at: next[i]++ });
    }
    yield { row, cells };
  }
}

/** The fills without their guesses for cells that only look like gaps in the table. */
export function keepToGaps(document: Document, fills: readonly FieldFill[]): FieldFill[] {
  return fills.map((fill) => {
    const isTaken = document.takenRows?.(fill.field);
    if (!isTaken) return fill;
    const kept = Int32Array.from(fill.rows.keys()).filter((at) => !isTaken(fill.rows[at]));
    const rows = kept.map((at) => fill.rows[at]);
    return { ...fill, rows, value: (at) => fill.value(kept[at]), guess: (at) => fill.guess(kept[at]) };
  });
}
