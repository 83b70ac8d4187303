import { rangeError, show, typeError } from "@ogive/kernel/internal/base";

/** Weighted sums of larger distances could overflow. */
const MAX_DISTANCE = 1e300;

export function isDistance(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value <= MAX_DISTANCE;
}

/** The error for a value that is no distance, between two rows. */
export function badDistance(caller: string, a: number, b: number, value: unknown): Error {
  const fault = `${caller}: the distance between row ${a} and row ${b} is ${show(value)}`;
  if (typeof value !== "number") return typeError("INVALID_DISTANCE", `${fault}. It must be a number.`);
  const rule = value > 0 ? `It must be finite, and at most ${MAX_DISTANCE}.` : "It must be a number of at least 0.";
  return rangeError("INVALID_DISTANCE", `${fault}${value < 0 ? ", which is negative" : ""}. ${rule}`);
}
