import { isMissing, rangeError, show, typeError } from "@ogive/kernel/internal/base";

/**
 * An array, typed array or other iterable of finite numbers. Gaps (`null`, `undefined`, `NaN` and `""`) are skipped.
 * Anything else, numeric text included, is an error.
 */
export type Numbers = Iterable<number | bigint | null | undefined>;

/** An item as a finite number, or NaN for a gap. Hot loops test for a finite number first and come here otherwise. */
export function toNumber(caller: string, item: unknown, index: number, name = "values"): number {
  if (isMissing(item)) return NaN;
  const value = typeof item === "bigint" ? Number(item) : item;
  if (Number.isFinite(value)) return value as number;
  const message = `${caller}: ${name}[${index}] is ${show(item)}. Use a finite number, or null for a gap.`;
  throw typeof value === "number" ? rangeError("NOT_FINITE", message) : typeError("NOT_A_NUMBER", message);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Whether the values can be read by index, in place. Throws if they cannot be read at all. */
function isIndexed(caller: string, values: unknown, name: string): values is ArrayLike<unknown> {
  if (isIterable(values)) return Array.isArray(values) || ArrayBuffer.isView(values);
  throw typeError("INVALID_ARGUMENT", `${caller}: ${name} is ${show(values)}. Use an array or other iterable.`);
}

/** The items by index: the caller's own array where there is one. */
export function toList<Item>(caller: string, values: Iterable<Item>, name = "values"): ArrayLike<Item> {
  return isIndexed(caller, values, name) ? (values as ArrayLike<Item>) : [...values];
}

/** Visits an array whole, and any other iterable a piece at a time, so that a stream is never held in memory. */
export function forEachChunk(
  caller: string,
  values: Numbers,
  visit: (chunk: ArrayLike<unknown>, firstIndex: number) => void,
  name = "values",
): void {
  if (isIndexed(caller, values, name)) return visit(values, 0);
  let chunk = [];
  let firstIndex = 0;
  for (const item of values) {
    if (chunk.push(item) < 4096) continue;
    visit(chunk, firstIndex);
    firstIndex += 4096;
    chunk = [];
  }
  visit(chunk, firstIndex);
}

/** Visits each value that is not a gap. */
export function forEachNumber(caller: string, values: Numbers, visit: (value: number, index: number) => void): void {
  forEachChunk(caller, values, (chunk, firstIndex) => {
    for (let i = 0; i < chunk.length; i++) {
      const item = chunk[i];
      const value = typeof item === "number" && item - item === 0 ? item : toNumber(caller, item, firstIndex + i);
      if (value === value) visit(value, firstIndex + i);
    }
  });
}

/** A copy without the gaps, which the caller may reorder. */
export function copyNumbers(caller: string, values: Numbers, name = "values"): Float64Array {
  const list = toList(caller, values, name);
  const copy = new Float64Array(list.length);
  const count = copyPresent(caller, list, name, copy);
  return count < copy.length ? copy.subarray(0, count) : copy;
}

function copyPresent(caller: string, list: ArrayLike<unknown>, name: string, copy: Float64Array): number {
  let count = 0;
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (typeof item === "number" && item - item === 0) copy[count++] = item;
    else if (!isMissing(item)) copy[count++] = toNumber(caller, item, i, name);
  }
  return count;
}
