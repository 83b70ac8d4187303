// Cuts JSON and JSON Lines into rows without parsing them, so that each row has its line and can be written back as it came.
import { dataError } from "../frame/errors.js";
import { containerEnd } from "./json-members.js";
import { checkRowLength, countLines, JSON_ADVICE } from "./json-row.js";
import { Outline } from "./json-wrapper.js";

/** A row's text, and the text that leads up to it. A piece may have no row. */
export interface Piece {
  before: string;
  row: string;
  line: number;
}

class Cutter {
  /** Whether there has been a row, or an array for rows. */
  hasTable = false;
  readonly #isWrapped: boolean;
  #isOpen: boolean;
  #line: number;
  #pending = "";
  #retryAt = 0;

  /** Wrapped rows are given from the first one on, and what follows their array is passed through. */
  constructor(firstLine: number, isWrapped: boolean) {
    this.#line = firstLine;
    this.#isOpen = this.#isWrapped = isWrapped;
  }

  push(chunk: string, isLast: boolean): Piece[] {
    const text = (this.#pending += chunk);
    const pieces: Piece[] = [];
    if (!isLast && text.length < this.#retryAt) return pieces;
    let at = 0;
    while (at < text.length) {
      const open = this.#passToRow(text, at, isLast);
      const end = open < text.length && text[open] === "{" ? containerEnd(text, open) : -1;
      const row = text.slice(open, Math.max(open, end));
      pieces.push({ before: text.slice(at, open), row, line: this.#line });
      this.#line += countLines(row);
      at = open + row.length;
      if (end < 0) break;
      this.hasTable = true;
    }
    this.#pending = text.slice(at);
    this.#retryAt = 2 * this.#pending.length;
    checkRowLength(this.#pending.length, this.#line);
    if (isLast && this.#pending !== "") {
      throw dataError(`The object that starts on line ${this.#line} is never closed. Is the file cut short?`);
    }
    if (isLast && this.#isOpen) throw dataError("The array of rows is never closed. Is the file cut short?");
    return pieces;
  }

  /** Checks the text up to the next row, and gives where it stopped. */
  #passToRow(text: string, start: number, isLast: boolean): number {
    for (let at = start; at < text.length; at++) {
      if (this.#isWrapped && !this.#isOpen) break;
      const character = text[at];
      if (character === "{") return at;
      if (character === "\n") this.#line++;
      else if (character === "[" && !this.#isOpen) this.hasTable = this.#isOpen = true;
      else if (character === "]" && this.#isOpen) this.#isOpen = false;
      else if (!/[\s,]/.test(character)) {
        // The message quotes what follows, which may be in the next chunk.
        if (!isLast && at + 30 > text.length) return at;
        const [found] = text.slice(at, at + 30).split(/[\r\n]/);
        throw dataError(`Line ${this.#line} has ${JSON.stringify(found)} where a row should be. ${JSON_ADVICE}`);
      }
    }
    return text.length;
  }
}

/** Batches of pieces which, joined, are the whole text again. `isWrapped` is what `findWrapperKey` found. */
export async function* jsonPieces(texts: AsyncIterable<string>, isWrapped: boolean): AsyncGenerator<Piece[]> {
  let cutter = isWrapped ? undefined : new Cutter(1, false);
  const outline = new Outline();
  let head = "";
  for await (const text of texts) {
    if (cutter) {
      yield cutter.push(text, false);
      continue;
    }
    head += text;
    outline.push(text);
    if (outline.firstRow === undefined) continue;
    const before = head.slice(0, outline.firstRow);
    cutter = new Cutter(1 + countLines(before), true);
    yield [{ before, row: "", line: 1 }, ...cutter.push(head.slice(before.length), false)];
  }
  yield cutter!.push("", true);
  if (!cutter!.hasTable) throw dataError("The file is empty, so there is no table to read.");
}
