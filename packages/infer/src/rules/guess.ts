// Asks the rules first, then the learners, and holds what those say to the rules.
import { type Column, Table } from "@ogive/kernel/internal/table";
import { FAR } from "../calibration/cautions.js";
import { isQuantitative } from "../schema/field.js";
import type { Guess } from "../types.js";
import { deduce, type Deduction } from "./deduce.js";
import type { Range } from "./limits.js";
import { origins } from "./origin.js";
import type { Proposal, Reconciler } from "./reconcile.js";
import { type Cell, cellAt } from "./rule.js";
import type { Rulebook } from "./rulebook.js";
import { ruleText } from "./text.js";

type Stored = ReturnType<Column["get"]>;
/** A guess of which all but the value may be left out. */
export type Answer = Partial<Guess> & Pick<Guess, "value">;
/** Asks the learners. */
export type Ask = (name: string, table: Table, row: number, explain: boolean) => Answer;

const MAX_NEIGHBORS = 32;

export const present = (book: Rulebook, name: string, cell: Cell): unknown =>
  isQuantitative(book.fields.get(name)!) ? book.outcome(name).present(cell as number) : cell;

/** The reverse of `present`. */
export function toCell(book: Rulebook, name: string, value: unknown): Cell {
  const field = book.fields.get(name)!;
  if (typeof value !== "string" || !isQuantitative(field)) return value instanceof Date ? +value : (value as Cell);
  const column = oneRow().addColumn([name]);
  column.set(0, value);
  return cellAt(field, column, 0)!;
}

export function oneRow(): Table {
  const table = new Table();
  table.setRowCount("guess", 1);
  return table;
}

export function ruledGuess(reconciler: Reconciler, name: string, deduction: Deduction): Guess {
  const { book } = reconciler;
  const { rule, value: cell, low, high, rows = rule.examples } = deduction;
  const shown = rows.slice(0, MAX_NEIGHBORS);
  const guess: Guess = {
    value: present(book, name, cell),
    distribution: [[present(book, name, cell), 1]],
    neighbors: shown.map((index) => ({ index, weight: 1 / shown.length })),
    fallback: false,
    basis: "rule",
    rule: ruleText(rule, book.fields),
  };
  const limits = isQuantitative(book.fields.get(name)!) && reconciler.limitsOf(name);
  // Laplace's rule of succession.
  if (!limits || limits.isBinary || limits.values.length > 0)
    guess.confidence = 1 - (rule.broken + 1) / (rule.tested + 2);
  if (!limits || limits.isBinary) return guess;
  const { min, max } = book.outcome(name);
  const isFormula = rule.kind === "formula";
  const rounding = isFormula && rule.errors.some(Boolean) ? (+high - +low) / 2 : 0;
  // A line between two fields was confirmed only within their range, and may bend beyond it.
  const beyond = isFormula && rule.fields.length === 2 ? Math.max(0, min - +cell, +cell - max) : 0;
  if (beyond > FAR * (max - min)) guess.caution = "out-of-range";
  const margin = rounding + beyond / 10;
  const [least, most] = reconciler.bounds.get(name) ?? [-Infinity, Infinity];
  return { ...guess, interval: [Math.max(least, +cell - margin), Math.min(most, +cell + margin)] };
}

/** A row of a table, or a copy of it that also holds what the rules gave. */
function withDeduced(book: Rulebook, table: Table, row: number, deduced: Map<string, Deduction>): [Table, number] {
  if (deduced.size === 0) return [table, row];
  const copy = oneRow();
  origins.set(copy, [table, row]);
  for (const column of table.columns)
    if (!deduced.has(column.name)) copy.addColumn(column.path).set(0, column.get(row));
  for (const [name, { value }] of deduced) copy.addColumn([name]).set(0, present(book, name, value) as Stored);
  return [copy, 0];
}

/** The learners' guess, changed to the `cell` that the rules allow. */
function corrected(
  book: Rulebook,
  name: string,
  learned: Guess,
  cell: Cell,
  [low, high]: Range,
  isLinked: boolean,
): Guess {
  const guess = { ...learned };
  const interval = guess.interval?.map((end) => Math.max(low, Math.min(high, end)));
  if (interval) guess.interval = [Math.min(+cell, interval[0]), Math.max(+cell, interval[1])];
  if (toCell(book, name, guess.value) === cell) return guess;
  guess.value = present(book, name, cell);
  if (guess.confidence === undefined) return guess;
  // The likelier candidates are ruled out. If it may be another fill that did so, the rest are no surer for it.
  const place = guess.distribution.findIndex(([value]) => toCell(book, name, value) === cell);
  const left: Guess["distribution"] =
    place < 0 ? [[guess.value, (1 - guess.confidence) / 2]] : guess.distribution.slice(place);
  const total = left.reduce((sum, [, weight]) => sum + weight, 0);
  return {
    ...guess,
    confidence: isLinked || place < 0 ? left[0][1] : Math.min(guess.confidence, left[0][1] / total),
    distribution: left.map(([value, weight]) => [value, weight / total]),
  };
}

/** What the learners said of each table's linked gaps. Fields are filled in turn, and none should be learned twice. */
const keptAnswers = new WeakMap<Table, Map<string, Answer>>();

/** Guesses a field for rows of a table, without reading their own cells there. */
export function guessByRules(
  reconciler: Reconciler,
  ask: Ask,
  name: string,
  table: Table,
  explain: boolean,
  together: readonly string[],
): (row: number) => Answer {
  const { book, bounds } = reconciler;
  const isLimited = isQuantitative(book.fields.get(name)!) && reconciler.isLimited(name);
  const partners = book
    .about(name)
    .flatMap(({ fields }) => fields.filter((other) => other !== name && together.includes(other)));
  const kept = keptAnswers.get(table) ?? new Map<string, Answer>();
  if (partners.length > 0) keptAnswers.set(table, kept);
  if (!isLimited && book.rules.length === 0) return (row) => ask(name, table, row, explain);
  return (row) => {
    const cells = book.read(table, row).set(name, undefined);
    const deduced = deduce(book, cells, bounds, name);
    const deduction = deduced.get(name);
    if (deduction)
      return explain ? ruledGuess(reconciler, name, deduction) : { value: present(book, name, deduction.value) };
    const query = withDeduced(book, table, row, deduced);
    if (!isLimited && book.about(name).length === 0) return ask(name, ...query, explain);

    const isLinked = partners.some((other) => cells.get(other) === undefined);
    const answers = isLinked ? kept : new Map<string, Answer>();
    const answerFor = (field: string, isWhole: boolean): Guess => {
      const id = `${row} ${field}`;
      if (!answers.get(id)?.distribution && (isWhole || !answers.has(id))) {
        const answer = ask(field, ...query, isWhole);
        answers.set(id, explain ? answer : { ...answer, neighbors: [] });
      }
      return answers.get(id) as Guess;
    };
    const propose = (field: string): Proposal => ({
      value: toCell(book, field, answerFor(field, explain || isLinked).value),
      width: () => answerFor(field, true).interval?.reduce((low, high) => high - low) ?? 1,
      others: () => answerFor(field, true).distribution.map(([value]) => toCell(book, field, value)),
    });
    const range = explain && reconciler.range(name, cells);
    const cell = reconciler.reconcile(name, cells, propose, together);
    if (range) return corrected(book, name, answerFor(name, true), cell, range, isLinked);
    const own = answers.get(`${row} ${name}`);
    return own && toCell(book, name, own.value) === cell ? own : { value: present(book, name, cell) };
  };
}
