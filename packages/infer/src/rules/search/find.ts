import { createRandom, sampleIndexes } from "@ogive/kernel/internal/random";
import { isQuantitative } from "../../schema/field.js";
import { CALENDAR, type CalendarPart, type Claim, type Rule } from "../rule.js";
import { isRefuted, type Rulebook } from "../rulebook.js";
import { findBands, findConstants } from "./constants.js";
import { findFormulas } from "./formulas.js";
import { findKeys } from "./keys.js";
import { findOrders } from "./orders.js";
import { HEAD_ROWS, sampleField } from "./sample.js";

const MAX_FIELDS = 1000;
const MIN_ROWS = 12;
/** A claim from the sample is then tried on up to this many rows. A key is slower to try, and has had the whole sample. */
const MAX_TESTED = 2000;
/** The keys, constants or orders that are kept for a field. More would mostly repeat those. */
const MAX_ALIKE = 3;

/** Finds the rules that a rulebook's rows follow. They depend on the rows and the seed, and not on the order of keys. */
export function findRules(book: Rulebook, seed: number): Rule[] {
  const { end } = book;
  if (end < MIN_ROWS) return [];
  // As with birthdays: 16√n rows hold about 130 pairs, even if each key has only two rows.
  const size = Math.min(end, Math.max(HEAD_ROWS, Math.ceil(16 * Math.sqrt(end))));
  const tried = sampleIndexes(end, Math.max(size, MAX_TESTED), createRandom(seed));
  const rows = tried.subarray(0, size);
  const fields = [...book.fields.keys()]
    .sort()
    .map((name) => book.fields.get(name)!)
    .filter((field) => isQuantitative(field) || (field.count > 0 && field.census.lists + field.census.dates === 0))
    .slice(0, MAX_FIELDS)
    .map((field) => sampleField(field, rows))
    .filter(({ levels }) => levels.length > 1);
  if (fields.length < 2) return [];
  const parts = fields
    .flatMap(({ field }) =>
      field.type === "date" ? Object.keys(CALENDAR).map((part) => sampleField(field, rows, part as CalendarPart)) : [],
    )
    .filter(({ levels }) => levels.length > 1);
  const measures = fields.filter(({ sorted }) => sorted.length >= MIN_ROWS);

  const rules: Rule[] = [];
  function consider(claims: Claim[], most: number): void {
    const stronger = [...rules];
    const kept = new Map<string, number>();
    for (const claim of claims) {
      const { kind, fields: names } = claim;
      const count = kept.get(names[0]) ?? 0;
      const covers = (rule: Rule): boolean =>
        rule.kind === "formula"
          ? kind !== "constant" && names.every((name) => rule.fields.includes(name))
          : rule.fields.length === 2 && names.length === 2 && rule.fields.every((name, i) => name === names[i]);
      if (count >= most || stronger.some(covers)) continue;
      const rule = book.test(claim, tried.subarray(0, kind === "key" ? HEAD_ROWS : MAX_TESTED));
      // Many orders, constants and pairs of fields hold of most rows by the way, so those are allowed fewer exceptions.
      const isLoose = kind !== "formula" && (kind !== "key" || names.length > 2);
      if (rule.tested === 0 || isRefuted(rule.tested, rule.broken * (isLoose ? 2 : 1))) continue;
      kept.set(names[0], count + 1);
      rules.push(rule);
    }
  }
  consider(findFormulas(measures), Infinity);
  consider(findBands(fields, end), Infinity);
  // A key must reach a twentieth of the rows. A few rows that were entered twice make none.
  consider(findKeys(fields, [...parts, ...fields], size ** 2 / end / 20), MAX_ALIKE);
  consider(findConstants(fields), MAX_ALIKE);
  consider(findOrders(measures), MAX_ALIKE);
  return rules;
}
