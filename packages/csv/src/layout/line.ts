import { isBlank, trimCell } from "../values/gaps.js";
import { countOf, isTyped, type Kind, kindOf } from "./kinds.js";
import type { Block } from "./splitter.js";

/** A lone "#" among other cells is no comment, but the name of a column of row numbers. */
const COMMENT = /^\s*(?:#.|\/\/|```)/;
const COMMENT_SIGN = /^(?:#+|\/\/|[%!])$/;

/** A row as one syntax splits it. Each cell is classified once, when first asked for. */
export class Line {
  readonly cells: string[];
  /** Where it starts in the file, from 1. */
  readonly line: number;
  readonly followsBlank: boolean;
  /** How many cells are not blank, and how many there are up to the last of those. */
  readonly filled: number = 0;
  readonly reach: number = 0;
  /** The first cell that is not blank. */
  readonly label: string = "";
  readonly isComment: boolean;
  readonly #kinds: Kind[] = [];

  constructor(split: string[], line: number, followsBlank: boolean, delimiter: string) {
    // Between spaces, the sign that opens a comment would pass for a cell.
    const hasSign = (delimiter === " " || split.length === 1) && COMMENT_SIGN.test(split[0]);
    const cells = (this.cells = hasSign && delimiter === " " ? split.slice(1) : split);
    this.line = line;
    this.followsBlank = followsBlank;
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i] && trimCell(cells[i]);
      if (cell === "") continue;
      this.filled++;
      this.reach = i + 1;
      this.label ||= cell;
    }
    // Beside a value, #ff0000 or #12 is a label.
    this.isComment =
      hasSign || (COMMENT.test(split[0]) && this.kind(0) === "text" && (/^\W+\s/.test(split[0]) || !this.hasValue));
  }

  kind(index: number): Kind {
    return (this.#kinds[index] ??= kindOf(this.cells[index]));
  }

  /** Whether some cell is a number, a date or a boolean. */
  get hasValue(): boolean {
    return this.cells.some((_, index) => isTyped(this.kind(index)));
  }

  /** Of the cells in typed columns, how many have their column's kind, and the places of those that have another. */
  compare(kinds: readonly Kind[]): { agree: number; strays: number[] } {
    let agree = 0;
    const strays: number[] = [];
    for (let index = 0; index < Math.min(kinds.length, this.reach); index++) {
      const kind = isTyped(kinds[index]) ? this.kind(index) : "blank";
      if (kind === "blank" || kind === "gap") continue;
      if (kind === kinds[index]) agree++;
      else strays.push(index);
    }
    return { agree, strays };
  }
}

/** The first rows that are not blank. */
export function toLines({ rows, lines }: Block, delimiter: string, most: number): Line[] {
  const isEmpty = rows.map((cells) => cells.every(isBlank));
  // Where most rows follow a blank line, one more blank line sets nothing apart.
  const gaps = countOf(isEmpty, (empty, i) => !empty && isEmpty[i - 1]);
  const isSpaced = gaps > 2 && 2 * gaps > countOf(isEmpty, (empty) => !empty);
  const sample: Line[] = [];
  for (let i = 0; i < rows.length && most > 0; i++) {
    if (isEmpty[i]) continue;
    const row = new Line(rows[i], lines[i], !isSpaced && i > 0 && isEmpty[i - 1], delimiter);
    if (row.filled > 0) sample.push(row);
    if (row.filled > 0 && !row.isComment) most--;
  }
  return sample;
}
