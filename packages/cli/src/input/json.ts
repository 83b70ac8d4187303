import type { Decoder } from "@ogive/csv/internal";
import type { JsonFields } from "./json-fields.js";
import { jsonPieces, parseRow, type Piece } from "./json-pieces.js";
import type { Source } from "./source.js";

async function* texts(source: Source, decoder: Decoder): AsyncGenerator<string> {
  for await (const chunk of source.chunks()) yield decoder.decode(chunk, false);
  yield decoder.decode(new Uint8Array(0), true);
}

export function readPieces(source: Source, decoder: Decoder, notes: string[] = []): AsyncGenerator<Piece[]> {
  return jsonPieces(texts(source, decoder), notes);
}

/** Shows every row to `fields` and to `keep`, settles the fields, and gives all the notes. */
export async function surveyJson(
  source: Source,
  decoder: Decoder,
  fields: JsonFields,
  keep: (row: Record<string, unknown>, line: number) => void,
): Promise<string[]> {
  const notes: string[] = [];
  for await (const pieces of readPieces(source, decoder, notes)) {
    for (const piece of pieces) {
      if (piece.row === "") continue;
      const row = parseRow(piece);
      fields.add(row, piece.line);
      keep(row, piece.line);
    }
  }
  fields.settle();
  return [...decoder.notes, ...notes, ...fields.notes];
}
