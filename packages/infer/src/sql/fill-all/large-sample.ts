import { nextTurn } from "@ogive/kernel/internal/base";
import { Store } from "../../store.js";
import { type Sample, SAMPLE_ROWS } from "../sample.js";
import { queryFailed } from "../source.js";
import { pageRowsOf } from "./pages.js";

/** Up to these, the table is held whole, and its guesses are made all at once. They take about a gigabyte. */
export const WHOLE = { rows: 2_000_000, cells: 24_000_000, gaps: 500_000 };
/**
 * Past those, a sample of this size is held, and the rows to fill come in blocks, for each of which every field is learned
 * anew. Nearer neighbours keep helping after the trees have all the rows that they take: on the table of bench/fill-all.mjs,
 * 120,000 of its million rows left an error 7% above that of all.
 */
export const PART = { rows: 1_000_000, cells: 12_000_000, blockCells: 12_000_000 };

/** So few rows' cells, as text, are collected while they are young. */
const STEP_ROWS = 1000;

/** The rows that a whole table is filled from, held as columns only. */
export interface LargeSample {
  /** The sample drawn on connecting, which settled how each column is read. */
  small: Sample;
  store: Store;
  population: number;
  /** If the table is held whole: by key, the stored rows that have a NULL. */
  rowOf?: Map<string, number>;
}

/** How many rows to read, or undefined for all. It does not depend on the shard or on the fields to fill. */
function chooseSize({ store, rows, columns }: Sample, population: number): number | undefined {
  const cells = population * columns.length;
  const values = store.table.columns.reduce((sum, column) => sum + store.count(column), 0);
  const gaps = cells - (values * population) / Math.max(1, rows.length);
  if (population <= WHOLE.rows && cells <= WHOLE.cells && gaps <= WHOLE.gaps) return undefined;
  return Math.min(population, PART.rows, Math.max(SAMPLE_ROWS, PART.cells / columns.length));
}

/** Reads the rows with the lowest draws, a page's worth at a time. Only their keys and the seed decide which, and in what order. */
export async function drawLarge(caller: string, small: Sample, signal?: AbortSignal): Promise<LargeSample> {
  const { source } = small;
  const { dialect } = source;
  const scan = source.scan("1 = 1", 0);
  const [counted] = await source.run(caller, dialect.count(scan));
  const population = Number(source.item(caller, counted, "n"));
  const part = chooseSize(small, population);
  const size = part ?? population;
  const rowOf = part === undefined ? new Map<string, number>() : undefined;
  const slices = Math.ceil(size / pageRowsOf(source));
  const share = (slice: number): number => (slice / slices) * (size / population);
  const table = small.toTable(caller, []);
  const read = (slice: number): ReturnType<typeof source.run> => {
    signal?.throwIfAborted();
    const where = `${scan.draw} >= ${dialect.number(share(slice))}`;
    return source.run(caller, dialect.sample({ ...scan, where }, share(slice + 1), population));
  };
  const take = async (rows: Record<string, unknown>[]): Promise<void> => {
    for (let start = 0; start < rows.length; start += STEP_ROWS) {
      const fetched = source.unpack(caller, rows.slice(start, start + STEP_ROWS), scan.columns);
      if (rowOf)
        fetched.forEach((cells, i) => cells.includes(null) && rowOf.set(String(cells.at(-1)), table.rowCount + i));
      small.toTable(caller, fetched, undefined, table);
      await nextTurn();
    }
  };
  // The engine works on each slice while the last one is taken in. There is never more than one statement under way.
  for (let slice = 0, rows: Record<string, unknown>[] = []; slice <= slices; slice++) {
    [rows] = await Promise.all([slice < slices ? read(slice) : [], take(rows)]);
  }
  if (table.rowCount >= size / 2)
    return { small, store: new Store(small.store.settings, table).recount(), population, rowOf };
  const fault = `${Math.round(size)} rows of ${source.label} were asked for, but ${table.rowCount} came`;
  throw queryFailed(`${caller}: ${fault}. Check that query gives every row of a result.`);
}
