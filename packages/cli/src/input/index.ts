import { checkWholeSize, readWhole, type Settings } from "@ogive/csv/internal";
import { setRowLines } from "../frame/errors.js";
import type { InputFlags } from "./flags.js";
import { formatOf } from "./format.js";
import { checkHeap } from "./heap.js";
import { type Input, textInput, type TextTable } from "./input.js";
import { surveyJson } from "./json.js";
import { JsonFields } from "./json-fields.js";
import { parentNames } from "./names.js";
import { openSource } from "./open.js";
import { settingsFor } from "./settings.js";
import { allBytes, type Source } from "./source.js";

export type { InputFlags } from "./flags.js";
export type { Input } from "./input.js";
export { resolveField, resolveFields } from "./names.js";

/** Reads bytes that are not JSON as a table. */
export type TextReader = (bytes: Uint8Array, settings: Settings) => TextTable;

/** Refuses text past the limit: a plain file at once, and a gzipped one as soon as it has unpacked that far. */
function withinWholeSize(source: Source, { voice }: Settings): Source {
  if (!source.isGzipped) checkWholeSize(voice, source.size);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let size = 0;
    for await (const chunk of source.chunks()) {
      checkWholeSize(voice, (size += chunk.length));
      yield chunk;
    }
  }
  return { ...source, chunks };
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
    const format = await formatOf(file, source, flags, settings);
    if (format === "Parquet") return await (await import("./parquet/rows.js")).readParquetInput(source, settings);
    let input: Input;
    if (format === "XLSX")
      input = await (await import("./workbook-rows.js")).readWorkbookInput(source, settings, flags);
    else if (format === "JSON") input = await readJsonInput(withinWholeSize(source, settings), settings);
    else input = textInput(readText(await allBytes(withinWholeSize(source, settings)), settings));
    setRowLines(input.lines);
    return input;
  } finally {
    await source.close();
  }
}
