import { checkInteger, invalidOption } from "@ogive/kernel/internal/base";
import type { Table } from "@ogive/kernel/internal/table";
import { coreCount } from "../parallel/thread.js";
import type { FillMissingAsyncOptions } from "../types.js";

/** Below this many cells, starting workers costs more than they save. */
const MIN_THREADED_CELLS = 50_000;
const MAX_THREADS = 256;

export const usualThreads = ({ rowCount, columns }: Table): number =>
  rowCount * columns.length < MIN_THREADED_CELLS ? 1 : Math.min(MAX_THREADS, coreCount());

/** Also throws the signal's reason if it is already aborted. */
export function checkAsyncOptions(
  caller: string,
  { threads, signal, onProgress }: Pick<FillMissingAsyncOptions, "threads" | "signal" | "onProgress">,
): void {
  checkInteger(caller, "threads", threads ?? 1, 1, MAX_THREADS);
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw invalidOption(caller, "onProgress", "a function", onProgress);
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw invalidOption(caller, "signal", "an AbortSignal", signal);
  }
  signal?.throwIfAborted();
}
