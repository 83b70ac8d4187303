/** The `code` of an error that ogive throws, such as `"UNKNOWN_FIELD"`. Codes are stable; messages may improve. */
export type ErrorCode = Uppercase<string>;

/** Marks an error as ogive's own. The two below do so themselves, which keeps the smallest bundles within budget. */
export function withCode<Kind extends Error>(code: ErrorCode, error: Kind): Kind & { code: ErrorCode } {
  return Object.assign(error, { code, isOgiveError: true });
}

/**
 * Whether ogive threw this error, whichever copy of the package did. It then has a stable `code`.
 * @example if (isOgiveError(error)) response.writeHead(400).end(error.message);
 */
export function isOgiveError(error: unknown): error is Error & { code: ErrorCode } {
  return (error as { isOgiveError?: unknown } | null | undefined)?.isOgiveError === true;
}

export function typeError(code: ErrorCode, message: string): TypeError & { code: ErrorCode } {
  return Object.assign(new TypeError(message), { code, isOgiveError: true });
}

export function rangeError(code: ErrorCode, message: string): RangeError & { code: ErrorCode } {
  return Object.assign(new RangeError(message), { code, isOgiveError: true });
}

/** A value as a message quotes it: short, and with text in quotes. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}...` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : value instanceof Date ? "a date" : "an object";
}
