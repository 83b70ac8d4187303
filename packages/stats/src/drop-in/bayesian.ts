import { setOwn } from "@ogive/kernel/internal/base";

/** The scorer of simple-statistics 0.7. Its scores are not probabilities; `fitNaiveBayes` gives those. */
export interface BayesianScorer {
  /** Counts an item's values under a category. */
  train(item: object, category: string): void;
  /** For each category, how often it has had the item's values, summed over the keys, per training item. */
  score(item: object): Record<string, number>;
}

/** Each key with its value, as one text. Values compare as text, so 1 and "1" are the same. */
function features(item: object): string[] {
  return Object.entries(item ?? {}).map(([key, value]) => JSON.stringify([key, String(value)]));
}

/** Starts an untrained scorer. */
export function bayesian(): BayesianScorer {
  const categories = new Map<string, Map<string, number>>();
  let itemCount = 0;
  return {
    train(item, category) {
      const counts = categories.get(String(category)) ?? new Map<string, number>();
      categories.set(String(category), counts);
      for (const feature of features(item)) counts.set(feature, (counts.get(feature) ?? 0) + 1);
      itemCount++;
    },
    score(item) {
      const wanted = features(item);
      const scores: Record<string, number> = {};
      if (wanted.length === 0) return scores;
      for (const [category, counts] of categories) {
        setOwn(
          scores,
          category,
          wanted.reduce((total, feature) => total + (counts.get(feature) ?? 0) / itemCount, 0),
        );
      }
      return scores;
    },
  };
}
