import type { Field } from "../schema/field.js";
import { DAY } from "../schema/spelling.js";
import type { GuesserRule } from "../types.js";
import type { Cell, Claim, Formula } from "./rule.js";
import type { Rulebook } from "./rulebook.js";

const short = (value: number): number => Number(value.toPrecision(6));

/** Dates count in days. */
function formulaText({ fields, isProduct, constant, weights, rates }: Formula, units: number[]): string {
  const terms = fields.map((name, i) => {
    const size = (Math.abs(weights[i]) * units[i]) / units[0];
    const times = `${short(size)} × ${name}`;
    const over = `${name} / ${short(1 / size)}`;
    if (!isProduct) return short(size) === 1 ? name : over.length < times.length - 2 ? over : times;
    const rate = `(1 ${rates[i] < 0 ? "-" : "+"} ${name}${Math.abs(rates[i]) < 1 ? " / 100" : ""})`;
    return (rates[i] ? rate : name) + (size === 1 ? "" : `^${size}`);
  });
  const side = (sign: number, operator: string): string =>
    terms.map((term, i) => (i > 0 && weights[i] * sign > 0 ? ` ${operator} ${term}` : "")).join("");
  const offset = short(constant / units[0]);
  const right = isProduct
    ? `${offset}${side(1, "×")}${side(-1, "/")}`.replace(/^1 × /, "")
    : `${side(1, "+")}${offset > 0 ? ` + ${offset}` : ""}${side(-1, "-")}${offset < 0 ? ` - ${-offset}` : ""}`;
  return `${fields[0]} = ${right.replace(/^ (\+ )?/, "")}`;
}

/** A rule in words, such as "cnt = casual + registered". */
export function ruleText(rule: Claim, schema: ReadonlyMap<string, Field>): string {
  const [first, ...others] = rule.fields;
  const isDate = (name: string): boolean => schema.get(name)!.type === "date";
  const show = (name: string, cell: Cell): string =>
    isDate(name) ? new Date(cell as number).toISOString().replace("T00:00:00.000Z", "") : JSON.stringify(cell);
  if (rule.kind === "order") return `${first} ≤ ${others[0]}`;
  if (rule.kind === "key") {
    const names = others.map((name, i) => (rule.parts[i] ? `the ${rule.parts[i]} of ${name}` : name));
    return `${first} follows from ${names.join(" and ")}`;
  }
  if (rule.kind === "constant") {
    const [low, high] = [rule.low, rule.high].map((cell) => show(others[0], cell));
    return `${first} is ${show(first, rule.value)} where ${others[0]} is ${low === high ? low : `${low} to ${high}`}`;
  }
  return formulaText(
    rule,
    rule.fields.map((name) => (isDate(name) ? DAY : 1)),
  );
}

/** The rules as users see them. Their support is counted over every row. */
export function listRules(book: Rulebook): GuesserRule[] {
  return book.rules.map((rule) => {
    const { tested, broken } = book.test(rule, new Int8Array(book.end).keys());
    return { kind: rule.kind, fields: [...rule.fields], text: ruleText(rule, book.fields), support: tested - broken };
  });
}
