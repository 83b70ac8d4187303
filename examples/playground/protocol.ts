// What the page and its workers say to each other. Columns are told by their place, and so are rows.
import type { InputFlags } from "@ogive/cli/internal";
import type { FieldType, Guess } from "@ogive/infer";

/** A file, with all that the user has said about how to read it. */
export interface Source {
  name: string;
  /** Or the address of a sample. */
  file: Blob | string;
  flags: InputFlags;
  types: [name: string, type: FieldType][];
  /** The columns to leave alone. */
  ignore: string[];
  /** As for `fillMissing`. Whatever is absent is looked for. */
  time?: string | boolean;
  by?: string[];
}

/** A column as one typed array, which is cheap to hand over. */
export interface PackedColumn {
  name: string;
  /** What its cells are read as. */
  type: string;
  /** What the guesser takes it for, such as "category" or "money". */
  role: string;
  /** NaN for a gap. Otherwise numbers, times, or indexes into `labels`. */
  values: Float64Array;
  labels?: unknown[];
  gapCount: number;
  min: number;
  max: number;
}

export interface Cell {
  row: number;
  column: number;
}

export interface CellGuess extends Cell, Guess {
  /** Why it is not to be relied on, if so. */
  doubt?: string;
}

export type CellState = "guessed" | "held back" | "accepted" | "changed" | "rejected";

/** What became of one column's gaps, by ascending row. A value is null where the gap stays. */
export interface ColumnOutcome {
  rows: number[];
  values: unknown[];
  states: CellState[];
}

/** What a task hands over along the way, in parts that the page can take in between two frames. */
export interface Part {
  share?: number;
  column?: PackedColumn;
  guesses?: CellGuess[];
}

export interface Request {
  id: number;
  source: Source;
  task: string;
  input: unknown;
}

export interface Reply {
  id: number;
  part?: Part;
  result?: unknown;
  error?: string;
}

export interface Point {
  x: number;
  y: number;
}
