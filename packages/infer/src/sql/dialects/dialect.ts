// What differs among engines, and the requests that each turns into SQL.
import { rangeError } from "@ogive/kernel/internal/base";

/** A "day" is a date with no time of day, and a "moment" has one. */
export type Kind = "integer" | "number" | "boolean" | "day" | "moment" | "text";

export interface SqlColumn {
  name: string;
  /** The name, quoted. */
  sql: string;
  /** The engine's name for the type of its cells, or of the items in them. */
  type: string;
  /** Undefined for what cannot be compared, such as bytes or a map. */
  kind: Kind | undefined;
  isList: boolean;
  /** Whether the user has no right to read it. It then has no kind. */
  isDenied?: boolean;
}

export const isDated = ({ kind, isList }: SqlColumn): boolean => !isList && (kind === "day" || kind === "moment");

export interface Statement {
  sql: string;
  params: string[];
}

export type Run = (statement: Statement) => Promise<Record<string, unknown>[]>;

/** Rows to read. The nth column comes back under the name `${prefix}c${n}`, in the form that `Dialect.fetch` gives it. */
export interface Scan {
  table: string;
  columns: readonly SqlColumn[];
  /** No column's name starts with this, so no alias that does can hide one. */
  prefix: string;
  where: string;
  /** The parameters of `where`, or of the aggregates. Only `tally`, `page` and `majorities` take any. */
  params?: string[];
  /** A number from 0 to 1 for each row, unrelated to its values and to its place. */
  draw: string;
}

/**
 * One part of a distance, to be multiplied by `weight`. A "gap" is the absolute difference of `operand` and `value`.
 * The others are 1 if the operand differs from the text, or lacks it as a substring, and otherwise 0.
 */
export type Term = { operand: string; weight: number } & (
  { test: "gap"; value: number } | { test: "differs" | "lacks"; value: string }
);

/** A search among several. Rows further off than `radius` are dropped before any are sorted. */
export interface BoundedSearch {
  terms: readonly Term[];
  radius: number;
}

/** A NULL in a "gap" is taken to be at 0, which is the mean, and this much further off. */
export const NULL_PENALTY = 0.5;
/** Each row's draw, times this, is added to its distance, so that a lottery decides among equally near rows. */
export const TIE_BREAK = 1e-6;
/** It stands before and after each item when a list is searched as text. */
export const ITEM_MARK = "\x1f";

export interface Dialect {
  /** How many terms the searches in one statement may have in all. */
  batchTerms: number;
  /** How many distinct terms a statement has room for, beside the columns that it fetches. */
  termRoom(columnCount: number): number;
  quote(name: string): string;
  /** The table's columns, and an expression that tells its rows apart even if their values are the same. */
  describe(table: string, names: readonly string[], run: Run): Promise<{ columns: SqlColumn[]; position: string }>;
  /** Hashes an expression to a `Scan.draw`. */
  draw(identity: string, salt: number): string;

  /**
   * A column as text, with dates as milliseconds, or as an array of texts, where numbers have no zeros at the
   * end and a time with a zone is in UTC. No driver has its own idea of those.
   */
  fetch(column: SqlColumn): string;
  /** A list's items in one text, parted by ITEM_MARK. */
  join(column: SqlColumn): string;
  /** A column as a double, with dates as milliseconds. Text that does not spell the `type` is NULL. */
  quantity(column: SqlColumn, type: "number" | "date"): string;
  /** A double, as a literal. */
  number(value: number): string;
  /** A text, as a literal or by adding it to `params`. */
  text(value: string, params: string[]): string;
  /** A quotient, which may be 0 where it would be next to nothing. */
  divide(value: string, divisor: number): string;
  asinh(value: string): string;
  lower(text: string): string;
  /** The number of characters. */
  length(text: string): string;

  count(scan: Scan): Statement;
  /** The rows with the lowest draws, of those whose draw is below `share`. They come packed. */
  sample(scan: Scan, share: number, limit: number): Statement;
  /** The nearest rows, nearest first. */
  nearest(scan: Scan, terms: readonly Term[], limit: number): Statement;
  /** The nearest rows for each search, from one pass. `${prefix}q` numbers the searches from 1. */
  nearestToEach(scan: Scan, searches: readonly BoundedSearch[], limit: number): Statement;

  /** What rows are put in order by. A date counts in the whole milliseconds that `fetch` gives. */
  order(key: SqlColumn): string;
  /** A fetched key, as something to compare with its `order`. It may add to `params`. */
  keyValue(key: SqlColumn, cell: string, params: string[]): string;
  /** One row of aggregates, of which the nth is named `${prefix}n${n}`. Given `operands`, they read only those, by name. */
  tally(scan: Scan, aggregates: readonly string[], operands?: ReadonlyMap<string, string>): Statement;
  /** The first rows in the order of the last column, packed. A cell is null only where the table has NULL. */
  page(scan: Scan, limit: number): Statement;
  /**
   * Groups the rows by all columns but the first, and gives each group's commonest value of the first. `${prefix}top` rows
   * have that value, out of `${prefix}all`. Only the groups that have a row which meets `among` are wanted.
   */
  majorities(scan: Scan, among: string): Statement;
}

/** The digits of a number. Only what passes here, or is quoted, or is sent as a parameter, varies in a statement. */
export function digitsOf(value: number): string {
  // Not every engine parses a subnormal number. The least normal one is as near, and still safe to divide by.
  if (Number.isFinite(value)) return (Math.sign(value) * Math.max(Math.abs(value), 2.3e-308)).toExponential();
  throw rangeError("NOT_FINITE", `SqlGuesser: a distance holds ${value}. Rescale or ignore fields with huge values.`);
}

/** Whether PostgreSQL or DuckDB prints a type's times in the session's zone. */
export const hasZone = (type: string): boolean => /^timestamp(tz| with time zone)$/i.test(type);

/** Regular expressions, with no backslashes for engines to disagree on. The first group is what a numeral keeps. */
export const TRAILING_ZEROS = "[.]0*$|([.][0-9]*[1-9])0+$";
/** The group is the offset that ends a time, such as +05:30. */
export const ZONE = ":[0-9.]+([+-][0-9][0-9]:[0-9][0-9]) *$";

/** The kind of the first pattern that matches a type's name. */
export function kindOf(type: string, patterns: Record<Kind, RegExp>): Kind | undefined {
  return (Object.keys(patterns) as Kind[]).find((kind) => patterns[kind].test(type));
}

/** A sum in balanced brackets. Engines limit how deep an expression may be, and a table may be wide. */
export function sumOf(parts: readonly string[]): string {
  if (parts.length === 1) return parts[0];
  const half = parts.length >> 1;
  return `(${sumOf(parts.slice(0, half))} + ${sumOf(parts.slice(half))})`;
}

/** Names each distinct operand, so that the engine works it out once a row. */
export function nameOperands(terms: readonly Term[], prefix: string): Map<string, string> {
  return new Map([...new Set(terms.map(({ operand }) => operand))].map((operand, i) => [operand, `${prefix}f${i}`]));
}
