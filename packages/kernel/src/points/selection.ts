import { checkNames, invalidOption, rangeError, show, typeError } from "../base/index.js";
import { readField, readTable, type Table } from "../table/index.js";

/** The fields that a user asked for, if they named any, and those that they ruled out. */
export interface Selection {
  only: string[] | undefined;
  ignore: string[];
}

/** Checks the options `features` and `ignore`, which only data of named fields can have. */
export function checkSelection(
  caller: string,
  { features, ignore: unwanted = [] }: { features?: unknown; ignore?: unknown },
  isNamed: boolean,
): Selection {
  const only = features === undefined ? undefined : checkNames(caller, "features", features);
  const ignore = checkNames(caller, "ignore", unwanted);
  if (only?.length === 0) throw invalidOption(caller, "features", "at least one field name", only);
  if (isNamed || (!only && ignore.length === 0)) return { only, ignore };
  const option = only ? "features" : "ignore";
  throw typeError("INVALID_OPTION", `${caller}: ${option} names fields, but the data has none. Leave it out.`);
}

/** Reads the selected fields. An ignored field must exist, and must not be among those `needed`. */
export function readSelection(
  caller: string,
  rows: readonly unknown[],
  selection: Selection,
  needed = selection.only,
): Table {
  const { ignore } = selection;
  const clash = needed?.find((name) => ignore.some((outer) => name === outer || name.startsWith(`${outer}.`)));
  if (clash !== undefined) {
    throw rangeError("INVALID_OPTION", `${caller}: field ${show(clash)} is both used and ignored. Choose one.`);
  }
  const table = readTable(caller, rows, selection);
  for (const name of rows.length > 0 ? ignore : []) {
    // An ignored field has no column, so this reports a misspelt one.
    if (!rows.some((row) => readField(row as object, name) !== undefined)) table.require(caller, name);
  }
  return table;
}
