import { isMissing } from "@ogive/kernel/internal/base";
import { numbersRows, takeCensus } from "@ogive/kernel/internal/profile";
import { type Column, readField, readTable } from "@ogive/kernel/internal/table";
import type { Input } from "../input/input.js";
import { type Note, noteNames } from "./notes.js";

/** In fewer rows, a column may well count 1, 2, 3 by design. */
const MIN_COUNTED_ROWS = 20;

function countsUp({ values }: Column, rowCount: number): boolean {
  return (
    rowCount >= MIN_COUNTED_ROWS &&
    (values[0] === 0 || values[0] === 1) &&
    values.every((value, i) => value === values[0] + i)
  );
}

/**
 * The default features that are row numbers by both name and values, and so should be left out, unless they are all
 * of the `total`. A column that only counts like one may be a time, so it stays. Both get a note.
 */
export function findRowNumbers(
  { rows, columns }: Input,
  features: readonly string[],
  note: Note,
  total = features.length,
): string[] {
  const head = rows.slice(0, 100);
  const isWhole = (cell: unknown): boolean => isMissing(cell) || Number.isInteger(cell);
  const only = columns
    .filter(
      ({ name, type }) =>
        type === "number" && features.includes(name) && head.every((row) => isWhole(readField(row, name))),
    )
    .map(({ name }) => name);
  const candidates = only.length > 0 ? readTable("ogive", rows, { only }).columns : [];
  const found = candidates.filter((column) => numbersRows(column, rows.length, takeCensus(column, rows.length)));
  const dropped = found.length < total ? found : [];
  const kept = candidates.filter(
    (column) => !dropped.includes(column) && (found.includes(column) || countsUp(column, rows.length)),
  );
  const names = (some: Column[]): string[] => some.map(({ name }) => name);
  noteNames(note, "Left out as row numbers or ids (--feature would use them)", names(dropped));
  noteNames(note, "Used, though it looks like a row number (--ignore would leave it out)", names(kept));
  return names(dropped);
}
