// Learns from one large sample, which is the same for every shard, and streams the rows that have NULLs past it.
import { checkNames, checkOptions, invalidOption, nextTurn, show, typeError } from "@ogive/kernel/internal/base";
import { type Ask, guessByRules } from "../../rules/guess.js";
import { Reconciler } from "../../rules/reconcile.js";
import { whyUnfilled } from "../../schema/field.js";
import type { Store } from "../../store.js";
import type { Guess } from "../../types.js";
import { readKey } from "../cells.js";
import type { SqlColumn } from "../dialects/dialect.js";
import { drawForRare, type Sample } from "../sample.js";
import type { SqlFillAllOptions, SqlKeyedCell } from "../types.js";
import { drawLarge, type LargeSample } from "./large-sample.js";
import { type Page, Pages, readShard, repeatedKey, spellKey } from "./pages.js";
import { TableRulebook } from "./table-rulebook.js";

const CALLER = "fillAll";
const SLICE_MS = 20;

/** The columns to fill, each with the store that it is learned from, unless no row has a value for it. */
async function chooseTargets(sample: LargeSample, chosen?: SqlColumn[]): Promise<Map<SqlColumn, Store | undefined>> {
  const targets = new Map<SqlColumn, Store | undefined>();
  for (const column of sample.small.source.columns) {
    if (chosen && !chosen.includes(column)) continue;
    const { store } = (await drawForRare(CALLER, sample.small.source, column, sample)) ?? sample;
    if (!chosen && whyUnfilled(store.snapshot().fields.get(column.name)!)) continue;
    targets.set(column, store.hasValues(column.name) ? store : undefined);
  }
  return targets;
}

/** Guesses the NULLs of pages. A guess follows from its row and the table alone. */
class PageFiller {
  readonly #book: TableRulebook;
  readonly #reconciler: Reconciler;
  readonly #stores = new Map<string, Store>();

  constructor(
    readonly sample: LargeSample,
    targets: Map<SqlColumn, Store | undefined>,
    /** Is told of each NULL that is done, and may give something to wait for. */
    readonly advance: () => Promise<void> | undefined,
  ) {
    const { bounds, rowCount } = sample.store.rules();
    this.#book = new TableRulebook(sample);
    this.#reconciler = new Reconciler(this.#book, bounds, rowCount);
    for (const [{ name }, store] of targets) if (store) this.#stores.set(name, store);
  }

  async fill(page: Page): Promise<SqlKeyedCell[]> {
    const { source } = this.sample.small;
    const table = this.sample.small.toTable(CALLER, page.rows);
    await this.#book.lookUp(CALLER, page, table);
    const together = [...this.#stores.keys()];
    const ask: Ask = (name, ...query) =>
      this.#stores
        .get(name)!
        .model(name)!
        .guess(...query);
    const byRow: SqlKeyedCell[][] = [];
    for (const [at, { name: field }] of source.columns.entries()) {
      if (!this.#stores.has(field)) continue;
      const guessRow = guessByRules(this.#reconciler, ask, field, table, true, together);
      for (let row = 0; row < table.rowCount; row++) {
        if (page.rows[row][at] !== null) continue;
        const guess = guessRow(row) as Guess;
        const { confidence, interval, basis, rule } = guess;
        const value = (basis === "rule" ? this.#book.lookedUp(table, row, field) : undefined) ?? guess.value;
        const key = readKey(source.key!, page.rows[row].at(-1)!);
        const cell: SqlKeyedCell = { key, field, value, basis };
        if (confidence !== undefined) cell.confidence = confidence;
        if (interval) cell.interval = interval;
        if (rule) cell.rule = rule;
        (byRow[row] ??= []).push(cell);
        const pause = this.advance();
        if (pause) await pause;
      }
    }
    return byRow.flat();
  }

  release(): void {
    for (const [name, store] of this.#stores) store.forget(name);
  }
}

export async function* fillAll(small: Sample, options: SqlFillAllOptions): AsyncGenerator<SqlKeyedCell[], void, void> {
  checkOptions(CALLER, options, ["fields", "shard", "after", "signal", "onProgress"]);
  const { fields, signal, onProgress } = options;
  const { source } = small;
  const { key } = source;
  if (!key || key.isList) {
    const fault = key ? `the key ${show(key.name)} holds lists` : "each cell needs a key to name its row";
    throw typeError("UNSUPPORTED", `${CALLER}: ${fault}. Connect with a unique column, such as key: "id".`);
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw invalidOption(CALLER, "onProgress", "a function", onProgress);
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw invalidOption(CALLER, "signal", "an AbortSignal", signal);
  }
  const chosen = fields && checkNames(CALLER, "fields", fields).map((name) => source.require(CALLER, name));
  const shard = readShard(CALLER, options.shard);
  const after = spellKey(CALLER, key, options.after);
  signal?.throwIfAborted();

  if (!source.drawsByKey) throw repeatedKey(CALLER, source);
  const sample = await drawLarge(CALLER, small, signal);
  const targets = await chooseTargets(sample, chosen);
  const filled = [...targets.keys()].filter((column) => targets.get(column));
  const pages = new Pages(CALLER, source, filled, shard);
  const total = filled.length > 0 ? await pages.countNulls(after) : 0;
  let [done, nextPause] = [0, 0];
  const report = (): void => onProgress?.({ done, total: Math.max(done, total) });
  async function pause(): Promise<void> {
    report();
    await nextTurn();
    signal?.throwIfAborted();
    nextPause = performance.now() + SLICE_MS;
  }
  await pause();
  if (total === 0) return;

  const filler = new PageFiller(sample, targets, () => (done++, performance.now() < nextPause ? undefined : pause()));
  try {
    for await (const page of pages.read(after)) {
      const cells = await filler.fill(page);
      await pause();
      if (cells.length > 0) yield cells;
      signal?.throwIfAborted();
    }
  } finally {
    filler.release();
  }
}
