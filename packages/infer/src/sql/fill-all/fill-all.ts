// Learns from one large sample, which is the same for every shard, and streams the rows that have NULLs past it.
import { checkNames, checkOptions, show, typeError } from "@ogive/kernel/internal/base";
import { checkAsyncOptions, usualThreads } from "../../fill/async-options.js";
import { checkThresholds, whyRefused } from "../../fill/thresholds.js";
import { whyUnfilled } from "../../schema/field.js";
import type { Store } from "../../store.js";
import type { FillOptions } from "../../types.js";
import { readKey } from "../cells.js";
import type { SqlColumn } from "../dialects/dialect.js";
import { drawForRare, type Sample } from "../sample.js";
import type { SqlFillAllOptions, SqlKeyedCell } from "../types.js";
import { BlockFiller } from "./block-filler.js";
import { drawLarge, type LargeSample, PART } from "./large-sample.js";
import { pageRowsOf, Pages, readShard, repeatedKey, spellKey } from "./pages.js";
import { verifyRules, widenRanges } from "./verify.js";

const CALLER = "fillAll";
// The rows are no series, so their gaps have no lengths.
const OPTIONS = [
  "fields",
  "minConfidence",
  "accept",
  "onFill",
  "onSkip",
  "shard",
  "after",
  "threads",
  "signal",
  "onProgress",
];

/** The fields that can be filled, each with the store that it is learned from. */
async function chooseStores(sample: LargeSample, chosen?: SqlColumn[]): Promise<Map<string, Store>> {
  const { source } = sample.small;
  const stores = new Map<string, Store>();
  for (const column of source.columns) {
    if (chosen && !chosen.includes(column)) continue;
    const { name } = column;
    const { store } = (sample.rowOf ? undefined : await drawForRare(CALLER, source, column, sample)) ?? sample;
    if (store.hasValues(name) && (chosen || !whyUnfilled(store.snapshot().fields.get(name)!))) stores.set(name, store);
  }
  return stores;
}

export async function* fillAll(small: Sample, options: SqlFillAllOptions): AsyncGenerator<SqlKeyedCell[], void, void> {
  checkOptions(CALLER, options, OPTIONS);
  const { fields, signal, onProgress, onFill, onSkip } = options;
  const { source } = small;
  const { key } = source;
  if (!key || key.isList) {
    const fault = key ? `the key ${show(key.name)} holds lists` : "each cell needs a key to name its row";
    throw typeError("UNSUPPORTED", `${CALLER}: ${fault}. Connect with a unique column, such as key: "id".`);
  }
  const chosen = fields && checkNames(CALLER, "fields", fields).map((name) => source.require(CALLER, name));
  const shard = readShard(CALLER, options.shard);
  const after = spellKey(CALLER, key, options.after);
  checkThresholds(CALLER, options as FillOptions);
  checkAsyncOptions(CALLER, options);
  if (!source.drawsByKey) throw repeatedKey(CALLER, source);

  const sample = await drawLarge(CALLER, small, signal);
  const stores = await chooseStores(sample, chosen);
  const targets = source.columns.filter(
    (column) => stores.has(column.name) || (onSkip && (chosen?.includes(column) ?? true)),
  );
  const unfillable = targets.filter(({ name }) => !stores.has(name));
  const pages = new Pages(CALLER, source, targets, shard);
  const total = targets.length > 0 ? await pages.countNulls(after) : 0;
  let done = 0;
  const advance = (count: number): void => onProgress?.({ done: Math.min(total, (done += count)), total });
  advance(0);
  if (total === 0) return;

  const { book } = sample.store.rules();
  book.adopt(await verifyRules(CALLER, source, book));
  const filler = new BlockFiller(CALLER, sample, stores, advance, signal);
  try {
    const threads = options.threads ?? usualThreads(sample.store.table);
    if (sample.rowOf) await filler.guessAhead(pages.read(after, true), threads);
    else await widenRanges(CALLER, source, filler.reconciler);
    const size = pageRowsOf(source);
    for await (const block of pages.gather(after, small, sample.rowOf ? 0 : PART.blockCells)) {
      const byRow = await filler.fill(block);
      for (let start = 0; start < byRow.length; start += size) {
        signal?.throwIfAborted();
        const guessed = byRow.slice(start, start + size).flat() as SqlKeyedCell[];
        const cells = guessed.filter((cell) => {
          const reason = whyRefused(cell, options);
          if (reason) onSkip?.({ key: cell.key, field: cell.field, reason });
          else onFill?.(cell);
          return !reason;
        });
        for (const column of unfillable) {
          const rows = block.nulls[source.columns.indexOf(column)].filter((row) => row >= start && row < start + size);
          for (const row of rows)
            onSkip!({ key: readKey(key, block.keys[row]), field: column.name, reason: "unfillable" });
          advance(rows.length);
        }
        if (cells.length > 0) yield cells;
      }
      signal?.throwIfAborted();
    }
  } finally {
    filler.release();
  }
}
