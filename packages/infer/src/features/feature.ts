import type { Column } from "@ogive/kernel/internal/table";
import type { Field } from "../schema/field.js";
import type { Warp } from "../encoding/warp.js";

/**
 * A field as evidence. It writes a cell in two forms: as slots of a point, which the distance compares, and as terms,
 * which are plain numbers for the trend and the trees.
 */
export interface Feature {
  readonly field: Field;
  /** Numbers and dates have one. Their single slot is compared by difference, and all others by mismatch. */
  readonly warp?: Warp;
  readonly slotCount: number;
  readonly termCount: number;
  /** How many of the first terms are estimated from other fields when the cell is unknown. */
  readonly linkedCount: number;
  /** The mean difference between two rows, in one slot. */
  readonly spread: number;
  /** Takes in the stored rows up to `end`, so that their values are known from now on. */
  absorb(end: number): void;
  /** Makes a value that no stored row has comparable, for a search among rows that are held elsewhere. */
  adopt?(column: Column, row: number): void;
  /** Writes a cell of any table, and says whether it could be compared. The terms are zero beforehand. */
  encode(column: Column, row: number, point: Float32Array, slot: number, terms: Float64Array, term: number): boolean;
}
