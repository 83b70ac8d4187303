import { type Field, isQuantitative } from "../schema/field.js";
import { type Cell, cellAt, type Key, partOf } from "./rule.js";

/** A vote among this many of a group's rows, evenly spaced, seldom misses a minority of 3%. */
const MAX_VOTERS = 256;
/** The dissent that a key's group may have. Learners can explain a minority label, but seldom hit a number exactly. */
const SLACK = { label: 0.01, number: 0.1 };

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

/** Whether a group has one value of a field. A lone dissenter is taken for a wrong cell, as are a few in a large group. */
export function isCarried(field: Field, agreeing: number, voters: number): boolean {
  const dissent = voters - agreeing;
  return dissent < agreeing && dissent <= 1 + (isQuantitative(field) ? SLACK.number : SLACK.label) * voters;
}

/** Some rows of a group that hold its value of a field, or none if it has no one value. `self` and the `removed` have no vote. */
export function vote(group: readonly number[], field: Field, self: number, removed: ReadonlySet<number>): number[] {
  const { values, tags } = field.column;
  const isSame = (a: number, b: number): boolean => values[a] === values[b] && tags?.[a] === tags?.[b];
  const stride = Math.ceil(group.length / MAX_VOTERS);
  const voters: number[] = [];
  // Boyer and Moore's majority vote.
  let leader = 0;
  let lead = 0;
  for (let i = 0; i < group.length; i += stride) {
    const row = group[i];
    if (row === self || values[row] !== values[row] || removed.has(row)) continue;
    voters.push(row);
    if (lead === 0) leader = row;
    lead += isSame(row, leader) ? 1 : -1;
  }
  const agreeing = voters.filter((row) => isSame(row, leader));
  return isCarried(field, agreeing.length, voters.length) ? agreeing : [];
}
