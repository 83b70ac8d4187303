import type { Stray } from "@ogive/csv/internal";
import type { FieldType } from "@ogive/infer";
import type { FieldFill } from "@ogive/infer/internal";
import type { Table } from "@ogive/kernel/internal/table";
import type { Format } from "../input/format.js";

/** What the command line says about the sheet and its fields, as it was typed. */
export interface FieldChoices {
  types: readonly (readonly [name: string, type: FieldType])[];
  ignore: readonly string[];
  sheet?: string;
}

/** A file held as typed columns, which can be written again with its gaps filled. */
export interface Document {
  format: Format;
  table: Table;
  /** The ignored fields that were left out of the table. */
  unread?: readonly { name: string; path: readonly string[] }[];
  /** The line that each row starts on. */
  lines: ArrayLike<number>;
  notes: string[];
  /** By field, the first cell that stands against a column's type. */
  strays: ReadonlyMap<string, Stray>;
  /** A guess as the file will hold it, rounded like the rest of its column. */
  asWritten(field: string, value: unknown): unknown;
  /** A test for the rows in which a field is no gap, though the table has no value there. Most fields need none. */
  takenRows?(field: string): ((row: number) => boolean) | undefined;
  /** The filled rows as JSON texts, in batches, where the file has more to say of them than the table does. */
  jsonRows?(fills: readonly FieldFill[]): AsyncIterable<string[]>;
  /** Reads the file once more and gives its bytes, changed only in the filled cells. */
  rewrite(fills: readonly FieldFill[]): AsyncIterable<Uint8Array>;
}
