// Rows sorted into groups by the values of a column.
import { show, typeError } from "@ogive/kernel/internal/base";
import { type Column, LABEL } from "@ogive/kernel/internal/table";

/** The value that a group's rows share. */
export type GroupLabel = string | number | boolean | Date | readonly unknown[];

export interface Grouping {
  /** The distinct values, in sorted order. */
  labels: GroupLabel[];
  /** For each row, an index into `labels`, or -1 for a gap. */
  codes: Int32Array;
}

export function checkField(caller: string, name: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw typeError("INVALID_OPTION", `${caller}: ${name} must be the name of a field, but got ${show(value)}.`);
}

/** Kinds stay apart. Text sorts by its code units, so that the order does not depend on the locale. */
function sortKey(label: GroupLabel): [kind: number, value: number | string] {
  if (typeof label === "number") return [0, label];
  if (label instanceof Date) return [1, label.getTime()];
  if (typeof label === "boolean") return [2, +label];
  return typeof label === "string" ? [3, label] : [4, JSON.stringify(label)];
}

/** Groups the rows that `isKept` accepts. The others count as gaps. */
export function groupRows(column: Column, rowCount: number, isKept?: (row: number) => boolean): Grouping {
  const { values, tags } = column;
  const codesByTag = Array.from({ length: LABEL + 1 }, () => new Map<number, number>());
  const found: GroupLabel[] = [];
  const codes = new Int32Array(rowCount).fill(-1);
  for (let row = 0; row < rowCount; row++) {
    if (Number.isNaN(values[row]) || isKept?.(row) === false) continue;
    const known = codesByTag[tags?.[row] ?? 0];
    codes[row] = known.get(values[row]) ?? found.length;
    if (codes[row] === found.length) known.set(values[row], found.push(column.get(row) as GroupLabel) - 1);
  }
  const keys = found.map(sortKey);
  const order = [...found.keys()].sort((i, j) => keys[i][0] - keys[j][0] || (keys[i][1] < keys[j][1] ? -1 : 1));
  const places = new Int32Array(order.length);
  order.forEach((code, place) => (places[code] = place));
  return { labels: order.map((code) => found[code]), codes: codes.map((code) => (code < 0 ? code : places[code])) };
}

/** The rows of each group. */
export function membersOf({ labels, codes }: Grouping): number[][] {
  const members = labels.map((): number[] => []);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) members[codes[row]].push(row);
  return members;
}

export const hasValue =
  (column: Column) =>
  (row: number): boolean =>
    !Number.isNaN(column.values[row]);
