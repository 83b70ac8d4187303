import type { Input } from "../input/index.js";
import { formatExtended, formatLabelled } from "../judgement/extended.js";
import { writeWhole } from "../output/file.js";
import { status } from "../output/messages.js";

/** Writes rows as CSV in the form of the input, with the `added` columns last. */
export function writeExtended(
  path: string,
  input: Input,
  rows: readonly object[],
  added: readonly string[],
): Promise<void> {
  return writeWhole(path, formatExtended(input, rows, added));
}

/** Writes the table as CSV, with each row's cluster in a new last column. */
export async function writeLabelled(path: string, input: Input, labels: readonly (number | null)[]): Promise<void> {
  const { name, text } = formatLabelled(input, labels);
  await writeWhole(path, text);
  if (path !== "-") status(`Wrote ${path}, with each row's cluster in the column ${name}.`);
}
