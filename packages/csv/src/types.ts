/** What every present cell of a column is. */
export type CsvColumnType = "number" | "date" | "boolean" | "text";

/** The order of day, month and year in dates such as `03/04/2024`. */
export type CsvDateOrder = "dmy" | "mdy" | "ymd";

/**
 * How to read one column: a type, by its name here or by its constructor's, or a dictionary that replaces each cell
 * it lists and leaves the others as text.
 */
export type CsvColumnRule =
  CsvColumnType | "string" | "Number" | "Date" | "Boolean" | "String" | Readonly<Record<string, unknown>>;

/** Every column in order, each as a name or as a name with its rule: `["day", ["temperature", "Number"]]`. */
export type CsvSchema = readonly (string | readonly [name: string, rule?: CsvColumnRule])[];

/** Overrides for what the reader would otherwise detect. */
export interface CsvOptions {
  /** What separates cells. Comma, semicolon, tab, bar and space are detected. A space stands for any run of blanks. */
  delimiter?: string;
  /** What encloses cells that hold a separator, or false when quotes are ordinary text. */
  quote?: '"' | "'" | false;
  /** The decimal mark. The other of the two may then group thousands. */
  decimal?: "." | ",";
  /** The encoding of bytes, by any label that `TextDecoder` knows. UTF-8, UTF-16 and Windows-1252 are detected. */
  encoding?: string;
  /** Whether the table starts with column names, or how many stacked rows hold them. */
  header?: boolean | number;
  /** How many lines lie above the table. With this set, no titles are looked for. */
  skip?: number;
  /** Whether notes and totals below the table are left out. Default true. */
  footer?: boolean;
  /** The cells that mean a gap in every column, besides empty ones. They replace the usual markers, such as `NA`. */
  missing?: string | readonly string[];
  /** Gap markers beside the usual ones: `"-999"` for every column, `{ age: "0" }` for one, or a list of both kinds. */
  alsoMissing?:
    | string
    | Readonly<Record<string, string | readonly string[]>>
    | readonly (string | Readonly<Record<string, string | readonly string[]>>)[];
  /** The order of dates such as `03/04/2024`, for when no date in the file settles it. */
  dateOrder?: CsvDateOrder;
  /**
   * Either a list that names every column in order, or an object with rules for some of the file's own columns, such
   * as `{ zip: "text" }`. With a list, the first row is a header only if it repeats the names or `header` says so.
   */
  columns?: CsvSchema | Readonly<Record<string, CsvColumnRule>>;
  /** With false, every cell that `columns` gives no rule stays the very text it is, spaces and all. Default true. */
  infer?: boolean;
  /** Gives labels that differ only in letter case, such as `male` and `Male`, their commonest spelling. */
  mergeCase?: boolean;
}

/** A cell as read. A gap is null. */
export type CsvValue = string | number | boolean | Date | null;

/** A row as read, keyed by column name. */
export type CsvRow = Record<string, CsvValue>;

/** A column's name, which is unique and never blank, and its type. */
export interface CsvColumn {
  name: string;
  type: CsvColumnType;
}

/** The form that a file was found to have. */
export interface CsvDialect {
  delimiter: string;
  quote: '"' | "'" | false;
  decimal: "." | ",";
  /** In lower case, such as `"utf-8"`, `"utf-16le"` or `"windows-1252"`. */
  encoding: string;
  /** Whether the file starts with a byte-order mark. */
  bom: boolean;
  /** The first line end in the file. */
  newline: "\n" | "\r\n" | "\r";
  /** Whether the names came from the file. */
  header: boolean;
  /** How many lines lie above the table. */
  skip: number;
  /** Present when some column has dates such as `03/04/2024`. */
  dateOrder?: CsvDateOrder;
}

/** A table, with an account of how it was read. */
export interface CsvResult<Row = CsvRow> {
  rows: Row[];
  columns: CsvColumn[];
  dialect: CsvDialect;
  /** Sentences on what was skipped or assumed. Empty for a clean file. */
  notes: string[];
}

/** Where `streamCsv` reads from: a path, a `Blob`, a web or Node stream, or any other run of text or byte chunks. */
export type CsvSource =
  | string
  | URL
  | Blob
  | Uint8Array
  | ReadableStream<Uint8Array | string>
  | AsyncIterable<Uint8Array | string>
  | Iterable<Uint8Array | string>;

/** Batches of rows. The other members describe what has been read so far, and are final once the last batch is out. */
export interface CsvStream<Row = CsvRow> extends AsyncIterable<Row[]> {
  readonly columns: CsvColumn[];
  /** Undefined until the first batch. */
  readonly dialect: CsvDialect | undefined;
  readonly notes: string[];
}

/** How `formatCsv` writes. */
export interface CsvFormatOptions {
  /** The fields to write, in order. By default, every field of any row, in the order first seen. */
  columns?: readonly (string | { name: string })[];
  /** Default `","`, or `";"` with a decimal comma. */
  delimiter?: string;
  /** Default `"."`. */
  decimal?: "." | ",";
  /** Default `"\n"`. */
  newline?: "\n" | "\r\n" | "\r";
  /** Whether to start with the names. Default true. */
  header?: boolean;
  /** What to write for a gap. Default `""`. */
  missing?: string;
  /** Starts with a byte-order mark, without which Excel misreads accents. Default false. */
  bom?: boolean;
  /** Puts an apostrophe before text that a spreadsheet would run as a formula. Default true. */
  escapeFormulas?: boolean;
}
