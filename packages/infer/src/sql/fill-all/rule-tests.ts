// `Rulebook.holds` in SQL. PostgreSQL ends a statement that overflows, underflows or takes the root of a negative number,
// so a cell that could do so counts as NULL, and its row is not tested.
import type { Cell, Constant, Formula, Order } from "../../rules/rule.js";
import type { Field } from "../../schema/field.js";
import { isDated, sumOf } from "../dialects/dialect.js";
import { quantityOf } from "../measure.js";
import type { Source } from "../source.js";

/** Conditions on a row: that a rule says something of it, and if so, that the row follows it. */
export type RowTest = [applies: string, holds: string];

/** A test's products stay within this many powers of ten from 1. */
const MAX_DECADES = 280;
/** An engine's cast from a decimal may differ from ours in its last bits. */
const CAST_ERROR = 1e-14;

const allPresent = (operands: string[]): string => operands.map((operand) => `${operand} IS NOT NULL`).join(" AND ");

/** Writes the tests of one statement, and gathers what they need. */
export class RuleTests {
  /** The name of each expression that the tests read. */
  readonly operands = new Map<string, string>();
  readonly params: string[] = [];

  constructor(
    readonly source: Source,
    readonly fields: ReadonlyMap<string, Field>,
  ) {}

  #name(sql: string): string {
    if (!this.operands.has(sql)) this.operands.set(sql, `${this.source.prefix}f${this.operands.size}`);
    return this.operands.get(sql)!;
  }

  /** A field as the number that is fetched, where that is 0 or within `decades` powers of ten from 1. */
  number(name: string, decades = MAX_DECADES): string {
    const { dialect, columns } = this.source;
    const column = columns.find((each) => each.name === name)!;
    // A 32-bit 0.1 is fetched as 0.1, but casts to 0.10000000149.
    const read = /^float(4|32)?$/i.test(column.type) ? { ...column, kind: "text" as const } : column;
    const x = isDated(column) ? dialect.order(column) : quantityOf(dialect, read, this.fields.get(name));
    const [least, most] = [10 ** -decades, 10 ** decades].map(dialect.number);
    return this.#name(`CASE WHEN ${x} = 0 OR abs(${x}) BETWEEN ${least} AND ${most} THEN ${x} ELSE NULL END`);
  }

  /** Whether a field has a value, and whether that is from `low` to `high`. */
  #within(name: string, low: Cell, high: Cell): RowTest {
    const { dialect, columns } = this.source;
    if (typeof low === "string") {
      const text = this.#name(dialect.fetch(columns.find((each) => each.name === name)!));
      return [`${text} <> ''`, `${text} = ${dialect.text(low, this.params)}`];
    }
    const x = this.number(name);
    const [from, to] = [+low - CAST_ERROR * Math.abs(+low), +high + CAST_ERROR * Math.abs(+high)].map(dialect.number);
    return [allPresent([x]), `(${x} BETWEEN ${from} AND ${to})`];
  }

  #sum({ fields, constant, weights, errors, precision }: Formula): RowTest {
    const { number } = this.source.dialect;
    const decades = MAX_DECADES - Math.max(...weights.map((weight) => Math.abs(Math.log10(Math.abs(weight)))));
    const xs = fields.map((name) => this.number(name, decades));
    const terms = xs.map((x, i) => `${number(weights[i])} * ${x}`);
    const rounding = errors.reduce((sum, error, i) => sum + error * Math.abs(weights[i]), 0);
    const tolerance = `${number(rounding)} + ${number(precision)} * ${sumOf(terms.map((term) => `abs(${term})`))}`;
    return [allPresent(xs), `abs(${sumOf(terms)} + ${number(constant)}) <= ${tolerance}`];
  }

  #product({ fields, constant, weights, rates, errors, precision }: Formula): RowTest {
    const { number } = this.source.dialect;
    const powers = weights.reduce((sum, weight) => sum + Math.abs(weight), 0);
    const decades = (MAX_DECADES - Math.abs(Math.log10(constant))) / (2 * powers);
    const xs = fields.map((name) => this.number(name, decades));
    const shift = (i: number): string => `(${number(errors[i])} + ${number(precision)} * abs(${xs[i]}))`;
    const conditions = [allPresent(xs)];
    let [value, widest] = [number(constant), number(constant)];
    for (let i = 1; i < xs.length; i++) {
      const weight = weights[i];
      const factor = rates[i] ? `(1 + ${number(rates[i])} * ${xs[i]})` : xs[i];
      if (weight < 0) conditions.push(`${factor} <> 0`);
      if (weight % 1) conditions.push(`${factor} >= 0`);
      value += ` * pow(${factor}, ${number(weight)})`;
      // Rounding may have moved the factor's size up to `raised`, or a divisor's down by the same ratio.
      const raised = `abs(${factor}) + ${number(Math.abs(rates[i]) || 1)} * ${shift(i)}`;
      widest += ` * pow(${weight > 0 ? raised : `${factor} * ${factor} / (${raised})`}, ${number(weight)})`;
    }
    return [conditions.join(" AND "), `abs(${value} - ${xs[0]}) <= ${shift(0)} + ${widest} - abs(${value})`];
  }

  /** A band has a second test: that the rows with its value lie within it. */
  of(rule: Formula | Order | Constant): RowTest[] {
    if (rule.kind === "formula") return [rule.isProduct ? this.#product(rule) : this.#sum(rule)];
    if (rule.kind === "order") {
      const [low, high] = rule.fields.map((name) => this.number(name));
      const slack = `${this.source.dialect.number(CAST_ERROR)} * abs(${high})`;
      return [[allPresent([low, high]), `${low} <= ${high} + ${slack}`]];
    }
    const [hasValue, isValue] = this.#within(rule.fields[0], rule.value, rule.value);
    const [hasGroup, isInGroup] = this.#within(rule.fields[1], rule.low, rule.high);
    const test: RowTest = [`${hasValue} AND ${isInGroup}`, isValue];
    return rule.isBand ? [test, [`${hasGroup} AND ${isValue}`, isInGroup]] : [test];
  }
}
