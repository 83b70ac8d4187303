// Tasks that fill the gaps, and list the guesses.
import {
  doubtLines,
  findDoubts,
  guessDoubter,
  guessEntry,
  idleMaxGapNotes,
  keepToGaps,
  REPORT_COLUMNS,
  reword,
  seriesSentence,
} from "@ogive/cli/internal";
import { formatCsv } from "@ogive/csv";
import { fillTable, type UsedRule, type UsedSeries } from "@ogive/infer/internal";
import { show } from "@ogive/kernel/internal/base";
import type { Table } from "@ogive/kernel/internal/table";
import { sample } from "@ogive/stats";
import type { CellGuess, ColumnOutcome } from "../protocol.js";
import type { Job } from "./job.js";

const PART_SIZE = 500;

export interface Filling {
  notes: string[];
  /** On cautions, and on fields that are guessed no better than blindly. */
  warnings: string[];
  /** By column: why its gaps are not filled, if so. */
  reasons: (string | undefined)[];
  /** By column: the rows whose run of gaps is longer than `maxGap`. */
  longGaps: Int32Array[];
  rules: UsedRule[];
  series?: UsedSeries & { text: string };
}

/** Blanks a share of all cells, the same ones each time. */
function hideCells({ columns, rowCount }: Table, share: number): void {
  const places = Array.from({ length: rowCount * columns.length }, (_, place) => place);
  for (const place of sample(places, Math.ceil(places.length * share))) {
    columns[place % columns.length].values[Math.floor(place / columns.length)] = NaN;
  }
}

export async function fill(job: Job, { hide, maxGap }: { hide: number; maxGap?: number }): Promise<Filling> {
  const document = await job.document();
  const { table } = document;
  const { types } = await job.review();
  if (hide > 0) hideCells(table, hide);
  let percent = -1;
  const { ignore, time, by } = job.source;
  const longGaps = new Map(table.columns.map(({ name }): [string, number[]] => [name, []]));
  const { fills, notes, rules, series } = await fillTable(table, {
    ...{ types, ignore, time, by, maxGap, explain: true },
    onSkip: ({ row, field, reason }) => reason === "long-gap" && longGaps.get(field)!.push(row),
    onProgress({ done, total }) {
      const now = Math.floor((100 * done) / total);
      if (now > percent) job.send({ share: (percent = now) / 100 });
    },
  });
  job.fills = keepToGaps(document, fills);

  const guesses: CellGuess[] = [];
  for (const { field, rows, isBlind, guess: guessAt } of job.fills) {
    const column = table.columns.findIndex(({ name }) => name === field);
    const doubtOf = guessDoubter(table.columns[column], table.rowCount, isBlind);
    rows.forEach((row, at) => {
      const guess = guessAt(at);
      guesses.push({ ...guess, row, column, value: document.asWritten(field, guess.value), doubt: doubtOf(guess) });
      if (guesses.length === PART_SIZE) job.send({ guesses: guesses.splice(0) });
    });
  }
  job.send({ guesses });
  const reasons = table.columns.map(({ name }) => {
    const start = `${show(name)} is not filled: `;
    return notes.find((note) => note.startsWith(start))?.slice(start.length);
  });
  const skipped = { "long-gap": [...longGaps.values()].reduce((sum, rows) => sum + rows.length, 0) };
  return {
    notes: [...notes.map(reword), ...idleMaxGapNotes(maxGap, { series, fills }, skipped)],
    warnings: doubtLines(findDoubts(job.fills, skipped, true)),
    reasons,
    longGaps: Array.from(longGaps.values(), (rows) => Int32Array.from(rows)),
    rules,
    series: series && { ...series, text: seriesSentence(series) },
  };
}

/** The list that `ogive fill --report` writes, and for each cell what was decided and what the download holds. */
export async function listGuesses(job: Job, outcomes: ColumnOutcome[]): Promise<Blob> {
  const document = await job.document();
  const entries = outcomes.flatMap(({ rows, values, states }, column) => {
    const field = document.table.columns[column].name;
    const found = job.fills.find((candidate) => candidate.field === field);
    const places = new Map(Array.from(found?.rows ?? [], (row, at) => [row, at]));
    return rows.map((row, i) => ({
      ...{ row: row + 1, line: document.lines[row], field },
      ...(places.has(row) && guessEntry(document, found!, places.get(row)!)),
      ...{ decision: states[i], written: values[i] },
    }));
  });
  entries.sort((a, b) => a.row - b.row);
  return new Blob([formatCsv(entries, { columns: [...REPORT_COLUMNS, "decision", "written"], bom: true })]);
}
