import type { FieldName } from "@ogive/kernel";

/** A class that a classifier predicts, or a category of a field. It keeps the type it had in the rows. */
export type ClassLabel = string | number | boolean;

/** A field that a fit left out because it cannot serve as a feature. */
export interface IgnoredField {
  /** The field's name. */
  field: string;
  /** Why: it names rows, has over 1,000 categories, holds arrays, or holds only gaps. */
  reason: "identifier" | "too many categories" | "list" | "empty";
}

/** The options of every model that predicts one field from others. */
export interface SupervisedOptions<Row> {
  /** The field to predict. */
  target: FieldName<Row>;
  /** The fields to predict it from. By default, every other usable field. */
  features?: readonly FieldName<Row>[];
  /** Fields to leave out of the default features. */
  ignore?: readonly FieldName<Row>[];
  /** Fields of numbers or dates to treat as categories, such as a region's code. */
  categories?: readonly FieldName<Row>[];
  /** Accepted so that one seed can be passed to every fit. This one has no use for it. */
  seed?: number;
}

/** What a model that predicts one field from others says about the rows it was fitted to. */
export interface TrainingSummary {
  /** The field that the model predicts. */
  readonly target: string;
  /** The fields that it reads. */
  readonly features: string[];
  /** Fields, or single terms, that were set aside because they are constant or earlier ones determine them. */
  readonly redundant: string[];
  /** Fields that cannot serve as features. */
  readonly ignored: IgnoredField[];
  /** How many rows the fit used. */
  readonly rowsUsed: number;
  /** How many rows it left out for a gap, or for a weight of zero. */
  readonly rowsDropped: number;
}

/** A fitted model as plain JSON data, for `loadModel`. Its other keys belong to the format and are no API. */
export interface SavedLearnModel<Type extends string = string> {
  /** The kind of model. */
  type: Type;
  /** The version of the format. */
  version: number;
  [key: string]: unknown;
}

/** The type of the classes in field `Target` of `Row`, as far as it is known. */
export type ClassOf<Row, Target> = Target extends keyof Row
  ? [Extract<Row[Target], ClassLabel>] extends [never]
    ? ClassLabel
    : Extract<Row[Target], ClassLabel>
  : ClassLabel;
