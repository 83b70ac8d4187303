import { type Column, LABEL } from "@ogive/kernel/internal/table";

function keyAt({ values, tags, labels }: Column, row: number): unknown {
  if (tags?.[row] !== LABEL) return values[row];
  const label = labels[values[row]];
  return typeof label === "object" ? `\0${JSON.stringify(label)}` : label;
}

/** The distinct values of a stored column, numbered as they first appear, so that their names decide nothing. */
export class Levels {
  /** How many stored rows have each level. */
  readonly counts: number[] = [];
  readonly #cells: unknown[] = [];
  readonly #codes = new Map<unknown, number>();
  #end = 0;

  constructor(readonly column: Column) {}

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

  /** The level of a cell of any table, or -1 for a gap or a value not seen before. */
  codeAt(column: Column, row: number): number {
    return this.#codes.get(keyAt(column, row)) ?? -1;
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
