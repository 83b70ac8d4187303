import type { Table } from "@ogive/kernel/internal/table";
import { gapLengths } from "../learners/series/run-length.js";
import { finish, inSteps, type Steps } from "../steps.js";
import type { Store } from "../store.js";
import type { FilledCell, FillOptions, Guess, SkippedCell } from "../types.js";
import { type Gaps, STEP_ITEMS } from "./gaps.js";
import { whyRefused } from "./thresholds.js";

/**
 * Takes the guesses that the options refuse out of `gaps`, and adds their cells to `skipped`. The results must be whole guesses
 * if the options need those.
 */
export function* siftInSteps(
  store: Store,
  table: Table,
  gaps: Gaps[],
  options: FillOptions,
  skipped: SkippedCell[],
): Steps<void> {
  const { minConfidence, maxGap, accept, onSkip } = options;
  if (!minConfidence && maxGap === undefined && !accept) return;
  for (const gap of gaps) {
    const { field, rows, results } = gap;
    const lengthAt = maxGap === undefined ? maxGap : gapLengths(store.snapshot(field), field, table);
    const isKept: boolean[] = [];
    yield* inSteps(rows.length, STEP_ITEMS, (i) => {
      const row = rows[i];
      const cell = { row, field, ...((minConfidence || accept ? results[i] : {}) as Guess) } as FilledCell;
      const reason = whyRefused(cell, options, lengthAt?.(row));
      if (reason && onSkip) skipped.push({ row, field, reason });
      isKept.push(!reason);
    });
    gap.rows = rows.filter((_, i) => isKept[i]);
    gap.results = results.filter((_, i) => isKept[i]);
  }
}

export const sift = (...job: Parameters<typeof siftInSteps>): void => finish(siftInSteps(...job));
