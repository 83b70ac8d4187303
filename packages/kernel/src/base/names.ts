import { rangeError, show } from "./errors.js";

export function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, previous[j + 1] + 1, previous[j] + (a[i] === b[j] ? 0 : 1)));
    }
    previous = row;
  }
  return previous[b.length];
}

/** A sentence that offers the name most like a misspelt one, or else lists the first few names. */
export function suggestName(wrong: string, names: readonly string[]): string {
  const fold = (name: string): string => name.slice(0, 64).toLowerCase();
  const typed = fold(wrong);
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const name of names) {
    const isPart = typed.length > 2 && fold(name).includes(typed);
    const distance = Math.min(editDistance(typed, fold(name)), isPart ? 2 : Infinity);
    if (distance < least && distance < typed.length) [nearest, least] = [name, distance];
  }
  if (nearest !== undefined) return `Did you mean ${show(nearest)}?`;
  if (names.length === 0) return "There are none to choose from.";
  return `Choose from ${names.slice(0, 12).map(show).join(", ")}${names.length > 12 ? ", ..." : "."}`;
}

export function unknownField(caller: string, field: string, names: readonly string[]): RangeError {
  return rangeError("UNKNOWN_FIELD", `${caller}: no row has the field ${show(field)}. ${suggestName(field, names)}`);
}
