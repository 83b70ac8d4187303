import { isGapMarker } from "../values/gaps.js";
import { afterBreak, type Syntax, walkRow } from "./walk.js";

const HABIT_ROWS = 100;

export function needsQuotes(text: string, { delimiter, quote }: Syntax): boolean {
  return quote !== false && (text.includes(delimiter) || text.includes(quote) || /[\r\n]/.test(text));
}

/** How a file uses quotes where it need not. */
export class Quoting {
  /** Whether a quoted NA has been met anywhere so far. R quotes that label, and leaves its gaps bare. */
  hasQuotedNa = false;
  readonly #head: string;
  readonly #dataOffset: number;
  readonly #syntax: Syntax;
  #columns: Set<number> | undefined;
  #tail = "";

  constructor(head: string, dataOffset: number, syntax: Syntax) {
    this.#head = head;
    this.#dataOffset = dataOffset;
    this.#syntax = syntax;
  }

  /** Takes the next stretch of the data. */
  see(text: string): void {
    const { quote } = this.#syntax;
    const na = `${quote}NA${quote}`;
    // Searching for the letters first spares a file of many quotes the slower search.
    this.hasQuotedNa ||= (this.#tail + text.slice(0, 3)).includes(na) || (text.includes("NA") && text.includes(na));
    this.#tail = (this.#tail + text.slice(-3)).slice(-3);
  }

  /** Whether a column's values, in the first rows, are all quoted. */
  isQuoted(column: number): boolean {
    return (this.#columns ??= this.#findColumns()).has(column);
  }

  #findColumns(): Set<number> {
    const head = this.#head;
    const quoted = new Set<number>();
    const bare = new Set<number>();
    for (let at = this.#dataOffset, count = 0; at < head.length && count < HABIT_ROWS; count++) {
      const row = walkRow(head, at, this.#syntax, true);
      if (!row || "unclosed" in row) break;
      row.cells.forEach((cell, index) => {
        const text = cell.text.trim();
        if (text !== "" && !isGapMarker(text) && !needsQuotes(cell.text, this.#syntax))
          (cell.quoted ? quoted : bare).add(index);
      });
      at = afterBreak(head, row.end);
    }
    return new Set([...quoted].filter((index) => !bare.has(index)));
  }
}
