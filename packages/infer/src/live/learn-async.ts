// Learns beside a guesser that goes on answering: a second store is made from a copy of the rows, is taught on a worker, is
// indexed in short slices, catches up with the edits made meanwhile, and only then takes the first one's place.
import { backend } from "@ogive/kernel";
import { checkOptions, invalidOption, show, typeError, withCode } from "@ogive/kernel/internal/base";
import { corpora } from "../encoding/feature.js";
import { Corpus } from "../encoding/text/corpus.js";
import type { Guesser } from "../guesser.js";
import { pace } from "../pace.js";
import { type LearningTask, READY, type Setup } from "../parallel/messages.js";
import { startThread, type Thread } from "../parallel/thread.js";
import { finish, type Steps } from "../steps.js";
import type { Change, Store } from "../store.js";
import type { LearnAsyncOptions } from "../types.js";
import { type Learning, packLearning, unpackLearning } from "./learning.js";
import { copyRows } from "./rows.js";
import { storeOf } from "./stores.js";

const CALLER = "learnAsync";
/** A table of fewer cells is learned in about the time that a worker takes to start. */
const MIN_THREADED_CELLS = 2000;
/** The texts that are split into words between two pauses. */
const STEP_TEXTS = 500;

/** Learns each field on a worker. Resolves to undefined, with nothing done, if no worker can start. */
async function learnOnWorker(
  { table, settings }: Store,
  fields: string[],
  advance: (done: number) => void,
  signal?: AbortSignal,
): Promise<Learning | undefined> {
  const columns = table.columns.map(({ path, values, tags, labels }) => ({ path, values, tags, labels }));
  const setup: Setup = { backend: backend(), settings, detail: "value", rowCount: table.rowCount, columns };
  let thread: Thread | undefined;
  let abort = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      const learning: Learning = { targets: [] };
      let done = -1;
      abort = () => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      signal?.throwIfAborted();
      function receive(message: unknown): void {
        if (signal?.aborted) return;
        if (message === READY) thread!.post(setup);
        else {
          const { rules, targets } = unpackLearning(message as string);
          learning.rules = rules;
          learning.targets.push(...targets);
        }
        if (++done > 0) advance(done);
        if (done === fields.length) resolve(learning);
        else thread!.post({ learn: fields[done] } satisfies LearningTask);
      }
      function fail(cause: Error): void {
        if (done < 0) resolve(undefined);
        else reject(withCode("WORKER_FAILED", new Error(`${CALLER}: the worker failed: ${cause.message}`, { cause })));
      }
      try {
        thread = startThread((message) => {
          try {
            receive(message);
          } catch (error) {
            reject(error);
          }
        }, fail);
      } catch (error) {
        fail(error as Error);
      }
    });
  } finally {
    signal?.removeEventListener("abort", abort);
    await thread?.stop();
  }
}

/** Splits the stored texts into words, which the encoding would otherwise do all at once, and then makes the encoding. */
function* readTexts(store: Store): Steps<void> {
  const { fields, rowCount } = store.snapshot();
  for (const field of fields.values()) {
    if (field.type !== "text" && field.type !== "list") continue;
    const corpus = new Corpus(field, rowCount);
    corpora.set(field, corpus);
    for (let end = 0; end < rowCount; yield) corpus.readUpTo((end = Math.min(rowCount, end + STEP_TEXTS)));
  }
  void store.snapshot().encoding;
}

function replay(store: Store, change: Change): void {
  if ("keys" in change) return store.remove(change.keys);
  const { table, start, end } = change;
  const first = store.table.rowCount;
  const rows = Array.from({ length: end - start }, (_, i) => start + i);
  const isUsed = ({ values }: { values: Float64Array }): boolean => rows.some((row) => values[row] === values[row]);
  finish(copyRows(table, rows, store.table, table.columns.filter(isUsed)));
  store.recount().enroll(first);
}

async function learnBeside(store: Store, options: LearnAsyncOptions): Promise<void> {
  const { signal, onProgress } = options;
  const { taught } = store;
  const wanted = store.readFields(CALLER, options.fields);
  // What is still good need only be opened.
  const kept = store.isUpToDate ? store.learning : undefined;
  const changes: Change[] = [];
  store.watchers.add(changes);
  try {
    const next = await pace(store.copy(), signal);
    await pace(next.describe(), signal);
    const fields = wanted(next);
    const advance = (done: number): void => onProgress?.({ done, total: fields.length });
    advance(0);
    let learning = kept && unpackLearning(packLearning(kept));
    const isKept = fields.every((name) => kept?.targets.some(([own]) => own === name));
    const isThreaded = !isKept && next.size * next.table.columns.length >= MIN_THREADED_CELLS;
    const fromWorker = isThreaded && (await learnOnWorker(next, fields, advance, signal));
    if ((learning = fromWorker || learning)) next.open(learning);
    await pace(readTexts(next), signal);
    for (let done = 1; done <= fields.length; done++) {
      await pace(next.learn(fields.slice(done - 1, done)), signal);
      if (!fromWorker) advance(done);
    }
    next.taught = fields;

    function* catchUp(): Steps<void> {
      for (const change of changes) {
        replay(next, change);
        next.absorb();
        yield;
      }
      // A call of `learn` meanwhile has learned from newer rows.
      if (store.taught === taught) store.takeOver(next);
      else next.release();
    }
    await pace(catchUp(), signal);
    if (!fields.every((name) => store.taught.includes(name))) await learnBeside(store, options);
  } finally {
    store.watchers.delete(changes);
  }
}

/** Each guesser's latest call, for which the next one waits. */
const turns = new WeakMap<object, Promise<unknown>>();

/**
 * Does what `guesser.learn(fields)` does, on a worker, or in short slices where none can start. The guesser answers from its old
 * learning meanwhile, and keeps the changes that arrive. If it is aborted, the guesser is left as it was.
 * @example if (guesser.isStale) await learnAsync(guesser, { fields: ["category"] });
 */
export async function learnAsync<Row extends object>(
  guesser: Guesser<Row>,
  options: LearnAsyncOptions<NoInfer<Row>> = {},
): Promise<Guesser<Row>> {
  if (!storeOf.has(guesser)) {
    throw typeError("INVALID_ARGUMENT", `${CALLER}: the first argument must be a Guesser, but got ${show(guesser)}.`);
  }
  checkOptions(CALLER, options, ["fields", "signal", "onProgress"]);
  const { signal, onProgress } = options;
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw invalidOption(CALLER, "onProgress", "a function", onProgress);
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw invalidOption(CALLER, "signal", "an AbortSignal", signal);
  }
  signal?.throwIfAborted();
  const start = (): Promise<void> => learnBeside(storeOf.get(guesser)!(), options as LearnAsyncOptions);
  const turn = turns.get(guesser)?.then(start, start) ?? start();
  turns.set(guesser, turn);
  try {
    await turn;
  } finally {
    if (turns.get(guesser) === turn) turns.delete(guesser);
  }
  return guesser;
}
