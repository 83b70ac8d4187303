import { isMissing, show, typeError } from "@ogive/kernel/internal/base";
import { type ColumnKind, isRecord } from "@ogive/kernel/internal/table";
import type { Store } from "./store.js";

/** Past this many combinations of listed values, each value is tried once instead of with every other. */
const MAX_COMBINATIONS = 256;

type Entry = [field: string, value: unknown];

/** The stored type decides how a value is compared, so "4" matches 4. What cannot be of that type gives undefined. */
export function asStored(value: unknown, kind: ColumnKind): unknown {
  if (isMissing(value) || isRecord(value)) return undefined;
  switch (kind) {
    case "number":
      return String(value).trim() !== "" && Number.isFinite(Number(value)) ? Number(value) : undefined;
    case "boolean":
      return /^(true|1)$/i.test(String(value)) ? true : /^(false|0)$/i.test(String(value)) ? false : undefined;
    case "date":
      return Number.isNaN(new Date(value as string).getTime()) ? undefined : new Date(value as string);
    case "string":
      return String(value);
    case "list":
      return Array.isArray(value) ? value : [value];
    case "mixed":
      return value;
    case "empty":
      return undefined;
  }
}

function combinations(store: Store, where: unknown): object[] {
  if (!isRecord(where)) {
    throw typeError(
      "INVALID_ARGUMENT",
      `Fussy.query: where must be an object of known fields, but got ${show(where)}.`,
    );
  }
  const lists = Object.entries(where)
    .map(([field, given]) => {
      const kind = store.kindOf(field);
      const values: unknown[] = Array.isArray(given) && kind !== "list" ? given : [given];
      return values.map((value): Entry => [field, asStored(value, kind)]).filter(([, value]) => value !== undefined);
    })
    .filter((entries) => entries.length > 0);
  const all = lists.reduce((count, entries) => count * entries.length, 1);
  const isFew = all <= MAX_COMBINATIONS;
  return Array.from({ length: isFew ? all : Math.max(...lists.map((entries) => entries.length)) }, (_, index) => {
    let rest = index;
    const picked = lists.map((entries) => {
      const entry = entries[rest % entries.length];
      if (isFew) rest = Math.floor(rest / entries.length);
      return entry;
    });
    return Object.fromEntries(picked);
  });
}

/** A query's `where` as plain sets of known fields, one for each alternative that it allows. */
export function alternativesOf(store: Store, where: unknown): object[] {
  if (!Array.isArray(where)) return combinations(store, where);
  return where.length === 0 ? [{}] : where.flatMap((part) => combinations(store, part));
}
