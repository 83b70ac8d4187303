import { Store } from "../../store.js";
import { type Sample, SAMPLE_ROWS } from "../sample.js";
import { queryFailed } from "../source.js";
import { pageRowsOf } from "./pages.js";

/**
 * Nearer neighbours keep helping after the trees have all the rows that they take. On the made table of bench/fill-all.mjs,
 * 120,000 of its million rows left an error 7% above that of all. The cells bound the memory.
 */
const MOST = { rows: 1_000_000, cells: 12_000_000 };

/** The rows that a whole table is filled from, held as columns only. */
export interface LargeSample {
  /** The sample drawn on connecting, which settled how each column is read. */
  small: Sample;
  store: Store;
  population: number;
}

/** Reads the rows with the lowest draws, a page's worth at a time. Only their keys and the seed decide which, and in what order. */
export async function drawLarge(caller: string, small: Sample, signal?: AbortSignal): Promise<LargeSample> {
  const { source } = small;
  const { dialect } = source;
  const scan = source.scan("1 = 1", 0);
  const [counted] = await source.run(caller, dialect.count(scan));
  const population = Number(source.item(caller, counted, "n"));
  const size = Math.min(population, MOST.rows, Math.max(SAMPLE_ROWS, MOST.cells / source.columns.length));
  const slices = Math.ceil(size / pageRowsOf(source));
  const share = (slice: number): number => (slice / slices) * (size / population);
  const table = small.toTable(caller, []);
  for (let slice = 0; slice < slices; slice++) {
    signal?.throwIfAborted();
    const where = `${scan.draw} >= ${dialect.number(share(slice))}`;
    const rows = await source.run(caller, dialect.sample({ ...scan, where }, share(slice + 1), population));
    small.toTable(caller, rows.map((row) => source.cells(caller, row)), undefined, table);
  }
  if (table.rowCount >= size / 2) return { small, store: new Store(small.store.settings, table).recount(), population };
  const fault = `${Math.round(size)} rows of ${source.label} were asked for, but ${table.rowCount} came`;
  throw queryFailed(`${caller}: ${fault}. Check that query gives every row of a result.`);
}
