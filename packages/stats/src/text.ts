// How results print. The labels are the results' own field names, so a printed result shows how to read it in code.
import { printable, show } from "@ogive/kernel/internal/base";
import { formatDate, formatFacts, formatNumber, formatTable } from "@ogive/kernel/internal/text";

const MOST_ITEMS = 8;
const MOST_ROWS = 20;
/** The fields that name a group, and so must not be rounded. */
const LABEL_FIELDS = ["group", "a", "b"];

/** A field's value on one line. A long list is cut short. */
export function valueText(value: unknown): string {
  if (typeof value === "number" || value === null) return formatNumber(value);
  if (!Array.isArray(value)) return labelText(value);
  const more = value.length > MOST_ITEMS ? [`... ${value.length - MOST_ITEMS} more`] : [];
  return `[${[...value.slice(0, MOST_ITEMS).map(valueText), ...more].join(", ")}]`;
}

export function labelText(label: unknown): string {
  if (label instanceof Date) return formatDate(label);
  return typeof label === "object" ? JSON.stringify(label) : String(label);
}

/** A label as a message quotes it. */
export const quoteLabel = (label: unknown): string => (typeof label === "object" ? labelText(label) : show(label));

function tableText<Item>(titles: string[], items: readonly Item[], cells: (item: Item, i: number) => string[]): string {
  const more = items.length > MOST_ROWS ? `\n... ${items.length - MOST_ROWS} more` : "";
  return formatTable(titles, items.slice(0, MOST_ROWS).map(cells)) + more;
}

/** One line for each record, under the names of those of `fields` that the records have. */
export function recordsText<Item extends object>(records: readonly Item[], fields: (keyof Item & string)[]): string {
  const present = fields.filter((field) => field in records[0]);
  return tableText(present, records, (record) =>
    present.map((field) => (LABEL_FIELDS.includes(field) ? labelText : valueText)(record[field])),
  );
}

/** A matrix with its labels. A wide one is cut short. */
export function gridText(down: readonly unknown[], across: readonly unknown[], cells: readonly unknown[][]): string {
  const line = (head: string, values: readonly unknown[], spell: typeof valueText): string[] => [
    head,
    ...values.slice(0, MOST_ITEMS).map(spell),
    ...(across.length > MOST_ITEMS ? ["..."] : []),
  ];
  return tableText(line("", across, labelText), down, (label, i) => line(labelText(label), cells[i], valueText));
}

/** A title, and under it a line for each field that is not a method. */
export function fieldsText(title: string, result: object): string {
  const fields = Object.entries(result).flatMap(([name, value]: [string, unknown]): [string, unknown][] => {
    if (typeof value === "function") return [];
    if (typeof value !== "object" || value === null || Array.isArray(value)) return [[name, value]];
    return Object.entries(value).map(([key, inner]) => [`${name}.${key}`, inner]);
  });
  return `${title}\n${formatFacts(fields.map(([name, value]) => [`  ${name}`, valueText(value)]))}`;
}

export const levelText = (level: number): string => `${formatNumber(100 * level, 6)}%`;

/** Makes a result print as its title and fields. `level` is that of its interval, if it has one. */
export function titled<Result extends object>(title: string, result: Result, level?: number): Result {
  return printable(result, () =>
    fieldsText(level && "interval" in result ? `${title}, with a ${levelText(level)} interval` : title, result),
  );
}
