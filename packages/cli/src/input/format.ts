import { Decoder, type Settings } from "@ogive/csv/internal";
import { usageError } from "../frame/errors.js";
import type { InputFlags } from "./flags.js";
import { firstBytes, type Source } from "./source.js";

export type Format = "CSV" | "JSON" | "XLSX" | "Parquet";

/** How binary files start. The workbook's reader explains the archives and old Office files that it cannot read. */
const SIGNATURES: [start: string, format: Format][] = [
  ["PK\x03\x04", "XLSX"],
  ["\xd0\xcf\x11\xe0", "XLSX"],
  // A table of text may start with PAR1 too, but not with the byte of a page header or a footer after that.
  ["PAR1\x15", "Parquet"],
  ["PAR1\x00", "Parquet"],
];

const EXTENSIONS: [RegExp, Format][] = [
  [/\.[ct]sv(?:\.gz)?$/i, "CSV"],
  [/\.(?:jsonl?|ndjson)(?:\.gz)?$/i, "JSON"],
  [/\.xls[xm](?:\.gz)?$/i, "XLSX"],
  [/\.parquet(?:\.gz)?$/i, "Parquet"],
];

/** The format that a file's name promises, if any. */
export const formatByName = (file: string): Format | undefined => EXTENSIONS.find(([end]) => end.test(file))?.[1];

async function startsAsJson(source: Source, { voice, encoding }: Settings): Promise<boolean> {
  const decoder = new Decoder(voice, encoding);
  let start = "";
  for await (const chunk of source.chunks()) {
    start = (start + decoder.decode(chunk, false)).trimStart();
    if (start.length > 100) break;
  }
  if (start.length <= 100) start = (start + decoder.decode(new Uint8Array(0), true)).trimStart();
  return /^(?:\{\s*["}]|\[\s*[[\]{])/.test(start);
}

/** The input's format: by the flag, or else by how it starts, or else by its name. */
export async function formatOf(file: string, source: Source, flags: InputFlags, settings: Settings): Promise<Format> {
  const start = await firstBytes(source, 5);
  const isNamedParquet = formatByName(file) === "Parquet" && start.startsWith("PAR");
  const binary = isNamedParquet ? "Parquet" : SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (flags.sheet !== undefined && binary !== "XLSX")
    throw usageError("--sheet is for workbooks, and the file is not one.");
  if (flags.format) return flags.format === "csv" ? "CSV" : "JSON";
  return binary ?? ((await startsAsJson(source, settings)) || formatByName(file) === "JSON" ? "JSON" : "CSV");
}
