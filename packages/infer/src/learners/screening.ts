// Picks the features of a wide table that a learner has time for.
import type { TrainingSet } from "./learner.js";

/** So many rows tell a correlation of 0.1 from none. */
const MAX_ROWS = 1500;

const found = new WeakMap<TrainingSet, Float64Array[]>();

/** The associations of a number, or of all of a category's indicators in one pass. */
function associate({ features, cells, target }: TrainingSet, f: number, examples: Int32Array): Float64Array {
  const { warp, indicators, counts } = features[f];
  const size = warp ? 1 : indicators.length;
  const classCount = Math.min(target.classCount, 32);
  const groups = classCount || 1;
  const amounts = target.forms.at(-1);
  // The levels that have no indicator share one more slot.
  const slots = new Int32Array(counts.length + 1).fill(size);
  indicators.forEach((level, slot) => (slots[level + 1] = slot));
  const sums = new Float64Array(size + 1);
  const squares = sums.slice();
  const totals = new Float64Array(groups);
  const products = new Float64Array((size + 1) * groups);
  let count = 0;
  for (let k = 0; k < examples.length && size > 0; k++) {
    const i = examples[k];
    const cell = cells[i * features.length + f];
    if (cell !== cell) continue;
    const slot = warp ? 0 : slots[cell + 1];
    const value = warp ? cell : 1;
    const group = classCount && Math.min(target.classes[i], classCount - 1);
    const amount = amounts ? amounts[i] : 1;
    count++;
    sums[slot] += value;
    squares[slot] += value * value;
    totals[group] += amount;
    products[slot * groups + group] += value * amount;
  }
  return sums.slice(0, size).map((sum, slot) => {
    const variation = squares[slot] - (sum * sum) / count;
    const explained = totals.reduce(
      (own, total, group) =>
        own + (products[slot * groups + group] - (sum * total) / count) ** 2 / (classCount ? total || 1 : count),
      0,
    );
    // Rounding keeps a change of unit from choosing between equals.
    return variation > 1e-9 * count ? Math.fround(((explained / variation) * count) / examples.length) : 0;
  });
}

/**
 * For each feature: the share of the target's variation that it explains alone, or for a category, that each indicator
 * does. It is judged on the examples that may choose settings.
 */
export function associations(data: TrainingSet): Float64Array[] {
  let scores = found.get(data);
  if (scores) return scores;
  const examples = data.choosers(MAX_ROWS);
  scores = data.features.map((_, f) => associate(data, f, examples));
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
