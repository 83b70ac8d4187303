import type { Table } from "@ogive/kernel/internal/table";
import { isCarried } from "../../rules/key-index.js";
import type { Cell, Cells, Claim, Rule } from "../../rules/rule.js";
import { type Implied, Rulebook } from "../../rules/rulebook.js";
import type { Fetched } from "../cells.js";
import { isPresent } from "../measure.js";
import type { Sample } from "../sample.js";
import type { LargeSample } from "./large-sample.js";
import type { Block } from "./pages.js";

/** When this many sampled rows of a group agree, the rest of the table is not asked. */
const SETTLING_ROWS = 32;

/** What the whole table says of a row by each key rule that was looked up. Undefined is that its group has no one value. */
type Answers = Map<Claim, { cell: Cell; value: unknown } | undefined>;

/** A sample's rules, whose keys are looked up in the whole table: most groups of a fine key have no row in the sample. */
export class TableRulebook extends Rulebook {
  readonly #sample: Sample;
  readonly #isWhole: boolean;
  readonly #byTable = new WeakMap<Table, Answers[]>();
  readonly #byCells = new WeakMap<Cells, Answers>();

  constructor({ small, store, population }: LargeSample) {
    const { table, fields, end, rules } = store.rules().book;
    super(table, fields, end);
    this.#sample = small;
    this.#isWhole = end >= population;
    this.adopt(rules);
  }

  /** Has the engine answer for the rows of a block. It takes one grouped scan for each key in need. */
  async lookUp(caller: string, { table, nulls, range }: Block): Promise<void> {
    if (this.#isWhole) return;
    const answers: Answers[] = [];
    const { columns } = this.#sample.source;
    for (const rule of this.rules) {
      // A date has few weekdays, months or hours, so the sample knows their groups.
      if (rule.kind !== "key" || rule.parts.some(Boolean)) continue;
      const [name, ...keys] = rule.fields;
      const at = columns.findIndex((column) => column.name === name);
      const open = new Map<number, string>();
      for (const row of nulls[at]) {
        const group = this.#groupOf(table, row, keys);
        if (!group) continue;
        const sampled = this.imply(rule, name, this.read(table, row, keys));
        if ((sampled?.rows?.length ?? 0) < SETTLING_ROWS) open.set(row, group);
      }
      if (open.size === 0) continue;
      const found = await this.#majorities(caller, rule, range);
      for (const [row, group] of open) (answers[row] ??= new Map()).set(rule, found.get(group));
    }
    this.#byTable.set(table, answers);
  }

  #groupOf(table: Table, row: number, keys: string[]): string | undefined {
    const cells = [...this.read(table, row, keys).values()];
    return cells.includes(undefined) ? undefined : JSON.stringify(cells);
  }

  async #majorities(
    caller: string,
    rule: Rule,
    range: Block["range"],
  ): Promise<Map<string, ReturnType<Answers["get"]>>> {
    const { source } = this.#sample;
    const { dialect } = source;
    const [name, ...keys] = rule.fields;
    const field = this.fields.get(name)!;
    const columns = rule.fields.map((each) => source.require(caller, each));
    const scan = { ...source.scan(isPresent(dialect, columns[0], field), 0), columns, params: range.params };
    const groups = await source.run(caller, dialect.majorities(scan, `${range.where} AND ${columns[0].sql} IS NULL`));
    const countOf = (group: Record<string, unknown>, item: string): number => Number(source.item(caller, group, item));
    const carried = groups.filter((group) => isCarried(field, countOf(group, "top"), countOf(group, "all")));
    const fetched = carried.map((group) => columns.map((_, i) => source.item(caller, group, `c${i}`) as Fetched));
    const table = this.#sample.toTable(caller, fetched, rule.fields);
    const found = new Map<string, ReturnType<Answers["get"]>>();
    for (let row = 0; row < table.rowCount; row++) {
      const [group, cell] = [this.#groupOf(table, row, keys), this.read(table, row, [name]).get(name)];
      if (group && cell !== undefined) found.set(group, { cell, value: table.column(name)!.get(row) });
    }
    return found;
  }

  /** A field's value for a row of a block, exactly as the other rows of its group have it. */
  lookedUp(table: Table, row: number, name: string): unknown {
    for (const [rule, answer] of this.#byTable.get(table)?.[row] ?? []) {
      if (answer && rule.fields[0] === name) return answer.value;
    }
    return undefined;
  }

  // Answers go with the row that asked, and not with their key, so that no guess depends on what else its block holds.
  override read(table: Table, row: number, names?: Iterable<string>): Cells {
    const cells = super.read(table, row, names);
    const answers = this.#byTable.get(table)?.[row];
    if (answers) this.#byCells.set(cells, answers);
    return cells;
  }

  override imply(rule: Claim, name: string, cells: Cells, self?: number): Implied | undefined {
    const answers = this.#byCells.get(cells);
    if (!answers?.has(rule) || name !== rule.fields[0]) return super.imply(rule, name, cells, self);
    const cell = answers.get(rule)?.cell;
    return cell === undefined ? cell : { value: cell, low: cell, high: cell, rows: [] };
  }
}
