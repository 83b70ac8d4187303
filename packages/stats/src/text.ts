// How results print. The labels are the results' own field names, so a printed result shows how to read it in code.
import { printable, roundedText, show } from "@ogive/kernel/internal/base";

const MOST_ITEMS = 8;
const MOST_LINES = 20;
const LABEL_FIELDS = ["group", "a", "b"];

/** A field's value on one line. Text is quoted, so a label cannot pass for a number or act on a terminal. */
export function valueText(value: unknown): string {
  if (typeof value === "number") return roundedText(value);
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  if (!Array.isArray(value)) return show(value);
  const more = value.length > MOST_ITEMS ? [`... ${value.length - MOST_ITEMS} more`] : [];
  return `[${[...value.slice(0, MOST_ITEMS).map(valueText), ...more].join(", ")}]`;
}

/** The same for a value that names something, which must not be rounded. */
export const labelText = (label: unknown): string => (typeof label === "number" ? String(label) : valueText(label));

/** Indented lines in aligned columns. A long table is cut short. */
export function tableText(lines: readonly (readonly string[])[]): string {
  const shown = lines.slice(0, MOST_LINES + 1);
  const widths = shown[0].map((_, j) => Math.max(...shown.map((cells) => cells[j].length)));
  const texts = shown.map((cells) => `  ${cells.map((cell, j) => cell.padEnd(widths[j])).join("  ")}`.trimEnd());
  return [...texts, ...(lines.length > shown.length ? [`  ... ${lines.length - shown.length} more`] : [])].join("\n");
}

/** One line for each record, under the names of those of `fields` that the records have. */
export function recordsText<Item extends object>(records: readonly Item[], fields: (keyof Item & string)[]): string {
  const present = fields.filter((field) => field in records[0]);
  const cell = (record: Item, field: keyof Item & string): string =>
    (LABEL_FIELDS.includes(field) ? labelText : valueText)(record[field]);
  return tableText([present, ...records.map((record) => present.map((field) => cell(record, field)))]);
}

/** A matrix with its labels. A wide one is cut short. */
export function gridText(down: readonly unknown[], across: readonly unknown[], cells: readonly unknown[][]): string {
  const line = (head: string, values: readonly unknown[], spell = valueText): string[] => [
    head,
    ...values.slice(0, MOST_ITEMS).map(spell),
    across.length > MOST_ITEMS ? "..." : "",
  ];
  return tableText([line("", across, labelText), ...down.map((label, i) => line(labelText(label), cells[i]))]);
}

/** A title, and under it a line for each field that is not a method. */
export function fieldsText(title: string, result: object): string {
  const fields = Object.entries(result).flatMap(([name, value]: [string, unknown]): [string, unknown][] => {
    if (typeof value === "function") return [];
    if (typeof value !== "object" || value === null || Array.isArray(value)) return [[name, value]];
    return Object.entries(value).map(([key, inner]) => [`${name}.${key}`, inner]);
  });
  return `${title}\n${tableText(fields.map(([name, value]) => [name, valueText(value)]))}`;
}

export const levelText = (level: number): string => `${roundedText(100 * level, 6)}%`;

/** Makes a result print as its title and fields. `level` is that of its interval, if it has one. */
export function titled<Result extends object>(title: string, result: Result, level?: number): Result {
  return printable(result, () =>
    fieldsText(level && "interval" in result ? `${title}, with a ${levelText(level)} interval` : title, result),
  );
}
