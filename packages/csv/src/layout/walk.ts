// A cell-by-cell walk that knows where each cell lies. papaparse gives no positions and takes only regular quoting, so
// this serves the rows that are not regular, and the rewriting of single cells.

export interface Syntax {
  /** A space stands for any run of spaces and tabs. */
  delimiter: string;
  quote: '"' | "'" | false;
}

export interface Cell {
  /** Where the cell lies, with its padding and quotes. */
  start: number;
  end: number;
  text: string;
  quoted: boolean;
  /** Whether its quotes broke the rules, and the likeliest meaning was taken. */
  mended?: boolean;
}

/** A row, which ends at `end` before its line break; a quote that is never closed; or a call for more text. */
export type Walked = { cells: Cell[]; end: number } | { unclosed: number } | undefined;

export const isBreak = (code: number): boolean => code === 10 || code === 13;

export function countBreaks(text: string): number {
  const ends = new LineEnds(text);
  let count = 0;
  for (let end = ends.next(0); end < text.length; end = ends.next(afterBreak(text, end))) count++;
  return count;
}

/** Where the next line starts, given where this one ends. */
export function afterBreak(text: string, end: number): number {
  return text.startsWith("\r\n", end) ? end + 2 : Math.min(end + 1, text.length);
}

/** The position of the quote that closes the one at `open`, passing over doubled ones, or -1. */
export function closingQuote(text: string, open: number): number {
  const quote = text[open];
  let at = text.indexOf(quote, open + 1);
  while (at >= 0 && text[at + 1] === quote) at = text.indexOf(quote, at + 2);
  return at;
}

function skipPadding(text: string, at: number, delimiter: string): number {
  const isPadding = (): boolean => delimiter === " " || !text.startsWith(delimiter, at);
  while ((text[at] === " " || text[at] === "\t") && isPadding()) at++;
  return at;
}

function endsCell(text: string, at: number, delimiter: string): boolean {
  if (at >= text.length || isBreak(text.charCodeAt(at))) return true;
  return delimiter === " " ? text[at] === " " || text[at] === "\t" : text.startsWith(delimiter, at);
}

function bareEnd(text: string, at: number, delimiter: string): number {
  const first = delimiter.charCodeAt(0);
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if ((code === first || code <= 13) && endsCell(text, at, delimiter)) break;
  }
  return at;
}

/** Where the cell ends if the quote at `close` is its last character but for padding, or else -1. */
function endAfterQuote(text: string, close: number, delimiter: string): number {
  const end = delimiter === " " ? close + 1 : skipPadding(text, close + 1, delimiter);
  return endsCell(text, end, delimiter) ? end : -1;
}

/**
 * Reads `"say \"hi\""`, `"say "hi" now"` and `"Weird Al" Yankovic`. It never goes past the line, or past a quote that
 * opens another cell: that would let an unclosed quote swallow its neighbours.
 */
function mendCell(text: string, start: number, open: number, delimiter: string): Cell | "unclosed" | "short" {
  const quote = text[open];
  let inner = 0;
  for (let at = open + 1; at < text.length; at++) {
    if (isBreak(text.charCodeAt(at))) return "unclosed";
    if (text[at] !== quote) continue;
    if (text[at - 1] === "\\") continue;
    const end = endAfterQuote(text, at, delimiter);
    if (end >= 0) {
      const cell = text.slice(open + 1, at).replaceAll(`\\${quote}`, quote);
      return { start, end, text: cell, quoted: true, mended: true };
    }
    if (text.endsWith(delimiter, at)) return "unclosed";
    if (++inner > 1 || text[at - 1] === " ") continue;
    const phraseEnd = bareEnd(text, at, delimiter);
    if (text.slice(at + 1, phraseEnd).includes(quote)) continue;
    return { start, end: phraseEnd, text: text.slice(start, phraseEnd), quoted: false, mended: true };
  }
  return "short";
}

function readCell(text: string, start: number, syntax: Syntax, isLast: boolean): Cell | "unclosed" | "short" {
  const { delimiter, quote } = syntax;
  const open = skipPadding(text, start, delimiter);
  if (text[open] !== quote) {
    const end = bareEnd(text, start, delimiter);
    return { start, end, text: text.slice(start, end), quoted: false };
  }
  const close = closingQuote(text, open);
  if (close < 0 && !isLast) return "short";
  const end = close < 0 ? -1 : endAfterQuote(text, close, delimiter);
  if (end < 0) return mendCell(text, start, open, delimiter);
  return {
    start,
    end,
    text: text
      .slice(open + 1, close)
      .split(quote + quote)
      .join(quote),
    quoted: true,
  };
}

/** Reads the row that starts at `from`. `isLast` says that no text follows. It gives up past `most` cells. */
export function walkRow(text: string, from: number, syntax: Syntax, isLast: boolean, most = Infinity): Walked {
  const { delimiter } = syntax;
  const cells: Cell[] = [];
  for (let at = delimiter === " " ? skipPadding(text, from, delimiter) : from; ;) {
    const cell = readCell(text, at, syntax, isLast);
    if (cell === "short" && !isLast) return undefined;
    if (typeof cell === "string") return { unclosed: at };
    cells.push(cell);
    at = delimiter === " " ? skipPadding(text, cell.end, delimiter) : cell.end;
    // One more character must be in sight, since a CR may be half of a CRLF.
    if (!isLast && at + 1 >= text.length) return undefined;
    if (at >= text.length || isBreak(text.charCodeAt(at)) || cells.length > most) return { cells, end: at };
    if (delimiter !== " ") at += delimiter.length;
  }
}

/** Finds line ends in one text, from left to right, without searching any stretch twice. */
export class LineEnds {
  readonly #text: string;
  #feed = -1;
  #carriage = -1;

  constructor(text: string) {
    this.#text = text;
  }

  /** The first CR or LF from `at` on, or the length of the text. */
  next(at: number): number {
    if (this.#feed < at) this.#feed = this.#find("\n", this.#feed, at);
    if (this.#carriage < at) this.#carriage = this.#find("\r", this.#carriage, at);
    return Math.min(this.#feed, this.#carriage);
  }

  /** V8 may run a search ahead of the test that guards it. Starting at the last find keeps such a one short. */
  #find(sign: string, last: number, at: number): number {
    const found = this.#text.indexOf(sign, Math.max(last, at));
    return found < 0 ? this.#text.length : found;
  }
}
