import type { FieldFill, UsedRule, UsedSeries } from "@ogive/infer/internal";
import { parentNames } from "../input/names.js";
import { formatCount } from "../output/numbers.js";
import { shorten } from "../output/text.js";
import type { Document } from "./document.js";

export interface Summary {
  rows: number;
  filled: number;
  /** Gaps that were to be filled, but could not be. */
  left: number;
  /** The fields that were to be filled and had gaps. */
  fields: { field: string; filled: number; left: number }[];
}

const FIELDS_NAMED = 6;
const RULES_NAMED = 8;

export function summarise(
  { table, takenRows }: Document,
  fills: readonly FieldFill[],
  choices: { fields: string[] | undefined; ignore: string[] },
): Summary {
  const counts = new Map(fills.map(({ field, rows }) => [field, rows.length]));
  const parents = parentNames(table.columns.map(({ path }) => path));
  const fields = table.columns.flatMap(({ name, values }) => {
    if (choices.ignore.includes(name) || choices.fields?.includes(name) === false) return [];
    const filled = counts.get(name) ?? 0;
    // A null in the place of an object is a gap in that object's fields.
    if (parents.has(name)) return filled > 0 ? [{ field: name, filled, left: 0 }] : [];
    const isTaken = takenRows?.(name);
    let gaps = 0;
    for (let row = 0; row < table.rowCount; row++) if (Number.isNaN(values[row]) && !isTaken?.(row)) gaps++;
    return gaps > 0 ? [{ field: name, filled, left: gaps - filled }] : [];
  });
  const total = (key: "filled" | "left"): number => fields.reduce((sum, field) => sum + field[key], 0);
  return { rows: table.rowCount, filled: total("filled"), left: total("left"), fields };
}

export function summarySentence({ rows, filled, left, fields }: Summary): string {
  if (filled + left === 0) return `Found no gaps to fill in ${formatCount(rows, "row")}.`;
  const where = (key: "filled" | "left"): string => {
    const some = fields.filter((field) => field[key] > 0).sort((a, b) => b[key] - a[key]);
    const named = some
      .slice(0, FIELDS_NAMED)
      .map((field) => `${shorten(field.field, 30)} (${formatCount(field[key], "", "").trim()})`);
    return (
      named.join(", ") +
      (some.length > named.length ? ` and ${formatCount(some.length - named.length, "more field")}` : "")
    );
  };
  const done = `Filled ${formatCount(filled, "gap")} in a table of ${formatCount(rows, "row")}${filled > 0 ? `: ${where("filled")}` : ""}.`;
  return left === 0 ? done : `${done} Left ${formatCount(left, "gap")}: ${where("left")}.`;
}

export function seriesSentence({ time, by }: UsedSeries): string {
  const list = (names: string[]): string => names.map((name) => shorten(name, 30)).join(" and ");
  const order = time.length > 0 ? `order of ${list(time)}` : "the order of its rows";
  return `Took the table as a series in ${order}${by.length > 0 ? `, one for each ${list(by)}` : ""}.`;
}

/** The rules that filled gaps, one to a line, with how many each filled. */
export function rulesLines(rules: readonly UsedRule[]): string[] {
  if (rules.length === 0) return [];
  const total = rules.reduce((sum, { filled }) => sum + filled, 0);
  const named = rules
    .slice(0, RULES_NAMED)
    .map(({ text, filled }) => `  ${shorten(text, 100)} (${formatCount(filled, "gap")})`);
  const more = rules.length > named.length ? [`  and ${formatCount(rules.length - named.length, "more rule")}`] : [];
  return [`The table's own rules gave ${formatCount(total, "value")}:`, ...named, ...more];
}
