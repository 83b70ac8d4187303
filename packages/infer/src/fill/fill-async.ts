import { checkOptions, nextTurn } from "@ogive/kernel/internal/base";
import { isWithin, type Table, toArray } from "@ogive/kernel/internal/table";
import { findUsedSeries, type UsedSeries } from "../learners/series/used.js";
import { pace } from "../pace.js";
import { fillOnWorkers } from "../parallel/pool.js";
import { findUsedRules, type UsedRule } from "../rules/used.js";
import { GUESSER_OPTIONS, readSettings, Store } from "../store.js";
import type { FillMissingAsyncOptions, Guess, SkippedCell } from "../types.js";
import { checkAsyncOptions, usualThreads } from "./async-options.js";
import { fillCopies } from "./copies.js";
import { type Detail, FILL_OPTIONS, findGaps, type Gaps, guessRows } from "./gaps.js";
import { sift } from "./sift.js";
import { isBlind } from "./skill.js";
import { needsGuesses } from "./thresholds.js";
import { learnAhead, readInSteps } from "./steps.js";

const SLICE_ROWS = 16;
const SLICE_MS = 20;

/** Does the work on the calling thread, and lets other events run between slices of it. */
export async function fillInSlices(
  store: Store,
  gaps: Gaps[],
  detail: Detail,
  advance: (count: number) => void,
  signal?: AbortSignal,
): Promise<void> {
  let pause = 0;
  for (const gap of gaps) {
    const { field, rows, together, results } = gap;
    await pace(learnAhead(store, field, together), signal);
    for (let start = 0; start < rows.length; start += SLICE_ROWS) {
      if (performance.now() >= pause) {
        await nextTurn();
        pause = performance.now() + SLICE_MS;
      }
      signal?.throwIfAborted();
      const slice = rows.subarray(start, start + SLICE_ROWS);
      results.push(...guessRows(store, store.table, { field, rows: slice, together }, detail));
      advance(slice.length);
    }
    if (gap.isRated) gap.isBlind = isBlind(store, field);
    store.forget(field);
  }
}

async function fillStore(
  caller: string,
  store: Store,
  options: FillMissingAsyncOptions,
  detail: Detail,
  isRated = false,
): Promise<{ gaps: Gaps[]; notes: string[]; skipped: SkippedCell[] }> {
  const { signal, onProgress } = options;
  checkAsyncOptions(caller, options);
  const threads = options.threads ?? usualThreads(store.table);

  const { gaps, notes, skipped } = findGaps(caller, store, store.table, options);
  for (const gap of gaps) gap.isRated = isRated;
  const total = gaps.reduce((sum, { rows }) => sum + rows.length, 0);
  let done = 0;
  const advance = (count: number): void => onProgress?.({ done: (done += count), total });
  advance(0);
  const isDone = threads > 1 && total > 0 && (await fillOnWorkers(store, gaps, detail, threads, advance, signal));
  if (!isDone) await fillInSlices(store, gaps, detail, advance, signal);
  signal?.throwIfAborted();
  sift(store, store.table, gaps, options, skipped);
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
  return fillCopies(list, store.table, store.table, gaps, options, skipped);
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
