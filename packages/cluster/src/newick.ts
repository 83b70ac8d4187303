import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import type { HierarchyMerge } from "./types.js";

/** An underscore needs quotes too, since readers take a bare one for a space. */
function quote(label: string): string {
  return /^[A-Za-z0-9.-]+$/.test(label) ? label : `'${label.replaceAll("'", "''")}'`;
}

/** The label of each leaf, from the user's labels for all `rowCount` rows. */
export function readLabels(labels: unknown, rowCount: number, leaves: readonly number[]): string[] {
  if (typeof labels !== "object" || labels === null || !(Symbol.iterator in labels)) {
    throw typeError("INVALID_ARGUMENT", `toNewick: the labels must be an array of names, but got ${show(labels)}.`);
  }
  const list = [...(labels as Iterable<unknown>)];
  if (list.length !== rowCount) {
    const fault = `there are ${list.length} labels for ${rowCount} rows`;
    throw rangeError("LENGTH_MISMATCH", `toNewick: ${fault}. Give one for each row of the data.`);
  }
  return leaves.map((row) => {
    const label = list[row];
    if (typeof label === "string" || Number.isFinite(label)) return String(label);
    throw typeError("INVALID_VALUE", `toNewick: label ${row} is ${show(label)}. Use text or a number.`);
  });
}

export function formatNewick(merges: readonly HierarchyMerge[], labels: readonly string[]): string {
  const count = labels.length;
  const parts: string[] = [];
  // What is still to be written, last first: nodes, and the text between them.
  const stack: (number | string)[] = [";", 2 * count - 2];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === "string") parts.push(next);
    else if (next < count) parts.push(quote(labels[next]));
    else {
      const { left, right, height } = merges[next - count];
      const branch = (child: number): number => height - (child < count ? 0 : merges[child - count].height);
      stack.push(`:${branch(right)})`, right, `:${branch(left)},`, left, "(");
    }
  }
  return parts.join("");
}
