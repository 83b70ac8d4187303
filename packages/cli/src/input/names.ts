import { matchName } from "@ogive/csv/internal";
import { CALLER } from "./settings.js";

interface Named {
  columns: readonly { name: string }[];
}

/** The column that a name on the command line means, in any letter case if only one fits. Otherwise it is bad usage. */
export function resolveField({ columns }: Named, name: string): string {
  const names = columns.map((column) => column.name);
  return matchName(CALLER, name, names);
}

/** The columns that a repeated flag means, each once. The name of a nested object stands for all that is in it. */
export function resolveFields(
  { columns, parents }: Named & { parents: ReadonlySet<string> },
  typed: readonly string[] = [],
): string[] {
  const names = columns.map((column) => column.name);
  const known = [...new Set([...names, ...parents])];
  const meant = typed.flatMap((text) => {
    const name = matchName(CALLER, text, known);
    return parents.has(name) ? names.filter((other) => `${other}.`.startsWith(`${name}.`)) : [name];
  });
  return [...new Set(meant)];
}

/** The names of the nested objects that these paths lead through. */
export function parentNames(paths: readonly (readonly string[])[]): Set<string> {
  return new Set(paths.flatMap((path) => path.slice(1).map((_, i) => path.slice(0, i + 1).join("."))));
}
