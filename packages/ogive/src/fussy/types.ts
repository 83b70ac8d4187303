import type { CsvColumnRule } from "@ogive/csv";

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
