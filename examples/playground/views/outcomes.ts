import type { Table } from "../page/table.js";
import type { Workbench } from "../page/workbench.js";
import type { Cell, CellGuess, CellState, ColumnOutcome } from "../protocol.js";

/** What becomes of each gap: the guesses, with the user's threshold and decisions laid over them. */
export class Outcomes {
  /** By column, and then by row. */
  #guesses: Map<number, CellGuess>[] = [];
  /** The guessed cells' places in reading order, once `index` has been called. */
  #places = new Float64Array(0);

  constructor(
    readonly table: Table,
    readonly workbench: Workbench,
  ) {
    this.clear();
  }

  get guessCount(): number {
    return this.#places.length;
  }

  clear(): void {
    this.#guesses = this.table.columns.map(() => new Map());
    this.index();
  }

  add(guess: CellGuess): void {
    this.#guesses[guess.column].set(guess.row, guess);
  }

  index(): void {
    const width = this.table.columns.length;
    this.#places = new Float64Array(this.guesses().map(({ row, column }) => row * width + column)).sort();
  }

  /** Those of one column, or all. */
  guesses(column?: number): CellGuess[] {
    const all: CellGuess[] = [];
    for (const map of column === undefined ? this.#guesses : [this.#guesses[column]]) {
      for (const guess of map.values()) all.push(guess);
    }
    return all;
  }

  guessAt(row: number, column: number): CellGuess | undefined {
    return this.#guesses[column].get(row);
  }

  /** The rows that have a guess, ascending. */
  guessedRows(): number[] {
    const width = this.table.columns.length;
    return Array.from(this.#places, (place) => Math.floor(place / width)).filter((row, i, all) => row !== all[i - 1]);
  }

  /** The next guess in reading order that passes a test, going round at the end. */
  next(from: Cell, direction: 1 | -1, test: (guess: CellGuess) => boolean = () => true): CellGuess | undefined {
    const width = this.table.columns.length;
    const places = this.#places;
    const here = from.row * width + from.column;
    const found = direction > 0 ? places.findIndex((at) => at > here) : places.findLastIndex((at) => at < here);
    const start = found >= 0 ? found : direction > 0 ? 0 : -1;
    for (let i = 0; i < places.length; i++) {
      const place = places.at((start + i * direction) % places.length)!;
      const guess = this.guessAt(Math.floor(place / width), place % width)!;
      if (test(guess)) return guess;
    }
    return undefined;
  }

  isBelowThreshold({ confidence }: CellGuess): boolean {
    return confidence !== undefined && confidence < this.workbench.minConfidence;
  }

  /** A gap's state, and the value that a download holds there: null if it stays a gap. */
  at(row: number, column: number): { state: CellState; value: unknown } | undefined {
    const decision = this.workbench.decisions.get(this.table, row, column);
    if (decision) return decision;
    const guess = this.guessAt(row, column);
    if (!guess) return undefined;
    const isHeld = this.isBelowThreshold(guess) || (this.workbench.holdsBackUnsure && guess.doubt !== undefined);
    return isHeld ? { state: "held back", value: null } : { state: "guessed", value: guess.value };
  }

  byColumn(): ColumnOutcome[] {
    return this.table.columns.map(({ values: cells, gapCount }, column) => {
      const outcome: ColumnOutcome = { rows: [], values: [], states: [] };
      for (let row = 0; gapCount > 0 && row < cells.length; row++) {
        const found = Number.isNaN(cells[row]) && this.at(row, column);
        if (!found) continue;
        outcome.rows.push(row);
        outcome.values.push(found.value);
        outcome.states.push(found.state);
      }
      return outcome;
    });
  }

  count(): Record<CellState, number> {
    const counts = { guessed: 0, "held back": 0, accepted: 0, changed: 0, rejected: 0 };
    for (const { states } of this.byColumn()) for (const state of states) counts[state]++;
    return counts;
  }
}
