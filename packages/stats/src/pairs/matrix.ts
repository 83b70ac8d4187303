import type { FieldName } from "@ogive/kernel";
import { checkChoice, checkNames, checkOptions, printable, rangeError } from "@ogive/kernel/internal/base";
import { readTable } from "@ogive/kernel/internal/table";
import { CORRELATION_METHODS, CORRELATION_NAMES, pearsonTest } from "../hypothesis/correlation-test.js";
import { kendallTest } from "../hypothesis/kendall.js";
import { spearmanTest } from "../hypothesis/spearman.js";
import { holdsNumbers, readNumbers } from "../input/columns.js";
import { completePairs } from "../input/pairs.js";
import { rank, type Ranking } from "../summaries/sorted.js";
import { gridText } from "../text.js";
import { crossSums, flatSide } from "./cross-sums.js";

/** The options of `correlationMatrix`. */
export interface CorrelationMatrixOptions<Row = Record<string, unknown>> {
  /** By default, every field of numbers. Dates and booleans count if they are named here. */
  fields?: readonly FieldName<Row>[];
  /** As in `correlationTest`; `"pearson"` by default. */
  method?: "pearson" | "spearman" | "kendall";
}

/** Symmetric matrices, in which row and column i stand for `fields[i]`. */
export interface CorrelationMatrix {
  fields: string[];
  /** Null where two fields share under two rows, or where either is constant on the rows that they share. */
  values: (number | null)[][];
  /** How many rows have both fields. */
  counts: number[][];
  /** Two-sided, as `correlationTest` gives them, and not adjusted for their number. Null under three rows too. */
  pValues: (number | null)[][];
}

type Entry = { count: number; estimate?: number; pValue?: number };

const CALLER = "correlationMatrix";
const MAX_FIELDS = 3000;

function pearsonEntry(x: Float64Array, y: Float64Array): Entry {
  const sums = crossSums(CALLER, [x, y]);
  const { count } = sums;
  if (count < 2 || flatSide(sums)) return { count };
  return count === 2 ? { count, estimate: Math.sign(sums.xy) } : { ...pearsonTest(sums, "two-sided", 0.95), count };
}

/** Ranks depend on which rows a pair shares, so only the ranking of a whole column can be used again. */
function rankEntries(test: typeof kendallTest): (x: Float64Array, y: Float64Array) => Entry {
  const whole = new Map<Float64Array, Ranking>();
  const rankOf = (column: Float64Array, shared: Float64Array): Ranking => {
    if (shared.length < column.length) return rank(shared);
    if (!whole.has(column)) whole.set(column, rank(column));
    return whole.get(column) as Ranking;
  };
  return (x, y) => {
    const [a, b] = completePairs(CALLER, [x, y]);
    const count = a.length;
    const [first, second] = [rankOf(x, a), rankOf(y, b)];
    if (count < 2 || first.ties[0] === count || second.ties[0] === count) return { count };
    const { estimate, pValue } = test(first, second, "two-sided");
    return count === 2 ? { count, estimate } : { count, estimate, pValue };
  };
}

/**
 * The correlation of every two fields, each on the rows that have both, like R's `cor(use = "pairwise.complete.obs")`.
 * @example correlationMatrix([{ a: 1, b: 9 }, { a: 2, b: 7 }, { a: 3, b: 5 }]).values; // [[1, -1], [-1, 1]]
 */
export function correlationMatrix<Row extends object>(
  rows: Iterable<Row>,
  options: CorrelationMatrixOptions<NoInfer<Row>> = {},
): CorrelationMatrix {
  checkOptions(CALLER, options, ["fields", "method"]);
  const method = checkChoice(CALLER, "method", options.method ?? "pearson", CORRELATION_METHODS);
  const only = options.fields === undefined ? undefined : checkNames(CALLER, "fields", options.fields);
  const table = readTable(CALLER, rows, { only });
  const { rowCount } = table;
  const columns =
    only?.map((name) => table.require(CALLER, name)) ??
    table.columns.filter((column) => holdsNumbers(CALLER, column, rowCount));
  if (columns.length === 0) {
    throw rangeError(
      "INVALID_ARGUMENT",
      `${CALLER}: there is no field of numbers. Supply rows with numbers, not numeric text.`,
    );
  }
  if (columns.length > MAX_FIELDS) {
    throw rangeError(
      "TOO_LARGE",
      `${CALLER}: there are ${columns.length} fields, over ${MAX_FIELDS}. Name fewer in fields.`,
    );
  }
  const data = columns.map((column) =>
    readNumbers(CALLER, column, rowCount, "Leave it out of fields, or use crossTab."),
  );
  const entryOf = method === "pearson" ? pearsonEntry : rankEntries(method === "spearman" ? spearmanTest : kendallTest);
  const square = <Cell>(): Cell[][] => data.map(() => []);
  const [values, counts, pValues] = [square<number | null>(), square<number>(), square<number | null>()];
  for (let i = 0; i < data.length; i++) {
    for (let j = 0; j <= i; j++) {
      const { count, estimate = null, pValue = null } = entryOf(data[j], data[i]);
      values[i][j] = values[j][i] = estimate;
      counts[i][j] = counts[j][i] = count;
      pValues[i][j] = pValues[j][i] = pValue;
    }
  }
  const fields = columns.map(({ name }) => name);
  return printable(
    { fields, values, counts, pValues },
    () =>
      `${CORRELATION_NAMES[method]} correlations (see also counts and pValues)\n${gridText(fields, fields, values)}`,
  );
}
