// Every stored row that shares a known item or label votes for its own items, by a power of its cosine similarity to the query.
import { checkInteger, checkOptions, invalidOption } from "@ogive/kernel/internal/base";
import { type Column, readTable } from "@ogive/kernel/internal/table";
import { isQuantitative } from "../schema/field.js";
import type { Store } from "../store.js";
import type { Recommendation, RecommendOptions } from "../types.js";
import { Items } from "./items.js";

/**
 * The power of the similarity, which lets the closest rows decide with no cut-off, and that of a known item's count, by which
 * it is discounted. They were set beforehand, and only checked on film ratings.
 */
const SHARPNESS = 4;
const RARITY = 0.25;
/** For a field of single values: the share of the votes in the score. The field's guess has the rest. */
const VOTE_SHARE = 0.2;
/** The share of the votes that goes by how common an item is, which orders the items that no similar row has. */
const COMMON_SHARE = 0.001;
const MAX_REASONS = 3;

const indexes = new WeakMap<Column, Items>();
const fold = (value: unknown): string => String(value).normalize().toLowerCase().trimStart();

export function recommend(store: Store, name: string, known: object, options: RecommendOptions): Recommendation[] {
  const caller = "recommend";
  checkOptions(caller, options, ["count", "prefix", "among"]);
  const { prefix = "", among } = options;
  const count = checkInteger(caller, "count", options.count ?? 10, 0);
  if (typeof prefix !== "string") throw invalidOption(caller, "prefix", "text", prefix);
  if (among !== undefined && !Array.isArray(among) && !(among instanceof Set))
    throw invalidOption(caller, "among", "an array of values", among);
  const query = readTable(caller, [known], { ignore: store.settings.ignore });
  if (store.size === 0) return [];
  store.table.require(caller, name);
  const isList = store.fields(name).get(name)?.type === "list";
  const isGuessed = !isList && store.hasValues(name);
  const guess = isGuessed ? store.guessing(name, store.readQueries(caller, [known], name), true)(0) : undefined;

  const { table, roster } = store;
  if (!table.column(name)) return [];
  const itemsOf = (column: Column): Items =>
    (indexes.get(column) ?? indexes.set(column, new Items(column)).get(column)!).absorb(
      table.rowCount,
      roster.removals,
    );
  const target = itemsOf(table.column(name)!);
  const compared: Items[] = [];
  const clues = query.columns.flatMap((given) => {
    const column = table.column(given.name);
    if (!column || (given.name === name && !isList)) return [];
    const field = store.fields(name).get(given.name);
    if (!field || isQuantitative(field) || field.type === "identifier" || field.kind === "free text") return [];
    const items = itemsOf(column);
    compared.push(items);
    const found = [...new Set([given.get(0)].flat().map((value) => items.find(value)))];
    return found
      .filter((item) => items.counts[item] > 0)
      .map((item) => ({ items, item, weight: items.counts[item] ** -RARITY }));
  });

  const similarities = new Float64Array(table.rowCount);
  const voters: number[] = [];
  for (const { items, item, weight } of clues) {
    for (const row of items.rows[item]) {
      if (similarities[row] === 0) voters.push(row);
      similarities[row] += weight;
    }
  }
  const votes = new Float64Array(target.values.length);
  let total = 0;
  for (const row of voters) {
    let size = 0;
    for (const { byRow } of compared) size += byRow[row].length;
    total += similarities[row] = roster.removed.has(row) ? 0 : (similarities[row] / Math.sqrt(size)) ** SHARPNESS;
    for (const item of target.byRow[row]) votes[item] += similarities[row];
  }
  const common = total ? COMMON_SHARE : 1;
  const share = guess ? VOTE_SHARE : 1;
  const scores = votes.map(
    (vote, item) => share * (((1 - common) * vote) / (total || 1) + (common * target.counts[item]) / store.size),
  );
  for (const [value, chance] of guess?.distribution ?? []) scores[target.find(value)] += (1 - share) * chance;

  const had = new Set(clues.map(({ items, item }) => items === target && item));
  const start = fold(prefix);
  return [...(among ? new Set([...among].map((value) => target.find(value))) : scores.keys())]
    .filter(
      (item) => target.counts[item] > 0 && !had.has(item) && (!start || fold(target.values[item]).startsWith(start)),
    )
    .sort((a, b) => scores[b] - scores[a] || a - b)
    .slice(0, count)
    .map((item) => {
      const holders = new Set(target.rows[item]);
      const reasons = clues.map(({ items, item: clue, weight }) => ({
        value: items.values[clue],
        support: items.rows[clue].reduce((sum, row) => sum + (holders.has(row) ? weight * similarities[row] : 0), 0),
      }));
      const because = reasons.filter(({ support }) => support > 0).sort((a, b) => b.support - a.support);
      return structuredClone({
        value: target.values[item],
        score: scores[item],
        because: because.slice(0, MAX_REASONS).map(({ value }) => value),
      });
    });
}
