import { show } from "@ogive/kernel/internal/base";
import { trimCell } from "../values/gaps.js";
import { listed } from "../wording.js";

/**
 * One name for each column from stacked rows. A spreadsheet saves a merged cell as its first column, so a group name
 * carries on to the right while there are names under it and no other group has begun.
 */
export function joinNames(rows: readonly (readonly string[])[], width: number): string[] {
  const carried = rows.map(() => "");
  return Array.from({ length: width }, (_, index) => {
    const own = rows.map((row) =>
      trimCell(row[index] ?? "").replace(/\s+/g, (gap) => (/[\r\n\u2028\u2029]/.test(gap) ? " " : gap)),
    );
    const top = own.findIndex((name) => name !== "");
    if (top < 0) return "";
    for (let level = top; level < rows.length; level++) carried[level] = own[level];
    return carried.filter((name) => name !== "").join(" ");
  });
}

/** Names blank columns by their place, as `column3`, and numbers repeats, as `v_2`. Names in the file come first. */
export function makeUnique(given: readonly string[]): { names: string[]; unnamed: Set<number>; notes: string[] } {
  const taken = new Set(given);
  const nextSuffix = new Map<string, number>();
  const unnamed = new Set<number>();
  const renamed: string[] = [];
  const names = given.map((name, index) => {
    if (name === "") unnamed.add(index);
    else if (!nextSuffix.has(name)) {
      nextSuffix.set(name, 2);
      return name;
    }
    const stem = name || `column${index + 1}`;
    let unique = stem;
    let suffix = nextSuffix.get(stem) ?? 2;
    while (taken.has(unique)) unique = `${stem}_${suffix++}`;
    taken.add(unique);
    if (name !== "") {
      nextSuffix.set(name, suffix);
      renamed.push(show(unique));
    }
    return unique;
  });
  return {
    names,
    unnamed,
    notes: renamed.length > 0 ? [`Repeated column names were numbered: ${listed(renamed)}.`] : [],
  };
}
