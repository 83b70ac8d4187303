import { rangeError, setOwn, show } from "@ogive/kernel/internal/base";
import { takeCensus } from "@ogive/kernel/internal/profile";
import { readField, Table } from "@ogive/kernel/internal/table";
import { inferType } from "../schema/infer-type.js";
import { checkStrayWords } from "../schema/strays.js";
import { Store } from "../store.js";
import { type Fetched, isWide, readFetched, readGiven } from "./cells.js";
import type { SqlColumn } from "./dialects/dialect.js";
import { isPresent } from "./measure.js";
import { queryFailed, type Source } from "./source.js";

export const SAMPLE_ROWS = 20_000;
/** A field with fewer values than this in a sample gets a sample of its own, from the rows that have it. */
const MIN_TARGET_ROWS = SAMPLE_ROWS / 4;
/** The engine draws a few more than that, by chance, and only those need sorting. The margin is seven deviations. */
const OVERDRAW = 1.05;

/** For a column that few of a store's rows have: a sample of the rows that do, unless the store is the whole `population`. */
export async function drawForRare(
  caller: string,
  source: Source,
  column: SqlColumn,
  { store, population }: Pick<Sample, "store" | "population">,
): Promise<Sample | undefined> {
  const { table } = store;
  if (table.rowCount >= population || store.count(table.column(column.name)!) >= MIN_TARGET_ROWS) return undefined;
  return Sample.draw(caller, source, isPresent(source.dialect, column));
}

/** Rows drawn from a table, each with the same chance, and what is learned from them. */
export class Sample {
  readonly store: Store;
  /** The source's columns. One with integers too wide for a number is read as text, which keeps them apart. */
  readonly columns: SqlColumn[];

  /** By column, the sampled integers that round to each number. */
  readonly #wide = new Map<SqlColumn, Map<number, Set<string>>>();

  private constructor(
    caller: string,
    readonly source: Source,
    readonly rows: Fetched[][],
    /** How many rows they were drawn from. */
    readonly population: number,
  ) {
    const { types } = source.settings;
    this.columns = source.columns.map((column, i) => {
      const isCode =
        column.kind === "integer" && types.get(column.name) !== "number" && rows.some((row) => isWide(row[i]));
      return isCode ? { ...column, kind: "text" } : column;
    });
    const table = this.toTable(caller, rows);
    const settled = new Map(types);
    source.columns.forEach(({ name, kind }, i) => {
      if (kind !== "text" || types.has(name)) return;
      const census = takeCensus(table.columns[i], rows.length);
      checkStrayWords(caller, table.columns[i], census, 0);
      // An engine casts only plain numerals and whole dates, so it can compare "$5" or "09:30" only as a label.
      if (inferType(table.columns[i], rows.length, census).notation) settled.set(name, "category");
    });
    this.store = new Store({ ...source.settings, types: settled, ignore: [], time: false }, table).recount();
  }

  /** Draws from the rows that meet a condition. */
  static async draw(caller: string, source: Source, where: string): Promise<Sample> {
    const { dialect } = source;
    const [counted] = await source.run(caller, dialect.count(source.scan(where, 0)));
    const population = Number(source.item(caller, counted, "n"));
    const expected = Math.min(population, SAMPLE_ROWS);
    const fetch = async (): Promise<Fetched[][]> => {
      const share = Math.min(1, (OVERDRAW * SAMPLE_ROWS) / population);
      const scan = source.scan(where, 0);
      return source.unpack(caller, await source.run(caller, dialect.sample(scan, share, SAMPLE_ROWS)), scan.columns);
    };
    let rows = await fetch();
    // Rows that share a key would be drawn together or not at all.
    if (source.drawsByKey && new Set(rows.map((row) => String(row.at(-1)))).size < 0.99 * expected) {
      source.drawsByKey = false;
      rows = await fetch();
    }
    if (rows.length >= expected / 2) return new Sample(caller, source, rows, Math.max(population, rows.length));
    const fault = `${expected} rows of ${source.label} were asked for, but ${rows.length} came`;
    throw queryFailed(`${caller}: ${fault}. Check that query gives every row of a result.`);
  }

  /** Fetched rows, as a table. They hold every one of `columns`, or else those `named`. They may be added to a `table`. */
  toTable(caller: string, rows: readonly Fetched[][], named?: readonly string[], table = new Table()): Table {
    const start = table.rowCount;
    table.setRowCount(caller, start + rows.length);
    const columns = named?.map((name) => this.columns.find((column) => column.name === name)!) ?? this.columns;
    columns.forEach((column, i) => {
      const target = table.addColumn([column.name]);
      rows.forEach((row, at) => target.set(start + at, readFetched(column, row[i]) as ReturnType<typeof target.get>));
    });
    return table;
  }

  /** Reads rows to guess for. Whatever they hold beyond the table's columns is passed over. */
  readQueries(caller: string, rows: readonly object[], target?: string): Table {
    const plain = rows.map((row) => {
      const cells = {};
      for (const column of this.columns) {
        const unround = (value: number): string => this.#unround(caller, column, value);
        if (column.name !== target) setOwn(cells, column.name, readGiven(column, readField(row, column.name), unround));
      }
      return cells;
    });
    return this.store.readQueries(caller, plain);
  }

  /** JSON.parse rounds the integers beyond 2⁵³ that ClickHouse sends. If just one sampled integer rounds so, it was that. */
  #unround(caller: string, column: SqlColumn, value: number): string {
    let byNumber = this.#wide.get(column);
    if (!byNumber) {
      this.#wide.set(column, (byNumber = new Map()));
      const at = this.columns.indexOf(column);
      for (const cell of this.rows.flatMap((row) => row[at])) {
        if (isWide(cell)) byNumber.set(Number(cell), (byNumber.get(Number(cell)) ?? new Set<string>()).add(cell!));
      }
    }
    const [found, other] = byNumber.get(value) ?? [];
    if (found && !other) return found;
    const fault = `${show(column.name)} is ${value}, a number too large to tell which integer it stands for`;
    const remedy =
      "Give it as text or a bigint. For ClickHouse's JSON, set output_format_json_quote_64bit_integers = 1.";
    throw rangeError("INVALID_VALUE", `${caller}: ${fault}. ${remedy}`);
  }
}
