// Makes estimates of a row's gaps agree with the rules, and so with each other.
import { isQuantitative } from "../schema/field.js";
import { deduce } from "./deduce.js";
import { findLimits, type Limits, type Range } from "./limits.js";
import { type Cell, type Cells, effectsOf, type Formula, solveFor } from "./rule.js";
import type { Rulebook } from "./rulebook.js";

/** What is believed of a gap before the rules are heard: a guess, or a random draw. */
export interface Proposal {
  value: Cell;
  /** For numbers: how unsure it is, as the width of an interval. */
  width(): number;
  /** What else it might be, likeliest first. */
  others(): Cell[];
}
export type Propose = (name: string) => Proposal;

export class Reconciler {
  readonly #limits = new Map<string, Limits>();

  /** `rowCount` is how many rows limits are read from: the snapshot's, or 0 when rules are off. */
  constructor(
    readonly book: Rulebook,
    readonly bounds: ReadonlyMap<string, Range>,
    readonly rowCount: number,
  ) {}

  limitsOf(name: string): Limits {
    if (!this.#limits.has(name)) this.#limits.set(name, findLimits(this.book.fields.get(name)!, this.rowCount));
    return this.#limits.get(name)!;
  }

  /** Whether a number has bounds, a ceiling or set values. */
  isLimited(name: string): boolean {
    const { ceiling, values } = this.limitsOf(name);
    return this.bounds.has(name) || ceiling < Infinity || values.length > 0;
  }

  /** The range that a number must lie in, given the row's other cells. Where two limits conflict, the first stands. */
  range(name: string, cells: Cells): Range {
    const { book } = this;
    const range: Range = [...(this.bounds.get(name) ?? [-Infinity, Infinity])];
    const narrow = (low: number, high: number): void => {
      if (low <= range[1] && high >= range[0])
        [range[0], range[1]] = [Math.max(low, range[0]), Math.min(high, range[1])];
    };
    if (!isQuantitative(book.fields.get(name)!)) return range;
    const { ceiling } = this.limitsOf(name);
    const floorOf = (other: string): number => (book.outcome(other).min < 0 ? -Infinity : 0);
    if (book.outcome(name).max <= ceiling) narrow(-Infinity, ceiling);
    for (const rule of book.about(name)) {
      const implied = book.imply(rule, name, cells);
      let [low, high] = implied && implied.low !== implied.high ? [+implied.low, +implied.high] : [NaN, NaN];
      if (!implied && rule.kind === "formula" && !rule.isProduct) {
        // The parts that are unknown are at least 0, if they always have been.
        const index = rule.fields.indexOf(name);
        const endOf = (sign: number): number => {
          const extreme = (other: string, i: number): number =>
            rule.weights[i] * rule.weights[index] * sign > 0 ? floorOf(other) : Infinity;
          return solveFor(
            rule,
            index,
            rule.fields.map((other, i) => (cells.get(other) as number) ?? extreme(other, i)),
          );
        };
        low = endOf(-1);
        high = endOf(1);
      }
      if (high >= floorOf(name)) narrow(low, high);
    }
    return range;
  }

  /**
   * A field's estimate once a formula's discrepancy is shared among its unknown fields by least squares: each takes a part in
   * proportion to its variance. For a product that is to first order.
   */
  #share(formula: Formula, name: string, cells: Cells, propose: Propose): number {
    const index = formula.fields.indexOf(name);
    const values = formula.fields.map((each) => (cells.get(each) ?? propose(each).value) as number);
    const widths = formula.fields.map((each) => (cells.get(each) === undefined ? propose(each).width() : 0));
    const part = 1 / (1 + (Math.hypot(...effectsOf(formula, index, values, widths)) / widths[index]) ** 2);
    const move = part * (solveFor(formula, index, values) - values[index]);
    return this.book.outcome(name).bound(values[index] + (Number.isFinite(move) ? move : 0));
  }

  /** The value for one gap that is nearest to its proposal and breaks no rule. */
  #settle(name: string, cells: Cells, propose: Propose, gaps: string[]): Cell {
    const { book } = this;
    const rules = book.about(name);
    let { value } = propose(name);
    const isNumber = isQuantitative(book.fields.get(name)!);
    const [low, high] = this.range(name, cells);
    const isWithin = (cell: Cell): boolean => !(+cell < low || +cell > high);
    const byNearness = (list: Cell[]): Cell[] =>
      isNumber ? list.filter(isWithin).sort((a, b) => Math.abs(+a - +value) - Math.abs(+b - +value)) : list;
    if (isNumber) {
      const outcome = book.outcome(name);
      const formula = rules.find(
        ({ kind, fields }) =>
          kind === "formula" &&
          fields.every((each) => gaps.includes(each) || cells.get(each) !== undefined) &&
          fields.some((each) => each !== name && cells.get(each) === undefined),
      );
      const estimate = formula ? this.#share(formula as Formula, name, cells, propose) : +value;
      if (formula || !isWithin(estimate)) {
        const within = Math.max(low, Math.min(high, estimate));
        const rounded = outcome.round(within);
        value = isWithin(rounded) ? rounded : outcome.round(rounded + Math.sign(within - rounded) * outcome.step);
      }
      // A trend may lead beyond the values seen so far.
      if (+value >= outcome.min && +value <= outcome.max) value = byNearness(this.limitsOf(name).values)[0] ?? value;
    }
    const binding = rules.filter(({ kind, fields, broken }) => {
      const first = cells.get(fields[0]);
      // A label that no stored row has counts as unknown.
      if (typeof first === "string" && book.table.column(fields[0])!.codeOf(first) === undefined) return false;
      // A rule that has exceptions may have one more, but not between two fills.
      return (kind === "key" || kind === "constant") && (broken === 0 || fields.every((each) => gaps.includes(each)));
    });
    const obeys = (cell: Cell): boolean => binding.every((rule) => book.holds(rule, cells.set(name, cell)) !== false);
    return obeys(value) ? value : (byNearness(propose(name).others()).find(obeys) ?? value);
  }

  /**
   * Fills `cells` until they have the field `wanted`, and returns it. The gaps among `together` that rules link to it are
   * settled one by one, and what follows from each is deduced. The order is the same whichever is wanted, so they agree.
   */
  reconcile(wanted: string, cells: Cells, propose: Propose, together: readonly string[]): Cell {
    const { book } = this;
    const linked = new Set([wanted]);
    for (const name of linked) {
      for (const { fields } of book.about(name)) {
        for (const other of fields) if (cells.get(other) === undefined && together.includes(other)) linked.add(other);
      }
    }
    // The coarsest go first, being the surest: a gate before its follow-up, a region before a town. But a band follows its number.
    const rank = (name: string): number => {
      const bands = book
        .about(name)
        .filter((rule) => rule.kind === "constant" && rule.low !== rule.high && rule.fields[0] === name);
      const field = book.fields.get(name)!;
      return bands.length > 1
        ? 1e12
        : field.census.labels || Math.min(1e9, (field.census.max - field.census.min) / book.outcome(name).step);
    };
    const gaps = [...linked].sort();
    if (gaps.length > 1) gaps.sort((a, b) => rank(a) - rank(b));
    for (const name of gaps) {
      if (cells.get(name) === undefined) cells.set(name, this.#settle(name, cells, propose, gaps));
      if (name !== wanted) deduce(book, cells, this.bounds);
      if (cells.get(wanted) !== undefined) break;
    }
    return cells.get(wanted)!;
  }
}
