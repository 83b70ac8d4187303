import { Decoder, escapeStrayByte, type Settings } from "@ogive/csv/internal";
import type { JsonFields } from "./json-fields.js";
import { jsonPieces, type Piece } from "./json-pieces.js";
import { parseRow } from "./json-row.js";
import { findWrapperKey } from "./json-wrapper.js";
import type { Source } from "./source.js";

/** A JSON file that has been through its first pass. */
export interface SurveyedJson {
  notes: string[];
  encoding: string;
  /** Reads the file again. To be written back, stray bytes must be kept rather than replaced. */
  pieces(options?: { keepsStrayBytes: boolean }): AsyncGenerator<Piece[]>;
}

async function* texts(source: Source, decoder: Decoder): AsyncGenerator<string> {
  for await (const chunk of source.chunks()) yield decoder.decode(chunk, false);
  yield decoder.decode(new Uint8Array(0), true);
}

/** Shows every row to `fields` and to `keep`, and settles the fields. */
export async function surveyJson(
  source: Source,
  { voice, encoding: given }: Settings,
  fields: JsonFields,
  keep: (row: Record<string, unknown>, line: number) => void,
): Promise<SurveyedJson> {
  const key = await findWrapperKey(texts(source, new Decoder(voice, given)));
  const read = (decoder: Decoder): AsyncGenerator<Piece[]> => jsonPieces(texts(source, decoder), key !== undefined);
  const decoder = new Decoder(voice, given);
  for await (const pieces of read(decoder)) {
    for (const piece of pieces) {
      if (piece.row === "") continue;
      const row = parseRow(piece);
      fields.add(row, piece.line);
      keep(row, piece.line);
    }
  }
  fields.settle();
  const encoding = decoder.encoding ?? "utf-8";
  const wrapperNotes = key === undefined ? [] : [`Read the rows under the key ${JSON.stringify(key)}.`];
  return {
    notes: [...decoder.notes, ...wrapperNotes, ...fields.notes],
    encoding,
    pieces: (options) => read(new Decoder(voice, encoding, options?.keepsStrayBytes ? escapeStrayByte : undefined)),
  };
}
