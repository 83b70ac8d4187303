import { getOwn, isMissing, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { isRecord, notARow, toArray } from "@ogive/kernel/internal/table";

/** An array of objects, or an object whose values are the objects. */
export type ObjLearningObjects<Row> = Iterable<Row> | Readonly<Record<string, Row>>;

export function listObjects<Row>(caller: string, objects: ObjLearningObjects<Row>): readonly Row[] {
  const list = isRecord(objects) ? (Object.values(objects) as Row[]) : toArray(caller, objects as Iterable<Row>);
  if (list.length > 0) return list;
  throw typeError("TOO_FEW_ROWS", `${caller}: there are no objects. Supply at least one.`);
}

export function listAttributes(caller: string, attrs: unknown): string[] {
  const names: unknown = typeof attrs === "string" ? [attrs] : attrs;
  if (Array.isArray(names) && names.every((name) => ["string", "number"].includes(typeof name)))
    return names.map(String);
  throw typeError("INVALID_ARGUMENT", `${caller}: the attributes must be an array of names, but got ${show(attrs)}.`);
}

/** An own attribute as a number. Booleans, dates and numbers written as text count as numbers. */
export function readAttribute(caller: string, object: unknown, name: string, index?: number): number {
  const place = (): string => (index === undefined ? "the object" : `object ${index}`);
  if (typeof object !== "object" || object === null) throw notARow(caller, place(), object);
  const value = getOwn(object, name);
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (isMissing(value)) {
    throw rangeError("UNKNOWN_FIELD", `${caller}: ${place()} has no value for ${show(name)}. Every object needs one.`);
  }
  const isReadable =
    typeof value === "string" ? value.trim() !== "" : typeof value !== "object" || value instanceof Date;
  if (isReadable && typeof value !== "symbol" && Number.isFinite(Number(value))) return Number(value);
  throw typeError("NOT_A_NUMBER", `${caller}: ${show(name)} of ${place()} is ${show(value)}. Use a finite number.`);
}

/** The attributes of all objects, row by row. */
export function readAttributes(caller: string, objects: readonly unknown[], names: readonly string[]): Float64Array {
  const values = new Float64Array(objects.length * names.length);
  for (let i = 0, at = 0; i < objects.length; i++) {
    for (const name of names) values[at++] = readAttribute(caller, objects[i], name, i);
  }
  return values;
}
