import { getOwn, isMissing, setOwn } from "@ogive/kernel/internal/base";
import { isRecord, type Table } from "@ogive/kernel/internal/table";
import { finish, inSteps, type Steps } from "../steps.js";
import type { FilledCell, FillOptions, Guess, SkippedCell } from "../types.js";
import { type Gaps, STEP_ITEMS } from "./gaps.js";
import { needsGuesses } from "./thresholds.js";

/** The names of the objects that hold fields: "a" and "a.b" for the field "a.b.c". */
function holderNames(table: Table): Set<string> {
  return new Set(table.columns.flatMap(({ path }) => path.slice(1).map((_, i) => path.slice(0, i + 1).join("."))));
}

/** Whether a copy of an object's own keys is all of it. An instance of a class has methods, and may have private state. */
function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Copies a row and the plain objects nested in it. Instances are shared, and so is what the guesser ignores, since that
 * may be of any size or shape.
 */
function copyRow(row: object, holders: Set<string>, prefix = ""): object {
  const copy = { ...row };
  if (holders.size === 0) return copy;
  for (const [key, value] of Object.entries(copy)) {
    if (!holders.has(prefix + key) || !isRecord(value) || !isPlain(value)) continue;
    setOwn(copy, key, copyRow(value, holders, `${prefix}${key}.`));
  }
  return copy;
}

/** Writes a value into a gap, nested or dotted as this row has it. Whatever else the row holds there stays. */
export function writeField(row: object, path: readonly string[], value: unknown): boolean {
  const name = path.join(".");
  if (!Object.hasOwn(row, name)) {
    for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
      const inner = getOwn(row, name.slice(0, dot));
      if (!isRecord(inner)) continue;
      // Such as a URL: a value in its own right, which a copy would lose.
      if (!isPlain(inner) && Object.keys(inner).length === 0) return false;
      // Not every object was copied with the row.
      const copy = { ...inner };
      setOwn(row, name.slice(0, dot), copy);
      return writeField(copy, dot === path[0].length ? path.slice(1) : name.slice(dot + 1).split("."), value);
    }
  }
  const isLeaf = path.length === 1 || Object.hasOwn(row, name);
  const key = isLeaf ? name : path[0];
  if (!isMissing(getOwn(row, key))) return false;
  setOwn(
    row,
    key,
    path.slice(isLeaf ? path.length : 1).reduceRight((inner, part) => ({ [part]: inner }), value),
  );
  return true;
}

/** Copies of `rows` with the gaps filled. The results must be whole guesses if the options need those. */
export function* copyInSteps<Row>(
  rows: readonly Row[],
  read: Table,
  stored: Table,
  gaps: readonly Gaps[],
  options: FillOptions = {},
  skipped: SkippedCell[] = [],
): Steps<Row[]> {
  const { onFill, onSkip } = options;
  const isWhole = needsGuesses(options);
  const holders = holderNames(read);
  const copies: object[] = [];
  yield* inSteps(rows.length, STEP_ITEMS, (row) => copies.push(copyRow(rows[row] as object, holders)));
  const cells: FilledCell[] = [];
  for (const { field, rows: lacking, results } of gaps) {
    const { path } = stored.column(field)!;
    yield* inSteps(lacking.length, STEP_ITEMS, (i) => {
      const row = lacking[i];
      const guess = results[i] as Guess;
      const isWritten = writeField(copies[row], path, isWhole ? guess.value : results[i]);
      if (isWritten && onFill) cells.push({ row, field, ...guess });
      if (!isWritten && onSkip) skipped.push({ row, field, reason: "unfillable" });
    });
  }
  for (const list of [cells, skipped]) list.sort((a, b) => a.row - b.row);
  yield* inSteps(cells.length, STEP_ITEMS, (i) => onFill?.(cells[i]));
  yield* inSteps(skipped.length, STEP_ITEMS, (i) => onSkip?.(skipped[i]));
  return copies as Row[];
}

export const fillCopies = <Row>(...job: Parameters<typeof copyInSteps<Row>>): Row[] => finish(copyInSteps(...job));
