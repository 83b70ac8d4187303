import { formatCsv } from "@ogive/csv";
import type { Input } from "../input/index.js";
import { writeWhole } from "../output/file.js";
import { status } from "../output/messages.js";

/** Writes the table as CSV, with each row's cluster in a new last column. */
export async function writeLabelled(
  path: string,
  { rows, columns }: Input,
  labels: readonly (number | null)[],
): Promise<void> {
  let name = "cluster";
  for (let n = 2; columns.some((column) => column.name === name); n++) name = `cluster_${n}`;
  const labelled = rows.map((row, i) => ({ ...row, [name]: labels[i] }));
  // The rows' own key order would move names such as "2020" to the front.
  await writeWhole(path, formatCsv(labelled, { columns: [...columns, name] }));
  if (path !== "-") status(`Wrote ${path}, with each row's cluster in the column ${name}.`);
}
