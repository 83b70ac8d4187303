import Papa from "papaparse";
import type { CsvColumn, CsvOptions, CsvResult, CsvRow } from "./types.js";

/** Reads plain UTF-8 CSV with a header into typed rows. */
export function parseCsv<Row = CsvRow>(input: string | Uint8Array, options: CsvOptions = {}): CsvResult<Row> {
  const text = typeof input === "string" ? input : new TextDecoder(options.encoding).decode(input);
  const { data, meta } = Papa.parse<string[]>(text, { delimiter: options.delimiter, skipEmptyLines: true });
  const isGap = (cell = ""): boolean => cell === "" || cell === "NA";
  const body = data.slice(1);
  const columns = data[0].map((name, j): CsvColumn => {
    const cells = body.map((row) => row[j]).filter((cell) => !isGap(cell));
    if (cells.every((cell) => Number.isFinite(Number(cell)))) return { name, type: "number" };
    if (cells.every((cell) => /^(true|false)$/i.test(cell))) return { name, type: "boolean" };
    return { name, type: cells.every((cell) => /^\d{4}-\d\d-\d\d$/.test(cell)) ? "date" : "text" };
  });
  const read = {
    number: Number,
    text: String,
    date: (cell: string) => new Date(cell),
    boolean: (cell: string) => /^t/i.test(cell),
  };
  const rows = body.map(
    (row) =>
      Object.fromEntries(columns.map(({ name, type }, j) => [name, isGap(row[j]) ? null : read[type](row[j])])) as Row,
  );
  const dialect = {
    delimiter: meta.delimiter,
    decimal: ".",
    encoding: "utf-8",
    bom: false,
    newline: "\n",
    header: true,
    skip: 0,
  } as const;
  return { rows, columns, dialect, notes: [] };
}

/** Reads a file as `parseCsv` reads text. */
export function readCsv<Row = CsvRow>(path: string | URL, options?: CsvOptions): CsvResult<Row> {
  return parseCsv(process.getBuiltinModule("node:fs").readFileSync(path), options);
}
