import { rangeError, show } from "@ogive/kernel/internal/base";
import type { Settings } from "../settings.js";
import { isBlank } from "../values/gaps.js";
import { readPlainNumber } from "../values/numbers.js";
import { counted, LineList, lineRange } from "../wording.js";
import { countOf, isTyped, kindOf } from "./kinds.js";
import type { Layout } from "./layout.js";
import { Line } from "./line.js";
import { Residue } from "./residue.js";
import type { Block } from "./splitter.js";
import { couldTotal, TOTAL } from "./totals.js";

const REMARK =
  /^(?:#+\s|\*|©|```|[-=_]{3}|\(?\d+ rows?\b|(?:sources?|(?:foot)?notes?|quellen?|fuente|fonte|bron|notas?)\s*\d?\s*[:(])/i;
/** How many rows may wait to be known as data or footer. */
const MAX_HELD = 1000;
/** How many cells of the first rows are kept, to judge a total by. */
const MAX_SUMMED = 20_000;

/**
 * What a line under the header is, judged by itself. "data" fits the table, and "unclear" is data only among data.
 * A "remark" cannot be a row, though an "aside" could. "names" start another table.
 */
type Role = "data" | "unclear" | "remark" | "aside" | "total" | "names";

/**
 * Picks the data out of the rows under the header. From a row that may start a footer on, rows are held back until
 * either more data shows them to be inside the table, or the file ends.
 */
export class Body {
  readonly #layout: Layout;
  readonly #settings: Settings;
  readonly #gapLines: Set<number>;
  /** The first and last columns in use. */
  readonly #left: number;
  readonly #right: number;
  readonly #findsFooter: boolean;
  readonly #empty = new LineList();
  readonly #short = new LineList();
  readonly #long = new LineList();
  readonly #repeats = new LineList();
  readonly #remarks = new LineList();
  readonly #totals = new LineList();
  readonly #residue: Residue;
  readonly #firstRows: string[][] = [];
  #footerNote: string | undefined;
  #rowCount = 0;
  /** Blank lines since the last row, which count as skipped only if data follows. */
  #blanks = new LineList();
  #held: { row: Line; role: Role }[] = [];
  /** Whether the held rows show the table to be over, so that rows like its own no longer belong to it. */
  #isOver = false;

  constructor(layout: Layout, settings: Settings, gapLines: Set<number>) {
    this.#layout = layout;
    this.#settings = settings;
    this.#gapLines = gapLines;
    this.#residue = new Residue(layout, settings);
    const isUsed = layout.kinds.map((kind) => kind !== "blank");
    this.#left = Math.max(0, isUsed.indexOf(true));
    this.#right = Math.max(0, isUsed.lastIndexOf(true));
    this.#findsFooter = settings.footer ?? (settings.infer && !settings.names);
  }

  filter({ rows, lines }: Block, isLast: boolean): Block {
    const kept: Block = { rows: [], lines: [] };
    const width = this.#layout.names.length;
    const firstName = this.#layout.header?.[this.#left];
    for (let i = 0; i < rows.length; i++) {
      const cells = rows[i];
      const label = cells[this.#left];
      // Nearly every row follows data, and is full or starts with a number. It needs no closer look.
      const follows = cells.length === width && this.#held.length + this.#blanks.count === 0 && label !== firstName;
      const isFull = width > 1 && follows && !isBlank(label) && label[0] !== "#" && !isBlank(cells[this.#right]);
      if (isFull ? !TOTAL.test(label) : follows && readPlainNumber(label, 46) >= 0) this.#keep(cells, lines[i], kept);
      else this.#examine(cells, lines[i], kept);
    }
    this.#gapLines.clear();
    if (isLast && this.#held.length > 0) this.#closeFooter(kept);
    return kept;
  }

  notes(): string[] {
    const sentences: [LineList, string][] = [
      [this.#empty, `Skipped empty ${this.#empty}.`],
      [this.#repeats, `Skipped the repeated header on ${this.#repeats}.`],
      [this.#remarks, `Skipped remarks between the rows, on ${this.#remarks}.`],
      [this.#short, `Too few cells on ${this.#short}; the last columns were read as gaps.`],
      [this.#long, `Too many cells on ${this.#long}. Those left over are empty, but the others may have shifted.`],
      [this.#totals, `Rows named as totals were kept as data, on ${this.#totals}.`],
    ];
    const notes = sentences.filter(([lines]) => lines.count > 0).map(([, sentence]) => sentence);
    notes.push(...this.#residue.notes());
    return this.#footerNote ? [...notes, this.#footerNote] : notes;
  }

  #examine(cells: string[], line: number, kept: Block): void {
    const { header, names, syntax } = this.#layout;
    const { infer } = this.#settings;
    const blanks = this.#blanks;
    const isFull = cells.length === names.length;
    const isRow = isFull && (this.#gapLines.has(line) || (!infer && cells.some((cell) => cell !== "")));
    if (!isRow && cells.every(isBlank)) return blanks.add(line);
    if (blanks.count > 0) this.#blanks = new LineList();
    const row = new Line(cells, line, blanks.count > 0, syntax.delimiter);
    if (infer && row.filled > 1 && header?.every((name, index) => name.trim() === row.cells[index]?.trim())) {
      this.#release(kept);
      return this.#repeats.add(line);
    }
    const role = this.#findsFooter ? this.#roleOf(row) : "data";
    const opener = this.#held[0]?.role;
    // After a total, a blank line and a heading lead to a breakdown or to another table.
    this.#isOver ||= role === "names" || (opener === "total" && row.followsBlank && row.filled === 1);
    if (!this.#isOver && (role === "data" || role === "total" || (role === "unclear" && !opener))) this.#release(kept);
    if (this.#held.length > 0 || (role !== "data" && role !== "unclear")) {
      if (this.#held.push({ row, role }) > MAX_HELD) this.#release(kept);
    } else {
      this.#empty.addAll(blanks);
      this.#keepRow(row, kept, cells);
    }
  }

  #roleOf(row: Line): Role {
    const { kinds, names, syntax } = this.#layout;
    const { cells, label, filled } = row;
    const { agree, strays } = row.compare(kinds);
    const width = names.length;
    if (
      row.isComment &&
      (syntax.delimiter === " " ? cells.length !== width || cells[0][0] !== "#" : label.startsWith("```"))
    )
      return "remark";
    const fits = agree > strays.length || (strays.length === 0 && filled > width / 2);
    const otherwise = fits && cells.length >= width - 1 && filled >= Math.min(2, width) ? "data" : "unclear";
    if (width < 2 || kindOf(label) !== "text") return otherwise;
    // Where most rows follow a blank line, one more blank line sets nothing apart.
    const isSetApart = (row.followsBlank && 2 * this.#empty.count < this.#rowCount) || this.#held.length > 0;
    const isMarked = REMARK.test(label);
    const isMisplaced = cells.length !== width || strays.length > 0;
    if (filled === 1) {
      const isSentence = label.split(" ", 6).length > 5 || label.endsWith(":");
      if (!isMarked && !(isSetApart ? isMisplaced || isSentence : isSentence && strays.length > 0)) return otherwise;
      return isMisplaced && (isMarked || label.includes(" ")) ? "remark" : "aside";
    }
    if (agree === 0 && isMarked && isMisplaced) return row.isComment ? "remark" : "aside";
    if (TOTAL.test(label) && this.#rowCount > 1) return this.#isTotal(row) ? "total" : otherwise;
    if (isSetApart && cells.length !== width && agree > 0 && strays.length > agree) return "aside";
    const opensTable =
      isSetApart && agree === 0 && strays.length + Number(cells.length !== width) > 1 && strays.length > 0;
    return opensTable && this.#rowCount > 0 ? "names" : otherwise;
  }

  /** A company may be called Total. Its row has other labels too, or numbers that are no sums. */
  #isTotal(row: Line): boolean {
    const { kinds } = this.#layout;
    const { cells, label } = row;
    if (!kinds.some(isTyped) || cells.some((cell, i) => row.kind(i) === "text" && !TOTAL.test(cell))) return false;
    const couldBeName = label.toLowerCase() === "total" && row.compare(kinds).strays.length === 0 && !row.followsBlank;
    // Once one total has been kept the rest are too, and need no adding up.
    return !couldBeName || !row.hasValue || this.#totals.count > 0 || couldTotal(cells, this.#firstRows);
  }

  /** The held rows were inside the table after all. */
  #release(kept: Block): void {
    if (this.#held.some(({ role }) => role === "names")) throw this.#secondTable();
    for (const { row, role } of this.#held.splice(0)) {
      if (role === "remark") this.#remarks.add(row.line);
      else this.#keepRow(row, kept);
    }
    this.#isOver = false;
  }

  #closeFooter(kept: Block): void {
    const held = this.#held;
    // Totals all the way down are a category; the last is one of them.
    if (held[0].role === "total" && this.#totals.count > 0) this.#keepRow(held.shift()!.row, kept);
    if (held.length === 0) return;
    const dataLike = countOf(held, ({ row }) => row.compare(this.#layout.kinds).agree > 0);
    const isAll = this.#rowCount === 0 && held.some(({ row }) => row.filled > 1 && !row.isComment);
    if (isAll || dataLike > Math.max(1, this.#rowCount)) return this.#release(kept);
    const [{ row, role }] = held;
    const what = held.some(({ role }) => role === "names") ? "another table" : role === "total" ? "totals" : "notes";
    const remedy = `To keep such rows, use ${this.#settings.voice.option("footer", false)}.`;
    const range = lineRange(row.line, held.at(-1)!.row.line);
    this.#footerNote = `Skipped ${range} below the table, taken for ${what}, from ${show(row.label)}. ${remedy}`;
  }

  #keepRow(row: Line, kept: Block, cells = row.cells): void {
    const { label, line } = row;
    if (this.#findsFooter && TOTAL.test(label) && this.#layout.kinds.some(isTyped)) this.#totals.add(line);
    this.#keep(cells, line, kept);
  }

  #keep(cells: string[], line: number, kept: Block): void {
    const { names, rowLength } = this.#layout;
    const width = names.length;
    if (cells.length < width) {
      if (cells.length <= this.#right) this.#short.add(line);
    } else {
      if (cells.length > width && !cells.slice(width).every(isBlank)) throw this.#tooManyCells(cells, line);
      if (cells.length > width && cells.length > rowLength) this.#long.add(line);
      this.#residue.drop(cells, line);
    }
    if (this.#rowCount++ * width < MAX_SUMMED) this.#firstRows.push(cells);
    kept.rows.push(cells);
    kept.lines.push(line);
  }

  #tooManyCells(cells: string[], line: number): Error {
    const { names, syntax } = this.#layout;
    const { caller, option } = this.#settings.voice;
    const extra = show(cells.slice(names.length).find((cell) => !isBlank(cell)));
    const cause = `line ${line} has ${counted(cells.length, "cell")}, but the table has ${counted(names.length, "column")}; ${extra} is left over`;
    const remedy = `Put quotes around cells that hold ${show(syntax.delimiter)}, or set the separator or the start of the table, as in ${option("delimiter", syntax.delimiter === ";" ? "," : ";")} or ${option("skip", this.#layout.firstLine)}.`;
    return rangeError("TOO_MANY_CELLS", `${caller}: ${cause}. ${remedy}`);
  }

  #secondTable(): Error {
    const { caller, option } = this.#settings.voice;
    const { line } = this.#held.find(({ role }) => role === "names")!.row;
    const remedy = `Use ${option("skip", line - 1)} to read that one, ${option("footer", false)} to read both as one, or split the file.`;
    return rangeError("SEVERAL_TABLES", `${caller}: another table starts on line ${line}. ${remedy}`);
  }
}
