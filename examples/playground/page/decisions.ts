import type { Cell } from "../protocol.js";
import type { Table } from "./table.js";

export interface Decision {
  state: "accepted" | "changed" | "rejected";
  /** Null for a rejected guess. */
  value: unknown;
}

interface Entry {
  field: string;
  line: number;
  /** With the type that its column was read as. */
  decision: (Decision & { type: string }) | undefined;
}

/**
 * What the user has decided about a file's gaps, with undo. A decision belongs to a line and a column's name, so it
 * outlasts a new reading of the file. It counts while its cell is a gap in a column of the same type.
 */
export class Decisions {
  readonly #byField = new Map<string, Map<number, Entry["decision"]>>();
  /** Each step lists what it replaced. */
  readonly #past: Entry[][] = [];
  readonly #future: Entry[][] = [];
  #isSaved = true;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Whether there are decisions that no download holds. */
  get hasUnsaved(): boolean {
    return !this.#isSaved && this.canUndo;
  }

  markSaved(): void {
    this.#isSaved = true;
  }

  get(table: Table, row: number, column: number): Decision | undefined {
    const { name, type, values } = table.columns[column];
    const decision = this.#byField.get(name)?.get(table.lines[row]);
    return decision?.type === type && Number.isNaN(values[row]) && !table.isLeftAlone(column) ? decision : undefined;
  }

  /** Makes some decisions as one step. */
  decide(table: Table, cells: readonly (Cell & Decision)[]): void {
    if (cells.length === 0) return;
    const step = cells.map(({ row, column, state, value }) => {
      const { name, type } = table.columns[column];
      return { field: name, line: table.lines[row], decision: { state, value, type } };
    });
    this.#past.push(this.#apply(step));
    this.#future.length = 0;
  }

  /** Takes back the last step, or makes it again. It gives that step's first cell, if the table has it. */
  travel(table: Table, direction: "undo" | "redo"): Cell | undefined {
    const [from, to] = direction === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    const step = from.pop();
    if (!step) return undefined;
    to.push(this.#apply(step));
    const row = table.lines.indexOf(step[0].line);
    const column = table.columns.findIndex(({ name }) => name === step[0].field);
    return row >= 0 && column >= 0 ? { row, column } : undefined;
  }

  #apply(step: readonly Entry[]): Entry[] {
    this.#isSaved = false;
    return step.map(({ field, line, decision }) => {
      if (!this.#byField.has(field)) this.#byField.set(field, new Map());
      const lines = this.#byField.get(field)!;
      const earlier = lines.get(line);
      lines.set(line, decision);
      return { field, line, decision: earlier };
    });
  }
}
