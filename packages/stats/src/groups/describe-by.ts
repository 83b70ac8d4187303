import type { FieldName } from "@ogive/kernel";
import { typeError } from "@ogive/kernel/internal/base";
import { Column, readTable } from "@ogive/kernel/internal/table";
import { refuseOptions } from "../input/arguments.js";
import { describeColumns, type FieldSummary } from "../summaries/describe.js";
import { checkField, type GroupLabel, groupRows } from "./grouping.js";

/** The summary of one group of rows. */
export interface GroupDescription<Group = GroupLabel | null> {
  /** The value that the rows share, or null for those with a gap there. */
  group: Group;
  /** How many rows. */
  count: number;
  /** What `describe` gives for these rows. Every group has every field. */
  fields: Record<string, FieldSummary>;
}

interface Part {
  labels: (GroupLabel | null)[];
  rows: number[];
}

function splitBy(parts: Part[], column: Column, rowCount: number): Part[] {
  const { labels, codes } = groupRows(column, rowCount);
  return parts.flatMap((part) => {
    const byCode = new Map<number, number[]>();
    for (const row of part.rows) {
      const code = codes[row] < 0 ? labels.length : codes[row];
      if (!byCode.get(code)?.push(row)) byCode.set(code, [row]);
    }
    const sorted = [...byCode].sort(([a], [b]) => a - b);
    return sorted.map(([code, rows]) => ({ labels: [...part.labels, labels[code] ?? null], rows }));
  });
}

function describeRows(columns: readonly Column[], rows: readonly number[]): Record<string, FieldSummary> {
  const parts = columns.map((column) => {
    const part = new Column(column.name, column.path, rows.length);
    rows.forEach((row, i) => part.set(i, column.get(row)));
    return part;
  });
  const fields = describeColumns(parts, rows.length);
  for (const summary of Object.values(fields)) {
    if (summary.type === "mixed") for (const kind of summary.kinds) kind.row = rows[kind.row];
  }
  return fields;
}

/**
 * `describe` for each group of rows that share a value of the field `by`. The groups are in sorted order, and the rows
 * with a gap in `by` come last, as the group null.
 * @example describeBy(penguins, "species")[0].fields.body_mass_g;
 */
export function describeBy<Row extends object>(rows: Iterable<Row>, by: FieldName<NoInfer<Row>>): GroupDescription[];
/** The same for each combination of several fields that occurs. `group` then lists their values. */
export function describeBy<Row extends object>(
  rows: Iterable<Row>,
  by: readonly FieldName<NoInfer<Row>>[],
): GroupDescription<(GroupLabel | null)[]>[];
export function describeBy(rows: Iterable<object>, by: unknown, ...extra: unknown[]): GroupDescription<unknown>[] {
  const caller = "describeBy";
  refuseOptions(caller, extra, "To group by several fields, pass an array of their names.");
  const names = (Array.isArray(by) ? by : [by]).map((name) => checkField(caller, "by", name));
  if (names.length === 0) throw typeError("INVALID_OPTION", `${caller}: by is empty. Name a field, or use describe.`);
  const table = readTable(caller, rows);
  const { rowCount } = table;
  if (rowCount === 0) return [];
  const whole: Part = { labels: [], rows: Array.from({ length: rowCount }, (_, row) => row) };
  return names
    .reduce((parts, name) => splitBy(parts, table.require(caller, name), rowCount), [whole])
    .map((part) => ({
      group: Array.isArray(by) ? part.labels : part.labels[0],
      count: part.rows.length,
      fields: describeRows(table.columns, part.rows),
    }));
}
