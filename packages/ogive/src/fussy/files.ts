import { type CsvOptions, type CsvRow, type CsvSchema, parseCsv } from "@ogive/csv";
import { explainFileError } from "@ogive/csv/internal";
import { builtinModule, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import type { FussyRecord, FussySchema } from "./types.js";

/** Fussy's files have no titles or footers, and their text is never trimmed or taken for a gap marker. */
const AS_WRITTEN: CsvOptions = { infer: false, skip: 0, footer: false };

function readBytes(caller: string, path: string): Uint8Array {
  if (typeof path !== "string")
    throw typeError("INVALID_ARGUMENT", `${caller}: expected a path, but got ${show(path)}.`);
  const files = builtinModule("node:fs");
  if (!files) {
    const remedy = "In a browser, insert the rows that parseCsv or JSON.parse gives.";
    throw typeError("UNSUPPORTED", `${caller}: reading a path needs Node 20.16 or later, Bun or Deno. ${remedy}`);
  }
  try {
    return files.readFileSync(path);
  } catch (error) {
    throw explainFileError(caller, path, error);
  }
}

export function readJson(caller: string, path: string): unknown {
  const text = new TextDecoder().decode(readBytes(caller, path));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw rangeError("INVALID_VALUE", `${caller}: the file ${show(path)} is not JSON. ${(error as Error).message}.`);
  }
}

function readSchema(caller: string, schema: FussySchema): CsvSchema {
  const entries = typeof schema === "string" ? readJson(caller, schema) : schema;
  if (!Array.isArray(entries)) {
    const rule = 'a list of columns such as ["day", ["temperature", "Number"]], or the path of a JSON file with one';
    throw typeError("INVALID_ARGUMENT", `${caller}: the schema must be ${rule}, but got ${show(entries)}.`);
  }
  return entries.map((entry) => (Array.isArray(entry) && entry[1] === "Symbol" ? [entry[0], "String"] : entry));
}

/** Reads the cells twice: as text a cell is null only where its row is short, and such a row lacks those keys. */
function parseRecords(input: Uint8Array | string, columns: CsvSchema, options?: CsvOptions): FussyRecord[] {
  const names = columns.map((column) => (Array.isArray(column) ? column[0] : column) as string);
  const texts = parseCsv(input, { ...AS_WRITTEN, ...options, columns: names });
  const { delimiter, encoding } = texts.dialect;

  // Fussy looked for the separator in each line, so a file may change it from line to line.
  const isUnsplit = (row: CsvRow): boolean =>
    row[names[1]] === null && /[,;|\t]/.test(String(row[names[0]]).replaceAll(delimiter, ""));
  if (typeof input !== "string" && names.length > 1 && texts.rows.some(isUnsplit)) {
    const lines = new TextDecoder(encoding).decode(input).split(/\r\n?|\n/);
    const filled = lines.filter((line) => line.trim() !== "");
    return filled.flatMap((line, i) => parseRecords(line, columns, i > 0 ? { header: false } : {}));
  }

  const { rows } = parseCsv(input, { ...AS_WRITTEN, ...options, columns });
  return rows.map((row, i) =>
    texts.rows[i][names[names.length - 1]] !== null
      ? row
      : Object.fromEntries(Object.entries(row).filter(([name]) => texts.rows[i][name] !== null)),
  );
}

/** The records of a CSV file whose columns a schema lists. A first line that repeats their names is skipped. */
export function readRecords(caller: string, path: string, schema: FussySchema): FussyRecord[] {
  const columns = readSchema(caller, schema);
  const bytes = readBytes(caller, path);
  try {
    return parseRecords(bytes, columns);
  } catch (error) {
    if ((error as { code?: string }).code === "EMPTY_FILE") return [];
    if (error instanceof Error)
      error.message = error.message.replace(/^parseCsv: /, () => `${caller}: in ${show(path)}, `);
    throw error;
  }
}
