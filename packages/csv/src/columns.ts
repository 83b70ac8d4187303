import { checkTableSize, Column, MAX_CELLS, MAX_FIELDS, Table } from "@ogive/kernel/internal/table";
import type { Block } from "./layout/splitter.js";
import { type Chunk, Reader, slices } from "./reader.js";
import { misfit } from "./rows.js";
import type { Settings } from "./settings.js";
import type { Plan } from "./values/plan.js";
import { Survey } from "./values/survey.js";
import { draftPlans } from "./whole.js";

/** A file that can be read from its start any number of times. Its size may be a guess. */
export interface Rereadable {
  size: number;
  chunks(): AsyncIterable<Chunk>;
}

/** What a first pass over a file found. */
export interface Surveyed {
  plans: Plan[];
  /** The line that each row starts on. */
  lines: Float64Array;
  notes: string[];
  reader: Reader;
  /** By their plans' places in a row, the columns that the pass could already read as those plans do. */
  loaded: ReadonlyMap<number, Column>;
}

/** The blocks of a file, each with how much of the file has been read. */
async function* blocksOf(reader: Reader, file: Rereadable): AsyncGenerator<[Block, number]> {
  let size = 0;
  for await (const chunk of file.chunks()) {
    for (const slice of slices(chunk)) {
      size += slice.length;
      for (const block of reader.push(slice)) yield [block, size];
    }
  }
  for (const block of reader.end()) yield [block, Infinity];
}

/** Reads one column of some rows into `column` from `first` on. Gives the first row whose cell does not fit, or -1. */
function setCells({ index, read }: Plan, rows: string[][], column: Column, first: number, isLenient: boolean): number {
  const { values } = column;
  for (let i = 0; i < rows.length; i++) {
    const cell = rows[i][index];
    const value = cell ? read(cell) : null;
    if (typeof value === "number" && Number.isFinite(value)) values[first + i] = value;
    else if (typeof value === "string" || typeof value === "boolean") column.setLabel(first + i, value);
    else if (value instanceof Date) column.setDate(first + i, value.getTime());
    else if (value !== null && isLenient) column.setLabel(first + i, cell.trim());
    else if (value !== null) return i;
  }
  return -1;
}

/** Columns loaded as the file is surveyed, on the types that its first block suggests. */
class Draft {
  /** Those whose plans have read every cell so far. */
  sound: { plan: Plan; column: Column }[];
  #capacity = 0;

  constructor(plans: Plan[]) {
    this.sound =
      plans.length > MAX_FIELDS ? [] : plans.map((plan) => ({ plan, column: new Column(plan.name, [plan.name], 0) }));
  }

  add(rows: string[][], first: number, expectedRows: number): void {
    const end = first + rows.length;
    if (end > this.#capacity) {
      // The first rows may be far shorter than the rest, so only a good many are trusted to foretell the size.
      this.#capacity = Math.ceil(Math.min(16 * end, Math.max(1.25 * end, 1.02 * expectedRows)));
      // A table that may be too large is left to the survey, which takes no room.
      if (Math.max(end, expectedRows) * this.sound.length > MAX_CELLS / 2) this.sound = [];
      for (const { column } of this.sound) column.resize(this.#capacity);
    }
    this.sound = this.sound.filter(({ plan, column }) => setCells(plan, rows, column, first, false) < 0);
  }
}

/** Judges every column on all of its cells. The first rows nearly always foretell the verdict, so it loads them too. */
export async function surveyCsv(file: Rereadable, settings: Settings): Promise<Surveyed> {
  const reader = new Reader(settings);
  const lines = new Column("", [], 0);
  let survey: Survey | undefined;
  let draft: Draft | undefined;
  for await (const [block, sizeRead] of blocksOf(reader, file)) {
    const first = survey?.rowCount ?? 0;
    (survey ??= new Survey(reader.layout!, settings)).add(block);
    if (block.rows.length === 0) continue;
    const { rowCount } = survey;
    // Columns with no name may yet turn out to be empty.
    checkTableSize(settings.voice.caller, rowCount, reader.layout!.names.length - reader.layout!.unnamed.size);
    (draft ??= new Draft(draftPlans(survey, settings))).add(block.rows, first, (rowCount * file.size) / sizeRead);
    if (rowCount > lines.values.length) lines.resize(2 * rowCount);
    lines.values.set(block.lines, first);
  }
  const verdict = survey!.settle();
  const { plans } = verdict;
  const signatures = new Map(plans.map(({ index, signature }) => [index, signature]));
  const right = draft?.sound.filter(({ plan }) => signatures.get(plan.index) === plan.signature) ?? [];
  const loaded = new Map(right.map(({ plan, column }) => [plan.index, column]));
  return { plans, lines: lines.values.slice(0, survey!.rowCount), notes: reader.notes(verdict), reader, loaded };
}

/**
 * A surveyed file as typed columns, with no row objects. It is read again only for columns that the survey did not load.
 * In those named in `lenient`, a cell that does not fit is kept as text rather than refused.
 */
export async function loadColumns(
  file: Rereadable,
  settings: Settings,
  { plans, lines, loaded }: Surveyed,
  lenient: ReadonlySet<string>,
): Promise<Table> {
  const { voice } = settings;
  checkTableSize(voice.caller, lines.length, plans.length);
  const columns = plans.map(({ name, index }) => loaded.get(index) ?? new Column(name, [name], lines.length));
  let first = 0;
  for await (const [block] of loaded.size < plans.length ? blocksOf(new Reader(settings), file) : []) {
    plans.forEach((plan, place) => {
      if (loaded.has(plan.index)) return;
      const at = setCells(plan, block.rows, columns[place], first, lenient.has(plan.name));
      if (at >= 0) throw misfit(voice, plan, block.rows[at][plan.index], block.lines[at]);
    });
    first += block.rows.length;
  }
  const table = new Table();
  table.setRowCount(voice.caller, lines.length);
  return table.withColumns(columns);
}
