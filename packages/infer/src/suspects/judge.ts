// Gives each cell of one field the odds that it is wrong, were the rest of its row right.
import type { Table } from "@ogive/kernel/internal/table";
import { evenlySpaced } from "../ensemble/few-rows.js";
import { deduce } from "../rules/deduce.js";
import { ruledGuess } from "../rules/guess.js";
import type { Rule } from "../rules/rule.js";
import { admits } from "../rules/rulebook.js";
import { Outcome } from "../schema/outcome.js";
import type { TrainingOptions } from "../ensemble/training-set.js";
import type { Store } from "../store.js";
import type { Guess } from "../types.js";
import { CrossFit } from "./cross-fit.js";
import { classDensity, type Density, numberDensity } from "./density.js";
import { fitMixture } from "./mixture.js";

/** A cell that breaks a rule has at least these odds, and at most the second if it is just what a formula gives. */
const BROKEN_ODDS = 20;
const CONFIRMED_ODDS = 0.01;
/** The rows on which the mixture is fitted, and those for queries that lack a field. They pin a rate of 2% to a fifth, and a scale to a tenth. */
const MIXTURE_ROWS = 1500;
const MASKED_ROWS = 150;
/** The share of the rows that a second look is spared on. */
const CLEARED_SHARE = 0.75;

export class Judge {
  /** The field as it was given. */
  readonly outcome: Outcome;
  readonly #fit: CrossFit;
  readonly #density: Density;
  readonly #rows: number[];

  /**
   * `store` holds the table without the cells that are set aside, and `given` holds it with them. `isAltered` tells the rows
   * in which they differ.
   */
  constructor(
    readonly store: Store,
    readonly given: Table,
    readonly isAltered: (row: number) => boolean,
    readonly options: TrainingOptions,
  ) {
    const { field } = options.outcome;
    this.outcome = new Outcome({ ...field, column: given.column(field.name)!, readings: [] }).absorb(given.rowCount);
    this.#fit = new CrossFit(store, options);
    this.#density = (options.isNumber ? numberDensity : classDensity)(this.outcome);
    this.#rows = this.outcome.rows.filter((row) => this.#fit.canPredict(row));
  }

  #ratios(row: number, without?: string): number[] {
    return this.#density.ratios(this.#fit.predict(row, this.isAltered(row) ? this.given : undefined, without), row);
  }

  /** The rules that say something of a cell: the first that it breaks, and whether a formula confirms it. */
  consultRules(row: number, without?: string): { broken?: Rule; isConfirmed?: boolean } {
    const { book } = this.store.rules();
    const { name } = this.outcome.field;
    let isConfirmed = false;
    for (const rule of book.about(name)) {
      if (without !== undefined && rule.fields.includes(without)) continue;
      const cells = book.read(this.given, row, rule.fields);
      const holds = book.holds(rule, cells, row);
      const implied = holds && rule.kind === "formula" && book.imply(rule, name, cells);
      if (holds === false && book.imply(rule, name, cells, row)) return { broken: rule };
      if (implied && admits(implied, cells.get(name)!))
        isConfirmed ||= +implied.high - +implied.low <= 4 * this.outcome.step;
    }
    return { isConfirmed };
  }

  #withRules(odds: number, row: number, without?: string): number {
    const { broken, isConfirmed } = this.consultRules(row, without);
    return broken ? BROKEN_ODDS * (1 + odds) : isConfirmed ? Math.min(odds, CONFIRMED_ODDS) : odds;
  }

  /**
   * The odds by row, NaN where there is nothing to judge. A row counts toward the field's error rate by `weightOf`.
   * Given `earlier` odds, the rows that those cleared most surely are only held to the rules.
   */
  odds(earlier?: Float64Array, weightOf?: (row: number) => number): Float64Array {
    const odds = new Float64Array(this.given.rowCount).fill(NaN);
    const rows = this.#rows;
    if (rows.length === 0) return odds;
    const sample = evenlySpaced(rows, MIXTURE_ROWS);
    const ratios = new Map(sample.map((row) => [row, this.#ratios(row)]));
    const oddsOf = fitMixture([...ratios.values()], weightOf && sample.map(weightOf));
    const cleared = earlier?.filter((own) => own >= 0).sort()[Math.floor(CLEARED_SHARE * rows.length)] ?? 0;
    for (const row of rows) {
      const isCleared = earlier && earlier[row] < cleared && !ratios.has(row) && !this.isAltered(row);
      odds[row] = this.#withRules(isCleared ? earlier[row] : oddsOf(ratios.get(row) ?? this.#ratios(row)), row);
    }
    return odds;
  }

  /** Whether another field's cell can make this one look wrong. */
  restsOn(other: string): boolean {
    const rules = this.store.rules().book.about(this.outcome.field.name);
    return this.#fit.importance(other) > 0.01 || rules.some(({ fields }) => fields.includes(other));
  }

  /** The odds of some rows' cells, were another field unknown. */
  oddsWithout(other: string, rows: readonly number[]): number[] {
    const oddsOf = fitMixture(evenlySpaced(this.#rows, MASKED_ROWS).map((row) => this.#ratios(row, other)));
    return rows.map((row) => this.#withRules(oddsOf(this.#ratios(row, other)), row, other));
  }

  isOutlier(row: number): boolean {
    return this.#density.ordinariness(row) < 0.5;
  }

  /** What a cell would be guessed as, or undefined if its row has no place in the series. */
  expect(row: number): Guess | undefined {
    const { name } = this.outcome.field;
    const reconciler = this.store.rules();
    const { book, bounds } = reconciler;
    const cells = book.about(name).length > 0 && book.read(this.given, row).set(name, undefined);
    const deduction = cells && deduce(book, cells, bounds, name).get(name);
    if (deduction && !deduction.rows?.includes(row)) return ruledGuess(reconciler, name, deduction);
    if (!this.#fit.canPredict(row)) return undefined;
    return this.#fit.predict(row, this.isAltered(row) ? this.given : undefined).explain();
  }

  release(): void {
    this.#fit.release();
  }
}
