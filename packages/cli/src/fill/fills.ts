import type { FieldFill } from "@ogive/infer/internal";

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
    fills.forEach(({ rows }, i) => (row = Math.min(row, rows[next[i]] ?? Infinity)));
    if (row === Infinity) return;
    const cells: FilledRow["cells"] = [];
    fills.forEach((fill, i) => fill.rows[next[i]] === row && cells.push({ fill, at: next[i]++ }));
    yield { row, cells };
  }
}
