import { backend } from "@ogive/kernel";
import { withCode } from "@ogive/kernel/internal/base";
import type { Detail, Gaps } from "../fill/gaps.js";
import type { Store } from "../store.js";
import { type Answer, READY, type Setup } from "./messages.js";
import { startThread, type Thread } from "./thread.js";

/** A task has at least this many gaps, and one for every so many rows, so that those of a large table lie close together. */
const TASK = { least: 512, rowsEach: 40 };
/** Learning a field takes about as long as this many guesses, before its rows are indexed. */
const LEARNING_ROWS = 8000;
/** Each worker holds an index of the whole table. Together they may hold about this many cells. */
const MAX_INDEXED_CELLS = 48_000_000;

/** A field's gaps, and how many of them have been handed out. */
interface Queue {
  gaps: Gaps;
  next: number;
}

function describeSetup(store: Store, detail: Detail): Setup {
  const { table, settings } = store;
  const { rowCount } = table;
  const columns = table.columns.map((column) => {
    // Where memory can be shared, the workers read the very numbers that this thread holds.
    if (typeof SharedArrayBuffer === "function") {
      const shared = new Float64Array(new SharedArrayBuffer(8 * rowCount));
      shared.set(column.values.subarray(0, rowCount));
      column.values = shared;
    }
    return { path: column.path, values: column.values, tags: column.tags, labels: column.labels };
  });
  return { backend: backend(), settings, rules: store.rules().book.rules, detail, rowCount, columns };
}

/**
 * A worker must learn a field before it can help with it, so it keeps to its own, and then prefers one not yet begun. It joins
 * another's only at the very start, or if more guesses are left than learning costs; otherwise it would be the last to finish.
 */
function chooseQueue(queues: Queue[], current: Queue | undefined, learningCost: number): Queue | undefined {
  const left = ({ gaps, next }: Queue): number => gaps.rows.length - next;
  if (current && left(current) > 0) return current;
  const longest = queues.filter((queue) => left(queue) > 0).sort((a, b) => left(b) - left(a));
  return longest.find(({ next }) => next === 0) ?? longest.find((queue) => !current || left(queue) > learningCost);
}

/**
 * Fills in the `results` of the gaps on worker threads. Every worker learns the same models from the same seed, so who
 * guesses a cell makes no difference. Resolves to false, with nothing done, if no worker can start.
 */
export async function fillOnWorkers(
  store: Store,
  gaps: Gaps[],
  detail: Detail,
  threadCount: number,
  advance: (count: number) => void,
  signal?: AbortSignal,
): Promise<boolean> {
  const { rowCount, columns } = store.table;
  const queues = gaps.map((gap): Queue => ({ gaps: gap, next: 0 }));
  const taskRows = Math.max(TASK.least, Math.ceil(rowCount / TASK.rowsEach));
  const tasks = gaps.reduce((sum, { rows }) => sum + Math.ceil(rows.length / taskRows), 0);
  const count = Math.min(threadCount, tasks, Math.max(2, Math.floor(MAX_INDEXED_CELLS / (rowCount * columns.length))));
  const threads: Thread[] = [];
  let abort = (): void => {};
  try {
    return await new Promise<boolean>((resolve, reject) => {
      let setup: Setup | undefined;
      let unfinished = tasks;
      let hopeful = count;
      let isOver = false;
      const fail = (error: unknown): void => {
        isOver = true;
        reject(error);
      };
      abort = () => fail(signal?.reason);
      signal?.addEventListener("abort", abort);
      signal?.throwIfAborted();

      function launch(): void {
        let state: "starting" | "working" | "failed" = "starting";
        let queue: Queue | undefined;
        let start = 0;
        const onFailure = (cause: Error): void => {
          if (state === "working") {
            const error = new Error(`fillMissingAsync: a worker failed: ${cause.message}`, { cause });
            fail(withCode("WORKER_FAILED", error));
          } else if (state === "starting" && --hopeful === 0) resolve(false);
          state = "failed";
        };
        const work = (thread: Thread, message: unknown): void => {
          if (message === READY) {
            state = "working";
            thread.post((setup ??= describeSetup(store, detail)));
          } else {
            const [results, isBlind] = message as Answer;
            queue!.gaps.isBlind ||= isBlind;
            results.forEach((result, i) => (queue!.gaps.results[start + i] = result));
            advance(results.length);
            if (--unfinished === 0) return resolve(true);
          }
          queue = chooseQueue(queues, queue, LEARNING_ROWS + rowCount / 50);
          if (!queue) return;
          start = queue.next;
          queue.next += taskRows;
          const { field, rows, together, isRated } = queue.gaps;
          thread.post({ field, rows: rows.slice(start, queue.next), together, isRated: isRated && start === 0 });
        };
        try {
          const thread: Thread = startThread((message) => {
            try {
              if (!isOver) work(thread, message);
            } catch (error) {
              fail(error);
            }
          }, onFailure);
          threads.push(thread);
        } catch (error) {
          onFailure(error as Error);
        }
      }
      for (let i = 0; i < count; i++) launch();
    });
  } finally {
    signal?.removeEventListener("abort", abort);
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}
