import { checkOptions } from "@ogive/kernel/internal/base";
import { toArray } from "@ogive/kernel/internal/table";
import { GUESSER_OPTIONS, readSettings } from "../settings.js";
import { Store } from "../store.js";
import type { FillMissingOptions } from "../types.js";
import { fillCopies } from "./copies.js";
import { FILL_OPTIONS, findGaps, guessRows } from "./gaps.js";
import { sift } from "./sift.js";
import { needsGuesses } from "./thresholds.js";

/**
 * Copies of the rows with every gap filled that can be, each guessed from similar rows. A gap is `null`, `undefined`,
 * `NaN`, `""` or an absent key. Identifiers, and fields that no row has, are left as they are.
 * @example
 * fillMissing([{ size: 1, kind: "mouse" }, { size: 90, kind: "deer" }, { size: 2, kind: null }])[2].kind; // "mouse"
 */
export function fillMissing<Row extends object>(
  rows: Iterable<Row>,
  options: FillMissingOptions<NoInfer<Row>> = {},
): Row[] {
  const caller = "fillMissing";
  checkOptions(caller, options, [...GUESSER_OPTIONS, ...FILL_OPTIONS]);
  const list = toArray(caller, rows);
  const store = new Store(readSettings(caller, options)).insert(caller, list).checkAxes(caller);
  const { gaps, skipped } = findGaps(caller, store, store.table, options);
  for (const gap of gaps) {
    gap.results = guessRows(store, store.table, gap, needsGuesses(options) ? "full" : "value");
    store.forget(gap.field);
  }
  sift(store, store.table, gaps, options, skipped);
  return fillCopies(list, store.table, store.table, gaps, options, skipped);
}
