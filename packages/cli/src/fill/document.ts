import type { Stray } from "@ogive/csv/internal";
import type { FieldType } from "@ogive/infer";
import type { FieldFill } from "@ogive/infer/internal";
import type { Table } from "@ogive/kernel/internal/table";

/** What the command line says about fields, as it was typed. */
export interface FieldChoices {
  types: readonly (readonly [name: string, type: FieldType])[];
  ignore: readonly string[];
}

/** A file held as typed columns, which can be written again with its gaps filled. */
export interface Document {
  format: "csv" | "json";
  table: Table;
  /** The line that each row starts on. */
  lines: ArrayLike<number>;
  notes: string[];
  /** By field, the first cell that stands against a column's type. */
  strays: ReadonlyMap<string, Stray>;
  /** A guess as the file will hold it, rounded like the rest of its column. */
  asWritten(field: string, value: unknown): unknown;
  /** Reads the file once more and gives its bytes, changed only in the filled cells. */
  rewrite(fills: readonly FieldFill[]): AsyncIterable<Uint8Array>;
}
