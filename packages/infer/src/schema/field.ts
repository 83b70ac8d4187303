import { type Census, findNotation, findSentinels, type Notation, readNotated } from "@ogive/kernel/internal/profile";
import { type Column, LABEL } from "@ogive/kernel/internal/table";
import type { FieldType, GuesserField } from "../types.js";
import { type Inference, inferType, isFlag } from "./infer-type.js";

export interface Field extends GuesserField {
  column: Column;
  census: Census;
  /** Whether the user set the type. */
  declared: boolean;
  /** For numbers and dates: whether most cells are text, so that guesses should be too. */
  spelled: boolean;
  /** Whether the numbers go round a circle. */
  isAngle: boolean;
  /** For a component of an angle: what `numberAt` makes of each number. */
  project?: (value: number) => number;
  /** How text is read as a number. */
  notation: Notation;
  /** What each of the column's labels reads as, so far as they have been asked for. */
  readings: number[];
  /** Values that stand for "unknown". `numberAt` gives NaN for them, but they are not gaps. */
  sentinels: number[];
}

/** A field of such a name is an angle if it also spans most of a circle in degrees. */
const BEARING_NAME = /dir|bearing|heading|azimuth|course|aspect|angle|yaw|phase|hue|^w_?d$|wind.?deg/i;

function declareType(column: Column, census: Census, declared: FieldType): Inference {
  if (declared === "category" || declared === "text") return { type: declared };
  const type = declared === "date" ? "date" : "number";
  const found = findNotation(column, census);
  const notation = (found?.kind === "date" || found?.kind === "month") === (type === "date") ? found : undefined;
  return declared === "angle" ? { type, notation, kind: "angle" } : { type, notation };
}

/** Decides a field's type from its first `rowCount` cells, of which `census` was taken. */
export function describeField(column: Column, rowCount: number, census: Census, declared?: FieldType): Field {
  const { count } = census;
  const inferred: Inference =
    count === 0
      ? { type: "empty" }
      : declared
        ? declareType(column, census, declared)
        : inferType(column, rowCount, census);
  const { type, notation } = inferred;
  const field: Field = {
    ...{ name: column.name, type, count, column, census, declared: declared !== undefined },
    kind: !declared && isFlag(column, rowCount, census) ? "flag" : inferred.kind,
    spelled: (notation ? count / 2 : census.numerals + census.dateTexts) > census.numbers + census.dates,
    isAngle: declared === "angle",
    notation: notation ?? { kind: type === "date" ? "date" : "number" },
    readings: [],
    sentinels: [],
  };
  if (type === "number" && declared !== "number" && !isCode(field)) {
    field.sentinels = findSentinels((row) => numberAt(field, column, row), rowCount, census);
  }
  const { min, max } = census;
  field.isAngle ||=
    !declared &&
    type === "number" &&
    BEARING_NAME.test(column.name) &&
    max - min > 270 &&
    max - min <= 360 &&
    min >= -180 &&
    max <= 360;
  return field;
}

export const isQuantitative = ({ type }: GuesserField): boolean => type === "number" || type === "date";

/** Whether a field's values are codes, so that a guess must be one of them even where they are compared as numbers. */
export const isCode = ({ kind }: GuesserField): boolean => kind === "code" || kind === "postcode";

/** What users are shown of a field. */
export function publicField({ name, type, kind, sentinels }: Field, count: number): GuesserField {
  return { name, type, count, ...(kind && { kind }), ...(sentinels.length > 0 && { sentinels: [...sentinels] }) };
}

/** Why a field is filled only on request, if that is so. */
export function whyUnfilled({ type, kind }: GuesserField): string | undefined {
  if (kind === "flag") return "the rows that have it all have one value, like a flag";
  if (kind === "free text") return "most rows have a text of their own";
  if (kind === "phone") return "it holds telephone numbers";
  if (kind === "postcode" && type === "number") return "most rows have a postcode of their own";
  return type === "identifier" ? "every row has a value of its own, like an identifier" : undefined;
}

/** The readings of the labels of other tables' columns, each for the field that last asked. */
const foreignReadings = new WeakMap<Column, { field: Field; readings: number[] }>();

function readingOf(field: Field, column: Column, code: number): number {
  let own: { readings: number[] } = field;
  if (column !== field.column) {
    if (foreignReadings.get(column)?.field !== field) foreignReadings.set(column, { field, readings: [] });
    own = foreignReadings.get(column)!;
  }
  const { readings } = own;
  while (readings.length <= code) {
    const label = column.labels[readings.length];
    const other = typeof label === "boolean" && field.declared ? Number(label) : NaN;
    readings.push(typeof label === "string" ? readNotated(label, field.notation) : other);
  }
  return readings[code];
}

/** A cell of a number or date field as a number. It is NaN for a gap, a sentinel, and a cell that is neither. */
export function numberAt(field: Field, column: Column, row: number): number {
  const cell = column.values[row];
  const value = column.tags?.[row] === LABEL ? readingOf(field, column, cell) : cell;
  return field.sentinels.length > 0 && field.sentinels.includes(value) ? NaN : (field.project?.(value) ?? value);
}
