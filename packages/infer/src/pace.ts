import { nextTurn } from "@ogive/kernel/internal/base";
import type { Steps } from "./steps.js";

/** A turn of the event loop costs a few microseconds in Node, and up to 4 ms where only a timer can give one. */
const SLICE_MS = 5;

/** Runs steps on this thread, and lets other events run between slices of them. */
export async function pace<Result>(steps: Steps<Result>, signal?: AbortSignal): Promise<Result> {
  for (let pause = performance.now() + SLICE_MS; ;) {
    signal?.throwIfAborted();
    const step = steps.next();
    if (!step.done && performance.now() < pause) continue;
    await nextTurn();
    if (step.done) return step.value;
    pause = performance.now() + SLICE_MS;
  }
}
