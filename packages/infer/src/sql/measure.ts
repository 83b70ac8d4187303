// Turns the parts of a learned distance into terms that an engine can work out, and that can be tried on the sample.
import type { Column } from "@ogive/kernel/internal/table";
import type { Feature } from "../encoding/feature.js";
import { MAX_TEXT_LENGTH, splitWords } from "../encoding/text/tokens.js";
import type { Warp } from "../encoding/warp.js";
import { type Field, numberAt } from "../schema/field.js";
import type { Fetched } from "./cells.js";
import { type Dialect, ITEM_MARK, type SqlColumn, type Term } from "./dialects/dialect.js";
import type { Sample } from "./sample.js";

/** A term, with its operand's value in each row of the sample. NaN and "" stand for NULL. */
export type SampledTerm = Term & { sampled: Float64Array | readonly string[] };

/** The terms for one feature of a query: its weight, its warped value if it is a number, and its cell. */
export type Measure = (weight: number, value: number, column: Column | undefined, row: number) => SampledTerm[];

type Cell = NonNullable<ReturnType<Column["get"]>>;

/** A text is searched by this many of its words. */
const MAX_WORDS = 16;
/** How rare a word is, is judged on this many rows, and remembered for this many words. */
const PROBED_ROWS = 2000;
const MAX_COUNTED_WORDS = 100_000;
/** What a difference in length counts for, beside the words. It puts a close match before a long text that has them all. */
const LENGTH_SHARE = 0.15;
/** Values further than this many scales from zero count as NULL, since PostgreSQL ends a statement that overflows. */
const MAX_SCALES = 1e100;

/** PostgreSQL's text cannot hold a NUL, and a very long one would overfill a statement. */
const isSendable = (text: string): boolean => text.length <= MAX_TEXT_LENGTH && !text.includes("\0");

function asText(cell: Fetched): string {
  if (!Array.isArray(cell)) return cell ?? "";
  return ITEM_MARK + cell.filter((item) => item !== null).join(ITEM_MARK) + ITEM_MARK;
}

const textOf = (dialect: Dialect, column: SqlColumn): string =>
  column.isList ? dialect.join(column) : dialect.fetch(column);

export function quantityOf(dialect: Dialect, column: SqlColumn, field?: Field): string {
  return dialect.quantity(column, field?.type === "date" ? "date" : "number");
}

/** A condition that holds where a column has a value. Given its `field`, the value must be of that field's type. */
export function isPresent(dialect: Dialect, column: SqlColumn, field?: Field): string {
  const { kind, isList, sql } = column;
  if (isList || kind === "integer" || kind === "boolean") return `${sql} IS NOT NULL`;
  if (kind === "text" && field?.type !== "number" && field?.type !== "date") return `${dialect.fetch(column)} <> ''`;
  const quantity = quantityOf(dialect, column, field);
  const isDate = kind === "day" || kind === "moment";
  return `abs(${quantity}) <= ${dialect.number(isDate ? 8.64e15 : Number.MAX_VALUE)}`;
}

function measureQuantity(dialect: Dialect, column: SqlColumn, field: Field, warp: Warp, count: number): Measure {
  const { number } = dialect;
  const x = quantityOf(dialect, column, field);
  const bent = dialect.asinh(dialect.divide(`(${x} - ${number(warp.center)})`, warp.scale));
  const warped = `(${bent} - ${number(warp.mean)}) / ${number(warp.deviation)}`;
  const limit = number(Math.min(1e307, Math.abs(warp.center) + MAX_SCALES * warp.scale));
  const isTame = column.kind === "integer" || column.kind === "boolean";
  const operand = isTame ? warped : `CASE WHEN abs(${x}) < ${limit} THEN ${warped} ELSE NULL END`;
  const sampled = Float64Array.from({ length: count }, (_, row) => warp.apply(numberAt(field, field.column, row)));
  return (weight, value) => [{ test: "gap", operand, weight, value, sampled }];
}

/** A cell as an engine would most likely spell it. */
function spell(cell: Cell): string {
  return asText(Array.isArray(cell) ? cell.map(String) : String(cell instanceof Date ? cell.getTime() : cell));
}

/** A category is sought by the engine's own spelling of it, such as "1.50", if the sample has that. */
function measureCategory(operand: string, field: Field, sampled: string[]): Measure {
  const spellings = new Map(sampled.map((text, row) => [spell(field.column.get(row) ?? ""), text]));
  return (weight, _, queries, row) => {
    const spelled = spell(queries?.get(row) ?? "");
    if (spelled === "" || !isSendable(spelled)) return [];
    return [{ test: "differs", operand, weight, value: spellings.get(spelled) ?? spelled, sampled }];
  };
}

/** Overlap is approximated by the share of the query's words, or items, that a row lacks. Rare ones count more. */
function measureOverlap(dialect: Dialect, column: SqlColumn, texts: string[]): Measure {
  const { isList } = column;
  const text = textOf(dialect, column);
  const operand = isList ? text : dialect.lower(text);
  const sampled = isList ? texts : texts.map((cell) => cell.toLowerCase());
  const length = `ln(${dialect.length(text)} + ${dialect.number(1)})`;
  const lengths = Float64Array.from(texts, (cell) => (cell === "" ? NaN : Math.log(cell.length + 1)));

  function wordsOf(cell: Cell): string[] {
    if (isList) return [...new Set([cell].flat().map((item) => ITEM_MARK + String(item) + ITEM_MARK))];
    return [...new Set(splitWords(cell))];
  }
  // The engine finds a word inside longer ones too, so "a" is judged as common as that makes it.
  const counts = new Map<string, number>();
  const probed = sampled.slice(0, PROBED_ROWS);
  function count(word: string): number {
    if (counts.size >= MAX_COUNTED_WORDS) counts.clear();
    if (!counts.has(word)) counts.set(word, probed.filter((cell) => cell.includes(word)).length);
    return counts.get(word)!;
  }
  const rarity = (word: string): number => Math.log(1 + probed.length / (count(word) || 1));

  return (weight, _, queries, row) => {
    const cell = queries?.get(row) ?? null;
    if (cell === null) return [];
    // A word that the sample lacks may be nowhere in the table, so it ranks as if one row in 100 had it.
    const words = wordsOf(cell)
      .filter(isSendable)
      .sort((a, b) => (count(a) || probed.length / 100) - (count(b) || probed.length / 100))
      .slice(0, MAX_WORDS);
    const unit = weight / words.reduce((sum, word) => sum + rarity(word), 0);
    const size = Math.log(spell(cell).length + 1);
    return [
      ...words.map((value): SampledTerm => ({ test: "lacks", operand, weight: unit * rarity(value), value, sampled })),
      { test: "gap", operand: length, weight: LENGTH_SHARE * weight, value: size, sampled: lengths },
    ];
  };
}

export function createMeasure({ source, rows }: Sample, { field, warp }: Feature): Measure {
  const { dialect, columns } = source;
  const at = columns.findIndex(({ name }) => name === field.name);
  if (warp) return measureQuantity(dialect, columns[at], field, warp, rows.length);
  const texts = rows.map((row) => asText(row[at]));
  if (field.type === "text" || field.type === "list") return measureOverlap(dialect, columns[at], texts);
  return measureCategory(textOf(dialect, columns[at]), field, texts);
}
