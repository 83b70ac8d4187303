// Has the engine try a sample's rules on every row. Counts and extremes are exact, so every shard comes to the same rules.
import type { Reconciler } from "../../rules/reconcile.js";
import type { Rule } from "../../rules/rule.js";
import { isRefuted, type Rulebook } from "../../rules/rulebook.js";
import { isQuantitative } from "../../schema/field.js";
import type { Source } from "../source.js";
import { RuleTests } from "./rule-tests.js";

/** A field in a rule makes about as much SQL as this many terms of a search. */
const TERMS_EACH = 4;

/** The values of each item's aggregates, from as few scans as have room for them. NULL is NaN. */
async function aggregate<Item extends { fields: string[] }>(
  caller: string,
  source: Source,
  { fields }: Rulebook,
  items: Item[],
  write: (item: Item, tests: RuleTests) => string[],
): Promise<number[][]> {
  const { dialect } = source;
  const results: number[][] = [];
  while (results.length < items.length) {
    const tests = new RuleTests(source, fields);
    const written: string[][] = [];
    for (let room = dialect.termRoom(0), at = results.length; room > 0 && at < items.length; at++) {
      written.push(write(items[at], tests));
      room -= TERMS_EACH * items[at].fields.length;
    }
    const scan = { ...source.scan("1 = 1", 0), params: tests.params };
    const [row] = await source.run(caller, dialect.tally(scan, written.flat(), tests.operands));
    let next = 0;
    for (const each of written) results.push(each.map(() => Number(source.item(caller, row, `n${next++}`) ?? NaN)));
  }
  return results;
}

/** The rules that the whole table bears out, with its counts. Keys are not tried, since each group answers for itself. */
export async function verifyRules(caller: string, source: Source, book: Rulebook): Promise<Rule[]> {
  const tried = book.rules.filter((rule) => rule.kind !== "key");
  const counts = await aggregate(caller, source, book, tried, (rule, tests) =>
    tests.of(rule).flatMap(([applies, holds]) => {
      const verdict = `CASE WHEN ${applies} THEN CASE WHEN ${holds} THEN 0 ELSE 1 END ELSE NULL END`;
      return [`count(${verdict})`, `sum(${verdict})`];
    }),
  );
  return book.rules.flatMap((rule) => {
    const [tested, broken, banded, astray] = counts[tried.findIndex((other) => other === rule)] ?? [];
    // The engine reads fewer rows than the sample did only if it cannot cast their text, such as "$5".
    if (!(tested >= rule.tested / 2)) return [rule];
    // As in the search, all but a formula are allowed half as many exceptions.
    if (isRefuted(tested, rule.kind === "formula" ? broken : 2 * broken)) return [];
    return [{ ...rule, tested, broken, ...(isRefuted(banded, astray) && { isBand: false }) }];
  });
}

/** Gives the numbers that rules or limits concern the whole table's range. One refund shows that a total can be negative. */
export async function widenRanges(caller: string, source: Source, reconciler: Reconciler): Promise<void> {
  const { book } = reconciler;
  const items = [...book.fields.values()]
    .filter((field) => isQuantitative(field) && (book.about(field.name).length > 0 || reconciler.isLimited(field.name)))
    .map(({ name }) => ({ fields: [name] }));
  const ranges = await aggregate(caller, source, book, items, ({ fields: [name] }, tests) =>
    ["min", "max"].map((end) => `${end}(${tests.number(name)})`),
  );
  ranges.forEach(([min, max], i) => {
    const outcome = book.outcome(items[i].fields[0]);
    if (min < outcome.min) outcome.min = min;
    if (max > outcome.max) outcome.max = max;
  });
}
