import { show, typeError } from "../base/errors.js";
import { getOwn } from "../base/own.js";

/** Whether a value holds named fields: an object, but not a date, a list or another collection. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  return !(Symbol.iterator in value || value instanceof Date || value instanceof Promise);
}

/** The rows as an array, which is the caller's own when they gave one. */
export function toArray<Item>(caller: string, rows: Iterable<Item>): readonly Item[] {
  if (Array.isArray(rows)) return rows as Item[];
  if (typeof rows === "object" && rows !== null && Symbol.iterator in rows) return [...rows];
  throw typeError("INVALID_ROWS", `${caller}: expected an array or other iterable of rows, but got ${show(rows)}.`);
}

export function notARow(caller: string, place: string, value: unknown): TypeError {
  const remedy = "Each row must be a plain object such as { height: 1.8 }.";
  return typeError("INVALID_ROW", `${caller}: ${place} is ${show(value)}, which has no named fields. ${remedy}`);
}

/** Reads a field by its name, where `"a.b"` is either that very key or `b` inside `a`. */
export function readField(row: object, name: string): unknown {
  const direct = getOwn(row, name);
  if (direct !== undefined) return direct;
  for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
    const inner = getOwn(row, name.slice(0, dot));
    const value = isRecord(inner) ? readField(inner, name.slice(dot + 1)) : undefined;
    if (value !== undefined) return value;
  }
  return undefined;
}

/** Whether a field is one of `fields`, or is nested in one. */
export function isWithin(name: string, fields: readonly string[]): boolean {
  return fields.some((field) => name === field || name.startsWith(`${field}.`));
}
