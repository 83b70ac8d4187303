/**
 * Makes `String(target)`, and `console.log(target)` in Node, Bun and Deno, give a text for people to read.
 * Nothing enumerable is added, so keys, JSON, copies and deep equality stay as they were. A class calls it on `this`.
 */
export function printable<Target extends object>(target: Target, text: (target: Target) => string): Target {
  const method = { value: (): string => text(target), configurable: true, writable: true };
  Object.defineProperty(target, "toString", method);
  return Object.defineProperty(target, Symbol.for("nodejs.util.inspect.custom"), method);
}

/** A number to some significant digits. Whole digits are never rounded away, and extremes take an exponent. */
export function roundedText(value: number, digits = 4): string {
  if (value === 0 || !Number.isFinite(value)) return String(value);
  const size = Math.abs(value);
  if (size < 1e-4 || size >= 1e15) return value.toExponential(digits - 1).replace(/\.?0*e/, "e");
  return size >= 10 ** (digits - 1) ? value.toFixed(0) : String(Number(value.toPrecision(digits)));
}
