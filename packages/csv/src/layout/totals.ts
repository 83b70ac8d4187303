import { fitsMark, splitNumber, valueOf } from "../values/numbers.js";
import { trimCell } from "../values/gaps.js";

export const TOTAL =
  /^\s*(?:(?:grand |overall )?totals?|sum|summe|(?:ins)?gesamt|gesamtergebnis|totaal|totale|total g[eé]n[eé]ral|итого|合計|合计)(?:,? \(?all [^()]{1,40}\)?)?\s*:?\s*$/i;

/**
 * Whether a row's numbers could be totals of some or all of the rows above: one reaches its column's sum, or most
 * are as large as any in their columns, as they are where the rows hold subtotals.
 */
export function couldTotal(cells: readonly string[], above: readonly string[][]): boolean {
  return ([".", ","] as const).some((mark) => {
    const read = (cell = ""): number => {
      const written = splitNumber(trimCell(cell));
      return written && fitsMark(written, mark) ? valueOf(written, mark) : 0;
    };
    let lead = 0;
    for (const [index, cell] of cells.entries()) {
      const total = Math.abs(read(cell));
      if (total === 0) continue;
      const values = above.map((row) => read(row[index]));
      const sum = Math.abs(values.reduce((a, b) => a + b, 0));
      // The rows may have been rounded.
      if (sum > 0 && total >= 0.97 * sum) return true;
      lead += values.every((value) => Math.abs(value) <= total) && sum > 0 ? 1 : -1;
    }
    return lead > 0;
  });
}
