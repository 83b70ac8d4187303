// A driver takes far longer over a cell than over a character, so where many rows are read, the cells that can hold no
// comma travel joined in a few texts.
import type { Scan, SqlColumn } from "./dialect.js";

/** PostgreSQL's functions take at most 100 arguments. */
export const PACK_CELLS = 48;
export const PACKED_NULL = "~";

export const isPacked = ({ kind, isList }: SqlColumn): boolean => !isList && kind !== "text";

/** A select list. The nth pack is named `${prefix}p${n}`, and the other columns as in `Scan`. */
export function packedItems({ columns, prefix }: Scan, fetch: (column: SqlColumn, place: number) => string): string {
  const items: string[] = [];
  const parts: string[] = [];
  columns.forEach((column, i) => {
    if (isPacked(column)) parts.push(`coalesce(${fetch(column, i)}, '${PACKED_NULL}'), ','`);
    else items.push(`${fetch(column, i)} AS ${prefix}c${i}`);
  });
  for (let n = 0; parts.length > 0; n++) items.push(`concat(${parts.splice(0, PACK_CELLS)}) AS ${prefix}p${n}`);
  return items.join(", ");
}
