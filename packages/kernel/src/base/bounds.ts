import { rangeError, show } from "./errors.js";

/** Checks one parameter's `[least, greatest]`, where null is no limit. */
export function readBounds(caller: string, name: string, bounds: unknown = [null, null]): [number, number] {
  if (Array.isArray(bounds) && bounds.length === 2) {
    const [lower, upper]: unknown[] = [bounds[0] ?? -Infinity, bounds[1] ?? Infinity];
    if (typeof lower === "number" && typeof upper === "number" && lower <= upper) return [lower, upper];
  }
  const given = Array.isArray(bounds) ? `[${bounds.slice(0, 4).map(show).join(", ")}]` : show(bounds);
  const rule = "[least, greatest], with null for no limit";
  throw rangeError("INVALID_OPTION", `${caller}: the bounds of ${show(name)} must be ${rule}, but got ${given}.`);
}
