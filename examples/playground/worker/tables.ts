// Tasks that read and write the table.
import type { FieldFill } from "@ogive/cli/internal";
import { readDate } from "@ogive/csv/internal";
import { describeField, type Field } from "@ogive/infer/internal";
import { show } from "@ogive/kernel/internal/base";
import { readNotated, takeCensus } from "@ogive/kernel/internal/profile";
import type { Column } from "@ogive/kernel/internal/table";
import { formatValue } from "../page/format.js";
import type { ColumnOutcome, PackedColumn } from "../protocol.js";
import type { Job } from "./job.js";

export interface Reading {
  format: string;
  /** The line of the file that each row starts on. */
  lines: Int32Array;
  notes: string[];
  /** A workbook's sheets, with the one that was read first. */
  sheets: string[];
  hasStrayWords: boolean;
}

function fieldOf({ source }: Job, column: Column, rowCount: number): Field {
  return describeField(column, rowCount, takeCensus(column, rowCount), new Map(source.types).get(column.name));
}

function pack(column: Column, rowCount: number, type: string, role: string): PackedColumn {
  const values = new Float64Array(rowCount).fill(NaN);
  const isPlain = (type === "number" || type === "date") && column.labels.length === 0;
  const codes = isPlain ? undefined : new Map<unknown, number>();
  let [gapCount, min, max] = [0, Infinity, -Infinity];
  for (let row = 0; row < rowCount; row++) {
    const cell = column.get(row);
    if (cell === null) {
      gapCount++;
      continue;
    }
    if (codes && !codes.has(cell)) codes.set(cell, codes.size);
    values[row] = codes?.get(cell) ?? Number(cell);
    if (typeof cell === "number" || cell instanceof Date) [min, max] = [Math.min(min, +cell), Math.max(max, +cell)];
  }
  return { name: column.name, type, role, values, labels: codes && [...codes.keys()], gapCount, min, max };
}

export async function read(job: Job): Promise<Reading> {
  const { format, table, lines, plans, notes, strays, sheets = [] } = await job.document();
  if (table.rowCount === 0) throw new Error("It has no rows.");
  for (const column of table.columns) {
    const { kind, type } = fieldOf(job, column, table.rowCount);
    const role = job.source.ignore.includes(column.name) ? "left alone" : (kind ?? type);
    job.send({ column: pack(column, table.rowCount, plans.get(column.name)!.type, role) });
  }
  // A table with stray words is still shown. Filling it is what the review refuses.
  const reviewed = await job.review().catch(() => undefined);
  // The refusal then speaks of them, with better advice than the reader's, which would make a gap of a postcode.
  const rest = notes.filter(
    (note) => ![...strays.keys()].some((name) => note.startsWith(`Column ${show(name)} holds `)),
  );
  return { format, lines: Int32Array.from(lines), notes: reviewed?.notes ?? rest, sheets, hasStrayWords: !reviewed };
}

const HOLDINGS: Record<string, string> = { number: "numbers", date: "dates", boolean: "true or false" };

/** The value that typed text stands for in a column. It refuses what the file could not hold just as it was meant. */
export async function readCell(job: Job, input: { row: number; column: number; text: string }): Promise<unknown> {
  const document = await job.document();
  const { table, plans } = document;
  const column = table.columns[input.column];
  const { name } = column;
  const { type, read: readText, spell } = plans.get(name)!;
  const text = input.text.trim();
  if (document.takenRows?.(name)?.(input.row)) throw new Error("This cell is part of a formula, a merge or a remark.");
  if (text === "" || readText(text) === null) throw new Error("That would be read as a gap. Type a value.");

  // The page shows numbers and dates in one way, whatever the file's own.
  const asShown = type === "number" && /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
  const isoDate = type === "date" && /^\d{4}-/.test(text) ? readDate(text, "ymd") : undefined;
  const value = asShown ?? isoDate ?? readText(text);
  const field = fieldOf(job, column, table.rowCount);
  const isNotated = type === "text" && (field.type === "number" || field.type === "date");
  const isUnread = isNotated && Number.isNaN(readNotated(text, field.notation));
  const isForeign = type !== "text" && typeof value === "string";
  if (value == null || isUnread || isForeign || (typeof value === "number" && !Number.isFinite(value))) {
    const example = column.get(column.values.findIndex((cell) => !Number.isNaN(cell)));
    const such = example == null ? "" : `, such as ${spell(example)}`;
    throw new Error(`“${text}” does not fit: ${name} holds ${HOLDINGS[isNotated ? field.type : type]}${such}.`);
  }
  const written = document.asWritten(name, value);
  if (formatValue(written) === formatValue(value)) return value;
  throw new Error(`“${text}” is more exact than the rest of ${name}. The file would hold ${spell(value)}.`);
}

/** The file as it came, with only these gaps changed. */
export async function write(job: Job, outcomes: ColumnOutcome[]): Promise<Blob> {
  const document = await job.document();
  const fills = outcomes.map(({ rows, values }, column): FieldFill => {
    const kept = [...rows.keys()].filter((at) => values[at] !== null);
    return {
      field: document.table.columns[column].name,
      rows: Int32Array.from(kept, (at) => rows[at]),
      value: (at) => values[kept[at]],
      guess() {
        throw new Error("Writing a file takes only values.");
      },
    };
  });
  const chunks: BlobPart[] = [];
  for await (const chunk of document.rewrite(fills)) chunks.push(chunk.slice());
  return new Blob(chunks);
}
