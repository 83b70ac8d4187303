import { Decoder, encoderFor, escapeStrayByte, type Settings } from "@ogive/csv/internal";
import { Table } from "@ogive/kernel/internal/table";
import { readPieces, surveyJson } from "../input/json.js";
import { JsonFields } from "../input/json-fields.js";
import { parseRow } from "../input/json-pieces.js";
import { CALLER } from "../input/settings.js";
import type { Source } from "../input/source.js";
import type { Document } from "./document.js";
import { filledRows } from "./fills.js";
import { setInJson } from "./json-edit.js";

/** Reads the file twice: to judge each field on all of its values, and then to load it. */
export async function openJson(source: Source, settings: Settings): Promise<Document> {
  const { voice } = settings;
  const decoder = new Decoder(voice, settings.encoding);
  const fields = new JsonFields(settings);
  const lines: number[] = [];
  const notes = await surveyJson(source, decoder, fields, (_, line) => lines.push(line));
  const encoding = decoder.encoding ?? "utf-8";
  const table = new Table();
  for await (const pieces of readPieces(source, new Decoder(voice, encoding))) {
    const rows = pieces.filter(({ row }) => row !== "").map((piece) => fields.convert(parseRow(piece), piece.line));
    table.append(CALLER, rows, table.rowCount);
  }

  return {
    ...{ format: "json", table, lines, notes, strays: fields.strays },
    asWritten: (_, value) => value,
    async *rewrite(fills) {
      const encode = encoderFor(CALLER, encoding);
      const spellers = new Map(fills.map(({ field }) => [field, fields.dateSpeller(field)]));
      const edits = filledRows(fills);
      let edit = edits.next().value;
      let index = 0;
      for await (const pieces of readPieces(source, new Decoder(voice, encoding, escapeStrayByte))) {
        let text = "";
        for (const { before, row } of pieces) {
          let filled = row;
          if (edit?.row === index++) {
            for (const { fill, at } of edit.cells) {
              const value = fill.value(at);
              const json = JSON.stringify(value instanceof Date ? spellers.get(fill.field)!(value) : value);
              filled = setInJson(
                filled,
                table.column(fill.field)!.path,
                encoding.startsWith("utf") ? json : toAscii(json),
              );
            }
            edit = edits.next().value;
          }
          text += before + filled;
        }
        yield encode(text);
      }
    },
  };
}

function toAscii(json: string): string {
  return json.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
