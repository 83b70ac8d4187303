import { encoderFor, type Settings } from "@ogive/csv/internal";
import type { FieldFill } from "@ogive/infer/internal";
import { checkTableSize, isWithin, Table } from "@ogive/kernel/internal/table";
import { surveyJson } from "../input/json.js";
import { JsonFields } from "../input/json-fields.js";
import type { Piece } from "../input/json-pieces.js";
import { compactRow, parseRow } from "../input/json-row.js";
import { parentNames, resolveFields } from "../input/names.js";
import { CALLER } from "../input/settings.js";
import type { Source } from "../input/source.js";
import type { Document, FieldChoices } from "./document.js";
import { filledRows } from "./fills.js";
import { setInJson } from "./json-edit.js";
import { JsonShapes } from "./json-shapes.js";

function toAscii(json: string): string {
  return json.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Reads the file twice: to judge each field on all of its values, and then to load it. */
export async function openJson(source: Source, settings: Settings, choices: FieldChoices): Promise<Document> {
  const fields = new JsonFields(settings, choices.ignore);
  const lines: number[] = [];
  const { notes, encoding, pieces } = await surveyJson(source, settings, fields, (_, line) => lines.push(line));
  const names = fields.columns.map(({ name }) => name);
  const parents = parentNames(names.map((name) => name.split(".")));
  const ignored = new Set(resolveFields({ columns: fields.columns, parents }, choices.ignore));
  checkTableSize(CALLER, lines.length, names.length - ignored.size);

  const table = new Table({ ignore: [...ignored] });
  const shapes = new JsonShapes(fields.namesOfBothShapes().filter((name) => !isWithin(name, choices.ignore)));
  for await (const batch of pieces()) {
    const rows = batch.flatMap((piece) => {
      if (piece.row === "") return [];
      const row = parseRow(piece);
      shapes.add(row);
      return [fields.convert(row, piece.line)];
    });
    table.append(CALLER, rows, table.rowCount);
  }

  async function* filledPieces(fills: readonly FieldFill[], keepsStrayBytes: boolean): AsyncGenerator<Piece[]> {
    const spellers = new Map(fills.map(({ field }) => [field, fields.speller(field)]));
    const edits = filledRows(fills);
    let edit = edits.next().value;
    let index = 0;
    for await (const batch of pieces({ keepsStrayBytes })) {
      for (const piece of batch) {
        if (piece.row === "" || edit?.row !== index++) continue;
        for (const { fill, at } of edit.cells) {
          const json = spellers.get(fill.field)!(fill.value(at));
          const { path } = table.column(fill.field)!;
          piece.row = setInJson(piece.row, path, json, encoding.startsWith("utf") ? String : toAscii);
        }
        edit = edits.next().value;
      }
      yield batch;
    }
  }

  return {
    ...{ format: "JSON", table, lines, notes, strays: fields.strays },
    unread: [...ignored].map((name) => ({ name, path: name.split(".") })),
    asWritten: (_, value) => value,
    takenRows: (field) => shapes.takenRows(field),
    async *rewrite(fills) {
      const encode = encoderFor(CALLER, encoding);
      for await (const batch of filledPieces(fills, true)) {
        yield encode(batch.map(({ before, row }) => before + row).join(""));
      }
    },
    async *jsonRows(fills) {
      for await (const batch of filledPieces(fills, false))
        yield batch.flatMap(({ row }) => (row ? compactRow(row) : []));
    },
  };
}
