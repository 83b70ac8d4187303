// The parts of a fill as steps, for a caller that must not block.
import { MAX_CELLS } from "@ogive/kernel/internal/table";
import type { Steps } from "../steps.js";
import type { Store } from "../store.js";
import { type Detail, type Gaps, guessRows } from "./gaps.js";
import { isBlind } from "./skill.js";

/** Reading this many rows takes about a millisecond. */
const STEP_ROWS = 1000;
const STEP_GUESSES = 16;

/** Stores rows in an empty store, as `insert` does, and finds their types. */
export function* readInSteps(caller: string, store: Store, rows: readonly unknown[]): Steps<void> {
  const { table } = store;
  while (table.rowCount < rows.length) {
    const start = table.rowCount;
    // Rows that will pass the limit go in at once, which refuses them before they take memory.
    const end = table.columns.length * rows.length > MAX_CELLS ? rows.length : start + STEP_ROWS;
    table.append(caller, rows.slice(start, end), start);
    yield;
  }
  yield* store.recountInSteps(caller);
  yield* store.describe();
  store.checkAxes(caller).rules();
}

/** Learns a field, and those later ones that the rules tie it to, so that no guess need stop to learn. */
function* learnAhead(store: Store, field: string, together: readonly string[] = []): Steps<void> {
  const rules = store.rules().book.about(field);
  const later = together.slice(together.indexOf(field) + 1);
  for (const name of [field, ...later.filter((other) => rules.some(({ fields }) => fields.includes(other)))]) {
    yield;
    const model = store.model(name);
    yield;
    if (model) yield* model.learn();
  }
}

/** Fills in the `results` of the gaps. */
export function* guessInSteps(
  store: Store,
  gaps: Gaps[],
  detail: Detail,
  advance: (count: number) => void,
): Steps<void> {
  for (const gap of gaps) {
    const { field, rows, together, results } = gap;
    yield* learnAhead(store, field, together);
    for (let start = 0; start < rows.length; start += STEP_GUESSES) {
      yield;
      const slice = rows.subarray(start, start + STEP_GUESSES);
      results.push(...guessRows(store, store.table, { field, rows: slice, together }, detail));
      advance(slice.length);
    }
    if (gap.isRated) gap.isBlind = isBlind(store, field);
    store.forget(field);
  }
}
