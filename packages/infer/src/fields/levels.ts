import { type Column, LABEL } from "@ogive/kernel/internal/table";

function keyAt({ values, tags, labels }: Column, row: number): unknown {
  if (tags?.[row] !== LABEL) return values[row];
  const label = labels[values[row]];
  return typeof label === "object" ? `\0${JSON.stringify(label)}` : label;
}

/** The distinct values of a stored column, numbered as they first appear, so that their names decide nothing. */
export class Levels {
  readonly counts: number[] = [];
  /** A row that has each level. */
  readonly rows: number[] = [];
  readonly #codes = new Map<unknown, number>();
  #end = 0;

  constructor(readonly column: Column) {}

  /** Takes in the stored rows up to `end`. */
  absorb(end: number): this {
    for (; this.#end < end; this.#end++) {
      const key = keyAt(this.column, this.#end);
      if (key !== key) continue;
      const code = this.#codes.get(key);
      if (code !== undefined) this.counts[code]++;
      else {
        this.#codes.set(key, this.counts.push(1) - 1);
        this.rows.push(this.#end);
      }
    }
    return this;
  }

  /** The level of a cell of any table, or -1 for a gap or a value that no stored row has. */
  codeAt(column: Column, row: number): number {
    return this.#codes.get(keyAt(column, row)) ?? -1;
  }
}

/** The indexes of `scores`, highest score first. Equal scores keep their order. */
export function descending(scores: ArrayLike<number>): number[] {
  return Array.from(scores, (_, index) => index).sort((a, b) => scores[b] - scores[a]);
}
