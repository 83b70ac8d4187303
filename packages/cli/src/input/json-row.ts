import { dataError } from "../frame/errors.js";

export const JSON_ADVICE = "JSON input must be an array of objects, or one object on each line.";
const MAX_ROW_LENGTH = 100_000_000;

/** Starts the text that `parseRow` gives for an integer past 2^53. Unicode reserves it for such inner use. */
export const LONG_INTEGER = "\ufdd0";

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

export function checkRowLength(length: number, line: number): void {
  if (length <= MAX_ROW_LENGTH) return;
  throw dataError(`The object that starts on line ${line} is over the limit of 100,000,000 characters. ${JSON_ADVICE}`);
}

/** Strings are passed over. Python writes NaN, and an integer past 2^53 would lose its last digits. */
const UNSAFE_LITERALS = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]]|NaN|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;

function mendLiterals(row: string): string {
  let listDepth = 0;
  return row.replace(UNSAFE_LITERALS, (literal) => {
    if (literal === "NaN") return "null";
    if (literal === "[" || literal === "]") listDepth += literal === "[" ? 1 : -1;
    if (!/^[-\d]/.test(literal) || Number.isSafeInteger(Number(literal))) return literal;
    return `"${listDepth === 0 ? LONG_INTEGER : ""}${literal}"`;
  });
}

export function parseRow({ row, line }: { row: string; line: number }): Record<string, unknown> {
  try {
    return JSON.parse(/NaN|[^\d.]\d{16}/.test(row) ? mendLiterals(row) : row) as Record<string, unknown>;
  } catch (error) {
    const { message } = error as Error;
    const position = Number(/ at position (\d+)/.exec(message)?.[1] ?? 0);
    const cause = message.replace(/(?: in JSON)? at position.*|, (?:\.\.\.)?".*/s, "");
    throw dataError(`Line ${line + countLines(row.slice(0, position))} is not valid JSON: ${cause}.`);
  }
}

/** Whether a long integer is how some program wrote a double, in its shortest digits or in all of them. */
export function isDouble(digits: string): boolean {
  const value = Number(digits);
  if (!Number.isFinite(value)) return false;
  const shortest = value.toExponential().replace(/\.|e.*/g, "");
  return shortest === digits.replace(/0+$/, "") || BigInt(value) === BigInt(digits);
}

/** A row's text as strict JSON on one line, with every value spelled as it was. */
export function compactRow(row: string): string {
  return row.replace(
    /("[^"\\]*(?:\\.[^"\\]*)*")|(NaN)|\s+/g,
    (_, text?: string, nan?: string) => text ?? (nan ? "null" : ""),
  );
}
