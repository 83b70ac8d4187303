import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { isIterable } from "./numbers.js";

/** The most values that one call will generate. */
export const MAX_GENERATED = 50_000_000;

/** Checks a single number against a rule such as `"a positive number"`. NaN never passes. */
export function checkNumber(
  caller: string,
  name: string,
  value: unknown,
  rule = "a number",
  holds?: (value: number) => boolean,
): number {
  if (typeof value === "number" && value === value && (!holds || holds(value))) return value;
  const message = `${caller}: ${name} must be ${rule}, but got ${show(value)}.`;
  throw typeof value === "number" ? rangeError("INVALID_ARGUMENT", message) : typeError("NOT_A_NUMBER", message);
}

export function checkFinite(caller: string, name: string, value: unknown): number {
  return checkNumber(caller, name, value, "a finite number", Number.isFinite);
}

export function checkPositive(caller: string, name: string, value: unknown): number {
  return checkNumber(caller, name, value, "a finite number above 0", (x) => x > 0 && x < Infinity);
}

export function checkProbability(caller: string, name: string, value: unknown): number {
  return checkNumber(caller, name, value, "a probability from 0 to 1", (p) => p >= 0 && p <= 1);
}

export function checkCount(caller: string, name: string, value: unknown, min: number, max = MAX_GENERATED): number {
  const holds = (x: number): boolean => Number.isInteger(x) && x >= min && x <= max;
  return checkNumber(caller, name, value, `a whole number from ${min} to ${max}`, holds);
}

/** One probability or several, as a list. */
export function checkProbabilities(caller: string, p: unknown): number[] {
  if (!isIterable(p)) return [checkProbability(caller, "p", p)];
  return Array.from(p, (item, i) => checkProbability(caller, `p[${i}]`, item));
}

export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value === "function") return;
  throw typeError("INVALID_ARGUMENT", `${caller}: ${name} must be a function, but got ${show(value)}.`);
}

/** The error for data with no spread, where `what` is such as `"the values of x"`. */
export function constantData(caller: string, what: string): RangeError {
  const remedy = "The result is undefined for constant data; supply values that vary.";
  return rangeError("CONSTANT_DATA", `${caller}: ${what} are all the same. ${remedy}`);
}

/**
 * Refuses an option or a field name that a function has no use for, and would otherwise ignore in silence. What `map`
 * and its like pass to a callback is let through.
 */
export function refuseOptions(caller: string, extra: readonly unknown[], remedy: string): void {
  if (extra.length !== 1) return;
  const [given] = extra;
  const [name] = typeof given === "object" && given !== null && !isIterable(given) ? Object.keys(given) : [];
  if (name === undefined && typeof given !== "string") return;
  const fault =
    name === undefined ? `there is no use for the argument ${show(given)}` : `there is no option ${show(name)}`;
  throw typeError("INVALID_OPTION", `${caller}: ${fault}. ${remedy}`);
}
