import type { CsvColumn } from "@ogive/csv";
import { checkWholeSize, Decoder, joinBytes, matchName, readWhole, type Settings } from "@ogive/csv/internal";
import type { InputFlags } from "./flags.js";
import { isJson } from "./format.js";
import { surveyJson } from "./json.js";
import { JsonFields } from "./json-fields.js";
import { CALLER, settingsFor } from "./settings.js";
import { openSource, type Source } from "./source.js";

export type { InputFlags } from "./flags.js";

/** A whole table, from CSV, JSON or JSON Lines. */
export interface Input {
  rows: Record<string, unknown>[];
  /** In the file's order, with nested fields as "a.b". */
  columns: CsvColumn[];
  /** What was skipped, assumed or found doubtful, worded for the command line. Print each with `note`. */
  notes: string[];
  /** The line of the file that each row starts on. */
  lines: number[];
}

async function readCsvInput(source: Source, settings: Settings): Promise<Input> {
  const parts: Uint8Array[] = [];
  for await (const chunk of source.chunks()) parts.push(chunk);
  const { rows, columns, notes, lines } = readWhole<Record<string, unknown>>(joinBytes(parts), settings);
  return { rows, columns, notes, lines };
}

async function readJsonInput(source: Source, settings: Settings): Promise<Input> {
  const rows: Record<string, unknown>[] = [];
  const lines: number[] = [];
  const fields = new JsonFields(settings);
  const notes = await surveyJson(source, new Decoder(settings.voice, settings.encoding), fields, (row, line) => {
    rows.push(row);
    lines.push(line);
  });
  rows.forEach((row, i) => fields.convert(row, lines[i]));
  return { rows, columns: fields.columns, notes, lines };
}

/** Reads a file, or standard input for "-". It prints nothing. */
export async function readInput(file: string, flags: InputFlags): Promise<Input> {
  const settings = settingsFor(flags);
  const source = await openSource(file);
  try {
    checkWholeSize(settings.voice, source.size);
    return await ((await isJson(file, source, flags, settings)) ? readJsonInput : readCsvInput)(source, settings);
  } finally {
    await source.close();
  }
}

/** The column that a name on the command line means, in any letter case if only one fits. Otherwise it is bad usage. */
export function resolveField({ columns }: { columns: readonly { name: string }[] }, name: string): string {
  return matchName(
    CALLER,
    name,
    columns.map((column) => column.name),
  );
}
