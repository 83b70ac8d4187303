import {
  checkChoice,
  checkOptions,
  invalidOption,
  isMissing,
  rangeError,
  show,
  typeError,
} from "@ogive/kernel/internal/base";
import { isRecord, MAX_DEPTH, notARow, readField, toArray } from "@ogive/kernel/internal/table";
import { checkDelimiter } from "./settings.js";
import type { CsvFormatOptions } from "./types.js";

const CALLER = "formatCsv";
const OPTIONS = ["columns", "delimiter", "decimal", "newline", "header", "missing", "bom", "escapeFormulas"];
/** What spreadsheets take for the start of a formula, in full-width form too, and after any blanks. */
const FORMULA = /^(?:[\t\r]|\s*[-=+@－＝＋＠])/;
const NEGATIVE_NUMBER = /^-\p{Sc}?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?%?$/u;

/** Every field of any row, in the order first seen, with nested fields as "a.b". */
function fieldNames(rows: readonly Record<string, unknown>[]): string[] {
  const names = new Set<string>();
  const parents = new Set<string>();
  const valued = new Set<string>();
  const visit = (object: Record<string, unknown>, prefix: string, depth: number, row: number): void => {
    if (depth >= MAX_DEPTH) {
      const cause = `row ${row} refers back to itself, or is nested over ${MAX_DEPTH} deep, at ${show(prefix)}`;
      throw rangeError("TOO_DEEP", `${CALLER}: ${cause}. List the fields to write in columns.`);
    }
    for (const key of Object.keys(object)) {
      const [name, value] = [prefix + key, object[key]];
      if (isRecord(value)) {
        parents.add(name);
        visit(value, `${name}.`, depth + 1, row);
      } else if (!valued.has(name)) {
        names.add(name);
        if (!isMissing(value)) valued.add(name);
      }
    }
  };
  rows.forEach((row, index) => visit(row, "", 0, index));
  // A null in place of a nested object is a gap in that object's fields, not a field of its own.
  return [...names].filter((name) => valued.has(name) || !parents.has(name));
}

function checkColumns(columns: unknown): string[] {
  const names: unknown[] = Array.isArray(columns)
    ? columns.map((column) => (isRecord(column) ? column.name : column))
    : [columns];
  if (Array.isArray(columns) && names.every((name) => typeof name === "string")) return names;
  throw invalidOption(CALLER, "columns", "an array of field names", columns);
}

/** Whole numbers past 2^53 get an exponent, since the reader keeps so long a run of digits as a code. */
function numberText(value: number, decimal: string): string {
  const text =
    Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : Object.is(value, -0) ? "-0" : String(value);
  return decimal === "." ? text : text.replace(".", decimal);
}

/** A value that is neither a gap, text nor a number, or undefined if it cannot be written. */
function otherText(value: unknown): string | undefined {
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (value instanceof Date) return value.toJSON()?.replace("T00:00:00.000Z", "");
  try {
    return JSON.stringify(value instanceof Set || value instanceof Map ? [...value] : value);
  } catch {
    return undefined;
  }
}

/**
 * Writes rows as CSV, with a line break after each. Gaps are empty, dates are ISO 8601 in UTC, nested fields become
 * columns such as `a.b`, and lists are JSON. Text that a spreadsheet would run as a formula gets an apostrophe in
 * front; negative numbers do not.
 * @example formatCsv([{ note: "=1+1", change: -2 }]); // "note,change\n'=1+1,-2\n"
 */
export function formatCsv(rows: Iterable<object>, options: CsvFormatOptions = {}): string {
  checkOptions(CALLER, options, OPTIONS);
  const flag = (name: "header" | "bom" | "escapeFormulas", usual: boolean): boolean =>
    checkChoice(CALLER, name, options[name] ?? usual, [true, false]);
  const decimal = checkChoice(CALLER, "decimal", options.decimal ?? ".", [".", ","]);
  const delimiter = checkDelimiter(CALLER, options.delimiter ?? (decimal === "," ? ";" : ","));
  const newline = checkChoice(CALLER, "newline", options.newline ?? "\n", ["\n", "\r\n", "\r"]);
  const { missing = "" } = options;
  if (typeof missing !== "string") throw invalidOption(CALLER, "missing", "text", missing);
  const escapes = flag("escapeFormulas", true);
  const records = toArray(CALLER, rows).map((row, index) => {
    if (isRecord(row)) return row;
    throw notARow(CALLER, `row ${index}`, row);
  });
  const names = options.columns === undefined ? fieldNames(records) : checkColumns(options.columns);

  const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  const plain = (text: string): string => (text.includes(delimiter) ? quoted(text) : text);
  // Any usual separator is quoted, so that neither this reader nor a spreadsheet in another locale splits on it.
  const enclosed = (text: string): string =>
    /["\r\n\t;|,]|^[\s<]|\s$|^'.*'$|^sep=/i.test(text) ? quoted(text) : plain(text);
  const guarded = (text: string): string =>
    enclosed(escapes && text.length > 1 && FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text);
  const cell = (value: unknown, name: string, row: number): string => {
    if (isMissing(value)) return enclosed(missing);
    if (typeof value === "number") return plain(numberText(value, decimal));
    const text = typeof value === "string" ? value : otherText(value);
    if (text !== undefined) return value instanceof Date ? plain(text) : guarded(text);
    const cause = `field ${show(name)} of row ${row} is ${show(value)} that cannot be written`;
    throw typeError("INVALID_VALUE", `${CALLER}: ${cause}. Replace it, or list the fields to write in columns.`);
  };
  const line = (cells: string[]): string => {
    // Bare separators would read as a blank line, and the row would be lost.
    if (!cells.some(Boolean)) cells[0] = quoted("");
    return cells.join(delimiter) + newline;
  };

  const start = flag("bom", false) ? "\ufeff" : "";
  if (names.length === 0) return start;
  const body = records.map((record, row) => line(names.map((name) => cell(readField(record, name), name, row))));
  return start + (flag("header", true) ? line(names.map(guarded)) : "") + body.join("");
}
