import { rangeError, show } from "@ogive/kernel/internal/base";
import { type Book, markedForCalculation, openBook } from "./book.js";
import { ByteList } from "./bytes.js";
import type { Range } from "./cells.js";
import { type Codec, PLATFORM_CODEC } from "./codec.js";
import { CALLER } from "./errors.js";
import { readMeanings } from "./formats.js";
import { type Context, flattenText, type Grid, readGrid } from "./grid.js";
import { type Habit, habitOf, patchSheet, type RowEdit } from "./patch.js";
import { Changes, dropStaleResults } from "./stale.js";
import { sharedStrings } from "./strings.js";

export interface SheetOptions {
  /** By default, the first visible sheet that has a value. */
  name?: string;
  /** The mark with which numbers are spelled in `text`. It matters where other numbers are stored as text. */
  decimal?: "." | ",";
  /** A faster one than the platform's streams, whose level and chunk size cannot be set. */
  codec?: Codec;
}

/** One sheet of a workbook. Rows count from 1, as a spreadsheet shows them, and columns from 0. */
export interface Sheet {
  name: string;
  /** The other visible sheets. */
  otherNames: string[];
  /** UTF-8, separated by tabs and never quoted, with a line for each row. Pass its cells through `restoreText`. */
  text: Uint8Array;
  /** Whether a stored number has a decimal point in `text`. If none has, only the sheet's own text can tell the mark. */
  hasFractions: boolean;
  merges: readonly Range[];
  /** How many formulas have no result stored, as when a program other than a spreadsheet wrote them. */
  uncalculated: number;
  /** The rows of a column that are no gap even when blank: formulas, their results, and cells under a merged one. */
  takenRows(column: number): Set<number>;
  /**
   * The workbook with some cells set. Each is stored and styled like the cells of its column in `examples(column)`, which
   * gives some rows that have a value there.
   */
  write(edits: Iterable<RowEdit>, examples: (column: number) => Iterable<number>): Promise<Uint8Array>;
}

async function readContext({ zip, stringsPath, stylesPath, is1904 }: Book, decimal: "." | ","): Promise<Context> {
  const strings = new ByteList();
  const stringEnds = [0];
  for (const text of stringsPath === undefined ? [] : sharedStrings(await zip.unpack(stringsPath))) {
    strings.addText(flattenText(text));
    stringEnds.push(strings.length);
  }
  const meanings = stylesPath === undefined ? [] : readMeanings(await zip.unpack(stylesPath));
  return { strings: strings.bytes, stringEnds, meanings, is1904, decimal };
}

function candidates({ sheets }: Book, name: string | undefined): Book["sheets"] {
  if (name === undefined) return sheets.filter(({ isHidden }) => !isHidden);
  const fold = (text: string): string => text.trim().toLowerCase();
  const sheet = sheets.find((one) => one.name === name) ?? sheets.find((one) => fold(one.name) === fold(name));
  if (sheet) return [sheet];
  const names = sheets.map((one) => show(one.name)).join(", ");
  throw rangeError("INVALID_OPTION", `${CALLER}: there is no sheet ${show(name)}. The workbook has ${names}.`);
}

function takenRows({ computed, spills, merges, rowStarts }: Grid, column: number): Set<number> {
  const rows = new Set(computed[column]);
  for (const { top, bottom, left, right } of [...spills, ...merges]) {
    if (column < left || column > right) continue;
    // The first cell of a range holds its formula or its value.
    for (let row = column === left ? top + 1 : top; row <= bottom && row < rowStarts.length; row++) rows.add(row);
  }
  return rows;
}

function* noted(edits: Iterable<RowEdit>, sheet: string, changes: Changes): Generator<RowEdit> {
  const key = sheet.toLowerCase();
  for (const edit of edits) {
    for (const { column } of edit.cells) changes.add(key, edit.row, column);
    yield edit;
  }
}

/** By path. One that is too large to unpack, or is damaged, is left out, and so is copied as it is. */
async function otherSheets({ zip, sheets }: Book, own: string): Promise<Map<string, Uint8Array>> {
  const parts = new Map<string, Uint8Array>();
  for (const { path } of sheets) {
    const bytes = path === own ? undefined : await zip.unpack(path).catch(() => undefined);
    if (bytes) parts.set(path, bytes);
  }
  return parts;
}

/** Opens one sheet of an .xlsx or .xlsm file. */
export async function openSheet(file: Uint8Array, options: SheetOptions = {}): Promise<Sheet> {
  const book = await openBook(file, options.codec ?? PLATFORM_CODEC);
  const sheets = candidates(book, options.name);
  const context = await readContext(book, options.decimal ?? ".");
  for (const { name, path } of sheets) {
    const bytes = await book.zip.unpack(path);
    const grid = readGrid(bytes, context);
    if (grid.text.length === 0) continue;
    return {
      ...{
        name,
        text: grid.text,
        hasFractions: grid.hasFractions,
        merges: grid.merges,
        uncalculated: grid.uncalculated,
      },
      otherNames: book.sheets.flatMap((other) => (other.isHidden || other.name === name ? [] : other.name)),
      takenRows: (column) => takenRows(grid, column),
      async write(edits, examples) {
        const habits: Habit[] = [];
        const habitAt = (column: number): Habit => (habits[column] ??= habitOf(bytes, grid, column, examples(column)));
        const mayHaveFormulas = book.sheets.length > 1 || grid.computed.length > 0;
        const changes = new Changes();
        const patched = patchSheet(
          bytes,
          grid,
          mayHaveFormulas ? noted(edits, name, changes) : edits,
          habitAt,
          context,
        );
        if (!patched) return file;
        const parts = new Map([[path, patched]]);
        if (mayHaveFormulas) {
          const sheets = await otherSheets(book, path);
          if (grid.computed.length > 0) sheets.set(path, patched);
          for (const part of await dropStaleResults(book, sheets, changes)) parts.set(...part);
          parts.set(book.path, markedForCalculation(book));
        }
        return book.zip.repack(parts);
      },
    };
  }
  const what = options.name === undefined ? "the workbook" : `the sheet ${show(sheets[0].name)}`;
  throw rangeError("TOO_FEW_ROWS", `${CALLER}: ${what} is empty, so there is no table to read.`);
}
