import type { Table } from "@ogive/kernel/internal/table";
import type { Snapshot } from "../snapshot.js";

/** A smaller table's index stays in the processor's cache whatever the order. */
const MIN_ROWS = 100_000;
/** Two bits for each of so many numbers, and a row's place in the list, fit one double. */
const MAX_NUMBERS = 12;

/**
 * The places of `rows`, in an order that keeps alike rows together: Morton's, over the quartiles of the numbers. Searches in
 * that order read much the same part of a large index, which then stays in the cache.
 */
export function byLocality(snapshot: Snapshot, table: Table, rows: Int32Array): Float64Array {
  const keys = new Float64Array(rows.length).map((_, i) => i);
  if (snapshot.rowCount < MIN_ROWS) return keys;
  const { encoding } = snapshot;
  const places = Int32Array.from(encoding.features.keys()).filter((f) => f < MAX_NUMBERS && encoding.features[f].warp);
  const cells = new Float32Array(places.length);
  rows.forEach((row, i) => {
    let [coarse, fine] = [0, 0];
    for (const cell of encoding.read(table, row, places, cells)) {
      coarse = 2 * coarse + +(cell > 0);
      fine = 2 * fine + +(Math.abs(cell) > 0.67);
    }
    keys[i] += (coarse * 2 ** MAX_NUMBERS + fine) * rows.length;
  });
  return keys.sort().map((key) => key % rows.length);
}
