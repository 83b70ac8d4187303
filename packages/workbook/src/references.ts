// The cells that a formula reads, as far as its text says.
import { MAX_COLUMN, MAX_ROW, type Range, readRange } from "./cells.js";

/** A range of a sheet. `moves` says which sides shift as the formula is copied, for want of a dollar sign. */
export interface Reference extends Range {
  /** In lower case. Undefined is the formula's own sheet. */
  sheet: string | undefined;
  moves?: Record<keyof Range, boolean>;
  /** Of a table: only the formula's own row. */
  isThisRow?: boolean;
}

/** What names stand for, by their lower case. */
export interface Names {
  /** In the workbook's order, in lower case. */
  sheets: string[];
  defined: Map<string, string[]>;
  tables: Map<string, Range & { sheet: string; columns: string[] }>;
}

const WORD = String.raw`[\p{L}\p{N}_.\\]+`;
const [COLUMN, ROW] = [String.raw`\$?[A-Z]{1,3}`, String.raw`\$?\d+`];
const TOKEN = new RegExp(
  [
    `"[^"]*"`,
    // A sheet or a run of sheets, and then a range, or a name with what stands in brackets after it.
    String.raw`(?:(?:'((?:[^']|'')+)'|(${WORD}(?::${WORD})?))!)?` +
      String.raw`(?:(${COLUMN}${ROW}(?::${COLUMN}${ROW})?|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?![\p{L}\p{N}_.(\[])` +
      String.raw`|(${WORD})(\[(?:[^\[\]]|\[[^\]]*\])*\])?)`,
  ].join("|"),
  "gu",
);

function rangeOf(text: string): Omit<Reference, "sheet"> {
  const [first, last = first] = text.split(":");
  const moves = {
    ...{ left: /^[A-Z]/.test(first), top: /(?<![$\d])\d/.test(first) },
    ...{ right: /^[A-Z]/.test(last), bottom: /(?<![$\d])\d/.test(last) },
  };
  if (!/\d/.test(text)) return { ...readRange(`${first}1:${last}${MAX_ROW}`), moves };
  if (!/[A-Z]/.test(text)) return { ...readRange(`A${first}:A${last}`), right: MAX_COLUMN, moves };
  return { ...readRange(text), moves };
}

function sheetsOf(text: string | undefined, { sheets }: Names): (string | undefined)[] {
  if (text === undefined) return [undefined];
  const [first, last = first] = text
    .toLowerCase()
    .split(":")
    .map((name) => sheets.indexOf(name));
  return first < 0 ? [] : sheets.slice(first, last + 1);
}

/** Such as Sales[price], or Sales[[#This Row],[from]:[to]]. */
function tableReference(
  { columns, ...table }: Range & { sheet: string; columns: string[] },
  brackets: string,
): Reference {
  const items = Array.from(brackets.toLowerCase().matchAll(/\[([^[\]]*)\]/g), ([, item]) => item);
  const places = items.map((item) => columns.indexOf(item.replace(/'(.)/g, "$1"))).filter((place) => place >= 0);
  const sides = places.length > 0 && {
    left: table.left + Math.min(...places),
    right: table.left + Math.max(...places),
  };
  return { ...table, ...sides, isThisRow: items.includes("#this row") };
}

export function referencesOf(formula: string, names: Names, seen = new Set<string>()): Reference[] {
  return Array.from(formula.matchAll(TOKEN)).flatMap(([, quoted, bare, range, word, brackets]) => {
    if (range)
      return sheetsOf(quoted?.replaceAll("''", "'") ?? bare, names).map((sheet) => ({ ...rangeOf(range), sheet }));
    const name = word?.toLowerCase();
    const table = names.tables.get(name);
    if (table) return tableReference(table, brackets ?? "");
    if (!names.defined.has(name) || seen.has(name)) return [];
    return names.defined.get(name)!.flatMap((text) => referencesOf(text, names, seen.add(name)));
  });
}
