import type { Table } from "@ogive/kernel/internal/table";

/** For a one-row copy that also holds what rules gave: the row that it was copied from, whose place may be its time. */
export const origins = new WeakMap<Table, [table: Table, row: number]>();
