import type { Field } from "../schema/field.js";
import { type Cell, cellAt, type Key, partOf } from "./rule.js";

/** A vote among this many of a group's rows, evenly spaced, seldom misses a minority of 3%. */
const MAX_VOTERS = 256;

/** The stored rows, grouped by the one or two fields of a key. */
export class KeyIndex {
  readonly #groups = new Map<Cell, number[]>();
  #end = 0;

  constructor(
    readonly fields: Field[],
    readonly parts: Key["parts"],
  ) {}

  #keyOf(read: (field: Field) => Cell | undefined): Cell | undefined {
    const cells = this.fields.map((field, i) => partOf(read(field), this.parts[i]));
    return cells.includes(undefined) ? undefined : cells.length > 1 ? cells.join("\0") : cells[0];
  }

  /** Takes in the stored rows up to `end`. */
  absorb(end: number): this {
    const read = (field: Field): Cell | undefined => cellAt(field, field.column, this.#end);
    for (; this.#end < end; this.#end++) {
      const key = this.#keyOf(read);
      if (key !== undefined && !this.#groups.get(key)?.push(this.#end)) this.#groups.set(key, [this.#end]);
    }
    return this;
  }

  /** The rows that have the key which `read` gives, ascending. Taking a row out of this list takes it out of the index. */
  group(read: (field: Field) => Cell | undefined): number[] {
    return this.#groups.get(this.#keyOf(read)!) ?? [];
  }
}

/**
 * Some rows of a group that hold its value of a field, or none if it has no one value. The row `self` has no vote. A lone
 * dissenter is taken for a wrong cell, and so is the share `slack` of a large group.
 */
export function vote(group: readonly number[], { column }: Field, self: number, slack: number): number[] {
  const { values, tags } = column;
  const isSame = (a: number, b: number): boolean => values[a] === values[b] && tags?.[a] === tags?.[b];
  const stride = Math.ceil(group.length / MAX_VOTERS);
  const voters: number[] = [];
  // Boyer and Moore's majority vote.
  let leader = 0;
  let lead = 0;
  for (let i = 0; i < group.length; i += stride) {
    const row = group[i];
    if (row === self || values[row] !== values[row]) continue;
    voters.push(row);
    if (lead === 0) leader = row;
    lead += isSame(row, leader) ? 1 : -1;
  }
  const agreeing = voters.filter((row) => isSame(row, leader));
  const dissent = voters.length - agreeing.length;
  return dissent < agreeing.length && dissent <= 1 + slack * voters.length ? agreeing : [];
}
