// Most learners know only the rows that they were fitted on, and the stack may give the neighbours no share at all. So rows
// stored since then get a say of their own where they lie closest to a query.
import type { Grounds } from "../calibration/predictive.js";
import type { Query, TrainingSet } from "../learners/learner.js";

/**
 * The weight that each of a query's neighbours takes from the stack, or undefined if none does. `share` is the recent rows'
 * share of all. Only weight beyond that is news, and it outvotes the stack once it is over half of the rest.
 */
export function weighRecent(query: Query, { finder, rowCount }: TrainingSet, share: number): number[] | undefined {
  const { rows, smallNugget } = finder!.find(query);
  const weights = smallNugget.map((weight, i) => (rows[i] < rowCount ? 0 : Math.max(0, weight)));
  const sum = weights.reduce((total, weight) => total + weight, 0);
  const excess = Math.min(1, (sum - share) / (1 - share));
  // Squaring the odds keeps one noisy neighbour from counting for much.
  const say = excess ** 2 / (excess ** 2 + (1 - excess) ** 2);
  return excess > 0 ? weights.map((weight) => (weight * say) / sum) : undefined;
}

/** Takes their chances from the levels that no stored row has any more, and gives the recent neighbours their say. */
export function reviseChances(
  levels: number[],
  chances: number[],
  { outcome, evidence, data, recent = [] }: Grounds,
): void {
  const { counts } = outcome.levels;
  let lost = 0;
  levels.forEach((level, c) => {
    if (counts[level] === 0) {
      lost = lost + chances[c];
      chances[c] = 0;
    }
  });
  if (lost === 0 && recent.length === 0) return;
  // What was lost goes to the neighbours, since the learners that favoured it say little about the rest.
  const { values } = data.finder?.find(evidence.query) ?? { values: [] };
  const rest = recent.reduce((left, weight) => left - weight, 1);
  const nearness = values.map((_, i) => 1 / (1 + i));
  const total = nearness.reduce((sum, near) => sum + near, 0);
  chances.forEach((chance, c) => (chances[c] = rest * chance));
  values.forEach((level, i) => {
    if (!levels.includes(level)) chances[levels.push(level) - 1] = 0;
    chances[levels.indexOf(level)] += (recent[i] ?? 0) + (rest * lost * nearness[i]) / total;
  });
}
