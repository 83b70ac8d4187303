import { checkNames, rangeError, show } from "@ogive/kernel/internal/base";
import { convertNumerals, holdsMeasurements } from "@ogive/kernel/internal/profile";
import { isConstant, notNumbers, readSelection } from "@ogive/kernel/internal/points";
import { type Column, releaseColumns, type Table, toArray } from "@ogive/kernel/internal/table";
import { asCategory, asQuantity, type Feature, pick } from "./columns.js";
import { checkFieldName } from "./options.js";
import type { IgnoredField, TrainingSummary } from "./types.js";
import { categoryFault, kindOf, unusableFields } from "./usable.js";

/** The complete rows of a table, as columns. */
export interface Training {
  target: Column;
  targetKind: "number" | "date" | "boolean" | "string";
  /** The rows used, ascending. */
  rows: Int32Array;
  weights: Float64Array | undefined;
  /** The columns of the request's `companions`. */
  companions: Column[];
  /** In the order named, or else first seen. Gaps remain only in the constant ones. */
  features: (Feature & { isConstant: boolean })[];
  ignored: IgnoredField[];
  rowsDropped: number;
  /** Offers the columns' memory to the next fit. No cell may be read afterwards. */
  release(): void;
}

interface Request {
  target?: unknown;
  features?: unknown;
  ignore?: unknown;
  categories?: unknown;
  weights?: unknown;
  /** Whether a target of numerals is read as numbers. A classifier's labels keep the type that they came in. */
  predictsNumbers?: boolean;
  /** Fields that every row used must have, but that are features only if named as such. */
  companions?: readonly string[];
}

interface Candidate {
  column: Column;
  isDate: boolean;
  isCategory: boolean;
}

function readWeights(caller: string, table: Table, name: string): Column {
  const column = table.require(caller, name);
  convertNumerals(column, table.rowCount);
  const remedy = "Weights must be numbers, zero or more.";
  const kind = kindOf(caller, column, table.rowCount, remedy);
  if (kind !== "number" && kind !== "empty") throw notNumbers(caller, column, remedy);
  const row = column.values.findIndex((weight) => weight < 0 || weight > 1e150 || (weight > 0 && weight < 1e-150));
  if (row < 0) return column;
  const rule =
    column.values[row] < 0 ? "cannot be negative. Use 0 to leave a row out" : "must lie from 1e-150 to 1e150";
  const fault = `field ${show(name)} of row ${row} is ${column.values[row]}`;
  throw rangeError("INVALID_VALUE", `${caller}: ${fault}, but a weight ${rule}.`);
}

function sortOut(
  caller: string,
  table: Table,
  names: string[],
  categories: string[],
  isNamed: boolean,
  isTrusted: boolean,
): { candidates: Candidate[]; ignored: IgnoredField[] } {
  const candidates: Candidate[] = [];
  const ignored: IgnoredField[] = [];
  for (const name of names) {
    const column = table.require(caller, name);
    if (!categories.includes(name)) convertNumerals(column, table.rowCount, holdsMeasurements);
    const kind = kindOf(caller, column, table.rowCount, "Correct it, or name the other fields in features.");
    const isCategory = kind === "string" || kind === "boolean" || categories.includes(name);
    const isVouchedFor = isTrusted || isNamed || categories.includes(name);
    const reason =
      kind === "empty" || kind === "list" ? kind : isCategory && categoryFault(column, table.rowCount, isVouchedFor);
    if (reason) ignored.push({ field: name, reason });
    else candidates.push({ column, isDate: kind === "date", isCategory });
  }
  if (ignored.length > 0 && isNamed) throw unusableFields(caller, ignored, "Leave it out of features.");
  if (ignored.length > 0 && candidates.length === 0) {
    throw unusableFields(
      caller,
      ignored,
      "No other field is left to predict from. Add one, or convert text to numbers.",
    );
  }
  return { candidates, ignored };
}

function completeRows(caller: string, columns: Column[], rowCount: number, weights?: Column): Int32Array {
  const isDropped = new Uint8Array(rowCount);
  let worst = { name: "", gaps: 0 };
  for (const { name, values } of weights ? [...columns, weights] : columns) {
    if (!values.includes(NaN)) continue;
    let gaps = 0;
    for (let i = 0; i < rowCount; i++) if (values[i] !== values[i]) gaps += isDropped[i] = 1;
    if (gaps > worst.gaps) worst = { name, gaps };
  }
  const rows = new Int32Array(rowCount);
  let count = 0;
  for (let i = 0; i < rowCount; i++) if (!isDropped[i] && weights?.values[i] !== 0) rows[count++] = i;
  if (count >= 2) return rows.subarray(0, count);
  const cause =
    worst.gaps > 0
      ? `Field ${show(worst.name)} has ${worst.gaps} gaps: leave it out, or supply rows that have it.`
      : "Give more rows a weight above zero.";
  throw rangeError("TOO_FEW_ROWS", `${caller}: a fit needs 2 complete rows, but has ${count} of ${rowCount}. ${cause}`);
}

/**
 * Checks rows, chooses the features and leaves out incomplete rows. With `keepRare`, a small table keeps a text field
 * even though no value in it repeats.
 */
export function readTraining(caller: string, data: Iterable<unknown>, request: Request, keepRare = false): Training {
  const targetName = checkFieldName(caller, "target", request.target);
  const roles = [targetName];
  if (request.weights !== undefined) roles.push(checkFieldName(caller, "weights", request.weights));
  roles.push(...(request.companions ?? []));
  const named = request.features === undefined ? undefined : checkNames(caller, "features", request.features);
  const categories = checkNames(caller, "categories", request.categories ?? []);
  if (named?.includes(targetName)) {
    throw rangeError(
      "INVALID_OPTION",
      `${caller}: the target ${show(targetName)} is among the features. Remove it there.`,
    );
  }

  const needed = [...roles, ...(named ?? []), ...categories];
  const ignore = checkNames(caller, "ignore", request.ignore ?? []);
  const table = readSelection(caller, toArray(caller, data), { only: named && needed, ignore }, needed);
  const { rowCount } = table;
  if (rowCount < 2) {
    throw rangeError("TOO_FEW_ROWS", `${caller}: a fit needs at least 2 rows, but got ${rowCount}. Supply more rows.`);
  }
  const target = table.require(caller, targetName);
  if (request.predictsNumbers) convertNumerals(target, rowCount);
  const targetKind = kindOf(caller, target, rowCount, "The target must be of one type throughout.");
  if (targetKind === "empty" || targetKind === "list") {
    throw unusableFields(caller, [{ field: targetName, reason: targetKind }], "Choose another target.");
  }
  const weights = request.weights === undefined ? undefined : readWeights(caller, table, roles[1]);
  const companions = (request.companions ?? []).map((name) => table.require(caller, name));
  for (const name of categories) table.require(caller, name);
  const names = named ?? table.columns.map(({ name }) => name).filter((name) => !roles.includes(name));
  const { candidates, ignored } = sortOut(caller, table, names, categories, named !== undefined, keepRare);

  // A constant field tells nothing, so its gaps should cost no rows.
  const varying = candidates.map(({ column }) => column).filter(({ values }) => !isConstant(values));
  const rows = completeRows(caller, [target, ...companions, ...varying], rowCount, weights);
  const features = candidates.map(({ column, isDate, isCategory }) => {
    const feature = (isCategory ? asCategory : asQuantity)(column, rows, isDate);
    return { ...feature, isConstant: isConstant(feature.values) };
  });
  const rowsDropped = rowCount - rows.length;
  return {
    target,
    targetKind,
    rows,
    weights: weights && pick(weights.values, rows),
    companions,
    features,
    ignored,
    rowsDropped,
    release: () => releaseColumns(table.columns),
  };
}

/** The summary of a fit that reads the fields `used`. The other features count as redundant. */
export function summarize(training: Training, used: readonly { name: string }[]): TrainingSummary {
  const names = training.features.map(({ name }) => name);
  const isUsed = new Set(used.map(({ name }) => name));
  return {
    target: training.target.name,
    features: names.filter((name) => isUsed.has(name)),
    redundant: names.filter((name) => !isUsed.has(name)),
    ignored: training.ignored,
    rowsUsed: training.rows.length,
    rowsDropped: training.rowsDropped,
  };
}
