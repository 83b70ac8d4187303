import { show, typeError } from "../base/errors.js";
import type { Column } from "./column.js";

/** How many of a column's first `rowCount` cells are of each kind, commonest first, with the first row of each. */
export function countKinds(column: Column, rowCount: number): { kind: string; count: number; row: number }[] {
  const kinds = new Map<string, { kind: string; count: number; row: number }>();
  for (let row = 0; row < rowCount; row++) {
    const kind = column.kindAt(row);
    const entry = kinds.get(kind);
    if (entry) entry.count++;
    else if (kind !== "empty") kinds.set(kind, { kind, count: 1, row });
  }
  return [...kinds.values()].sort((a, b) => b.count - a.count);
}

/** The error for a column of mixed kinds. It names the first cell of the rarest kind. */
export function mixedField(caller: string, column: Column, rowCount: number, remedy: string): TypeError {
  const kinds = countKinds(column, rowCount);
  const { row } = kinds[kinds.length - 1];
  const stray = `row ${row} has ${show(column.get(row))}`;
  return typeError(
    "MIXED_TYPES",
    `${caller}: field ${show(column.name)} holds ${kinds[0].kind}s, but ${stray}. ${remedy}`,
  );
}
