import type { Cell } from "../protocol.js";
import type { Table } from "./table.js";

export interface Decision {
  state: "accepted" | "changed" | "rejected";
  /** Null for a rejected guess. */
  value: unknown;
}

/** A column's decisions, by line. */
type ByLine = (Decision | undefined)[];

/** Some decisions about one column, in step with their lines. */
interface Step {
  field: string;
  byLine: ByLine;
  lines: number[];
  decisions: (Decision | undefined)[];
}

/**
 * What the user has decided about a file's gaps, with undo. A decision belongs to a line and a column's name, so it
 * outlasts a new reading of the file. It counts while its cell is a gap in a column of the same type.
 */
export class Decisions {
  /** By the type that a column was read as, and its name. */
  readonly #columns = new Map<string, ByLine>();
  /** Each step lists what it replaced. */
  readonly #past: Step[] = [];
  readonly #future: Step[] = [];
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

  /** Gives a function that looks up a column's decisions by row, until the next one is made. */
  inColumn(table: Table, column: number): (row: number) => Decision | undefined {
    const { name, type, values } = table.columns[column];
    const byLine = table.isLeftAlone(column) ? undefined : this.#columns.get(`${type} ${name}`);
    return (row) => (byLine && Number.isNaN(values[row]) ? byLine[table.lines[row]] : undefined);
  }

  /** Makes some decisions about one column as one step. */
  decide(table: Table, cells: readonly (Cell & Decision)[]): void {
    if (cells.length === 0) return;
    const { name, type } = table.columns[cells[0].column];
    // At its full length from the start, since an array that is first written far from its start becomes a slow map.
    const byLine = this.#columns.get(`${type} ${name}`) ?? new Array<Decision | undefined>(table.lines.at(-1)! + 1);
    this.#columns.set(`${type} ${name}`, byLine);
    const lines = cells.map(({ row }) => table.lines[row]);
    this.#past.push(this.#swap({ field: name, byLine, lines, decisions: [...cells] }));
    this.#future.length = 0;
  }

  /** Takes back the last step, or makes it again. It gives that step's first cell, if the table has it. */
  travel(table: Table, direction: "undo" | "redo"): Cell | undefined {
    const [from, to] = direction === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    const step = from.pop();
    if (!step) return undefined;
    to.push(this.#swap(step));
    const row = table.lines.indexOf(step.lines[0]);
    const column = table.columns.findIndex(({ name }) => name === step.field);
    return row >= 0 && column >= 0 ? { row, column } : undefined;
  }

  /** Makes a step's decisions, and leaves in it those that they replace. */
  #swap(step: Step): Step {
    const { byLine, lines, decisions } = step;
    this.#isSaved = false;
    lines.forEach((line, at) => {
      const earlier = byLine[line];
      byLine[line] = decisions[at];
      decisions[at] = earlier;
    });
    return step;
  }
}
