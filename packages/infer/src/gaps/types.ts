import type { GuesserOptions } from "../types.js";

/** The options of `describeGaps`. */
export type DescribeGapsOptions<Row = Record<string, unknown>> = Pick<GuesserOptions<Row>, "types" | "ignore" | "seed">;

/** A field that tells where another one is missing. */
export interface GapPredictor {
  field: string;
  /** Whether it tells by its values, or by its own gaps. */
  basis: "values" | "gaps";
  /** The rows in which the gaps gather, in words, such as `age is over 60` or `pet is "none"`. */
  where: string;
  /** The share of those rows that have the gap, and the share of the other rows. */
  share: number;
  shareElsewhere: number;
  /** How much of the doubt about where the gaps are this removes, from 0 to 1: Theil's uncertainty coefficient. */
  strength: number;
}

/** The gaps of one field. */
export interface FieldGaps {
  field: string;
  /** How many rows lack the field, and their share of all rows. */
  missing: number;
  share: number;
  /** The most rows in a row that lack it. */
  longestRun: number;
  /** Up to three of each basis, strongest first. None means that no one field explains the gaps better than chance would. */
  predictors: GapPredictor[];
}

/** The rows that lack just these fields. With no fields, they are the complete rows. */
export interface GapPattern {
  fields: string[];
  count: number;
  share: number;
}

/** Where a table's gaps are. */
export interface GapDescription {
  /** Every field, in the order first seen. */
  fields: FieldGaps[];
  /** Up to 20, commonest first. */
  patterns: GapPattern[];
}
