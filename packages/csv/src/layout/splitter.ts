import { rangeError, show } from "@ogive/kernel/internal/base";
import Papa from "papaparse";
import { MAX_COLUMNS, MAX_ROW_LENGTH } from "../limits.js";
import { counted, LineList, type Voice } from "../wording.js";
import { afterBreak, closingQuote, countBreaks, LineEnds, type Syntax, walkRow } from "./walk.js";

/** Rows of cells as text, each with the line it starts on, counted from 1. */
export interface Block {
  rows: string[][];
  lines: number[];
}

/** Cuts text into rows, wherever its chunks end. papaparse splits each run of regular lines. */
export class Splitter {
  /** Rows whose quotes broke the rules. */
  readonly mended = new LineList();
  /** Lines of `""` and bare separators, which is how a row of nothing but gaps differs from a blank line. */
  readonly gapLines = new Set<number>();
  /** The first fault met. The rows before it are still given. */
  fault: Error | undefined;
  readonly #syntax: Syntax;
  readonly #voice: Voice;
  #line: number;
  #pending = "";
  #retryAt = 0;
  #nextQuote = -1;

  constructor(syntax: Syntax, voice: Voice, firstLine: number) {
    this.#syntax = syntax;
    this.#voice = voice;
    this.#line = firstLine;
  }

  /** Gives the rows that the chunk completes, up to about `most` of them. */
  push(chunk: string, isLast: boolean, most = Infinity): Block {
    const block: Block = { rows: [], lines: [] };
    const text = (this.#pending += chunk);
    if (!isLast && text.length < this.#retryAt) return block;
    this.#pending = text.slice(this.#cut(text, isLast, block, most));
    // Trying a long row again only once it has doubled keeps the cost linear.
    this.#retryAt = Math.min(2 * this.#pending.length, MAX_ROW_LENGTH + 1);
    if (this.#pending.length > MAX_ROW_LENGTH && block.rows.length < most) this.fault ??= this.#tooLong();
    const wide = block.rows.findIndex((row) => row.length > MAX_COLUMNS);
    if (wide >= 0) this.fault = this.#tooWide(block.lines[wide]);
    return block;
  }

  /** Fills the block and gives the position of the first row left over. */
  #cut(text: string, isLast: boolean, block: Block, most: number): number {
    const ends = new LineEnds(text);
    let at = 0;
    let runStart = 0;
    let newline = "\n";
    this.#nextQuote = this.#syntax.quote ? -1 : text.length;
    while (at < text.length && block.lines.length < most) {
      const end = ends.next(at);
      if (!isLast && end + 1 >= text.length) break;
      const isRegular = end < text.length && this.#isRegular(text, at, end);
      const ending = text.charCodeAt(end) === 10 ? "\n" : text.charCodeAt(end + 1) === 10 ? "\r\n" : "\r";
      if (!isRegular || ending !== newline) {
        this.#splitRun(text.slice(runStart, at), newline, block);
        runStart = at;
        newline = ending;
      }
      if (isRegular) {
        block.lines.push(this.#line++);
        at = end + ending.length;
        continue;
      }
      const next = this.#walk(text, at, isLast, block);
      if (next === undefined) break;
      runStart = at = next;
    }
    this.#splitRun(text.slice(runStart, at), newline, block);
    return at;
  }

  /** Whether the line is a whole row, of no great length, whose quoted cells have no padding and no lone quotes. */
  #isRegular(text: string, start: number, end: number): boolean {
    const { delimiter, quote } = this.#syntax;
    if (delimiter === " " || end - start > MAX_COLUMNS) return false;
    for (let from = start; ;) {
      if (this.#nextQuote < from && (this.#nextQuote = text.indexOf(quote as string, from)) < 0) {
        this.#nextQuote = text.length;
      }
      const open = this.#nextQuote;
      if (open >= end) return true;
      if (open > start && !text.endsWith(delimiter, open)) return false;
      from = closingQuote(text, open) + 1;
      if (from === 0 || from > end || (from < end && !text.startsWith(delimiter, from))) return false;
      if (from === start + 2) return false;
    }
  }

  #splitRun(run: string, newline: string, block: Block): void {
    if (run === "") return;
    const { delimiter, quote } = this.#syntax;
    const parser = new Papa.Parser({ delimiter, newline: newline as "\n", quoteChar: quote || '"', fastMode: !quote });
    const { data } = parser.parse(run, 0, true) as { data: string[][] };
    if (block.rows.length === 0) block.rows = data;
    else for (const row of data) block.rows.push(row);
  }

  #walk(text: string, start: number, isLast: boolean, block: Block): number | undefined {
    const row = walkRow(text, start, this.#syntax, isLast, MAX_COLUMNS);
    if (row === undefined) return undefined;
    if ("unclosed" in row) {
      const line = this.#line + countBreaks(text.slice(start, row.unclosed));
      this.fault = this.#unclosed(line, text.slice(row.unclosed, row.unclosed + 40));
      return undefined;
    }
    const { cells, end } = row;
    if (end - start > MAX_ROW_LENGTH) this.fault = this.#tooLong();
    if (cells.some((cell) => cell.mended)) this.mended.add(this.#line);
    if (cells.every((cell, i) => cell.text === "" && cell.quoted === (i === 0))) this.gapLines.add(this.#line);
    block.rows.push(cells.map((cell) => cell.text));
    block.lines.push(this.#line);
    this.#line += 1 + countBreaks(text.slice(start, end));
    return this.fault || cells.length > MAX_COLUMNS ? undefined : afterBreak(text, end);
  }

  #unclosed(line: number, cell: string): Error {
    const { caller, option } = this.#voice;
    const cause = `line ${line} opens a quote that is never closed, at ${show(cell.split(/[\r\n]/)[0])}`;
    const remedy = `Close it and double any quotes inside the cell, or use ${option("quote", false)} if quotes are plain text.`;
    return rangeError("UNCLOSED_QUOTE", `${caller}: ${cause}. ${remedy}`);
  }

  #tooLong(): Error {
    const cause = `the row on line ${this.#line} is over the limit of ${counted(MAX_ROW_LENGTH, "character")}`;
    return rangeError("TOO_LARGE", `${this.#voice.caller}: ${cause}. Look for an unclosed quote there.`);
  }

  #tooWide(line: number): Error {
    const cause = `line ${line} is over the limit of ${counted(MAX_COLUMNS, "column")}`;
    return rangeError("TOO_LARGE", `${this.#voice.caller}: ${cause}. Check that rows end in line breaks.`);
  }
}
