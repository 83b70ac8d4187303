import { checkLevel, invalidOption } from "@ogive/kernel/internal/base";

export function checkFlag(caller: string, name: string, value: unknown): boolean | undefined {
  if (value === undefined || typeof value === "boolean") return value;
  throw invalidOption(caller, name, "true or false", value);
}

/** The option of everything that gives an interval. */
export interface ConfidenceOption {
  /** The confidence level of the interval; 0.95 by default. */
  level?: number;
  /** Another name for `level`. */
  confidence?: number;
}

export const LEVEL_OPTIONS = ["level", "confidence"];

export function readLevel(caller: string, { level, confidence }: ConfidenceOption): number {
  if (confidence === undefined) return checkLevel(caller, level);
  if (level === undefined || level === confidence) return checkLevel(caller, confidence, "confidence");
  throw invalidOption(caller, "confidence", "left out when level is given, as they are one option", confidence);
}

/** The value that a null hypothesis claims, which is 0 by default. */
export function checkClaim(caller: string, name: string, value: unknown = 0): number {
  if (Number.isFinite(value)) return value as number;
  throw invalidOption(caller, name, "a finite number", value);
}
