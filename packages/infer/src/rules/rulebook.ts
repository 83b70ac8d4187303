import type { Table } from "@ogive/kernel/internal/table";
import type { Field } from "../schema/field.js";
import { Outcome } from "../schema/outcome.js";
import { KeyIndex, vote } from "./key-index.js";
import { type Cell, cellAt, type Cells, type Claim, type Key, type Rule, solveFor, toleranceOf } from "./rule.js";

/** What a rule says of one cell: that it is from `low` to `high`, and with `value`, what it is. */
export interface Implied {
  value?: Cell;
  low: Cell;
  high: Cell;
  /** For a key: the stored rows that say so. */
  rows?: number[];
}

export const admits = ({ low, high }: Implied, cell: Cell): boolean =>
  low === high ? cell === low : cell >= low && cell <= high;

/** Whether more rows break a rule than a few wrong cells explain. */
export const isRefuted = (tested: number, broken: number): boolean => broken > 2 + 0.03 * tested;

/** The rules in force for a snapshot, and what each implies for a row. */
export class Rulebook {
  rules: Rule[] = [];
  /** The table's rows that no longer count. */
  removed: ReadonlySet<number> = new Set();
  #byField = new Map<string, Rule[]>();
  /** By the names of a key's fields, and for speed by its own list of parts. */
  readonly #indexes = new Map<string | Key["parts"], KeyIndex>();
  readonly #outcomes = new Map<string, Outcome>();
  /** How each rule has fared on the rows inserted since the snapshot. */
  readonly #records = new Map<Rule, { tested: number; broken: number }>();

  /** `end` is how many of the table's rows count so far. */
  constructor(
    readonly table: Table,
    readonly fields: ReadonlyMap<string, Field>,
    public end: number,
  ) {}

  adopt(rules: Rule[]): this {
    this.rules = rules;
    this.#byField = new Map();
    for (const rule of rules) for (const name of rule.fields) this.#byField.set(name, [...this.about(name), rule]);
    return this;
  }

  /** The rules that mention a field. */
  about(name: string): Rule[] {
    return this.#byField.get(name) ?? [];
  }

  outcome(name: string): Outcome {
    if (!this.#outcomes.has(name)) this.#outcomes.set(name, new Outcome(this.fields.get(name)!));
    return this.#outcomes.get(name)!.absorb(this.end);
  }

  /** A row's cells in the given fields, or else in all that rules mention. */
  read(table: Table, row: number, names: Iterable<string> = this.#byField.keys()): Cells {
    const cells: Cells = new Map();
    for (const name of names) cells.set(name, cellAt(this.fields.get(name)!, table.column(name), row));
    return cells;
  }

  /** Takes in the rows inserted since, and retires the rules that they refute. */
  absorb(): this {
    for (; this.end < this.table.rowCount; this.end++) {
      const cells = this.read(this.table, this.end);
      for (const rule of this.rules) {
        const holds = this.holds(rule, cells);
        if (holds === undefined) continue;
        const record = this.#records.get(rule) ?? { tested: 0, broken: 0 };
        this.#records.set(rule, record);
        if (!holds) record.broken++;
        if (isRefuted(++record.tested, record.broken)) this.adopt(this.rules.filter((other) => other !== rule));
      }
    }
    return this;
  }

  /** Keys of the same fields share an index. */
  #indexOf(key: Key): KeyIndex {
    let index = this.#indexes.get(key.parts);
    if (index) return index;
    const names = key.fields.slice(1);
    const id = [...names, ...key.parts].join("\0");
    index =
      this.#indexes.get(id) ??
      new KeyIndex(
        names.map((name) => this.fields.get(name)!),
        key.parts,
      );
    this.#indexes.set(id, index).set(key.parts, index);
    return index;
  }

  /** What a rule says of a field, given the row's other cells. The stored row `self` has no say. */
  imply(rule: Claim, name: string, cells: Cells, self = -1): Implied | undefined {
    const index = rule.fields.indexOf(name);
    if (rule.kind === "key") {
      if (index > 0) return undefined;
      const field = this.fields.get(name)!;
      const group = this.#indexOf(rule).absorb(this.end).group(cells);
      const rows = vote(group, field, self, this.removed);
      const value = rows.length > 0 ? cellAt(field, field.column, rows[0]) : undefined;
      return value === undefined ? value : { value, low: value, high: value, rows };
    }
    if (rule.kind === "formula") {
      const values = rule.fields.map((each) => cells.get(each) as number);
      const value = (values[index] = solveFor(rule, index, values));
      const error = toleranceOf(rule, index, values);
      return Number.isFinite(error) ? { value, low: value - error, high: value + error } : undefined;
    }
    const other = cells.get(rule.fields[1 - index]);
    if (other === undefined) return undefined;
    if (rule.kind === "order") return index ? { low: other, high: Infinity } : { low: -Infinity, high: other };
    const { value, low, high } = rule;
    if (index === 0) return admits(rule, other) ? { value, low: value, high: value } : undefined;
    return rule.isBand && other === value ? { low, high } : undefined;
  }

  /** Whether a row follows a rule, or undefined if the rule says nothing of it. */
  holds(rule: Claim, cells: Cells, self?: number): boolean | undefined {
    const cell = cells.get(rule.fields[0]);
    const implied = cell === undefined ? cell : this.imply(rule, rule.fields[0], cells, self);
    return implied && admits(implied, cell!);
  }

  /** Tries a claim on stored rows, each without its own vote. */
  test(claim: Claim, rows: Iterable<number>): Rule {
    const rule: Rule = { ...claim, tested: 0, broken: 0, examples: [] };
    for (const row of rows) {
      if (this.removed.has(row)) continue;
      const holds = this.holds(claim, this.read(this.table, row, claim.fields), row);
      if (holds === undefined) continue;
      rule.tested++;
      if (!holds) rule.broken++;
      else if (rule.examples.length < 5) rule.examples.push(row);
    }
    return rule;
  }
}
