import type { CsvColumn, CsvDialect } from "@ogive/csv";
import type { readWhole, Stray } from "@ogive/csv/internal";
import { getOwn, setOwn } from "@ogive/kernel/internal/base";
import { isRecord, type Table } from "@ogive/kernel/internal/table";

/** A whole table, from a file of any format. */
export interface Input {
  rows: Record<string, unknown>[];
  /** In the file's order, with nested fields as "a.b". */
  columns: CsvColumn[];
  /** The names of nested objects. A dot in a CSV name means nothing. */
  parents: ReadonlySet<string>;
  /** What was skipped, assumed or found doubtful, worded for the command line. Print each with `note`. */
  notes: string[];
  /** The line of the file that each row starts on. */
  lines: number[];
  /** By field, the first cell that stands against a column's type. */
  strays: ReadonlyMap<string, Stray>;
  /** How the file is written, if it is CSV. */
  dialect?: CsvDialect;
}

export type TextTable = ReturnType<typeof readWhole<Input["rows"][number]>>;

export function textInput({ rows, columns, notes, lines, plans, dialect }: TextTable): Input {
  const strays = new Map(plans.flatMap(({ name, stray }) => (stray ? [[name, stray] as const] : [])));
  return { rows, columns, parents: new Set(), notes, lines, strays, dialect };
}

export function setPath(row: object, path: readonly string[], value: unknown): void {
  let owner = row;
  for (const key of path.slice(0, -1)) {
    if (getOwn(owner, key) == null) setOwn(owner, key, {});
    const inner = getOwn(owner, key);
    if (!isRecord(inner)) return;
    owner = inner;
  }
  if (value !== null || getOwn(owner, path.at(-1)!) === undefined) setOwn(owner, path.at(-1)!, value);
}

/** One row of a table, as an object. */
export function rowAt({ columns }: Table, index: number): Input["rows"][number] {
  const row = {};
  for (const column of columns) {
    if (column.path.length === 1) setOwn(row, column.name, column.get(index));
    else setPath(row, column.path, column.get(index));
  }
  return row;
}
