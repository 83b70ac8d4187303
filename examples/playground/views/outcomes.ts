import type { Decision } from "../page/decisions.js";
import type { Table } from "../page/table.js";
import type { Workbench } from "../page/workbench.js";
import type { Cell, CellGuess, CellState, ColumnOutcome } from "../protocol.js";

/** A gap's state, and the value that a download holds there: null if it stays a gap. */
interface Outcome {
  state: CellState;
  value: unknown;
}

/** What becomes of each gap: the guesses, with the user's threshold and decisions laid over them. */
export class Outcomes {
  /** By column, and then by row. A column with no guess has no list. */
  #guesses: (CellGuess | undefined)[][] = [];
  /** The guessed cells' places: as they arrived, and in reading order once `index` has been called. */
  #arrived: number[] = [];
  #places = new Float64Array(0);

  constructor(
    readonly table: Table,
    readonly workbench: Workbench,
  ) {}

  get guessCount(): number {
    return this.#places.length;
  }

  clear(): void {
    this.#guesses = [];
    this.#arrived = [];
    this.index();
  }

  add(guess: CellGuess): void {
    const { row, column } = guess;
    (this.#guesses[column] ??= new Array<undefined>(this.table.rowCount))[row] = guess;
    this.#arrived.push(row * this.table.columns.length + column);
  }

  index(): void {
    this.#places = new Float64Array(this.#arrived).sort();
  }

  hasGuesses(column: number): boolean {
    return column in this.#guesses;
  }

  guesses(column: number): CellGuess[] {
    return this.#guesses[column]?.filter((guess) => guess !== undefined) ?? [];
  }

  guessAt(row: number, column: number): CellGuess | undefined {
    return this.#guesses[column]?.[row];
  }

  /** The rows that have a guess, ascending. */
  guessedRows(): number[] {
    const rows: number[] = [];
    this.#places.forEach((place) => {
      const row = Math.floor(place / this.table.columns.length);
      if (row !== rows.at(-1)) rows.push(row);
    });
    return rows;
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

  #stateOf(decision: Decision | undefined, guess: CellGuess | undefined): CellState | undefined {
    if (decision || !guess) return decision?.state;
    const isHeld = this.isBelowThreshold(guess) || (this.workbench.holdsBackUnsure && guess.doubt !== undefined);
    return isHeld ? "held back" : "guessed";
  }

  #outcomeOf(decision: Decision | undefined, guess: CellGuess | undefined): Outcome | undefined {
    const state = this.#stateOf(decision, guess);
    return decision ?? (state && { state, value: state === "guessed" ? guess!.value : null });
  }

  at(row: number, column: number): Outcome | undefined {
    return this.#outcomeOf(this.workbench.decisions.inColumn(this.table, column)(row), this.guessAt(row, column));
  }

  #forEachGap(column: number, visit: (row: number, decision?: Decision, guess?: CellGuess) => void): void {
    const { values, gapCount } = this.table.columns[column];
    const [decisionAt, guesses] = [this.workbench.decisions.inColumn(this.table, column), this.#guesses[column]];
    for (let row = 0; gapCount > 0 && row < values.length; row++) {
      if (Number.isNaN(values[row])) visit(row, decisionAt(row), guesses?.[row]);
    }
  }

  byColumn(): ColumnOutcome[] {
    return this.table.columns.map((_, column) => {
      const outcome: ColumnOutcome = { rows: [], values: [], states: [] };
      this.#forEachGap(column, (row, decision, guess) => {
        const found = this.#outcomeOf(decision, guess);
        if (!found) return;
        outcome.rows.push(row);
        outcome.values.push(found.value);
        outcome.states.push(found.state);
      });
      return outcome;
    });
  }

  /** It runs after every edit, so it makes nothing for each gap. */
  count(): Record<CellState, number> {
    const counts = { guessed: 0, "held back": 0, accepted: 0, changed: 0, rejected: 0 };
    for (const column of this.table.columns.keys()) {
      this.#forEachGap(column, (_, decision, guess) => {
        const state = this.#stateOf(decision, guess);
        if (state === "guessed") counts.guessed++;
        else if (state) counts[state]++;
      });
    }
    return counts;
  }
}
