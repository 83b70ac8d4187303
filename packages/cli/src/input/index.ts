import type { CsvColumn, CsvDialect } from "@ogive/csv";
import { checkWholeSize, joinBytes, readWhole, type Settings, type Stray } from "@ogive/csv/internal";
import { setRowLines } from "../frame/errors.js";
import type { InputFlags } from "./flags.js";
import { isJson } from "./format.js";
import { checkHeap } from "./heap.js";
import { surveyJson } from "./json.js";
import { JsonFields } from "./json-fields.js";
import { parentNames } from "./names.js";
import { settingsFor } from "./settings.js";
import { openSource, type Source } from "./source.js";

export type { InputFlags } from "./flags.js";
export { resolveField, resolveFields } from "./names.js";

/** A whole table, from CSV, JSON or JSON Lines. */
export interface Input {
  rows: Record<string, unknown>[];
  /** In the file's order, with nested fields as "a.b". */
  columns: CsvColumn[];
  /** The names of nested objects. A dot in a CSV name means nothing. */
  parents: ReadonlySet<string>;
  /** What was skipped, assumed or found doubtful, worded for the command line. Print each with `note`. */
  notes: string[];
  /** The line of the file that each row starts on. */
  lines: number[];
  /** By field, the first cell that stands against a column's type. */
  strays: ReadonlyMap<string, Stray>;
  /** How the file is written, if it is CSV. */
  dialect?: CsvDialect;
}

/** Reads bytes that are not JSON as a table. */
export type TextReader = (bytes: Uint8Array, settings: Settings) => ReturnType<typeof readWhole<Input["rows"][number]>>;

async function readCsvInput(source: Source, settings: Settings, readText: TextReader): Promise<Input> {
  const parts: Uint8Array[] = [];
  for await (const chunk of source.chunks()) parts.push(chunk);
  const { rows, columns, notes, lines, plans, dialect } = readText(joinBytes(parts), settings);
  const strays = new Map(plans.flatMap(({ name, stray }) => (stray ? [[name, stray] as const] : [])));
  return { rows, columns, parents: new Set(), notes, lines, strays, dialect };
}

async function readJsonInput(source: Source, settings: Settings): Promise<Input> {
  const rows: Record<string, unknown>[] = [];
  const lines: number[] = [];
  const fields = new JsonFields(settings);
  const { notes } = await surveyJson(source, settings, fields, (row, line) => {
    rows.push(row);
    lines.push(line);
  });
  rows.forEach((row, i) => {
    fields.convert(row, lines[i]);
    if (i % 4096 === 0) checkHeap();
  });
  const { columns, strays } = fields;
  return { rows, columns, parents: parentNames(columns.map(({ name }) => name.split("."))), notes, lines, strays };
}

/** Reads a file, or standard input for "-". It prints nothing. */
export async function readInput(
  file: string,
  flags: InputFlags,
  readText: TextReader = (bytes, settings) => readWhole(bytes, settings, checkHeap),
): Promise<Input> {
  const settings = settingsFor(flags);
  const source = await openSource(file);
  try {
    checkWholeSize(settings.voice, source.size);
    const isText = !(await isJson(file, source, flags, settings));
    const input = await (isText ? readCsvInput(source, settings, readText) : readJsonInput(source, settings));
    setRowLines(input.lines);
    return input;
  } finally {
    await source.close();
  }
}
