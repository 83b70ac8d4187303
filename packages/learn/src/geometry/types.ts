import type { FieldName } from "@ogive/kernel";

/** Coordinates: an array or typed array of numbers, or one number for a point on a line. */
export type PointCoordinates = number | ArrayLike<number | null | undefined>;

/** A place among data of type `Item`: an array of numbers for coordinates, and numbers keyed by field for rows. */
export type PointPosition<Item> = Item extends PointCoordinates ? number[] : Record<string, number>;

/** The options of everything that measures distances between rows or points. */
export interface GeometryOptions<Item> {
  /** The fields to use. By default, every field of numbers. */
  features?: readonly FieldName<Item>[];
  /** Fields to leave out of the default features, such as an identifier made of numbers. */
  ignore?: readonly FieldName<Item>[];
  /** Whether to standardise. By default named fields are, and arrays of numbers are not. */
  scale?: boolean;
  /** The seed of the starts of k-means, or of the sample of a silhouette. PCA has no use for it. */
  seed?: number;
}

/** What a model of points says about the data it was fitted to. */
export interface GeometrySummary {
  /** The fields used, or null for arrays of numbers. */
  readonly features: string[] | null;
  /** Fields that were set aside because they are constant. */
  readonly redundant: string[];
  /** How many rows the fit used. */
  readonly rowsUsed: number;
  /** How many rows it left out for a gap. */
  readonly rowsDropped: number;
}
