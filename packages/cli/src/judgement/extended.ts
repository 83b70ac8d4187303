import { formatCsv } from "@ogive/csv";
import type { Input } from "../input/input.js";

/** Names for new columns, numbered where the table or an earlier one has taken the name. */
export function freeNames({ columns }: Input, wanted: readonly string[]): string[] {
  const taken = new Set(columns.map(({ name }) => name));
  return wanted.map((first) => {
    let name = first;
    for (let n = 2; taken.has(name); n++) name = `${first}_${n}`;
    taken.add(name);
    return name;
  });
}

/** Rows as CSV in the form of the input, with the `added` columns last. */
export function formatExtended({ columns, dialect }: Input, rows: readonly object[], added: readonly string[]): string {
  // A spreadsheet that opened the input should open this too, and needs the mark to take it for UTF-8.
  const form = dialect && {
    delimiter: dialect.delimiter === " " ? undefined : dialect.delimiter,
    decimal: dialect.decimal,
    newline: dialect.newline,
    bom: dialect.bom || dialect.encoding !== "utf-8",
  };
  // The rows' own key order would move names such as "2020" to the front.
  return formatCsv(rows, { ...form, columns: [...columns, ...added] });
}

/** The table as CSV with each row's cluster in a new last column, and that column's name. */
export function formatLabelled(input: Input, labels: readonly (number | null)[]): { name: string; text: string } {
  const [name] = freeNames(input, ["cluster"]);
  const rows = input.rows.map((row, i) => ({ ...row, [name]: labels[i] }));
  return { name, text: formatExtended(input, rows, [name]) };
}
