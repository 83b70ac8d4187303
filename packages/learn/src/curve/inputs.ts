import { show, typeError } from "@ogive/kernel/internal/base";
import { readOddNumber } from "@ogive/kernel/internal/points";
import { isRecord, readField } from "@ogive/kernel/internal/table";

export const rowName = (index: number | null): string => (index === null ? "the row" : `row ${index}`);

/** A cell's number, or NaN for a gap. */
export function readNumber(caller: string, field: string, index: number | null, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  return readOddNumber(caller, `field ${show(field)} of ${rowName(index)}`, value);
}

/** Whether arithmetic would misread a value: it takes null for 0, and "3" + 1 for 31. */
function misleads(value: unknown): boolean {
  if (typeof value === "number") return !Number.isFinite(value);
  return value == null || (typeof value === "string" && !Number.isNaN(Number(value)));
}

function mayMislead(row: Record<string, unknown>): boolean {
  for (const key in row) if (misleads(row[key]) || isRecord(row[key])) return true;
  return false;
}

/** A view of a row that notes each misleading value that is read from it. */
function watch(row: object, prefix: string, seen: Map<string, unknown>): object {
  // The proxy stands on a blank object, since it could not hand out views of a frozen row's parts.
  return new Proxy(
    {},
    {
      has: (_, key) => key in row,
      ownKeys: () => Reflect.ownKeys(row),
      getPrototypeOf: () => Object.getPrototypeOf(row) as object | null,
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Object.getOwnPropertyDescriptor(row, key);
        return descriptor && { ...descriptor, configurable: true };
      },
      get(_, key) {
        const value: unknown = Reflect.get(row, key);
        if (typeof value === "function") return value.bind(row);
        if (typeof key === "symbol") return value;
        if (misleads(value)) seen.set(prefix + key, value);
        return isRecord(value) ? watch(value, `${prefix}${key}.`, seen) : value;
      },
    },
  );
}

/**
 * The model's value for a row, or the field that the row lacks for it. Without `features`, the only way to learn
 * which fields matter is to watch the model read them. That is slow, so it is done only for rows that look doubtful.
 */
export function applyModel(
  caller: string,
  evaluate: (row: object) => unknown,
  row: Record<string, unknown>,
  index: number | null,
  features: readonly string[] | undefined,
): { value?: unknown; gap?: string } {
  if (features) {
    const gap = features.find((field) => Number.isNaN(readNumber(caller, field, index, readField(row, field))));
    return gap === undefined ? { value: evaluate(row) } : { gap };
  }
  if (!mayMislead(row)) {
    try {
      const value = evaluate(row);
      if (Number.isFinite(value)) return { value };
    } catch {
      // A nested object may be absent. If the cause is another, the watched run throws it again.
    }
  }
  const seen = new Map<string, unknown>();
  let value: unknown;
  try {
    value = evaluate(watch(row, "", seen));
  } catch (error) {
    if (seen.size === 0) throw error;
  }
  for (const [field, cell] of seen) {
    if (typeof cell === "string" && cell !== "") {
      const fault = `the model reads field ${show(field)}, which is the text ${show(cell)}`;
      const remedy = "Convert it to a number or, if it is a label, list the number fields in features.";
      throw typeError("NOT_A_NUMBER", `${caller}: ${fault} in ${rowName(index)}. ${remedy}`);
    }
    readNumber(caller, field, index, cell);
  }
  const [gap] = seen.keys();
  return { value, gap };
}
