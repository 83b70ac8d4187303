// Words among numbers or dates, which would otherwise turn the field into categories.
import { show, typeError } from "@ogive/kernel/internal/base";
import {
  type Census,
  codeKind,
  findNotation,
  MIN_DISTINCT_NUMERALS,
  type Notation,
  readNotated,
} from "@ogive/kernel/internal/profile";
import { type Column, LABEL, mixedField } from "@ogive/kernel/internal/table";
import { type Field, isQuantitative } from "./field.js";

const MAX_LISTED = 20;

export interface StrayWords {
  type: "number" | "date";
  /** The different words, in the order first seen, and the first row that has one. */
  words: Column["labels"];
  row: number;
}

function isUnread(label: unknown, notation: Notation): boolean {
  return typeof label !== "string" || Number.isNaN(readNotated(label, notation));
}

/** Whether a column has so few words beside its numbers or dates that it does not hold labels. */
function hasFewWords({ numbers, dates, numerals, dateTexts, words, codes, lists, labels, count }: Census): boolean {
  if (words === 0) return false;
  const areFew = words + codes <= count / 10;
  if (numbers + dates === 0) return areFew && labels >= MIN_DISTINCT_NUMERALS && lists === 0;
  return numbers + dates + numerals + dateTexts > words + codes && (areFew || labels <= 4);
}

/** The few words in a column of numbers or dates, if it is such a column. What passed `before` is not read again. */
export function findStrayWords(column: Column, census: Census, before?: Census): StrayWords | undefined {
  const { numbers, dates, numerals, dateTexts, words, labels } = census;
  const passed = before && hasFewWords(before) ? before : undefined;
  if (!hasFewWords(census) || passed?.words === words || passed?.labels === labels) return undefined;
  const type = dates + dateTexts > numbers + numerals ? "date" : "number";
  const notation = findNotation(column, census) ?? { kind: type };
  // A code may have letters, but one with no digit at all is a word.
  const isWord = codeKind(column, census)
    ? (label: unknown) => !/\d/.test(String(label))
    : (label: unknown) => isUnread(label, notation);
  const unread = column.labels.slice(passed?.labels, labels).filter(isWord);
  if (unread.length === 0) return undefined;
  const code = column.codeOf(unread[0]);
  return { type, words: unread, row: column.values.findIndex((at, row) => at === code && column.tags![row] === LABEL) };
}

/** Refuses a column with stray words, and lists them. Rows are numbered from `firstRow`. */
export function checkStrayWords(
  caller: string,
  column: Column,
  census: Census,
  firstRow: number,
  before?: Census,
): void {
  if (census.numbers > 0 && census.dates > 0)
    throw mixedField(caller, column, column.values.length, "Make them all one or the other.");
  const strays = findStrayWords(column, census, before);
  if (!strays) return;
  const { type, words, row } = strays;
  const [first, ...others] = words.slice(0, MAX_LISTED).map(show);
  const more = words.length > MAX_LISTED ? ` and ${words.length - MAX_LISTED} more` : "";
  const rest = others.length > 0 ? `, and other rows have ${others.join(", ")}${more}` : "";
  const place = row < firstRow ? `stored row ${row}` : `row ${row - firstRow}`;
  const fault = `field ${show(column.name)} holds ${type}s, but ${place} has ${first}${rest}`;
  const option = `types: { ${JSON.stringify(column.name)}: "${type}" }`;
  const remedy = `Correct the rows, or set ${option} to leave such cells as they are, or "category" if all are labels.`;
  throw typeError("MIXED_TYPES", `${caller}: ${fault}. ${remedy}`);
}

/** Refuses a word in a query where the stored rows have plain numbers or dates, as it is refused among them. */
export function checkQueryWords(caller: string, field: Field, column: Column): void {
  if (field.declared || !isQuantitative(field) || field.kind) return;
  const code = column.labels.findIndex((label) => isUnread(label, field.notation));
  if (code < 0) return;
  const row = column.values.findIndex((at, row) => at === code && column.tags![row] === LABEL);
  const fault = `field ${show(field.name)} holds ${field.type}s, but row ${row} has ${show(column.labels[code])}`;
  throw typeError("MIXED_TYPES", `${caller}: ${fault}. Correct it, or use null for a gap.`);
}
