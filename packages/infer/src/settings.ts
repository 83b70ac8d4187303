// The options that every job shares, checked.
import { checkChoice, checkNames, invalidOption } from "@ogive/kernel/internal/base";
import { checkSeed } from "@ogive/kernel/internal/random";
import { isRecord } from "@ogive/kernel/internal/table";
import { readSeriesSettings } from "./learners/series/settings.js";
import { type Range, readBounds } from "./rules/limits.js";
import type { Settings } from "./snapshot.js";
import type { FieldType, LiveGuesserOptions } from "./types.js";

export const FIELD_TYPES: readonly FieldType[] = ["number", "category", "text", "date", "angle"];
export const LEARNING_OPTIONS = ["types", "ignore", "seed"];
export const GUESSER_OPTIONS = [...LEARNING_OPTIONS, "rules", "bounds", "time", "by"];

export interface StoreSettings extends Settings {
  ignore: readonly string[];
  rules: boolean;
  isManual?: boolean;
  bounds: ReadonlyMap<string, Range>;
}

export function readSettings(caller: string, options: LiveGuesserOptions): StoreSettings {
  const { types = {}, ignore = [], seed, key, relearn = "auto" } = options;
  if (key !== undefined && typeof key !== "string") throw invalidOption(caller, "key", "a field's name", key);
  if (!isRecord(types)) throw invalidOption(caller, "types", 'an object such as { zip: "category" }', types);
  const entries = Object.entries(types).filter(([, type]) => type !== undefined);
  return {
    types: new Map(entries.map(([name, type]) => [name, checkChoice(caller, `types.${name}`, type, FIELD_TYPES)])),
    ignore: checkNames(caller, "ignore", ignore).filter((name) => name !== key),
    key,
    isManual: checkChoice(caller, "relearn", relearn, ["auto", "manual"]) === "manual",
    seed: checkSeed(caller, seed),
    rules: checkChoice(caller, "rules", options.rules ?? true, [true, false]),
    bounds: readBounds(caller, options.bounds),
    ...readSeriesSettings(caller, options),
  };
}
