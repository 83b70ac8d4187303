// Works out all that the report shows. Counts cover the whole table, and what takes learning covers a bounded part.
import {
  describeGaps,
  type FieldType,
  findSuspects,
  type GapDescription,
  Guesser,
  type GuesserField,
  type GuesserOptions,
  type GuesserRule,
  type GuessEvaluation,
  type Suspect,
} from "@ogive/infer";
import { findStrayWords, scoreField, whyUnfilled } from "@ogive/infer/internal";
import { takeCensus } from "@ogive/kernel/internal/profile";
import { createRandom, DEFAULT_SEED, sampleIndexes } from "@ogive/kernel/internal/random";
import { type Column, readTable, type Table } from "@ogive/kernel/internal/table";
import { type FieldSummary, histogram } from "@ogive/stats";
import { describeColumns } from "@ogive/stats/internal";

/** These bound the time of learning, and keep the page far below 5 MB. */
const LIMITS = { shownFields: 150, judgedFields: 40, judgedRows: 10_000, judgedCells: 100_000 };
const MIN_SAMPLE_ROWS = 1000;
/** An accuracy is then known to two points, which is enough for a verdict in a word. */
const SCORED_ROWS = 600;
/** Fewer values than this say nothing of what is usual, or of how well it is guessed. */
export const MIN_JUDGED_ROWS = 20;
const MAP_STRETCHES = 172;
const HISTOGRAM_BINS = 24;

export interface SurveyOptions extends Pick<GuesserOptions, "types" | "ignore" | "seed"> {
  onProgress?: (done: number, total: number) => void;
}

export interface SurveyedField {
  name: string;
  /** What the guesser takes it for. */
  reading: GuesserField | undefined;
  summary: FieldSummary;
  /** For numbers and dates: the counts of equal bins. */
  histogram: number[];
  /** The share of gaps in each of some equal stretches of the rows. */
  stretches: number[];
}

export interface FieldScore extends GuessEvaluation {
  field: string;
  /** The fields that count most in its guesses. */
  sources: string[];
}

export interface Survey {
  rowCount: number;
  completeRows: number;
  gaps: GapDescription;
  /** The first fields, if there are very many. */
  fields: SurveyedField[];
  /** How many rows the rules, scores and suspects come from, and how many fields a limit kept from being judged. */
  judgedRows: number;
  unjudgedFields: number;
  rules: GuesserRule[];
  scores: FieldScore[];
  /** The fields that are not filled, each with the reason. */
  unfilled: { field: string; reason: string }[];
  suspects: Suspect[];
}

function stretchesOf({ values }: Column, rowCount: number): number[] {
  const length = Math.min(rowCount, MAP_STRETCHES);
  return Array.from({ length }, (_, i) => {
    const cells = values.subarray(Math.floor((i * rowCount) / length), Math.floor(((i + 1) * rowCount) / length));
    return cells.reduce((gaps, cell) => gaps + Number(cell !== cell), 0) / cells.length;
  });
}

function histogramOf({ values }: Column, rowCount: number, { type, distinct }: FieldSummary): number[] {
  if (type !== "number" && type !== "date") return [];
  const bins = Math.min(HISTOGRAM_BINS, distinct);
  return histogram(values.subarray(0, rowCount), { bins }).map(({ count }) => count);
}

/** Leaves out the fields that most of a field's gaps come with. A score that had their help would promise too much. */
function withoutCompanions(table: Table, field: string): Table {
  const { values } = table.column(field)!;
  const lacking = [...values.subarray(0, table.rowCount).keys()].filter((row) => Number.isNaN(values[row]));
  const isAtHand = (other: Column): boolean =>
    other.name === field || lacking.filter((row) => Number.isNaN(other.values[row])).length <= lacking.length / 2;
  return table.withColumns(table.columns.filter(isAtHand));
}

function rate(table: Table, field: string, options: GuesserOptions): FieldScore {
  const { importance, ...evaluation } = scoreField(table, field, options, SCORED_ROWS);
  const leaders = [...importance]
    .sort((a, b) => b[1] - a[1])
    .filter(([, share], i) => i === 0 || (i < 3 && share >= 0.1));
  return { field, ...evaluation, sources: leaders.map(([name]) => name) };
}

/** Declares the type of each field that has stray words among its numbers or dates, which the guesser would refuse. */
export function declareStrayed(
  { columns, rowCount }: Table,
  types: GuesserOptions["types"] = {},
): Record<string, FieldType> {
  const found = columns.map((column) => [column.name, findStrayWords(column, takeCensus(column, rowCount))?.type]);
  return Object.fromEntries([...found, ...Object.entries(types)].filter(([, type]) => type));
}

export function surveyTable(rows: readonly Record<string, unknown>[], options: SurveyOptions = {}): Survey {
  const { onProgress, ignore, seed } = options;
  const table = readTable("report", rows, { ignore });
  const { columns, rowCount } = table;
  const learning = { ignore, seed, types: declareStrayed(table, options.types) };
  const gaps = describeGaps(rows, learning);

  const room = Math.max(MIN_SAMPLE_ROWS, Math.floor(LIMITS.judgedCells / columns.length));
  const size = Math.min(rowCount, LIMITS.judgedRows, room);
  const picked = sampleIndexes(rowCount, size, createRandom(seed ?? DEFAULT_SEED)).sort();
  const sample = Array.from(picked, (row) => rows[row]);
  const guesser = new Guesser(sample, learning);
  const readings = new Map(guesser.fields.map((field) => [field.name, field]));
  const unfilled: Survey["unfilled"] = [];
  const fillable = gaps.fields.filter(({ field }) => {
    const reading = readings.get(field);
    const reason = reading && reading.count >= MIN_JUDGED_ROWS ? whyUnfilled(reading) : "too few rows have a value";
    if (reason) unfilled.push({ field, reason });
    return !reason;
  });
  const judged = fillable
    .sort((a, b) => b.missing - a.missing)
    .slice(0, LIMITS.judgedFields)
    .map(({ field }) => field);
  const sampled = readTable("report", sample, { ignore });
  // The second half of the progress is the search for suspects.
  const scores = judged.map((field, i) => {
    onProgress?.(i, 2 * judged.length);
    return rate(withoutCompanions(sampled, field), field, learning);
  });
  onProgress?.(judged.length, 2 * judged.length);
  const suspects = judged.length > 0 ? findSuspects(sample, { ...learning, fields: judged }) : [];

  const shown = columns.slice(0, LIMITS.shownFields);
  const summaries = describeColumns(shown, rowCount);
  return {
    rowCount,
    completeRows: rows.filter((_, row) => columns.every(({ values }) => values[row] === values[row])).length,
    gaps,
    fields: shown.map((column) => ({
      name: column.name,
      reading: readings.get(column.name),
      summary: summaries[column.name],
      histogram: histogramOf(column, rowCount, summaries[column.name]),
      stretches: stretchesOf(column, rowCount),
    })),
    judgedRows: size,
    unjudgedFields: fillable.length - judged.length,
    rules: guesser.rules(),
    scores,
    unfilled,
    suspects: suspects.map((suspect) => ({ ...suspect, row: picked[suspect.row] })),
  };
}
