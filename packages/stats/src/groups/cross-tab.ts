import type { FieldName } from "@ogive/kernel";
import { printable, rangeError, show } from "@ogive/kernel/internal/base";
import { readTable } from "@ogive/kernel/internal/table";
import { refuseOptions } from "../input/arguments.js";
import { gridText } from "../text.js";
import { checkField, type Grouping, type GroupLabel, groupRows, hasValue } from "./grouping.js";

/** A contingency table with its labels. `chiSquaredTest` and `fisherExactTest` take it as it is. */
export interface CrossTab {
  /** The values of the first field, in sorted order. */
  rowLabels: GroupLabel[];
  /** The values of the second field, in sorted order. */
  columnLabels: GroupLabel[];
  /** `counts[i][j]` rows have `rowLabels[i]` and `columnLabels[j]`. */
  counts: number[][];
}

const MAX_CELLS = 25_000_000;

/** Counts each combination of two groupings of the same rows. `fields` names them in a message. */
export function countTogether(caller: string, fields: string[], down: Grouping, across: Grouping): number[][] {
  if (down.labels.length * across.labels.length > MAX_CELLS) {
    const sizes = [down, across].map(({ labels }, i) => `${labels.length} values of ${show(fields[i])}`).join(" by ");
    throw rangeError("TOO_LARGE", `${caller}: ${sizes} are over ${MAX_CELLS} cells. Use fields of fewer categories.`);
  }
  const counts = down.labels.map(() => across.labels.map(() => 0));
  down.codes.forEach((code, row) => {
    if (code >= 0) counts[code][across.codes[row]]++;
  });
  return counts;
}

/**
 * Counts the rows with each combination of two fields, like R's `table`. Rows with a gap in either are left out.
 * @example chiSquaredTest(crossTab(penguins, "species", "island")).pValue;
 */
export function crossTab<Row extends object>(
  rows: Iterable<Row>,
  a: FieldName<NoInfer<Row>>,
  b: FieldName<NoInfer<Row>>,
): CrossTab;
export function crossTab(rows: Iterable<object>, a: string, b: string, ...extra: unknown[]): CrossTab {
  const caller = "crossTab";
  refuseOptions(caller, extra, "Pass the rows and two field names.");
  const fields = [checkField(caller, "the second argument", a), checkField(caller, "the third argument", b)];
  const table = readTable(caller, rows, { only: fields });
  if (table.rowCount === 0) return { rowLabels: [], columnLabels: [], counts: [] };
  const [first, second] = fields.map((field) => table.require(caller, field));
  const down = groupRows(first, table.rowCount, hasValue(second));
  const across = groupRows(second, table.rowCount, hasValue(first));
  return printable(
    { rowLabels: down.labels, columnLabels: across.labels, counts: countTogether(caller, fields, down, across) },
    ({ rowLabels, columnLabels, counts }) =>
      `Counts of ${show(a)} by ${show(b)}\n${gridText(rowLabels, columnLabels, counts)}`,
  );
}
