// Rules as plain data: they name fields and values, so they can be sent to a thread or written as SQL.
import { type Column, LABEL } from "@ogive/kernel/internal/table";
import { type Field, isQuantitative, numberAt } from "../schema/field.js";

/** A cell as rules see it. A date is its milliseconds. */
export type Cell = number | string | boolean;
/** What is known of a row, by field. */
export type Cells = Map<string, Cell | undefined>;

/** Parts of a date, in UTC. */
export const CALENDAR = {
  weekday: (date: Date): number => date.getUTCDay(),
  month: (date: Date): number => date.getUTCMonth(),
  year: (date: Date): number => date.getUTCFullYear(),
  day: (date: Date): number => date.getUTCDate(),
  hour: (date: Date): number => date.getUTCHours(),
};
export type CalendarPart = keyof typeof CALENDAR;

/** Rows that agree in the other fields, or in the given calendar `parts` of those, agree in the first. */
export interface Key {
  kind: "key";
  fields: string[];
  parts: (CalendarPart | undefined)[];
}

/** With the first weight -1: `constant + Σ weight·x` is 0, or for a product `constant · Π x^weight` is 1. */
export interface Formula {
  kind: "formula";
  fields: string[];
  isProduct: boolean;
  constant: number;
  weights: number[];
  /** Where one is not 0, the factor is `1 + rate·x`, as for a tax or a discount. */
  rates: number[];
  /** How far rounding may have moved each field: by its error, and by the share `precision` of its size. */
  errors: number[];
  precision: number;
}

/** The first field is at most the second. */
export interface Order {
  kind: "order";
  fields: string[];
}

/** The first field is `value` where the second is from `low` to `high`. For a group those two are one value. */
export interface Constant {
  kind: "constant";
  fields: string[];
  value: Cell;
  low: Cell;
  high: Cell;
  /** Whether the first field has that value nowhere else, as a band of ages has. */
  isBand?: boolean;
}

export type Claim = Key | Formula | Order | Constant;

/** A claim that stored rows have confirmed. */
export type Rule = Claim & {
  /** How many rows it was tried on, and how many of those broke it. */
  tested: number;
  broken: number;
  /** A few rows that follow it. */
  examples: number[];
};

/** A cell of any table. It is undefined for a gap, and for what the field cannot read. */
export function cellAt(field: Field, column: Column | undefined, row: number): Cell | undefined {
  if (!column) return undefined;
  const isNumber = isQuantitative(field);
  const value = isNumber ? numberAt(field, column, row) : column.values[row];
  if (value !== value) return undefined;
  return isNumber || column.tags?.[row] !== LABEL ? value : (column.labels[value] as Cell);
}

export const partOf = (cell: Cell | undefined, part?: CalendarPart): Cell | undefined =>
  part && cell !== undefined ? CALENDAR[part](new Date(cell as number)) : cell;

/** The value of a formula's field at `index`, given the `values` of the others. It is not finite if they do not fix it. */
export function solveFor({ isProduct, constant, weights, rates }: Formula, index: number, values: number[]): number {
  let rest = constant;
  weights.forEach((weight, i) => {
    if (i === index) return;
    rest = isProduct ? rest * (rates[i] ? 1 + rates[i] * values[i] : values[i]) ** weight : rest + weight * values[i];
  });
  if (!isProduct) return -rest / weights[index];
  const factor = rest ** (-1 / weights[index]);
  return rates[index] ? (factor - 1) / rates[index] : factor;
}

/** How far `solveFor` moves when each of the other fields in turn moves by its `shifts`. */
export function effectsOf(formula: Formula, index: number, values: number[], shifts: number[]): number[] {
  const value = solveFor(formula, index, values);
  return shifts.map((shift, i) => shift && solveFor(formula, index, values.with(i, values[i] + shift)) - value);
}

/** How far from `solveFor` rounding may have left the field at `index`. */
export function toleranceOf(formula: Formula, index: number, values: number[]): number {
  const shifts = values.map((value, i) => formula.errors[i] + formula.precision * Math.abs(value));
  return effectsOf(formula, index, values, shifts).reduce((sum, effect) => sum + Math.abs(effect), shifts[index]);
}
