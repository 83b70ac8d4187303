import { isQuantitative } from "../schema/field.js";
import type { Range } from "./limits.js";
import type { Cell, Cells, Rule } from "./rule.js";
import { admits, type Implied, type Rulebook } from "./rulebook.js";

/** A formula answers if rounding leaves the cell open by less than this share of its range, or by a step or two. */
const SHARP = 0.02;

/** A cell that a rule gave. */
export interface Deduction extends Implied {
  value: Cell;
  rule: Rule;
}

function isMeasured(book: Rulebook, name: string): boolean {
  const field = book.fields.get(name)!;
  return isQuantitative(field) && field.census.max - field.census.min !== 1;
}

function deduceCell(book: Rulebook, name: string, cells: Cells, bounds?: Range): Deduction | undefined {
  const said = book.about(name).flatMap((rule) => {
    // The exceptions to a label or a flag within a large group may have a cause, which the learners would find.
    if (rule.kind === "constant" && rule.broken > 0 && !rule.isBand && !isMeasured(book, name)) return [];
    const implied = book.imply(rule, name, cells);
    return implied?.value === undefined ? [] : [{ ...implied, rule } as Deduction];
  });
  const answers = said.filter((deduction) => {
    const { rule, low, high } = deduction;
    if (rule.kind !== "formula") return true;
    const outcome = book.outcome(name);
    const value = (deduction.value = outcome.round(deduction.value as number) + 0);
    // Only a difference turns negative for the first time. Parts that exceed their total hold a wrong cell.
    const isShifted = rule.fields.length === 2 && !rule.isProduct && rule.constant !== 0;
    const isDifference =
      isShifted || (name === rule.fields[0] && Math.min(rule.constant, ...rule.weights.slice(1)) < 0);
    if (value < 0 && outcome.min >= 0 && !isDifference) return false;
    return +high - +low <= Math.max(2 * outcome.step, SHARP * (outcome.max - outcome.min));
  });
  const fits = ({ value }: Deduction): boolean =>
    said.every((other) => other.value === value || admits(other, value)) &&
    !(bounds && typeof value === "number" && (value < bounds[0] || value > bounds[1]));
  return answers.find(fits);
}

/**
 * Writes into `cells` all that the rules give, also by way of each other, and returns those cells. One on which rules
 * contradict each other stays open. It stops early once it has the field `wanted`.
 */
export function deduce(
  book: Rulebook,
  cells: Cells,
  bounds: ReadonlyMap<string, Range>,
  wanted?: string,
): Map<string, Deduction> {
  const deduced = new Map<string, Deduction>();
  // A set is iterated through what is added to it meanwhile.
  const open = new Set(wanted === undefined ? cells.keys() : [wanted, ...cells.keys()]);
  for (const name of open) {
    open.delete(name);
    const deduction = cells.get(name) === undefined && deduceCell(book, name, cells, bounds.get(name));
    if (!deduction) continue;
    cells.set(name, deduction.value);
    deduced.set(name, deduction);
    if (name === wanted) break;
    for (const { fields } of book.about(name)) for (const other of fields) open.add(other);
  }
  return deduced;
}
