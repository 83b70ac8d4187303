import { setOwn, show, typeError } from "@ogive/kernel/internal/base";
import { isRecord } from "@ogive/kernel/internal/table";
import { keyOf, type Store } from "./store.js";
import type { FussyChoice, FussyQuery, FussyRecord, FussyResult } from "./types.js";
import { alternativesOf, asStored } from "./where.js";

/** Each selected field with its allowed values, where none means any. */
function selectionOf(select: unknown): [field: string, allowed: unknown[]][] {
  if (isRecord(select)) return Object.entries(select).map(([field, allowed]) => [field, [allowed ?? []].flat()]);
  const names: unknown[] = [select].flat();
  if (names.every((name) => typeof name === "string")) return names.map((name) => [name, []]);
  const rule = "a field name, a list of them, or an object keyed by them";
  throw typeError("INVALID_ARGUMENT", `Fussy.query: select must be ${rule}, but got ${show(select)}.`);
}

/** The mean of the alternatives' distributions. One with nothing to compare counts only if all are like that. */
function weigh(store: Store, field: string, alternatives: readonly object[]): Map<unknown, number> {
  const weights = new Map<unknown, number>();
  if (store.kindOf(field) === "empty") return weights;
  const guesses = alternatives.flatMap((known) => store.guesser.guess(field, known) ?? []);
  const informed = guesses.filter((guess) => !guess.fallback);
  const counted = informed.length > 0 ? informed : guesses;
  for (const [value, weight] of counted.flatMap((guess) => guess.distribution)) {
    weights.set(keyOf(value), (weights.get(keyOf(value)) ?? 0) + weight / counted.length);
  }
  return weights;
}

/** Fussy tallied values as an object's keys, so among ties whole numbers come first, ascending. */
function tieRank(value: unknown): number {
  return /^(0|[1-9]\d{0,8})$/.test(String(value)) ? Number(value) : Number.MAX_VALUE;
}

/** Every value of each selected field with its weight, heaviest first. */
export function distributions(store: Store, query: FussyQuery): [field: string, choices: FussyChoice[]][] {
  const selection = selectionOf(query?.select);
  const alternatives = alternativesOf(store, query.where);
  return selection
    .filter(([field]) => store.kindOf(field) !== "empty")
    .map(([field, allowed]) => {
      const values = allowed
        .map((value) => asStored(value, store.kindOf(field)))
        .filter((value) => value !== undefined);
      const weights = weigh(allowed.length > 0 ? store.narrowedTo(field, values) : store, field, alternatives);
      const choices = store.valuesOf(field).map((value): FussyChoice => [value, weights.get(keyOf(value)) ?? 0]);
      return [field, choices.sort((a, b) => b[1] - a[1] || tieRank(a[0]) - tieRank(b[0]))];
    });
}

function mixOf(choices: FussyChoice[]): unknown {
  const [[best, weight]] = choices;
  if (weight === 0 || typeof best !== "number" || choices.some(([value]) => typeof value !== "number")) return best;
  // Summed around the best value, so that a single value comes back exactly.
  return best + choices.reduce((sum, [value, share]) => sum + ((value as number) - best) * share, 0);
}

function checkFunction(method: string, value: unknown): void {
  if (typeof value === "function") return;
  throw typeError("INVALID_ARGUMENT", `Fussy.query: ${method} takes a function, but got ${show(value)}.`);
}

/** A lazy result: each method asks `currentStore` for the records as they then are. */
export function createResult(currentStore: () => Store, query: FussyQuery): FussyResult {
  function byField<Value>(pick: (choices: FussyChoice[]) => Value): Record<string, Value> {
    const result = {};
    for (const [field, choices] of distributions(currentStore(), query)) setOwn(result, field, pick(choices));
    return result;
  }

  type Lists = Record<string, FussyChoice[]>;
  function returnOrPass(method: string, result: Lists, callback?: (result: Lists) => void): Lists | undefined {
    if (callback === undefined) return result;
    checkFunction(method, callback);
    callback(result);
  }

  function returnAndPass(result: FussyRecord, callback?: (result: FussyRecord) => void): FussyRecord {
    if (typeof callback === "function") callback(result);
    return result;
  }

  const all = (callback?: (result: Lists) => void): Lists | undefined =>
    returnOrPass(
      "all",
      byField((choices) => choices),
      callback,
    );

  function sort(
    compare: (a: FussyChoice, b: FussyChoice) => number,
    callback?: (result: Lists) => void,
  ): Lists | undefined {
    checkFunction("sort", compare);
    return returnOrPass(
      "sort",
      byField((choices) => choices.sort(compare)),
      callback,
    );
  }

  return {
    all: all as FussyResult["all"],
    sort: sort as FussyResult["sort"],
    best: (callback) =>
      returnAndPass(
        byField((choices) => choices[0][0]),
        callback,
      ),
    mix: (callback) => returnAndPass(byField(mixOf), callback),
    toString: () => JSON.stringify(all()),
  };
}
