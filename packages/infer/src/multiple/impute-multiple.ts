import { checkInteger, checkOptions, rangeError } from "@ogive/kernel/internal/base";
import { toArray } from "@ogive/kernel/internal/table";
import { HANDFUL } from "../encoding/encoding.js";
import { fillCopies } from "../fill/copies.js";
import { FILL_OPTIONS, findGaps, guessRows } from "../fill/gaps.js";
import { sift } from "../fill/sift.js";
import { needsGuesses } from "../fill/thresholds.js";
import { GUESSER_OPTIONS, readSettings } from "../settings.js";
import { Store } from "../store.js";
import type { FillMissingOptions } from "../types.js";
import { drawGaps } from "./draw-rows.js";

export interface ImputeMultipleOptions<Row = Record<string, unknown>> extends FillMissingOptions<Row> {
  /** How many tables to make, from 2 to 1,000. 20 by default. */
  count?: number;
}

const CALLER = "imputeMultiple";
/** The copies take about 12 bytes a cell and 30 a row, so this many fit in Node's usual heap. */
const MAX_CELLS = 100_000_000;
/** What a row costs beside its cells, in cells. */
const ROW_CELLS = 3;

function checkSize(rowCount: number, fieldCount: number, count: number): void {
  const most = Math.floor(MAX_CELLS / (rowCount * (fieldCount + ROW_CELLS)));
  if (count <= most) return;
  const fault = `${count} copies of ${rowCount} rows would take more memory than the limit of 100 million cells`;
  const remedy = most >= 2 ? `Lower count to ${most}, or pass` : "Pass fewer rows, or";
  throw rangeError("TOO_LARGE", `${CALLER}: ${fault}. ${remedy} only the fields that the analysis needs.`);
}

/**
 * Several filled copies of the rows, each with its gaps drawn at random from what the table says they could be. Analyse each
 * alike and pool the results with `poolEstimates`, and the standard errors allow for the gaps. The thresholds and callbacks see
 * each gap's single best guess, once, so that the same cells are filled in every copy.
 * @example poolEstimates(imputeMultiple(rows).map((table) => fitLinear(table, { target: "y" })));
 */
export function imputeMultiple<Row extends object>(
  rows: Iterable<Row>,
  options: ImputeMultipleOptions<NoInfer<Row>> = {},
): Row[][] {
  checkOptions(CALLER, options, [...GUESSER_OPTIONS, ...FILL_OPTIONS, "count"]);
  const count = checkInteger(CALLER, "count", options.count ?? 20, 2, 1000);
  const list = toArray(CALLER, rows);
  checkSize(list.length, 1, count);
  const store = new Store(readSettings(CALLER, options)).insert(CALLER, list).checkAxes(CALLER);
  const { table } = store;
  checkSize(list.length, table.columns.length, count);
  const { gaps, skipped } = findGaps(CALLER, store, table, options);
  if (gaps.length > 0 && list.length <= HANDFUL) {
    const rule = `it takes more than ${HANDFUL} rows to tell what a gap could be, but got ${list.length}`;
    throw rangeError("TOO_FEW_ROWS", `${CALLER}: ${rule}. Supply more rows.`);
  }
  for (const gap of gaps) gap.results = needsGuesses(options) ? guessRows(store, table, gap, "full") : [];
  sift(store, table, gaps, options, skipped);
  if (options.onFill ?? options.onSkip) fillCopies(list, table, table, gaps, options, skipped);
  return drawGaps(store, gaps, count).map((values) =>
    fillCopies(
      list,
      table,
      table,
      gaps.map((gap, g) => ({ ...gap, results: values[g] })),
    ),
  );
}
