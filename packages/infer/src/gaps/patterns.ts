import type { Table } from "@ogive/kernel/internal/table";
import type { GapPattern } from "./types.js";

const MAX_PATTERNS = 20;

/** The commonest sets of fields that rows lack. Each field in turn splits the sets so far, so it is linear in the cells. */
export function findPatterns({ columns, rowCount }: Table): GapPattern[] {
  const patternOf = new Int32Array(rowCount);
  let patternCount = 1;
  for (const { values } of columns) {
    const split = new Map<number, number>();
    for (let row = 0; row < rowCount; row++) {
      if (values[row] === values[row]) continue;
      if (!split.has(patternOf[row])) split.set(patternOf[row], patternCount++);
      patternOf[row] = split.get(patternOf[row])!;
    }
  }
  const found = new Map<number, { row: number; count: number }>();
  patternOf.forEach((pattern, row) => {
    if (found.has(pattern)) found.get(pattern)!.count++;
    else found.set(pattern, { row, count: 1 });
  });
  return [...found.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_PATTERNS)
    .map(({ row, count }) => ({
      fields: columns.filter(({ values }) => Number.isNaN(values[row])).map(({ name }) => name),
      count,
      share: count / rowCount,
    }));
}
