import { rangeError } from "@ogive/kernel/internal/base";
import type { Layout } from "../layout/layout.js";
import { needsQuotes, type Quoting } from "../layout/quoting.js";
import { afterBreak, type Cell, countBreaks, LineEnds, type Syntax, walkRow } from "../layout/walk.js";

/** New text for some cells of the row that starts on a line. */
export interface RowEdit {
  line: number;
  cells: { index: number; text: string }[];
}

/** Copies text through, chunk by chunk, and changes nothing but the cells that the edits name. */
export class Patcher {
  readonly #caller: string;
  readonly #syntax: Syntax;
  readonly #quoting: Quoting;
  readonly #edits: Iterator<RowEdit, undefined>;
  #edit: RowEdit | undefined;
  #line = 1;
  #pending = "";
  #retryAt = 0;

  /** The edits come in the order of their lines. */
  constructor(caller: string, layout: Layout, edits: Iterable<RowEdit>) {
    this.#caller = caller;
    this.#syntax = layout.syntax;
    this.#quoting = layout.quoting;
    this.#edits = edits[Symbol.iterator]();
    this.#edit = this.#edits.next().value;
  }

  push(chunk: string, isLast: boolean): string {
    const text = (this.#pending += chunk);
    if (!isLast && text.length < this.#retryAt) return "";
    const ends = new LineEnds(text);
    let output = "";
    let copied = 0;
    let at = this.#line === 1 ? /^\ufeff*/.exec(text)![0].length : 0;
    while (this.#edit && at < text.length) {
      if (this.#line < this.#edit.line) {
        const end = ends.next(at);
        if (!isLast && end + 1 >= text.length) break;
        at = afterBreak(text, end);
        this.#line++;
        continue;
      }
      const row = walkRow(text, at, this.#syntax, isLast);
      if (!row || "unclosed" in row) break;
      output += text.slice(copied, at) + this.#patch(text, at, row.cells, this.#edit);
      copied = row.cells.at(-1)!.end;
      this.#line += 1 + (ends.next(at) < row.end ? countBreaks(text.slice(at, row.end)) : 0);
      at = afterBreak(text, row.end);
      this.#edit = this.#edits.next().value;
    }
    if (isLast && this.#edit) {
      throw rangeError(
        "FILE_CHANGED",
        `${this.#caller}: line ${this.#edit.line} is no longer as it was read. Try again.`,
      );
    }
    const done = this.#edit ? at : text.length;
    this.#pending = text.slice(done);
    this.#retryAt = 2 * this.#pending.length;
    return output + text.slice(copied, done);
  }

  /** The row from its start to the end of its last cell. A row that was cut short gets the separators it lacks. */
  #patch(text: string, start: number, cells: Cell[], edit: RowEdit): string {
    const end = cells.at(-1)!.end;
    let output = "";
    let at = start;
    let count = cells.length;
    for (const { index, text: value } of edit.cells) {
      const cell = cells[index] as Cell | undefined;
      const written = this.#enclose(value, index);
      if (cell) {
        const old = text.slice(cell.start, cell.end);
        const lead = old.length - old.trimStart().length;
        output += text.slice(at, cell.start + lead) + written;
        at = cell.start + Math.max(lead, old.trimEnd().length);
      } else {
        const separators =
          this.#syntax.delimiter === " "
            ? ' ""'.repeat(index - count) + " "
            : this.#syntax.delimiter.repeat(index + 1 - count);
        output += text.slice(at, end) + separators + written;
        at = end;
        count = index + 1;
      }
    }
    return output + text.slice(at, end);
  }

  #enclose(text: string, index: number): string {
    const { quote } = this.#syntax;
    if (!quote || !(this.#quoting.isQuoted(index) || needsQuotes(text, this.#syntax))) return text;
    return quote + text.replaceAll(quote, quote + quote) + quote;
  }
}
