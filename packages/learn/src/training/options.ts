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

export function checkLevel(caller: string, value: unknown = 0.95): number {
  if (typeof value === "number" && value > 0 && value < 1) return value;
  throw invalidOption(caller, "level", "a share between 0 and 1, such as 0.95", value);
}
