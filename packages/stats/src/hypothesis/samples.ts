// Several samples to compare, read from a list, an object or a Map.
import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { isIterable, type Numbers } from "../input/numbers.js";
import { type CentralSums, centralSums } from "../summaries/central-sums.js";

/** Samples to compare: a list of them, or an object or Map of them by name. */
export type AnovaGroups = Iterable<Numbers> | ReadonlyMap<unknown, Numbers> | Readonly<Record<string, Numbers>>;

/** The sums of one sample. `key` is its index or name, and `name` is how a message speaks of it. */
export type GroupSums = CentralSums & { key: unknown; name: string };

export function listGroups(caller: string, groups: AnovaGroups): { key: unknown; name: string; values: Numbers }[] {
  if (typeof groups !== "object" || groups === null) {
    throw typeError("INVALID_ARGUMENT", `${caller}: groups is ${show(groups)}. Use an array of arrays of numbers.`);
  }
  const entries = groups instanceof Map ? groups : isIterable(groups) ? [...groups].entries() : Object.entries(groups);
  return Array.from(entries as Iterable<[unknown, Numbers]>, ([key, values]) => ({
    key,
    name: `groups[${show(key)}]`,
    values,
  }));
}

/** The sums of each group that has values. */
export function sumGroups(caller: string, groups: AnovaGroups): GroupSums[] {
  return listGroups(caller, groups)
    .map(({ key, name, values }) => ({ ...centralSums(caller, values, name), key, name }))
    .filter(({ count }) => count > 0);
}

export function refuseGroupOfOne(caller: string, name: string, count: number): void {
  if (count !== 1) return;
  const remedy = "Leave that group out, or merge it with another.";
  throw rangeError("TOO_FEW_ROWS", `${caller}: ${name} has one value, which shows no spread. ${remedy}`);
}

/** A result for each two items, in the order (0, 1), (0, 2), ..., (1, 2), ... */
export function mapPairs<Item, Result>(items: readonly Item[], compare: (a: Item, b: Item) => Result): Result[] {
  return items.flatMap((a, i) => items.slice(i + 1).map((b) => compare(a, b)));
}
