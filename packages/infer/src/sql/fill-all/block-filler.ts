import { nextTurn } from "@ogive/kernel/internal/base";
import { fillInSlices } from "../../fill/fill-async.js";
import type { Gaps } from "../../fill/gaps.js";
import { byLocality } from "../../fill/locality.js";
import { fillOnWorkers } from "../../parallel/pool.js";
import { type Ask, guessByRules } from "../../rules/guess.js";
import { Reconciler } from "../../rules/reconcile.js";
import type { Store } from "../../store.js";
import type { Guess } from "../../types.js";
import { type Fetched, readKey } from "../cells.js";
import type { SqlKeyedCell } from "../types.js";
import type { LargeSample } from "./large-sample.js";
import type { Block } from "./pages.js";
import { TableRulebook } from "./table-rulebook.js";

const SLICE_MS = 20;
/** What a cell keeps of a guess, where the guess has it. */
const DETAILS = ["confidence", "interval", "basis", "rule", "caution"] as const;

type Kept = Omit<SqlKeyedCell, "key" | "field">;

function keep(guess: Guess, value = guess.value): Kept {
  const kept: Record<string, unknown> = { value };
  for (const name of DETAILS) if (guess[name] !== undefined) kept[name] = guess[name];
  return kept as Kept;
}

/** Guesses the NULLs of blocks. A guess follows from its row and the table alone. */
export class BlockFiller {
  readonly #book: TableRulebook;
  readonly reconciler: Reconciler;
  /** By field and stored row, the guesses that were made ahead. */
  readonly #ready = new Map<string, Map<number, Kept>>();

  /** `stores` has the store that each field to fill is learned from. `advance` is told how many more guesses are made. */
  constructor(
    readonly caller: string,
    readonly sample: LargeSample,
    readonly stores: ReadonlyMap<string, Store>,
    readonly advance: (count: number) => void,
    readonly signal: AbortSignal | undefined,
  ) {
    const { bounds, rowCount } = sample.store.rules();
    this.#book = new TableRulebook(sample);
    this.reconciler = new Reconciler(this.#book, bounds, rowCount);
  }

  /** For a table that is held whole: guesses for the rows of these keys a field at a time, which threads can share. */
  async guessAhead(keys: AsyncIterable<Fetched[][]>, threads: number): Promise<void> {
    const { store, rowOf } = this.sample;
    const wanted: number[] = [];
    for await (const rows of keys) {
      for (const [key] of rows) if (rowOf!.has(key as string)) wanted.push(rowOf!.get(key as string)!);
    }
    const together = [...this.stores.keys()];
    const gaps = together
      .map((field): Gaps => {
        const { values } = store.table.column(field)!;
        return {
          field,
          rows: Int32Array.from(wanted.filter((row) => Number.isNaN(values[row]))),
          together,
          results: [],
        };
      })
      .filter(({ rows }) => rows.length > 0);
    if (gaps.length === 0) return;
    const isDone = threads > 1 && (await fillOnWorkers(store, gaps, "brief", threads, this.advance, this.signal));
    if (!isDone) await fillInSlices(store, gaps, "brief", this.advance, this.signal);
    for (const { field, rows, results } of gaps) {
      this.#ready.set(field, new Map(Array.from(rows, (row, i) => [row, keep(results[i] as Guess)])));
    }
  }

  /** The cells of each row that has any. Each model indexes the whole sample, so it is kept only for its turn. */
  async fill(block: Block): Promise<(SqlKeyedCell[] | undefined)[]> {
    const { small, store, rowOf } = this.sample;
    const { source } = small;
    const { table, keys, nulls } = block;
    await this.#book.lookUp(this.caller, block);
    const ask: Ask = (name, ...query) => (this.stores.get(name) ?? store).model(name)!.guess(...query);
    const byRow = Array<SqlKeyedCell[] | undefined>(keys.length);
    let pause = 0;
    for (const [at, { name: field }] of source.columns.entries()) {
      if (!this.stores.has(field)) continue;
      const add = (row: number, kept: Kept): void => {
        byRow[row] = (byRow[row] ?? []).concat({ key: readKey(source.key!, keys[row]), field, ...kept });
      };
      const open = nulls[at].filter((row) => {
        const ready = this.#ready.get(field)?.get(rowOf?.get(keys[row] as string) ?? -1);
        if (ready) add(row, ready);
        return !ready;
      });
      if (open.length === 0) continue;
      const guessRow = guessByRules(this.reconciler, ask, field, table, true, [...this.stores.keys()]);
      for (const i of byLocality(store.snapshot(), table, Int32Array.from(open))) {
        if (performance.now() >= pause) {
          await nextTurn();
          this.signal?.throwIfAborted();
          pause = performance.now() + SLICE_MS;
        }
        const guess = guessRow(open[i]) as Guess;
        add(open[i], keep(guess, guess.basis === "rule" ? this.#book.lookedUp(table, open[i], field) : undefined));
      }
      this.stores.get(field)!.forget(field);
      this.advance(open.length);
    }
    return byRow;
  }

  release(): void {
    for (const [name, store] of this.stores) store.forget(name);
  }
}
