import type { Style } from "@ogive/kernel/internal/text";

const CODES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39], cyan: [36, 39] };

/** Colour is for terminals. NO_COLOR turns it off, and FORCE_COLOR turns it on for a pipe. */
export function hasColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return stream.isTTY === true && TERM !== "dumb";
}

/** Styles text that is already printable. */
export function paint(style: Style | undefined, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  if (style === undefined || text === "" || !hasColor(stream)) return text;
  return `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m`;
}
