import { invalidOption } from "@ogive/kernel/internal/base";

export function checkFlag(caller: string, name: string, value: unknown): boolean | undefined {
  if (value === undefined || typeof value === "boolean") return value;
  throw invalidOption(caller, name, "true or false", value);
}

export function checkConfidence(caller: string, value: unknown = 0.95): number {
  if (typeof value === "number" && value > 0 && value < 1) return value;
  throw invalidOption(caller, "confidence", "a number between 0 and 1, such as 0.95", value);
}

/** The value that a null hypothesis claims, which is 0 by default. */
export function checkClaim(caller: string, name: string, value: unknown = 0): number {
  if (Number.isFinite(value)) return value as number;
  throw invalidOption(caller, name, "a finite number", value);
}
