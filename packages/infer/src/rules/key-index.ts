import { type Field, isQuantitative } from "../schema/field.js";
import { type Cell, cellAt, type Cells, type Key, partOf } from "./rule.js";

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

  #keyOf(first: Cell | undefined, second: Cell | undefined): Cell | undefined {
    const a = partOf(first, this.parts[0]);
    if (a === undefined || this.fields.length === 1) return a;
    const b = partOf(second, this.parts[1]);
    return b === undefined ? b : `${a}\0${b}`;
  }

  /** Takes in the stored rows up to `end`. */
  absorb(end: number): this {
    const first = this.fields[0];
    const second = this.fields.at(1);
    for (; this.#end < end; this.#end++) {
      const row = this.#end;
      const key = this.#keyOf(cellAt(first, first.column, row), second && cellAt(second, second.column, row));
      if (key !== undefined && !this.#groups.get(key)?.push(row)) this.#groups.set(key, [row]);
    }
    return this;
  }

  /** The rows that have the key of these cells, ascending. Taking a row out of this list takes it out of the index. */
  group(cells: Cells): number[] {
    const { fields } = this;
    return this.#groups.get(this.#keyOf(cells.get(fields[0].name), cells.get(fields.at(-1)!.name))!) ?? [];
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
  const stride = Math.ceil(group.length / MAX_VOTERS);
  const hasRemoved = removed.size > 0;
  const voters: number[] = [];
  // Boyer and Moore's majority vote.
  let leader = 0;
  let lead = 0;
  for (let i = 0; i < group.length; i += stride) {
    const row = group[i];
    if (row === self || values[row] !== values[row] || (hasRemoved && removed.has(row))) continue;
    voters.push(row);
    if (lead === 0) leader = row;
    lead += values[row] === values[leader] && tags?.[row] === tags?.[leader] ? 1 : -1;
  }
  const agreeing =
    lead === voters.length
      ? voters
      : voters.filter((row) => values[row] === values[leader] && tags?.[row] === tags?.[leader]);
  return isCarried(field, agreeing.length, voters.length) ? agreeing : [];
}
