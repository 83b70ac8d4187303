import { deduce } from "./deduce.js";
import type { Reconciler } from "./reconcile.js";
import type { Rule } from "./rule.js";
import { ruleText } from "./text.js";

export interface UsedRule {
  text: string;
  /** How many gaps it filled. */
  filled: number;
}

/** The rules that answer for the stored table's gaps, the most used first. */
export function findUsedRules(
  { book, bounds }: Reconciler,
  gaps: readonly { field: string; rows: Int32Array }[],
): UsedRule[] {
  const counts = new Map<Rule, number>();
  for (const { field, rows } of gaps) {
    if (book.about(field).length === 0) continue;
    for (const row of rows) {
      const rule = deduce(book, book.read(book.table, row), bounds, field).get(field)?.rule;
      if (rule) counts.set(rule, (counts.get(rule) ?? 0) + 1);
    }
  }
  return Array.from(counts, ([rule, filled]) => ({ text: ruleText(rule, book.fields), filled })).sort(
    (a, b) => b.filled - a.filled,
  );
}
