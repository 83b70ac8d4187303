// Rows that agree in every feature. Were they split among folds, a held-out row would meet its own copy, and every learner
// would look better than it is on a new row.
import { createRandom, sampleIndexes } from "@ogive/kernel/internal/random";
import { inSteps, type Steps } from "../steps.js";

/** A larger table is searched only if a sample has a repeat. Among a million rows, it misses 1% of repeats once in 90 times. */
const SAMPLE_ROWS = 30_000;
/** More rows than this are one unit only if they also share the target. Otherwise they are a sample of their own. */
const MAX_MIXED_UNIT = 4;
/** Holding out more than this share of the rows at once would leave a gap that no new row meets. */
const MAX_UNIT_SHARE = 0.02;
const STEP_ROWS = 2000;

/** 53 bits, so that a million rows are unlikely to have one false match. */
function fingerprint(cells: Float32Array): number {
  let low = 0;
  let high = 0;
  for (let f = 0; f < cells.length; f++) {
    const bits = cells[f] === cells[f] ? ((cells[f] * 1048576) % 2147483647) | 0 : 0x7fc00001;
    low = Math.imul(low ^ bits ^ (low >>> 15), 0x85ebca6b) + 1;
    high = Math.imul(high + bits + (high >>> 13), 0xc2b2ae35) + 1;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/** Groups rows into units that share a fold and never see each other. */
export interface Units {
  /** The rows of a row's unit, itself among them. The first stands for it. */
  rowsOf(row: number): readonly number[];
  /** Whether a query has the features of a row or of a unit. */
  hasCopy(cells: Float32Array): boolean;
}

export function* findRepeats(
  rows: readonly number[],
  cellsOf: (row: number) => Float32Array,
  valueOf: (row: number) => number,
): Steps<Units> {
  if (rows.length > 2 * SAMPLE_ROWS) {
    const sample = Array.from(sampleIndexes(rows.length, SAMPLE_ROWS, createRandom(0)).sort(), (i) => rows[i]);
    const { rowsOf } = yield* findRepeats(sample, cellsOf, valueOf);
    if (sample.every((row) => rowsOf(row).length === 1)) return { rowsOf: (row) => [row], hasCopy: () => false };
  }
  // An open-addressed table, since a Map of a million keys takes several times as long.
  const size = 2 ** Math.ceil(Math.log2(2 * rows.length));
  const keys = new Float64Array(size);
  const firsts = new Int32Array(size).fill(-1);
  function slotOf(key: number): number {
    let slot = (key / 2 ** 32) & (size - 1);
    while (firsts[slot] >= 0 && keys[slot] !== key) slot = (slot + 1) & (size - 1);
    return slot;
  }
  const groups = new Map<number, number[]>();
  yield* inSteps(rows.length, STEP_ROWS, (i) => {
    const key = fingerprint(cellsOf(rows[i]));
    const slot = slotOf(key);
    const first = firsts[slot];
    if (first < 0) {
      keys[slot] = key;
      firsts[slot] = rows[i];
    } else if (!groups.get(first)?.push(rows[i])) groups.set(first, [first, rows[i]]);
  });
  const units = new Map<number, number[]>();
  const repeated = [...groups.values()];
  yield* inSteps(repeated.length, STEP_ROWS, (k) => {
    const group = repeated[k];
    const isCopies = (): boolean => group.every((row) => valueOf(row) === valueOf(group[0]));
    const isUnit = group.length <= MAX_MIXED_UNIT || (group.length <= MAX_UNIT_SHARE * rows.length && isCopies());
    if (isUnit) for (const row of group) units.set(row, group);
  });
  return {
    rowsOf: (row) => units.get(row) ?? [row],
    hasCopy(cells) {
      const first = units.size > 0 ? firsts[slotOf(fingerprint(cells))] : -1;
      return first >= 0 && (units.has(first) || !groups.has(first));
    },
  };
}
