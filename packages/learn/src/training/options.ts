import { invalidOption } from "@ogive/kernel/internal/base";

export const SUPERVISED_OPTIONS = ["target", "features", "ignore", "categories", "seed"];

export function checkFieldName(caller: string, name: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw invalidOption(caller, name, "the name of a field", value);
}

export function checkPositive(caller: string, name: string, value: unknown): number {
  if (typeof value === "number" && value > 0 && value < Infinity) return value;
  throw invalidOption(caller, name, "a positive number", value);
}
