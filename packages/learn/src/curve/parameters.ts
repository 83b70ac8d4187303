import { getOwn, invalidOption, rangeError, readBounds, show, suggestName } from "@ogive/kernel/internal/base";
import { isRecord } from "@ogive/kernel/internal/table";

/** Each step costs the cube of this. */
const MAX_PARAMETERS = 500;

export interface Parameters {
  names: string[];
  start: number[];
  lower: number[];
  upper: number[];
}

/** Checks the options `start` and `bounds`, and lines them up as arrays. */
export function readParameters(start: unknown, bounds: unknown = {}): Parameters {
  const names = isRecord(start) ? Object.keys(start) : [];
  if (names.length === 0) throw invalidOption("fitCurve", "start", "first guesses by name, like { a: 1 }", start);
  if (names.length > MAX_PARAMETERS) {
    throw rangeError("TOO_LARGE", `fitCurve: start has ${names.length} parameters. Use at most ${MAX_PARAMETERS}.`);
  }
  if (!isRecord(bounds)) throw invalidOption("fitCurve", "bounds", "limits by name, like { a: [0, 10] }", bounds);
  const stray = Object.keys(bounds).find((name) => !names.includes(name));
  if (stray !== undefined) {
    const fault = `bounds has ${show(stray)}, which is not in start`;
    throw rangeError("INVALID_OPTION", `fitCurve: ${fault}. ${suggestName(stray, names)}`);
  }

  const parameters: Parameters = { names, start: [], lower: [], upper: [] };
  for (const name of names) {
    const value = getOwn(start as object, name);
    const [lower, upper] = readBounds("fitCurve", name, getOwn(bounds, name));
    const place = `the start of ${show(name)}`;
    if (typeof value !== "number" || !Number.isFinite(value)) {
      throw invalidOption("fitCurve", place, "a finite number", value);
    }
    if (value < lower || value > upper) {
      throw invalidOption("fitCurve", place, `within its bounds, ${lower} to ${upper}`, value);
    }
    parameters.start.push(value);
    parameters.lower.push(lower);
    parameters.upper.push(upper);
  }
  return parameters;
}

/** Values in the order of `names`, as an object. */
export function byName<Value>(names: readonly string[], values: readonly Value[]): Record<string, Value> {
  return Object.fromEntries(names.map((name, j) => [name, values[j]]));
}
