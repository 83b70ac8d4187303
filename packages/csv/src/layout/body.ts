import { rangeError, show } from "@ogive/kernel/internal/base";
import type { Settings } from "../settings.js";
import { isBlank, trimCell } from "../values/gaps.js";
import { counted, LineList, lineRange } from "../wording.js";
import { compareKinds, countFilled, isTyped, kindOf } from "./kinds.js";
import type { Layout } from "./layout.js";
import { Residue } from "./residue.js";
import type { Block } from "./splitter.js";

const TOTAL =
  /^\s*(?:(?:grand |overall )?totals?|sum|summe|(?:ins)?gesamt|gesamtergebnis|totaal|totale|total g[eé]n[eé]ral|итого|合計|合计)(?:,? \(?all [^()]{1,40}\)?)?\s*:?\s*$/i;
const REMARK =
  /^(?:#+\s|\*|©|```|[-=_]{3}|\(?\d+ rows?\b|(?:sources?|(?:foot)?notes?|quellen?|fuente|fonte|bron|notas?)\s*\d?\s*[:(])/i;
/** How many rows may wait to be known as data or footer. */
const MAX_HELD = 1000;

/** Why rows are held back: they start with a remark, with a total, or with the names of another table. */
type Suspicion = "remark" | "total" | "table";

/**
 * Picks the data out of the rows under the header. Rows that may be a footer are held back until either more data
 * shows them to be part of the table, or the file ends.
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
  readonly #repeats = new LineList();
  readonly #remarks = new LineList();
  readonly #totals = new LineList();
  readonly #residue: Residue;
  #footerNote: string | undefined;
  #rowCount = 0;
  /** Blank lines since the last row, which count as skipped only if data follows. */
  #blanks = new LineList();
  #firstBlank = 0;
  #held: Block = { rows: [], lines: [] };
  #suspicion: Suspicion | undefined;
  #heldPastBlank = false;

  constructor(layout: Layout, settings: Settings, gapLines: Set<number>) {
    this.#layout = layout;
    this.#settings = settings;
    this.#gapLines = gapLines;
    this.#residue = new Residue(layout, settings);
    this.#left = Math.max(
      0,
      layout.kinds.findIndex((kind) => kind !== "blank"),
    );
    this.#right = Math.max(
      0,
      layout.kinds.findLastIndex((kind) => kind !== "blank"),
    );
    this.#findsFooter = settings.footer ?? (settings.infer && !settings.names);
  }

  filter({ rows, lines }: Block, isLast: boolean): Block {
    const kept: Block = { rows: [], lines: [] };
    const width = this.#layout.names.length;
    const firstName = this.#layout.header?.[this.#left];
    for (let i = 0; i < rows.length; i++) {
      const cells = rows[i];
      const label = cells[this.#left];
      const isPlain = cells.length === width && !this.#suspicion && this.#blanks.count === 0 && label !== firstName;
      if (isPlain && width > 1 && !isBlank(label) && !isBlank(cells[this.#right]) && !TOTAL.test(label))
        this.#keep(cells, lines[i], kept);
      else this.#examine(cells, lines[i], kept);
    }
    this.#gapLines.clear();
    if (isLast && this.#suspicion) this.#closeFooter(kept);
    return kept;
  }

  notes(): string[] {
    const sentences: [LineList, string][] = [
      [this.#empty, `Skipped empty ${this.#empty}.`],
      [this.#repeats, `Skipped the repeated header on ${this.#repeats}.`],
      [this.#remarks, `Skipped remarks between the rows, on ${this.#remarks}.`],
      [this.#short, `Too few cells on ${this.#short}; the last columns were read as gaps.`],
      [this.#totals, `Totals between the rows were kept as data, on ${this.#totals}.`],
    ];
    const notes = sentences.filter(([lines]) => lines.count > 0).map(([, sentence]) => sentence);
    notes.push(...this.#residue.notes());
    return this.#footerNote ? [...notes, this.#footerNote] : notes;
  }

  #examine(cells: string[], line: number, kept: Block): void {
    const { header, names } = this.#layout;
    const filled = countFilled(cells);
    const isFull = cells.length === names.length;
    const isVerbatim = !this.#settings.infer && isFull && cells.some((cell) => cell !== "");
    if (filled === 0 && !isVerbatim && !(isFull && this.#gapLines.has(line))) {
      if (this.#blanks.count === 0) this.#firstBlank = line;
      return this.#blanks.add(line);
    }
    const followsBlank = this.#blanks.count > 0;
    const isRepeat =
      filled > 1 && this.#settings.infer && header?.every((name, index) => name.trim() === cells[index]?.trim());
    if (isRepeat) {
      this.#release(kept);
      this.#repeats.add(line);
    } else if (this.#suspicion && !this.#resumesTable(cells, filled, followsBlank)) {
      this.#hold(cells, line, kept);
    } else {
      this.#release(kept);
      this.#suspicion = this.#findsFooter && filled > 0 ? this.#suspect(cells, filled, followsBlank) : undefined;
      if (this.#suspicion) this.#hold(cells, line, kept);
      else {
        if (followsBlank) this.#empty.add(this.#firstBlank);
        this.#empty.count += Math.max(0, this.#blanks.count - 1);
        this.#keep(cells, line, kept);
      }
    }
    if (followsBlank) this.#blanks = new LineList();
  }

  #suspect(cells: string[], filled: number, followsBlank: boolean): Suspicion | undefined {
    const { kinds, names } = this.#layout;
    const label = labelOf(cells);
    if (label.startsWith("```") && filled === 1) return "remark";
    if (names.length < 2 || kindOf(label) !== "text") return undefined;
    // Where most rows follow a blank line, one more blank line sets nothing apart.
    const isSetApart = followsBlank && 2 * this.#empty.count < this.#rowCount;
    if (filled === 1) {
      const isMisplaced = cells.length < names.length || isTyped(kinds[cells.findIndex((cell) => !isBlank(cell))]);
      const isSentence = label.split(" ", 6).length > 5 || label.endsWith(":");
      return REMARK.test(label) || (isSetApart && (isMisplaced || isSentence)) ? "remark" : undefined;
    }
    if (this.#rowCount === 0) return undefined;
    if (TOTAL.test(label) && this.#rowCount > 1) {
      const hasOtherLabels = cells.filter((cell) => kindOf(cell) === "text" && !TOTAL.test(cell)).length > 0;
      return kinds.some(isTyped) && !hasOtherLabels ? "total" : undefined;
    }
    if (!isSetApart && !REMARK.test(label)) return undefined;
    const { agree, differ } = compareKinds(cells, kinds);
    if (agree > 0) return undefined;
    if (REMARK.test(label)) return differ > 0 || cells.length < names.length ? "remark" : undefined;
    return differ > 1 || (differ > 0 && cells.length !== names.length) ? "table" : undefined;
  }

  /** Whether a row after held ones is data of this table. */
  #resumesTable(cells: string[], filled: number, followsBlank: boolean): boolean {
    const { kinds, names } = this.#layout;
    if (this.#suspicion === "table") return false;
    // A total, a blank line and a heading: the table is over, and what follows is a breakdown or another table.
    this.#heldPastBlank ||= this.#suspicion === "total" && followsBlank && filled === 1;
    if (this.#heldPastBlank || (filled < 2 && names.length > 1)) return false;
    const { agree, differ } = compareKinds(cells, kinds);
    if (agree === 0 && differ > 1 && this.#suspect(cells, filled, true) === "table") this.#suspicion = "table";
    if (this.#suspicion === "table") return false;
    return cells.length >= names.length - 1 && (agree > differ || (differ === 0 && filled > names.length / 2));
  }

  #hold(cells: string[], line: number, kept: Block): void {
    this.#held.rows.push(cells);
    if (this.#held.lines.push(line) <= MAX_HELD) return;
    if (this.#suspicion === "table") throw this.#secondTable();
    this.#release(kept);
  }

  /** The held rows were inside the table after all. Remarks are dropped where they cannot be rows. */
  #release(kept: Block): void {
    const { rows, lines } = this.#held;
    if (rows.length === 0) return;
    if (this.#suspicion === "table") throw this.#secondTable();
    const { kinds, names } = this.#layout;
    rows.forEach((cells, i) => {
      const isRemark =
        countFilled(cells) === 1 && kindOf(cells[0]) === "text" && (cells.length < names.length || isTyped(kinds[0]));
      if (isRemark && (REMARK.test(cells[0]) || cells[0].includes(" "))) return this.#remarks.add(lines[i]);
      if (TOTAL.test(labelOf(cells))) this.#totals.add(lines[i]);
      this.#keep(cells, lines[i], kept);
    });
    this.#held = { rows: [], lines: [] };
    this.#suspicion = undefined;
    this.#heldPastBlank = false;
  }

  #closeFooter(kept: Block): void {
    const { rows, lines } = this.#held;
    // Totals all the way down are a category; the last is one of them.
    if (this.#suspicion === "total" && this.#totals.count > 0) {
      this.#totals.add(lines[0]);
      this.#keep(rows.shift()!, lines.shift()!, kept);
      if (rows.length === 0) return;
    }
    const dataLike = rows.filter((cells) => compareKinds(cells, this.#layout.kinds).agree > 0).length;
    if (dataLike > Math.max(1, this.#rowCount)) return this.#release(kept);
    const remedy = `To keep such rows, use ${this.#settings.voice.option("footer", false)}.`;
    const what = this.#suspicion === "table" ? "another table" : this.#suspicion === "total" ? "totals" : "notes";
    const range = lineRange(lines[0], lines.at(-1)!);
    this.#footerNote = `Skipped ${range} below the table, taken for ${what}, from ${show(labelOf(rows[0]))}. ${remedy}`;
  }

  #keep(cells: string[], line: number, kept: Block): void {
    const { names } = this.#layout;
    const last = names.length - 1;
    if (cells.length < names.length) {
      if (cells.length <= this.#right) this.#short.add(line);
    } else if (cells.length > names.length && cells.some((cell, index) => index > last && !isBlank(cell))) {
      throw this.#tooManyCells(cells, line);
    } else this.#residue.drop(cells, line);
    this.#rowCount++;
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
    const [line] = this.#held.lines;
    const remedy = `Use ${option("skip", line - 1)} to read that one, ${option("footer", false)} to read both as one, or split the file.`;
    return rangeError("SEVERAL_TABLES", `${caller}: another table starts on line ${line}. ${remedy}`);
  }
}

/** The first cell that is not blank. */
function labelOf(cells: readonly string[]): string {
  return trimCell(cells.find((cell) => !isBlank(cell)) ?? "");
}
