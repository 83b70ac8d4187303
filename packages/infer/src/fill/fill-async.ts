import { checkOptions } from "@ogive/kernel/internal/base";
import { isWithin, type Table, toArray } from "@ogive/kernel/internal/table";
import { findUsedSeries, type UsedSeries } from "../learners/series/used.js";
import { pace } from "../pace.js";
import { fillOnWorkers } from "../parallel/pool.js";
import { findUsedRules, type UsedRule } from "../rules/used.js";
import { GUESSER_OPTIONS, readSettings } from "../settings.js";
import { Store } from "../store.js";
import type { FillMissingAsyncOptions, Guess, SkippedCell } from "../types.js";
import { checkAsyncOptions, usualThreads } from "./async-options.js";
import { copyInSteps } from "./copies.js";
import { type Detail, FILL_OPTIONS, findGaps, type Gaps } from "./gaps.js";
import { siftInSteps } from "./sift.js";
import { needsGuesses } from "./thresholds.js";
import { guessInSteps, readInSteps } from "./steps.js";

/** Does the work on the calling thread, and lets other events run between slices of it. */
export const fillInSlices = (
  store: Store,
  gaps: Gaps[],
  detail: Detail,
  advance: (count: number) => void,
  signal?: AbortSignal,
): Promise<void> => pace(guessInSteps(store, gaps, detail, advance), signal);

async function fillStore(
  caller: string,
  store: Store,
  options: FillMissingAsyncOptions,
  detail: Detail,
  isRated = false,
): Promise<{ gaps: Gaps[]; notes: string[]; skipped: SkippedCell[] }> {
  const { signal, onProgress } = options;
  const threads = options.threads ?? usualThreads(store.table);

  const { gaps, notes, skipped } = findGaps(caller, store, store.table, options);
  for (const gap of gaps) gap.isRated = isRated;
  const total = gaps.reduce((sum, { rows }) => sum + rows.length, 0);
  let done = 0;
  const advance = (count: number): void => onProgress?.({ done: (done += count), total });
  advance(0);
  const isDone = threads > 1 && total > 0 && (await fillOnWorkers(store, gaps, detail, threads, advance, signal));
  if (!isDone) await fillInSlices(store, gaps, detail, advance, signal);
  await pace(siftInSteps(store, store.table, gaps, options, skipped), signal);
  return { gaps, notes, skipped };
}

/**
 * Gives exactly what `fillMissing` gives, without blocking: on worker threads, or in short slices on the calling thread
 * where workers cannot start or the table is small.
 */
export async function fillMissingAsync<Row extends object>(
  rows: Iterable<Row>,
  options: FillMissingAsyncOptions<NoInfer<Row>> = {},
): Promise<Row[]> {
  const caller = "fillMissingAsync";
  checkOptions(caller, options, [...GUESSER_OPTIONS, ...FILL_OPTIONS, "threads", "signal", "onProgress"]);
  const list = [...toArray(caller, rows)];
  const store = new Store(readSettings(caller, options));
  checkAsyncOptions(caller, options);
  await pace(readInSteps(caller, store, list), options.signal);
  const { gaps, skipped } = await fillStore(caller, store, options, needsGuesses(options) ? "full" : "value");
  return pace(copyInSteps(list, store.table, store.table, gaps, options, skipped), options.signal);
}

export interface FieldFill {
  field: string;
  /** The rows that were filled, ascending. */
  rows: Int32Array;
  /** Whether the field's learned guesses are no better than its mean or commonest value. */
  isBlind?: boolean;
  value(index: number): unknown;
  /** Needs `explain`. It lists only the five heaviest rows, and the likeliest number or five labels. */
  guess(index: number): Guess;
}

/** Guesses the gaps of a table that is held as columns, for a caller that has no row objects. */
export async function fillTable(
  table: Table,
  options: Omit<FillMissingAsyncOptions, "onFill"> & { explain?: boolean } = {},
): Promise<{ notes: string[]; fills: FieldFill[]; rules: UsedRule[]; series: UsedSeries | undefined }> {
  const caller = "fillMissing";
  const settings = readSettings(caller, options);
  checkAsyncOptions(caller, options);
  const columns = table.columns.filter(({ name }) => !isWithin(name, settings.ignore));
  const store = new Store(settings, table.withColumns(columns)).recount(caller).checkAxes(caller);
  const isWhole = options.explain === true || needsGuesses(options);
  const { gaps, notes, skipped } = await fillStore(caller, store, options, isWhole ? "brief" : "value", true);
  for (const cell of skipped) options.onSkip?.(cell);
  const fills = gaps.map(({ field, rows, results, isBlind }): FieldFill => {
    const guess = (index: number): Guess => results[index] as Guess;
    return { field, rows, isBlind, guess, value: (index) => (isWhole ? guess(index).value : results[index]) };
  });
  const series = findUsedSeries(
    store.snapshot(),
    gaps.map(({ field }) => field),
  );
  return { notes, fills, rules: findUsedRules(store.rules(), gaps), series };
}
