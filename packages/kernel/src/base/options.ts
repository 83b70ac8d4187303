import { rangeError, show, typeError } from "./errors.js";
import { suggestName } from "./names.js";

/** Refuses options that are not an object, and misspelt names, which would otherwise be ignored in silence. */
export function checkOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw typeError("INVALID_OPTION", `${caller}: the options must be an object, but got ${show(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    throw typeError("INVALID_OPTION", `${caller}: there is no option ${show(name)}. ${suggestName(name, known)}`);
  }
}

/** The error for an option that breaks a rule, such as `"a positive number"`. */
export function invalidOption(caller: string, name: string, rule: string, value: unknown): RangeError {
  return rangeError("INVALID_OPTION", `${caller}: ${name} must be ${rule}, but got ${show(value)}.`);
}

export function checkInteger(caller: string, name: string, value: unknown, min: number, max = Infinity): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) return value;
  const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
  throw invalidOption(caller, name, `a whole number ${range}`, value);
}

export function checkChoice<Choice>(caller: string, name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw invalidOption(caller, name, `one of ${choices.map(show).join(", ")}`, value);
}

export function checkNames(caller: string, name: string, value: unknown): string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) return [...new Set(value)];
  throw invalidOption(caller, name, "an array of field names", value);
}

/** The level of an interval, 0.95 by default. `name` is the option as the caller spelt it. */
export function checkLevel(caller: string, value: unknown = 0.95, name = "level"): number {
  if (typeof value === "number" && value > 0 && value < 1) return value;
  throw invalidOption(caller, name, "a number between 0 and 1, such as 0.95", value);
}
