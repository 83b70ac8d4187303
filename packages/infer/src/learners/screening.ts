// Picks the features of a wide table that a learner has time for.
import type { TrainingSet } from "./learner.js";

/** So many rows tell a correlation of 0.1 from none. */
const MAX_ROWS = 1500;

const found = new WeakMap<TrainingSet, Float64Array[]>();

/**
 * For each feature: the share of the target's variation that it explains alone, or for a category, that each indicator
 * does. It is judged on the examples that may choose settings.
 */
export function associations(data: TrainingSet): Float64Array[] {
  let scores = found.get(data);
  if (scores) return scores;
  const { features, cells, target } = data;
  const examples = data.choosers(MAX_ROWS);
  const width = features.length;
  const classCount = Math.min(target.classCount, 32);
  const amounts = target.forms.at(-1);
  const [totals, products] = [0, 1].map(() => new Float64Array(classCount || 1));
  function association(f: number, level: number): number {
    let [count, sum, squares] = [0, 0, 0];
    totals.fill(0);
    products.fill(0);
    for (let k = 0; k < examples.length; k++) {
      const i = examples[k];
      const cell = cells[i * width + f];
      if (cell !== cell) continue;
      const value = level < 0 ? cell : +(cell === level);
      const group = classCount && Math.min(target.classes[i], classCount - 1);
      const amount = amounts ? amounts[i] : 1;
      count++;
      sum += value;
      squares += value * value;
      totals[group] += amount;
      products[group] += value * amount;
    }
    const variation = squares - (sum * sum) / count;
    let explained = 0;
    totals.forEach((total, group) => {
      explained += (products[group] - (sum * total) / count) ** 2 / (classCount ? total || 1 : count);
    });
    // Rounding keeps a change of unit from choosing between equals.
    return variation > 1e-9 * count ? Math.fround(((explained / variation) * count) / examples.length) : 0;
  }
  scores = features.map(({ warp, indicators }, f) =>
    Float64Array.from(warp ? [-1] : indicators, (level) => association(f, level)),
  );
  found.set(data, scores);
  return scores;
}

/** The places, ascending, of at most `most` features. Text is always among them, since no association judges it. */
export function screenFeatures(data: TrainingSet, most: number): number[] {
  const all = [...data.features.keys()];
  if (all.length <= most) return all;
  const totals = associations(data).map((own, f) => (data.features[f].corpus ? 1e9 : own.reduce((a, b) => a + b, 0)));
  return all
    .sort((a, b) => totals[b] - totals[a])
    .slice(0, most)
    .sort((a, b) => a - b);
}
