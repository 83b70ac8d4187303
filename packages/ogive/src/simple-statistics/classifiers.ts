import { getOwn, setOwn } from "@ogive/kernel/internal/base";
import type { List } from "./input.js";

/** The object under a key, which is added if need be. */
function branch(owner: object, key: string): object {
  if (!Object.hasOwn(owner, key)) setOwn(owner, key, {});
  return getOwn(owner, key) as object;
}

/** Scores categories by counting. Its scores are not probabilities; `fitNaiveBayes` gives those. */
export class BayesianClassifier {
  /** How many items it was trained on. */
  totalCount = 0;
  /** Counts by category, then key, then value. */
  data: Record<string, Record<string, Record<string, number>>> = {};

  /** Counts an item's values under a category. */
  train(item: object, category: string): void {
    const byKey = branch(this.data, category);
    for (const [key, value] of Object.entries(item ?? {})) {
      const counts = branch(byKey, key);
      setOwn(counts, String(value), Number(getOwn(counts, String(value)) ?? 0) + 1);
    }
    this.totalCount++;
  }

  /** For each category, how often it has had the item's values, summed over the keys, per training item. */
  score(item: object): Record<string, number> {
    const wanted = Object.entries(item ?? {});
    const scoreOf = (byKey: object): number =>
      wanted.reduce((total, [key, value]) => {
        return total + Number(getOwn(getOwn(byKey, key) ?? {}, String(value)) ?? 0) / this.totalCount;
      }, 0);
    const categories = wanted.length > 0 ? Object.entries(this.data) : [];
    return Object.fromEntries(categories.map(([category, byKey]) => [category, scoreOf(byKey)]));
  }
}

/** A linear classifier of 0 against 1, trained one example at a time. */
export class PerceptronModel {
  weights: readonly number[] = [];
  bias = 0;

  /** 0 or 1; null for another number of features than it was trained on. */
  predict(features: List): number | null {
    if (features.length !== this.weights.length) return null;
    return +(this.weights.reduce((total, weight, i) => total + weight * features[i], 0) + this.bias > 0);
  }

  /** Learns from one example, and starts afresh if its length is new. Null for a label other than 0 or 1. */
  train(features: List, label: number): PerceptronModel | null {
    if (label !== 0 && label !== 1) return null;
    if (features.length !== this.weights.length) [this.weights, this.bias] = [features.slice(), 1];
    const miss = label - (this.predict(features) as number);
    if (miss === 0) return this;
    this.weights = this.weights.map((weight, i) => weight + miss * features[i]);
    this.bias += miss;
    return this;
  }
}
