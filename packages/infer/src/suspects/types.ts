import type { FieldName } from "@ogive/kernel";
import type { Guess, GuesserOptions } from "../types.js";

/** What seems to have gone wrong in a cell. Later releases may tell more kinds. */
export type SuspectKind = "rule" | "scale" | "sentinel" | "spelling" | "type" | "bounds" | "outlier" | "mismatch";

/** A cell that looks wrong. */
export interface Suspect {
  /** The row's place in the input, from 0. */
  row: number;
  field: string;
  /** What the cell holds. */
  value: unknown;
  /** What it would be guessed as, without a look at what it holds. */
  expected: Guess;
  /** The chance that the cell is wrong. */
  score: number;
  kind: SuspectKind;
  /** Why it is suspected, in words. */
  reason: string;
}

export interface FindSuspectsOptions<Row = Record<string, unknown>> extends GuesserOptions<Row> {
  /** Judge only these fields. The others are taken to be right. */
  fields?: readonly FieldName<Row>[];
  /** The least score to list, from 0 to 1. 0.5 by default. */
  minScore?: number;
}
