import { Table } from "@ogive/kernel/internal/table";
import type { Block } from "./layout/splitter.js";
import { type Chunk, Reader } from "./reader.js";
import { misfit } from "./rows.js";
import type { Settings } from "./settings.js";
import type { Plan } from "./values/plan.js";
import { Survey } from "./values/survey.js";

/** A file that can be read from its start any number of times. */
export type Chunks = () => AsyncIterable<Chunk>;

/** What a first pass over a file found. */
export interface Surveyed {
  plans: Plan[];
  rowCount: number;
  notes: string[];
  reader: Reader;
}

async function* blocksOf(reader: Reader, chunks: Chunks): AsyncGenerator<Block> {
  for await (const chunk of chunks()) yield* reader.push(chunk);
  yield* reader.end();
}

/** Judges every column on all of its cells, in constant memory. */
export async function surveyCsv(chunks: Chunks, settings: Settings): Promise<Surveyed> {
  const reader = new Reader(settings);
  let survey: Survey | undefined;
  for await (const block of blocksOf(reader, chunks)) (survey ??= new Survey(reader.layout!, settings)).add(block);
  const verdict = survey!.settle();
  return { plans: verdict.plans, rowCount: survey!.rowCount, notes: reader.notes(verdict), reader };
}

/**
 * Reads a surveyed file into typed columns, with no row objects, and gives the line that each row starts on. In the
 * columns named in `lenient`, a cell that does not fit is kept as text rather than refused.
 */
export async function loadColumns(
  chunks: Chunks,
  settings: Settings,
  { plans, rowCount }: Surveyed,
  lenient: ReadonlySet<string>,
): Promise<{ table: Table; lines: Float64Array }> {
  const table = new Table();
  table.setRowCount(settings.voice.caller, rowCount);
  const columns = plans.map(({ name }) => table.addColumn([name]));
  const lines = new Float64Array(rowCount);
  let first = 0;
  for await (const block of blocksOf(new Reader(settings), chunks)) {
    lines.set(block.lines, first);
    plans.forEach((plan, place) => {
      const { index, read } = plan;
      const column = columns[place];
      for (let i = 0; i < block.rows.length; i++) {
        const cell = block.rows[i][index];
        const value = cell ? read(cell) : null;
        if (typeof value === "number" && Number.isFinite(value)) column.values[first + i] = value;
        else if (typeof value === "string" || typeof value === "boolean") column.setLabel(first + i, value);
        else if (value instanceof Date) column.setDate(first + i, value.getTime());
        else if (value !== null && lenient.has(plan.name)) column.setLabel(first + i, cell.trim());
        else if (value !== null) throw misfit(settings.voice, plan, cell, block.lines[i]);
      }
    });
    first += block.rows.length;
  }
  return { table, lines };
}
