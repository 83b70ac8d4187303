import { checkNames, invalidOption, rangeError, show } from "@ogive/kernel/internal/base";
import type { Table } from "@ogive/kernel/internal/table";
import type { Field } from "../../schema/field.js";
import { timeReader } from "./clock.js";

/** What the user said of the series. Whatever is absent is looked for. */
export interface SeriesSettings {
  time?: string | boolean;
  by?: readonly string[];
}

export function readSeriesSettings(caller: string, { time, by }: { time?: unknown; by?: unknown }): SeriesSettings {
  if (time !== undefined && typeof time !== "string" && typeof time !== "boolean") {
    throw invalidOption(caller, "time", "a field's name, true or false", time);
  }
  const names = by === undefined ? undefined : checkNames(caller, "by", typeof by === "string" ? [by] : by);
  if (names?.includes(time as string)) throw invalidOption(caller, "by", "other than the time", time);
  return { time, by: names };
}

/** Refuses a `time` or a `by` that no row has. */
export function checkAxes(
  caller: string,
  table: Table,
  fields: Map<string, Field>,
  { time, by = [] }: SeriesSettings,
): void {
  for (const name of typeof time === "string" ? [time, ...by] : by) {
    const { values } = table.require(caller, name);
    const field = fields.get(name);
    const read = name === time && field ? timeReader([field], table) : (row: number) => values[row];
    if (values.subarray(0, table.rowCount).some((_, row) => !Number.isNaN(read(row)))) continue;
    const [option, wanted] = name === time ? ["time", "a date or a number"] : ["by", "a value"];
    throw rangeError(
      "INVALID_OPTION",
      `${caller}: ${option} names the field ${show(name)}, but no row has ${wanted} in it.`,
    );
  }
}
