import { formatCsv } from "@ogive/csv";
import type { Input } from "../input/index.js";
import { writeWhole } from "../output/file.js";
import { status } from "../output/messages.js";

/** Writes the table as CSV, with each row's cluster in a new last column. */
export async function writeLabelled(
  path: string,
  { rows, columns, dialect }: Input,
  labels: readonly (number | null)[],
): Promise<void> {
  let name = "cluster";
  for (let n = 2; columns.some((column) => column.name === name); n++) name = `cluster_${n}`;
  const labelled = rows.map((row, i) => ({ ...row, [name]: labels[i] }));
  // A spreadsheet that opened the input should open this too, and needs the mark to take it for UTF-8.
  const form = dialect && {
    delimiter: dialect.delimiter === " " ? undefined : dialect.delimiter,
    decimal: dialect.decimal,
    newline: dialect.newline,
    bom: dialect.bom || dialect.encoding !== "utf-8",
  };
  // The rows' own key order would move names such as "2020" to the front.
  await writeWhole(path, formatCsv(labelled, { ...form, columns: [...columns, name] }));
  if (path !== "-") status(`Wrote ${path}, with each row's cluster in the column ${name}.`);
}
