// A process that runs out of heap aborts with a native stack trace. Looking between batches turns that into an error.
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { dataError } from "../frame/errors.js";

const MIB = 1_048_576;
/** The part of the limit that is for new objects, which those that last cannot use. */
const YOUNG = 48 * MIB;
/** V8 itself gives up from about 80% on. The gap between these two keeps collections rare. */
const COLLECT_AT = 0.85;
const REFUSE_AT = 0.72;

function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("globalThis.gc") as (() => void) | undefined)?.();
}

/** Refuses the file if what has been read of it nearly fills the heap. */
export function checkHeap(): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  const room = limit - YOUNG;
  if (room <= 0 || used < COLLECT_AT * room) return;
  collectGarbage();
  if (getHeapStatistics().used_heap_size < REFUSE_AT * room) return;
  const size = Math.round(room / MIB);
  const remedy = `Allow more, as with NODE_OPTIONS=--max-old-space-size=${4 * size}, or use fewer rows or columns.`;
  throw dataError(`The file does not fit in Node's heap of ${size} MiB. ${remedy}`);
}
