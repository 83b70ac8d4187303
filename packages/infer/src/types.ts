import type { FieldName } from "@ogive/kernel";

/** How a field is compared and guessed. Booleans are categories, and arrays are compared by overlap. */
export type FieldType = "number" | "category" | "text" | "date" | "angle";

export interface GuesserOptions<Row = Record<string, unknown>> {
  /** Overrides the inferred type of a field. Cells that cannot be read as that type count as unknown. */
  types?: Partial<Record<FieldName<Row>, FieldType>>;
  /** Fields that are neither read nor filled. */
  ignore?: readonly (FieldName<Row> | (keyof Row & string))[];
  /** Seeds the sampling. The same rows and seed give the same guesses. */
  seed?: number;
  /** The field that orders the rows in time. `true` is their order in the input, and `false` turns series off. It is found when absent. */
  time?: FieldName<Row> | boolean;
  /** The field or fields that tell one series or subject from another. They are found when absent, and `[]` means none. */
  by?: FieldName<Row> | readonly FieldName<Row>[];
  /** `false` turns off the search for keys, formulas and other rules. */
  rules?: boolean;
  /** The least and the greatest value that a number or date may be guessed as. `null` leaves an end open. */
  bounds?: Partial<Record<FieldName<Row>, readonly [min: number | Date | null, max: number | Date | null]>>;
}

/** The options of a `Guesser`: those of a fill, and those for rows that change. */
export interface LiveGuesserOptions<Row = Record<string, unknown>> extends GuesserOptions<Row> {
  /** The field that names each row, for `upsert`, `remove` and `get`. Neighbours carry it. It is not compared. */
  key?: FieldName<Row>;
  /** With `"manual"`, changes to the rows never set off learning: call `learn` or `learnAsync` when `isStale`. */
  relearn?: "auto" | "manual";
}

/** Something exact that the stored rows follow, but for a few wrong cells. */
export interface GuesserRule {
  kind: "key" | "formula" | "order" | "constant";
  /** The field that the rule is about, and then those that it rests on. */
  fields: string[];
  /** Such as "cnt = casual + registered" or "state follows from brewery_id". */
  text: string;
  /** How many stored rows confirm it. */
  support: number;
}

/** What a field holds, more closely than its type says. Flags, free text and telephone numbers are filled only on request. */
export type FieldKind =
  | "key"
  | "code"
  | "postcode"
  | "phone"
  | "flag"
  | "free text"
  | "money"
  | "percent"
  | "amount"
  | "time"
  | "duration"
  | "partial date"
  | "angle";

/** What a guesser makes of one field. */
export interface GuesserField {
  name: string;
  /** An `"identifier"` is unique to its row. It is not filled, and is compared only when nothing else is known. */
  type: "number" | "category" | "text" | "date" | "list" | "identifier" | "empty";
  /** What more was found out about it, if anything. Later releases may tell more kinds. */
  kind?: FieldKind;
  /** Numbers such as -999 that are taken to mean "unknown". They are neither learned from nor replaced. */
  sentinels?: number[];
  /** How many rows have the field. */
  count: number;
}

/** A guess at one field, with how sure it is and what it rests on. */
export interface Guess<Value = unknown> {
  /** Of the field's own type: 3 stays a number, and `false` a boolean. */
  value: Value;
  /** The candidates, heaviest first. The weights are not negative and sum to 1. */
  distribution: [value: Value, weight: number][];
  /** For categories, text, lists and fields of two values: the chance that `value` is right. */
  confidence?: number;
  /** For numbers: a range that holds the truth 9 times in 10. For dates it is in milliseconds since 1970. */
  interval?: [number, number];
  /** The stored rows behind the guess, heaviest first, by their places among the rows stored now, and by `key` if there is one. */
  neighbors: { index: number; weight: number; key?: unknown }[];
  /** True when nothing known could be compared, so that the guess is the field's mean or commonest value. */
  fallback: boolean;
  /** What the guess mainly rests on: a rule, neighbouring times, similar rows, or the field's values alone. */
  basis: "rule" | "series" | "similar" | "fallback";
  /** The rule that gave the value, in words. */
  rule?: string;
  /**
   * Why the guess should not be taken on trust: a known number lies far from any stored, a known label or text is unlike any
   * stored, or rows like this one never have the field. Its interval is then wider, or its confidence lower.
   */
  caution?: "out-of-range" | "unfamiliar" | "never-present";
}

/** Why a gap stays one: `minConfidence`, `maxGap` or `accept` refused its guess, or its field cannot be filled. */
export type SkipReason = "low-confidence" | "long-gap" | "not-accepted" | "unfillable";

/** One gap that was not filled. */
export interface SkippedCell {
  /** The row's place in the input, from 0. */
  row: number;
  field: string;
  reason: SkipReason;
}

/** One cell that was filled. */
export interface FilledCell extends Guess {
  /** The row's place in the input, from 0. */
  row: number;
  field: string;
}

export interface FillOptions<Row = Record<string, unknown>> {
  /** Fill only these fields. The others are still compared. */
  fields?: readonly FieldName<Row>[];
  /** Called for each filled cell, row by row, with the whole guess. */
  onFill?: (cell: FilledCell) => void;
  /** A guess with less confidence than this, from 0 to 1, is not written. Guesses that have only an interval are not affected. */
  minConfidence?: number;
  /** In a series, a run of more gaps than this is not filled. */
  maxGap?: number;
  /** Called for each guess that passed the other thresholds. The cell stays a gap unless it returns true. */
  accept?: (cell: FilledCell) => boolean;
  /** Called for each gap that stays one, row by row. */
  onSkip?: (cell: SkippedCell) => void;
}

export interface FillMissingOptions<Row = Record<string, unknown>> extends GuesserOptions<Row>, FillOptions<Row> {}

/** How many gaps have been worked through, out of how many. */
export interface FillProgress {
  done: number;
  total: number;
}

export interface FillMissingAsyncOptions<Row = Record<string, unknown>> extends FillMissingOptions<Row> {
  /** How many workers to use. By default every core for a large table, and the calling thread for a small one. */
  threads?: number;
  /** Aborting stops the workers and rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: FillProgress) => void;
}

/** The options of `learnAsync`. */
export interface LearnAsyncOptions<Row = Record<string, unknown>> {
  /** As for `Guesser.learn`. */
  fields?: FieldName<Row> | readonly FieldName<Row>[];
  /** Aborting stops the worker, leaves the guesser as it was, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called with how many of the fields have been learned. */
  onProgress?: (progress: FillProgress) => void;
}

/** The options of `Guesser.recommend`. */
export interface RecommendOptions {
  /** How many to give at most. The default is 10. */
  count?: number;
  /** Only values that start with this text, in any letter case. */
  prefix?: string;
  /** Only these values, such as the items in stock. */
  among?: readonly unknown[] | ReadonlySet<unknown>;
}

/** A value or an item that `Guesser.recommend` suggests. */
export interface Recommendation<Value = unknown> {
  value: Value;
  /** From 0 to 1: roughly, the share of the similar rows that have it. */
  score: number;
  /** Up to three of the known items and labels, those that speak most for it first. */
  because: unknown[];
}

/** What names a row. A number and the text that spells it are one key, as are a date and its ISO text. */
export type RowKey = string | number | bigint | boolean | Date;

/** How well a field is guessed in rows that the guesser has not seen. */
export interface GuessEvaluation {
  metric: "accuracy" | "rSquared";
  score: number;
  /** The score of always guessing the commonest value, or the mean. */
  baseline: number;
  /** How many rows were tested. */
  tested: number;
}

/** What is known of a row: any of its fields, nested or as `"a.b"`. Other keys are ignored. */
export type KnownFields<Row> = { readonly [Key in keyof Row]?: unknown } | object;

/** What is known of a row, with no keys but its fields, so that a misspelt one in a literal is noticed. */
export type OwnFields<Row> = string extends keyof Row | FieldName<Row>
  ? object
  : { readonly [Key in (Row extends unknown ? keyof Row : never) | FieldName<Row>]?: unknown };

/** The type of a field's present values. */
export type FieldValue<Row, Field> = Field extends keyof Row
  ? unknown extends Row[Field]
    ? unknown
    : [NonNullable<Row[Field]>] extends [never]
      ? unknown
      : NonNullable<Row[Field]>
  : Field extends `${infer Outer extends keyof Row & string}.${infer Inner}`
    ? FieldValue<NonNullable<Row[Outer]>, Inner>
    : unknown;

/** The type of a list field's items, or of another field's values. */
export type FieldItem<Row, Field> =
  FieldValue<Row, Field> extends readonly (infer Item)[] | ReadonlySet<infer Item> ? Item : FieldValue<Row, Field>;

/** A row of type `Given` once it has gained the fields of `Row`. */
export type Filled<Row, Given> = Row & Omit<Given, keyof Row>;

/** A row of type `Row` in which any field may be a gap. */
export type WithGaps<Row> = string extends keyof Row ? object : { [Key in keyof Row]?: Row[Key] | null };
