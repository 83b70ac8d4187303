import { rangeError, show } from "@ogive/kernel/internal/base";
import { countValues } from "@ogive/kernel/internal/profile";
import { type Column, type ColumnKind, mixedField } from "@ogive/kernel/internal/table";
import type { IgnoredField } from "./types.js";

export const MAX_LEVELS = 1000;

/** Whether so many distinct values are the names of rows, and not of groups of rows. */
export function namesRows(distinct: number, rowCount: number): boolean {
  return distinct > 20 && distinct > rowCount / 2;
}

export function kindOf(caller: string, column: Column, rowCount: number, remedy: string): Exclude<ColumnKind, "mixed"> {
  const kind = column.kind(rowCount);
  if (kind === "mixed") throw mixedField(caller, column, rowCount, remedy);
  return kind;
}

/** Why a column of categories cannot be a feature, if it cannot. One that the user named gets the benefit of doubt. */
export function categoryFault(
  column: Column,
  rowCount: number,
  isTrusted: boolean,
): IgnoredField["reason"] | undefined {
  const { distinct, count } = countValues(column, rowCount);
  const isUnique = distinct === count && distinct > 2;
  if (isTrusted ? isUnique && distinct > 20 : isUnique || namesRows(distinct, count)) return "identifier";
  return distinct > MAX_LEVELS ? "too many categories" : undefined;
}

const FAULTS = {
  identifier: "has a different value in nearly every row, like an identifier",
  "too many categories": "has over 1000 categories",
  list: "holds arrays",
  empty: "holds only gaps",
};

export function unusableFields(caller: string, ignored: readonly IgnoredField[], remedy: string): RangeError {
  const faults = ignored.slice(0, 3).map(({ field, reason }) => `field ${show(field)} ${FAULTS[reason]}`);
  return rangeError("UNUSABLE_FIELD", `${caller}: ${faults.join("; ")}. ${remedy}`);
}
