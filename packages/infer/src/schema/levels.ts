import { parseIsoDate, parseNumeral } from "@ogive/kernel/internal/profile";
import { type Column, LABEL } from "@ogive/kernel/internal/table";
import { finish, type Steps } from "../steps.js";

function keyAt({ values, tags, labels }: Column, row: number): unknown {
  if (tags?.[row] !== LABEL) return values[row];
  const label = labels[values[row]];
  return typeof label === "object" ? `\0${JSON.stringify(label)}` : label;
}

/** What is left of a key without its letter case and stray spaces, or the number or time that it spells. */
export function looseKey(key: unknown): unknown {
  if (typeof key === "number") return key;
  const text = String(key).trim();
  // Past 15 digits, different numerals may read as one number.
  const value = text.length < 16 ? parseNumeral(text) : NaN;
  const spelled = value === value ? value : parseIsoDate(text);
  return spelled === spelled ? spelled : text.normalize().toLowerCase().replace(/\s+/g, " ");
}

/** The distinct values of a stored column, numbered as they first appear, so that their names decide nothing. */
export class Levels {
  /** How many stored rows have each level. */
  readonly counts: number[] = [];
  readonly #cells: unknown[] = [];
  readonly #codes = new Map<unknown, number>();
  /** The levels by their loose keys, with -1 where several share one. It is brought up to date when it is needed. */
  readonly #looseCodes = new Map<unknown, number>();
  #loosened = 0;
  #end = 0;

  constructor(readonly column: Column) {}

  /** How many stored rows have been taken in. */
  get end(): number {
    return this.#end;
  }

  /** Takes in the stored rows up to `end`. */
  absorb(end: number): this {
    for (; this.#end < end; this.#end++) {
      const code = this.adopt(this.column, this.#end);
      if (code >= 0) this.counts[code]++;
    }
    return this;
  }

  /** The level of a cell of any table, which is added if it is new. It is -1 for a gap. */
  adopt(column: Column, row: number): number {
    const key = keyAt(column, row);
    if (key !== key) return -1;
    let code = this.#codes.get(key);
    if (code === undefined) {
      this.#codes.set(key, (code = this.counts.push(0) - 1));
      this.#cells.push(column.get(row));
    }
    return code;
  }

  /**
   * The level of a cell of any table, or -1 for a gap or a value not seen before. A value that no stored row has finds the
   * one level that differs from it only in letter case, in spaces, or as 3 does from "3".
   */
  codeAt(column: Column, row: number): number {
    const key = keyAt(column, row);
    const code = this.#codes.get(key);
    if (code !== undefined || key !== key || column === this.column) return code ?? -1;
    if (typeof key === "string" && this.column.codeOf(key) !== undefined) return -1;
    if (this.#loosened < this.#cells.length) finish(this.loosen());
    return this.#looseCodes.get(looseKey(key)) ?? -1;
  }

  /** Files the levels under their loose keys. */
  *loosen(): Steps<void> {
    for (; this.#loosened < this.#cells.length; this.#loosened++) {
      if (this.#loosened % 1024 === 1023) yield;
      const cell = this.#cells[this.#loosened];
      if (Array.isArray(cell)) continue;
      const loose = looseKey(cell instanceof Date ? cell.getTime() : cell);
      this.#looseCodes.set(loose, this.#looseCodes.has(loose) ? -1 : this.#loosened);
    }
  }

  /** A level's value. A date or a list is a fresh copy. */
  cell(code: number): unknown {
    const cell = this.#cells[code];
    if (typeof cell !== "object") return cell;
    return cell instanceof Date ? new Date(cell) : JSON.parse(JSON.stringify(cell));
  }
}

/** The indexes of `scores`, highest score first. Equal scores keep their order. */
export function descending(scores: ArrayLike<number>): number[] {
  return Array.from(scores, (_, index) => index).sort((a, b) => scores[b] - scores[a]);
}
