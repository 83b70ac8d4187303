import type { CsvColumnRule } from "@ogive/csv";
import type { Fussy } from "./fussy.js";

/** A record in a `Fussy`. */
export type FussyRecord = Record<string, unknown>;

/** The columns of a CSV file in order, each a name or a name with its rule; or the path of a JSON file that lists them. */
export type FussySchema = string | readonly (string | readonly [name: string, rule?: CsvColumnRule | "Symbol"])[];

/** What to guess, and from what. */
export interface FussyQuery<Field extends string = string> {
  /** A field, a list of fields, or an object that gives each field its allowed value or values (`[]` for any). */
  select: Field | readonly Field[] | Readonly<Record<Field, unknown>>;
  /**
   * What is known; as in fussy, it must be given, if only as `{}`. A list of objects, or a list as a value, gives
   * alternatives, whose weights are averaged.
   */
  where?: object | readonly object[];
  /** Records to guess from in place of the stored ones. */
  objects?: readonly object[];
}

/** A value with its weight. */
export type FussyChoice = [value: unknown, weight: number];

/** The answer to a query, keyed by field. A field that no record has is left out. Each call works from the records as they then are. */
export interface FussyResult<Field extends string = string> {
  /** Every value of each field, heaviest first. The weights sum to 1. */
  all(): Record<Field, FussyChoice[]>;
  /** Passes the same to a callback, at once. */
  all(callback: (result: Record<Field, FussyChoice[]>) => void): undefined;
  /** As `all`, in the order that `compare` gives. */
  sort(compare: (a: FussyChoice, b: FussyChoice) => number): Record<Field, FussyChoice[]>;
  /** Passes the same to a callback, at once. */
  sort(
    compare: (a: FussyChoice, b: FussyChoice) => number,
    callback: (result: Record<Field, FussyChoice[]>) => void,
  ): undefined;
  /** The first value of `all` for each field. It is also passed to the callback, if there is one. */
  best(callback?: (result: Record<Field, unknown>) => void): Record<Field, unknown>;
  /** The weighted mean of each number field, and the best value of any other. It is also passed to the callback. */
  mix(callback?: (result: Record<Field, unknown>) => void): Record<Field, unknown>;
  /** `all` as JSON. */
  toString(): string;
}

/** How many guesses were made, and how many of them were wrong. */
export interface FussyStats {
  errors: number;
  tests: number;
}

/** A trial for `toolbox.bench`. */
export interface FussyBenchOptions {
  /** Receives the training records, and makes the guesses. */
  instance: Fussy;
  training?: readonly object[];
  testing: readonly object[];
  /** The field to guess. It is hidden from each test record. */
  compare: string;
  /** Accepted and unused, as are `progress` and `debug`: ogive prints nothing. */
  name?: string;
  progress?: boolean;
  debug?: boolean;
  /** Called for each test record, with its own value of the field and the guess. */
  onTest?: (truth: unknown, guess: unknown) => void;
  onComplete?: (stats: FussyStats) => void;
}

/** Helpers for loading records and for trying a `Fussy` on them. */
export interface FussyToolbox {
  /** The records of a CSV file, or the slice of them between `from` and `to`. */
  dataset(path: string, schema: FussySchema, from?: number, to?: number): FussyRecord[];
  /** A copy in an order that differs from call to call. */
  shuffle<Item>(items: readonly Item[]): Item[];
  /** Inserts the training records, guesses one field of each test record, and counts the wrong guesses. */
  bench(options: FussyBenchOptions): FussyStats;
  /** A line such as `performance: 87.50% (2 errors for 16 tests)`. */
  pstats(stats: FussyStats): string;
}
