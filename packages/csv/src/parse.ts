import { readWholeFile } from "./files.js";
import { type Chunk, toChunk } from "./reader.js";
import { checkSettings, type Settings } from "./settings.js";
import type { CsvOptions, CsvResult, CsvRow } from "./types.js";
import { readWhole } from "./whole.js";
import { libraryVoice } from "./wording.js";

function read<Row>(input: Chunk, settings: Settings): CsvResult<Row> {
  const { rows, columns, dialect, notes } = readWhole<Row>(input, settings);
  return { rows, columns, dialect, notes };
}

/**
 * Reads CSV text or bytes into typed rows. The encoding, separator, titles, header, decimal mark and date order are
 * detected, and each column gets one type, judged on all of its cells. Gaps are null and dates are in UTC. `notes`
 * says what was skipped or assumed; what is truly ambiguous throws, naming the option that settles it.
 * @example parseCsv("city;rain\nOslo;7,5\nLima;NA").rows; // [{ city: "Oslo", rain: 7.5 }, { city: "Lima", rain: null }]
 */
export function parseCsv<Row = CsvRow>(
  input: string | Uint8Array | ArrayBuffer,
  options: CsvOptions = {},
): CsvResult<Row> {
  return read(toChunk("parseCsv", input, "CSV as text or bytes"), checkSettings(libraryVoice("parseCsv"), options));
}

/**
 * Reads a file as `parseCsv` reads bytes. Synchronous; for Node, Bun and Deno. Files over 256 MiB need `streamCsv`.
 * @example readCsv("datasets/penguins.csv").rows.length; // 344
 */
export function readCsv<Row = CsvRow>(path: string | URL, options: CsvOptions = {}): CsvResult<Row> {
  const settings = checkSettings(libraryVoice("readCsv"), options);
  return read(readWholeFile(settings.voice, path), settings);
}
