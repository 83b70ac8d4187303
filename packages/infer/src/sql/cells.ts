// Brings cells to one form, whether they come from the engine as text or from the user as a driver made them.
import { isMissing } from "@ogive/kernel/internal/base";
import { parseIsoDate, parseNumeral } from "../schema/spelling.js";
import { hasZone, type Kind, type SqlColumn } from "./dialects/dialect.js";
import { splitArrayLiteral, toCalendarDay, undoDriver } from "./driver-values.js";

/** A cell as the engine sends it. */
export type Fetched = string | (string | null)[] | null;

const NOT_FINITE = /^[+-]?(nan|inf|infinity)$/i;
const WHOLE_NUMBER = /^-?\d+$/;

/** The items of an array, or of one of DuckDB's list objects. */
function itemsOf(value: unknown): unknown[] | undefined {
  const items = value instanceof Set ? [...value] : ((value as { items?: unknown }).items ?? value);
  return Array.isArray(items) ? items : undefined;
}

export function toFetched(value: unknown): Fetched {
  if (value == null || typeof value === "string") return value ?? null;
  return itemsOf(value)?.map((item) => (item == null ? null : String(item))) ?? String(value);
}

/** Whether a number would round this integer. */
export const isWide = (cell: unknown): boolean =>
  typeof cell === "string" && WHOLE_NUMBER.test(cell) && !Number.isSafeInteger(Number(cell));

function readText(kind: Kind | undefined, text: string): unknown {
  if (kind === "boolean") return text === "true";
  if (kind !== "integer" && kind !== "number") return text;
  const value = Number(text);
  return Number.isFinite(value) ? value : null;
}

/** A fetched cell as a value. What is not finite is a gap. */
export function readFetched({ kind }: SqlColumn, cell: Fetched): unknown {
  if (cell === null || cell === "") return null;
  if (Array.isArray(cell)) return cell.map((item) => (item === null || isWide(item) ? item : readText(kind, item)));
  if (kind !== "day" && kind !== "moment") return readText(kind, cell);
  const date = new Date(Number(cell));
  return Number.isNaN(date.getTime()) ? null : date;
}

/** A fetched key as users are given it. */
export const readKey = (key: SqlColumn, cell: Fetched): unknown =>
  isWide(cell) || (key.kind === "text" && !key.isList) ? cell : readFetched(key, cell);

/** Drivers' decimals, dates and UUIDs are objects that can spell themselves. */
function canSpell(value: object): boolean {
  return !Array.isArray(value) && typeof value.toString === "function" && value.toString !== Object.prototype.toString;
}

function readGivenItem(kind: Kind | undefined, value: unknown): unknown {
  if (value instanceof Date) return kind === "day" ? toCalendarDay(value) : value;
  if (typeof value === "function" || (typeof value === "object" && !canSpell(value!))) return value;
  const text = String(value);
  if (kind === "text") return text;
  if (kind === "boolean") return /^(true|t|1)$/i.test(text) || (/^(false|f|0)$/i.test(text) ? false : text);
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  if (NOT_FINITE.test(text)) return null;
  const isDate = kind === "day" || kind === "moment";
  // Engines leave the minutes out of a zone such as +02.
  const parsed = isDate ? parseIsoDate(text.replace(/:\d\d(\.\d+)?[+-]\d\d$/, "$&:00")) : parseNumeral(text);
  if (Number.isNaN(parsed)) return text;
  return isDate ? new Date(parsed) : parsed;
}

/** Dates in a list are text: a day, or a time in UTC as `Dialect.fetch` spells it. */
function spellListedDate({ kind, type }: SqlColumn, item: unknown): unknown {
  const isZoned = hasZone(type);
  const date = item instanceof Date || isZoned ? readGivenItem(kind, item) : undefined;
  if (!(date instanceof Date) || Number.isNaN(date.getTime()) || /\+00$/.test(String(item))) return String(item);
  const text = date.toISOString();
  return kind === "day" ? text.slice(0, 10) : text.replace("T", " ").replace(/\.?0*Z$/, isZoned ? "+00" : "");
}

/**
 * A cell of a row to guess for, in the form that the column's stored cells have. What cannot be read stays as it is.
 * `unround` gives the integer that a driver has rounded to a number.
 */
export function readGiven(column: SqlColumn, value: unknown, unround: (value: number) => unknown): unknown {
  if (isMissing(value)) return null;
  const { kind, type, isList } = column;
  const read = (item: unknown): unknown => {
    const isRounded =
      typeof item === "number" && isWide(item.toFixed()) && /int/i.test(type) && (isList || kind === "text");
    return isRounded ? unround(item) : undoDriver(type, item);
  };
  const isLiteral = typeof value === "string" && /^\{.*\}$/s.test(value);
  const items = isList ? (isLiteral ? splitArrayLiteral(value) : itemsOf(value)) : undefined;
  if (!items) return readGivenItem(kind, read(value));
  return items.map((given) => {
    if (given == null) return null;
    if (kind === "day" || kind === "moment") return spellListedDate(column, given);
    const item = read(given);
    return isWide(String(item)) ? String(item) : readGivenItem(kind, item);
  });
}
