import { checkNames, show } from "@ogive/kernel/internal/base";
import type { Table } from "@ogive/kernel/internal/table";
import { whyUnfilled } from "../schema/field.js";
import type { Store } from "../store.js";
import type { FillOptions, Guess, SkippedCell } from "../types.js";
import { byLocality } from "./locality.js";
import { checkThresholds, THRESHOLD_OPTIONS } from "./thresholds.js";

export const FILL_OPTIONS = ["fields", "onFill", ...THRESHOLD_OPTIONS];

/** How much of each guess is kept: its value; that, how sure it is and its heaviest rows; or all of it. */
export type Detail = "value" | "brief" | "full";
const BRIEF_LENGTH = 5;

/** The rows that are copied, or the cells that are written or handed to a callback, between two pauses. */
export const STEP_ITEMS = 500;

/** The rows that lack a field, and the guesses for them once they are made. */
export interface Gaps {
  field: string;
  rows: Int32Array;
  /** The fields that are filled in the same call, and with which this one must agree. */
  together?: readonly string[];
  /** Values, or with more detail, guesses. */
  results: unknown[];
  /** With `isRated`: whether the learned guesses turned out no better than a blind one. */
  isRated?: boolean;
  isBlind?: boolean;
}

function rowsLacking(table: Table, field: string): Int32Array {
  const values = table.column(field)?.values;
  const rows: number[] = [];
  for (let row = 0; row < table.rowCount; row++) if (!values || values[row] !== values[row]) rows.push(row);
  return new Int32Array(rows);
}

/** The gaps in `table` that the store can fill, a note on each field whose gaps it cannot, and for `onSkip` those gaps. */
export function findGaps(
  caller: string,
  store: Store,
  table: Table,
  options: FillOptions,
): { gaps: Gaps[]; notes: string[]; skipped: SkippedCell[] } {
  checkThresholds(caller, options);
  const { fields, onSkip } = options;
  const skipped: SkippedCell[] = [];
  const chosen = fields && checkNames(caller, "fields", fields);
  if (store.table.rowCount > 0) for (const name of chosen ?? []) store.table.require(caller, name);
  const gaps: Gaps[] = [];
  const together: string[] = [];
  const notes: string[] = [];
  for (const { name } of store.table.columns) {
    if (chosen && !chosen.includes(name)) continue;
    const rows = rowsLacking(table, name);
    if (rows.length === 0) continue;
    const field = store.snapshot(name).fields.get(name);
    const reason = field && !chosen && whyUnfilled(field);
    const skip = (why: string): void => {
      notes.push(`${show(name)} is not filled: ${why}.`);
      if (onSkip) for (const row of rows) skipped.push({ row, field: name, reason: "unfillable" });
    };
    if (reason) {
      skip(reason);
    } else if (store.hasValues(name)) {
      together.push(name);
      gaps.push({ field: name, rows, together, results: [] });
    } else if (!store.table.columns.some((other) => other.name.startsWith(`${name}.`))) {
      skip("no row has a value for it");
    }
  }
  return { gaps, notes, skipped };
}

/** Guesses a field for some rows of a table. */
export function guessRows(
  store: Store,
  table: Table,
  { field, rows, together }: Omit<Gaps, "results">,
  detail: Detail,
): unknown[] {
  const guessRow = store.guessing(field, table, detail !== "value", together);
  const results = Array<unknown>(rows.length);
  for (const i of byLocality(store.snapshot(field), table, rows)) {
    const guess = guessRow(rows[i]) as Guess;
    results[i] = detail === "value" ? guess.value : detail === "full" ? guess : brief(guess);
  }
  return results;
}

function brief(guess: Guess): Guess {
  return {
    ...guess,
    distribution: guess.distribution.slice(0, guess.confidence === undefined ? 1 : BRIEF_LENGTH),
    neighbors: guess.neighbors.slice(0, BRIEF_LENGTH),
  };
}
